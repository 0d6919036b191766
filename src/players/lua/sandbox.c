/* This file runs a user's Lua code safely. It limits the steps, time and memory of each call,
 * reports unknown names with a guess at what was meant, and offers only a safe part of Lua's
 * library. A step is one Lua instruction, or as much work in a library function.
 *
 * Three slots stay at the bottom of Lua's stack. NAMES is the table of all that the code may use,
 * CHUNK is the compiled code, and GLOBALS is the table of the code's own globals. A C function that
 * Lua calls has a stack of its own, with its arguments from index 1. */
#include "players/lua/sandbox.h"

#include "chromabin/base/error.h"
#include "chromabin/base/memory.h"
#include "players/lua/source.h"

#include <lauxlib.h>
#include <lualib.h>
#include <stdlib.h>
#include <string.h>

/* One step may go through a whole string, table or stack, so time has a limit too. The larger
 * the largest block of memory is, the fewer steps lie between two checks of the clock. */
enum { CLOCK_LIMIT = CLOCKS_PER_SEC * 2 / 5, PARTS_PER_CHECK = 16 << 20 };
enum { MOST_STEPS_PER_CHECK = 1000, FEWEST_STEPS_PER_CHECK = 16 };

/* Two things cannot be stopped midway. First, rehashing a table takes quadratic time at worst,
 * so the size of a new block has a limit; a list grows in place and is not bound by that limit.
 * Second, Lua answers each refusal of memory by collecting all garbage, so after a few refusals
 * Lua gets no more memory. */
enum { NEW_BLOCK_LIMIT = 1 << 20, MOST_REFUSALS = 16 };

/* A Lua value takes this many bytes, and one step pays for going through this many parts. */
enum { BYTES_PER_VALUE = 16, PARTS_PER_STEP = 32 };

/* One step pays for searching this many bytes of the source. */
enum { SOURCE_BYTES_PER_STEP = 16 };

enum { LONGEST_NAME = 40 }; /* No spelling is suggested for a longer name. */

/* This registry key holds the globals that the current call has set, even if to nil. */
#define DECLARED "declared"
/* Lua puts this name and a line number before an error message. */
#define CHUNK_NAME "code"

static void hook(lua_State *lua, lua_Debug *event);

static void set_hook(const Sandbox *sandbox)
{
    lua_sethook(sandbox->lua, hook, LUA_MASKCOUNT | (sandbox->lines_taken ? LUA_MASKLINE : 0),
                (int)sandbox->steps_per_check);
}

/* Checks the clock more often if a block has many parts. The parts are the bytes of a string, or
 * the values of a table or stack. */
static void check_often_enough_for(Sandbox *sandbox, size_t parts)
{
    if (parts <= PARTS_PER_CHECK / MOST_STEPS_PER_CHECK)
        return;
    size_t steps = MAX(PARTS_PER_CHECK / parts, FEWEST_STEPS_PER_CHECK);
    if (steps < sandbox->steps_per_check) {
        sandbox->steps_per_check = steps;
        set_hook(sandbox);
    }
}

static void *allocate(void *context, void *block, size_t old_size, size_t size)
{
    Sandbox *sandbox = context;
    ptrdiff_t growth = (ptrdiff_t)size - (block ? (ptrdiff_t)old_size : 0);
    if (sandbox->is_running && growth > 0) {
        if (growth > MEMORY_LIMIT - sandbox->memory || (!block && size > NEW_BLOCK_LIMIT) ||
            sandbox->refusals > MOST_REFUSALS) {
            sandbox->refusals++;
            return NULL;
        }
        /* For a new block, Lua passes the type of the object in `old_size`. */
        bool is_string = !block && old_size == LUA_TSTRING;
        check_often_enough_for(sandbox, is_string ? size : size / BYTES_PER_VALUE);
    }
    sandbox->memory += growth;
    if (size > 0)
        return memory_resize(block, size, 1);
    free(block);
    return NULL;
}

/* Counts the steps, and tells whether the call is within its limits. The clock starts at the
 * first check, which most calls never reach. */
static bool may_spend(Sandbox *sandbox, size_t steps)
{
    sandbox->steps += MIN(steps, STEP_LIMIT);
    if (sandbox->steps - sandbox->steps_at_check < sandbox->steps_per_check)
        return true;
    clock_t now = clock();
    if (sandbox->steps_at_check == 0)
        sandbox->start = now;
    sandbox->steps_at_check = sandbox->steps;
    return sandbox->steps < STEP_LIMIT && now - sandbox->start < CLOCK_LIMIT;
}

/* Raises the error for too much work, at the innermost line of the user's code. */
static void stop_at_limit(lua_State *lua)
{
    int level = 0;
    lua_Debug call;
    while (lua_getstack(lua, level, &call) && lua_getinfo(lua, "l", &call) && call.currentline < 0)
        level++;
    luaL_where(lua, level);
    lua_pushfstring(lua, "past the limit of work, %d steps or 0.4 s; does a loop never end?",
                    STEP_LIMIT);
    lua_concat(lua, 2);
    lua_error(lua);
}

void sandbox_spend(lua_State *lua, size_t steps)
{
    if (!may_spend(sandbox_of(lua), steps))
        stop_at_limit(lua);
}

static void hook(lua_State *lua, lua_Debug *event)
{
    Sandbox *sandbox = sandbox_of(lua);
    if (event->event == LUA_HOOKLINE) {
        sandbox->line = event->currentline;
        sandbox->lines_taken[sandbox->line - 1] = true;
    } else if (!may_spend(sandbox, sandbox->steps_per_check)) {
        stop_at_limit(lua);
    }
}

/* Offers a name as a suggestion. Of two equally close names, the first in the alphabet wins, so the
 * order of the offers does not matter. */
static void offer(Suggestion *suggestion, const char *name)
{
    if (strcmp(name, suggestion->typed) == 0)
        return;
    Suggestion candidate = {.typed = suggestion->typed};
    suggestion_offer(&candidate, name);
    if (!candidate.best)
        return;
    if (!suggestion->best || candidate.distance < suggestion->distance ||
        (candidate.distance == suggestion->distance && strcmp(name, suggestion->best) < 0))
        *suggestion = candidate;
}

/* Raises the error with a suggestion for the name at stack index 2. The candidates are the keys
 * of the table at index 1 and, for a global, all other variables. If no candidate is close, the
 * error ends with `otherwise`. */
static int raise_with_guess(lua_State *lua, Error *error, bool is_global, const char *otherwise)
{
    const Sandbox *sandbox = sandbox_of(lua);
    Suggestion suggestion = {.typed = lua_tostring(lua, 2)};
    size_t length = strlen(suggestion.typed);
    Tokens tokens = tokens_of(is_global ? sandbox->source : "");
    if (length > 2 && length <= LONGEST_NAME) {
        for (lua_pushnil(lua); lua_next(lua, 1); lua_pop(lua, 1))
            if (lua_type(lua, -2) == LUA_TSTRING && lua_rawlen(lua, -2) <= LONGEST_NAME)
                offer(&suggestion, lua_tostring(lua, -2));
        for (const char *const *name = sandbox->late_names; is_global && name && *name; name++)
            offer(&suggestion, *name);
        for (const Token *token = tokens.first; token->kind != TOKEN_END; token++)
            if (token->kind == TOKEN_VARIABLE)
                offer(&suggestion, token->text);
    }
    if (suggestion.best)
        error_append(error, "; did you mean '%s'?", suggestion.best);
    else
        error_append(error, "; %s", otherwise);
    tokens_free(&tokens);
    return luaL_error(lua, "%s", error->message);
}

/* Tells whether the name is a part of Lua that the sandbox leaves out on purpose. */
static bool is_withheld(const char *name)
{
    static const char *const names[] = {
        "io",     "os",       "debug",        "package",      "coroutine",
        "utf8",   "require",  "load",         "loadfile",     "dofile",
        "pcall",  "xpcall",   "next",         "rawget",       "rawset",
        "rawlen", "rawequal", "getmetatable", "setmetatable", "collectgarbage",
        "_G",     "random",   "randomseed",   "rep",          "dump",
        "move",   "find",     "match",        "gmatch",       "gsub"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name, names[i]) == 0)
            return true;
    return false;
}

static int raise_unknown(lua_State *lua, bool is_global)
{
    const char *name = luaL_checkstring(lua, 2);
    if (is_withheld(name))
        return luaL_error(lua, "'%s' is not on offer: the code sees the position, and no more",
                          name);
    if (is_global &&
        token_is(&(Token){.kind = TOKEN_VARIABLE, .text = name}, "item others size fits"))
        return luaL_error(
            lua, "unknown name '%s'; only a rule has it, since it tells of the next item", name);
    if (source_lua_for(name))
        return luaL_error(lua, "unknown name '%s'; write %s", name, source_lua_for(name));
    Error error;
    error_set(&error, "unknown name '%.100s'", name);
    return raise_with_guess(lua, &error, is_global,
                            is_global
                                ? "nothing is kept between items, and chromabin(5) lists the names"
                                : "chromabin(5) lists the names");
}

int sandbox_unknown_name(lua_State *lua)
{
    return raise_unknown(lua, false);
}

/* Looks up the name at index 2, which NAMES lacks. The result is nil for a global that the code has
 * set to nil, or else what push_name() supplies. */
static int read_global(lua_State *lua)
{
    lua_getfield(lua, LUA_REGISTRYINDEX, DECLARED);
    lua_pushvalue(lua, 2);
    if (lua_rawget(lua, -2) != LUA_TNIL)
        return 0;
    const Sandbox *sandbox = sandbox_of(lua);
    if (sandbox->push_name && sandbox->push_name(lua, luaL_checkstring(lua, 2)))
        return 1;
    return raise_unknown(lua, true);
}

/* Tells whether the source has the name at least twice. Comments and strings count, so that an
 * author can vouch for a name that is not read. */
static bool is_written_twice(const char *source, const char *name)
{
    size_t count = 0, length = strlen(name);
    const char *at = length > 0 ? strstr(source, name) : NULL;
    for (; at && count < 2; at = strstr(at + length, name)) {
        bool starts_word = at == source || !is_name_letter(at[-1]);
        if (starts_word && !is_name_letter(at[length]))
            count++;
    }
    return count == 2;
}

/* Handles the first assignment to a global. A global that the source names only once is taken
 * for a misspelling. */
static int set_global(lua_State *lua)
{
    Sandbox *sandbox = sandbox_of(lua);
    const char *name = luaL_checkstring(lua, 2);
    sandbox->has_globals = true;
    sandbox_spend(lua, strlen(sandbox->source) / SOURCE_BYTES_PER_STEP);
    if (!is_written_twice(sandbox->source, name)) {
        Error error;
        if (lua_isfunction(lua, 3)) {
            error_set(&error, NEVER_CALLED, name, name);
            return luaL_error(lua, "%s", error.message);
        }
        error_set(&error, "'%.100s' is set and never read", name);
        return raise_with_guess(lua, &error, true, "nothing is kept between items");
    }
    lua_getfield(lua, LUA_REGISTRYINDEX, DECLARED);
    lua_pushboolean(lua, true);
    lua_setfield(lua, -2, name);
    lua_settop(lua, 3);
    lua_rawset(lua, 1);
    return 0;
}

static int refuse_change(lua_State *lua)
{
    return luaL_error(lua, "%s cannot be changed", lua_tostring(lua, lua_upvalueindex(1)));
}

void sandbox_seal(lua_State *lua, const char *name)
{
    lua_newuserdatauv(lua, 0, 0);
    lua_createtable(lua, 0, 3);
    lua_rotate(lua, -3, -1); /* The stack ends with the proxy, its metatable and the value. */
    lua_setfield(lua, -2, "__index");
    lua_pushstring(lua, name);
    lua_pushcclosure(lua, refuse_change, 1);
    lua_setfield(lua, -2, "__newindex");
    lua_pushliteral(lua, "read-only");
    lua_setfield(lua, -2, "__name");
    lua_setmetatable(lua, -2);
}

/* Gives the code an empty table of globals, in front of NAMES. A call that sets a global has its
 * table thrown away before the next call. */
static void renew_globals(Sandbox *sandbox)
{
    lua_State *lua = sandbox->lua;
    lua_newtable(lua);
    lua_getmetatable(lua, GLOBALS);
    lua_setmetatable(lua, -2);
    lua_replace(lua, GLOBALS);
    lua_newtable(lua);
    lua_setfield(lua, LUA_REGISTRYINDEX, DECLARED);
    sandbox->has_globals = false;
}

/* Moves Lua's error from the stack into `error`, with advice, and returns false. */
static bool fail(Sandbox *sandbox, int status, Error *error)
{
    const char *message = lua_type(sandbox->lua, -1) == LUA_TSTRING ? lua_tostring(sandbox->lua, -1)
                                                                    : "an error with no message";
    if (strncmp(message, CHUNK_NAME ":", sizeof CHUNK_NAME) == 0) {
        char *end;
        sandbox->line = (int)strtol(message + sizeof CHUNK_NAME, &end, 10);
        message = end + strspn(end, ": ");
    }
    if (status == LUA_ERRMEM)
        error_set(error, "past the limit of memory, %d MB in all or %d MB at once",
                  MEMORY_LIMIT >> 20, NEW_BLOCK_LIMIT >> 20);
    else
        error_set(error, "%.300s", message);
    if (status == LUA_ERRSYNTAX)
        source_explain_syntax(sandbox->source, &sandbox->line, error);
    else
        source_explain_failure(sandbox->source, sandbox->line, error);
    for (char *at = error->message; *at; at++)
        if (strchr("\n\r\v\f\t", *at))
            *at = ' ';
    lua_pop(sandbox->lua, 1);
    return false;
}

bool sandbox_open(Sandbox *sandbox, const char *source, void (*push_library)(lua_State *lua),
                  Error *error)
{
    lua_State *lua = luaL_newstate();
    *sandbox = (Sandbox){
        .lua = lua, .source = source, .has_globals = true, .steps_per_check = MOST_STEPS_PER_CHECK};
    if (!lua)
        return FAIL(error, "out of memory");
    lua_setallocf(lua, allocate, sandbox);
    *(Sandbox **)lua_getextraspace(lua) = sandbox;
    /* The source may be one long string. */
    check_often_enough_for(sandbox, strlen(source));

    push_library(lua); /* This table becomes NAMES. */
    lua_newtable(lua);
    lua_pushcfunction(lua, read_global);
    lua_setfield(lua, -2, "__index");
    lua_setmetatable(lua, NAMES);

    int status = luaL_loadbufferx(lua, source, strlen(source), "=" CHUNK_NAME, "t");
    if (status != LUA_OK)
        return fail(sandbox, status, error);

    /* The load has pushed CHUNK. The next two tables are GLOBALS and its metatable. */
    lua_newtable(lua);
    lua_newtable(lua);
    lua_pushvalue(lua, NAMES);
    lua_setfield(lua, -2, "__index");
    lua_pushcfunction(lua, set_global);
    lua_setfield(lua, -2, "__newindex");
    lua_setmetatable(lua, GLOBALS);
    return true;
}

void sandbox_close(Sandbox *sandbox)
{
    if (sandbox->lua)
        lua_close(sandbox->lua);
}

bool sandbox_call(Sandbox *sandbox, Error *error)
{
    lua_State *lua = sandbox->lua;
    if (sandbox->has_globals)
        renew_globals(sandbox);
    /* The code may have assigned to _ENV. */
    lua_pushvalue(lua, GLOBALS);
    lua_setupvalue(lua, CHUNK, 1);
    sandbox->steps = sandbox->steps_at_check = sandbox->refusals = 0;
    sandbox->line = 0;
    set_hook(sandbox);
    lua_pushvalue(lua, CHUNK);
    sandbox->is_running = true;
    int status = lua_pcall(lua, 0, 1, 0);
    sandbox->is_running = false;
    if (status != LUA_OK)
        return fail(sandbox, status, error);
    return true;
}

/* The rest of the file is the library. Some of Lua's own functions show an address, depend on
 * the clock, or can loop for ever where no step is counted. Such functions are left out or
 * replaced. */

/* Pushes a value as a string, with no address in it. */
static const char *push_text(lua_State *lua, int index)
{
    int type = lua_type(lua, index);
    if (luaL_callmeta(lua, index, "__tostring"))
        return lua_tostring(lua, -1);
    return type <= LUA_TSTRING ? luaL_tolstring(lua, index, NULL)
                               : lua_pushstring(lua, lua_typename(lua, type));
}

static int to_string(lua_State *lua)
{
    luaL_checkany(lua, 1);
    push_text(lua, 1);
    return 1;
}

static int print(lua_State *lua)
{
    enum { LONGEST = 300 };
    Text *printed = sandbox_of(lua)->printed;
    sandbox_of(lua)->has_printed = true;
    for (int i = 1; printed && printed->length < LONGEST && i <= lua_gettop(lua); i++) {
        const char *gap = "";
        if (printed->length > 0)
            gap = i == 1 ? "; " : " ";
        text_add(printed, "%s%.*s", gap, LONGEST, push_text(lua, i));
        lua_pop(lua, 1);
    }
    return 0;
}

/* Calls the original Lua function, which is the upvalue of the running wrapper. The original has
 * no upvalues of its own. */
static int call_original(lua_State *lua)
{
    return lua_tocfunction(lua, lua_upvalueindex(1))(lua);
}

/* Wraps a function that goes through its arguments, each of which may be a long string. */
static int call_with_string_cost(lua_State *lua)
{
    size_t steps = 0;
    for (int i = lua_gettop(lua); i > 0 && steps < STEP_LIMIT; i--)
        if (lua_type(lua, i) == LUA_TSTRING)
            steps += lua_rawlen(lua, i) / PARTS_PER_STEP;
    sandbox_spend(lua, steps);
    return call_original(lua);
}

/* Wraps string.format so that it shows no address. */
static int format(lua_State *lua)
{
    const char *start = luaL_checkstring(lua, 1);
    const char *end = start + lua_rawlen(lua, 1);
    for (const char *at = start; at < end; at++) {
        if (*at != '%')
            continue;
        at += 1 + strspn(at + 1, "-+ #.0123456789");
        if (*at == 'p')
            return luaL_error(lua, "string.format takes no %%p here");
    }
    for (int i = 2; i <= lua_gettop(lua); i++)
        if (lua_type(lua, i) > LUA_TSTRING) {
            sandbox_spend(lua, 1);
            push_text(lua, i);
            lua_replace(lua, i);
        }
    return call_with_string_cost(lua);
}

/* Wraps a function that goes through a list. A list's length may be far more than memory could
 * hold. */
static int call_with_list_cost(lua_State *lua)
{
    luaL_checktype(lua, 1, LUA_TTABLE);
    lua_Unsigned length = lua_rawlen(lua, 1);
    bool exceeds_memory = length > 2 * MEMORY_LIMIT / BYTES_PER_VALUE;
    sandbox_spend(lua, exceeds_memory ? STEP_LIMIT : (size_t)length / PARTS_PER_STEP);
    return call_original(lua);
}

/* A range may go past the list's length, so the result is counted too. */
static int concat(lua_State *lua)
{
    call_with_list_cost(lua);
    sandbox_spend(lua, (size_t)lua_rawlen(lua, -1) / PARTS_PER_STEP);
    return 1;
}

/* Sorts the list at index 1 by insertion, using the function at index 2 or else <. Equal
 * elements keep their order. */
static int sort(lua_State *lua)
{
    enum { LIST = 1, ORDER, VALUE, OTHER };
    luaL_checktype(lua, LIST, LUA_TTABLE);
    lua_settop(lua, ORDER);
    for (lua_Integer next = 2, count = luaL_len(lua, LIST), at; next <= count; next++) {
        lua_rawgeti(lua, LIST, next);
        for (at = next; at > 1; at--) {
            sandbox_spend(lua, 1);
            lua_rawgeti(lua, LIST, at - 1);
            if (lua_isnil(lua, ORDER)) {
                lua_pushboolean(lua, lua_compare(lua, VALUE, OTHER, LUA_OPLT));
            } else {
                for (int index = ORDER; index <= OTHER; index++)
                    lua_pushvalue(lua, index);
                lua_call(lua, 2, 1);
            }
            if (!lua_toboolean(lua, -1))
                break;
            lua_pop(lua, 1);
            lua_rawseti(lua, LIST, at);
        }
        lua_settop(lua, VALUE);
        lua_rawseti(lua, LIST, at);
    }
    return 0;
}

/* Orders two keys by type, and then as numbers or byte by byte. */
static int key_precedes(lua_State *lua)
{
    int first_type = lua_type(lua, 1), second_type = lua_type(lua, 2);
    if (first_type == LUA_TNUMBER && second_type == LUA_TNUMBER) {
        lua_pushboolean(lua, lua_compare(lua, 1, 2, LUA_OPLT));
        return 1;
    }
    const char *first = push_text(lua, 1);
    const char *second = push_text(lua, 2);
    size_t first_length = (size_t)lua_rawlen(lua, -2), second_length = (size_t)lua_rawlen(lua, -1);
    int order = first_type - second_type;
    if (order == 0)
        order = memcmp(first, second, MIN(first_length, second_length));
    lua_pushboolean(lua, order < 0 || (order == 0 && first_length < second_length));
    return 1;
}

/* This is the iterator that pairs() returns. Its upvalues are the sorted keys and the number of
 * keys passed so far. It skips a key that has been removed in the meantime. */
static int next_pair(lua_State *lua)
{
    luaL_checktype(lua, 1, LUA_TTABLE);
    lua_Integer place = lua_tointeger(lua, lua_upvalueindex(2));
    for (; lua_rawgeti(lua, lua_upvalueindex(1), ++place) != LUA_TNIL; lua_pop(lua, 2)) {
        lua_pushvalue(lua, -1);
        if (lua_rawget(lua, 1) != LUA_TNIL) {
            lua_pushinteger(lua, place);
            lua_replace(lua, lua_upvalueindex(2));
            return 2;
        }
        sandbox_spend(lua, 1);
    }
    return 1;
}

/* Replaces Lua's pairs(), whose order depends on addresses, by one that sorts the keys. */
static int pairs(lua_State *lua)
{
    enum { KEYS = 1, ORDER, TABLE };
    if (!lua_istable(lua, 1))
        return luaL_error(lua, "pairs needs a table; the colors are in 'others'");
    lua_settop(lua, 1);
    lua_newtable(lua);
    lua_pushcfunction(lua, key_precedes);
    lua_rotate(lua, 1, -1); /* The stack now holds KEYS (an empty list), ORDER and TABLE. */
    lua_pushnil(lua);
    for (lua_Integer count = 1; lua_next(lua, TABLE); count++) {
        lua_pop(lua, 1);
        sandbox_spend(lua, 1);
        if (lua_type(lua, -1) > LUA_TSTRING && !luaL_callmeta(lua, -1, "__tostring"))
            return luaL_error(lua, "pairs needs keys that are numbers, strings or colors");
        lua_settop(lua, TABLE + 1); /* Only the key stays above TABLE, for lua_next(). */
        lua_pushvalue(lua, -1);
        lua_rawseti(lua, KEYS, count);
    }
    lua_pushcfunction(lua, sort);
    lua_pushvalue(lua, KEYS);
    lua_pushvalue(lua, ORDER);
    lua_call(lua, 2, 0);
    lua_pushvalue(lua, KEYS);
    lua_pushinteger(lua, 0);
    lua_pushcclosure(lua, next_pair, 2);
    lua_insert(lua, TABLE); /* The two results are the iterator and the table. */
    return 2;
}

/* In these lists, a name with no function keeps Lua's own value. */
static const luaL_Reg base[] = {{"assert", NULL}, {"error", NULL},    {"ipairs", NULL},
                                {"select", NULL}, {"tonumber", NULL}, {"type", NULL},
                                {"pairs", pairs}, {"print", print},   {"tostring", to_string},
                                {NULL, NULL}};
static const luaL_Reg math[] = {{"abs", NULL},
                                {"ceil", NULL},
                                {"floor", NULL},
                                {"fmod", NULL},
                                {"max", call_with_string_cost},
                                {"min", call_with_string_cost},
                                {"sqrt", NULL},
                                {"exp", NULL},
                                {"log", NULL},
                                {"modf", NULL},
                                {"tointeger", NULL},
                                {"type", NULL},
                                {"huge", NULL},
                                {"pi", NULL},
                                {"maxinteger", NULL},
                                {"mininteger", NULL},
                                {NULL, NULL}};
static const luaL_Reg string[] = {{"len", NULL}, {"sub", NULL}, {"format", format}, {NULL, NULL}};
static const luaL_Reg table[] = {{"pack", NULL},
                                 {"unpack", call_with_list_cost},
                                 {"concat", concat},
                                 {"insert", call_with_list_cost},
                                 {"remove", call_with_list_cost},
                                 {"sort", sort},
                                 {NULL, NULL}};

/* Pushes a new table with some of what one of Lua's libraries has. */
static void push_part(lua_State *lua, lua_CFunction open, const luaL_Reg *names)
{
    lua_newtable(lua);
    lua_pushcfunction(lua, open);
    lua_call(lua, 0, 1);
    for (; names->name; names++) {
        lua_getfield(lua, -1, names->name);
        if (names->func)
            lua_pushcclosure(lua, names->func, 1);
        lua_setfield(lua, -3, names->name);
    }
    lua_pop(lua, 1);
}

static void add_part(lua_State *lua, const char *name, lua_CFunction open, const luaL_Reg *names)
{
    push_part(lua, open, names);
    lua_newtable(lua);
    lua_pushcfunction(lua, sandbox_unknown_name);
    lua_setfield(lua, -2, "__index");
    lua_setmetatable(lua, -2);
    sandbox_seal(lua, name);
    lua_setfield(lua, -2, name);
}

void library_push(lua_State *lua)
{
    push_part(lua, luaopen_base, base);
    add_part(lua, "math", luaopen_math, math);
    add_part(lua, "table", luaopen_table, table);
    add_part(lua, "string", luaopen_string, string);
    /* A string's methods would lead to the whole library. */
    lua_pushliteral(lua, "");
    lua_getmetatable(lua, -1);
    lua_getfield(lua, -3, "string");
    lua_setfield(lua, -2, "__index");
    lua_pop(lua, 2);
}
