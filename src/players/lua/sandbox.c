#include "players/lua/sandbox.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/suggestion.h"

#include <lauxlib.h>
#include <stdlib.h>
#include <string.h>

/* A few steps may each take long, on long strings, so the clock is looked at too. */
enum { STEPS_A_LOOK = 1000, CLOCK_LIMIT = CLOCKS_PER_SEC * 2 / 5 };

/* In the registry: the globals that this call has set, even if to nil. */
#define DECLARED "declared"
/* Lua puts this and a line's number before an error. */
#define CHUNK_NAME "code"

static void *allocate(void *context, void *block, size_t old_size, size_t size)
{
    Sandbox *sandbox = context;
    ptrdiff_t growth = (ptrdiff_t)size - (block ? (ptrdiff_t)old_size : 0);
    if (sandbox->is_running && growth > 0 && growth > MEMORY_LIMIT - sandbox->memory)
        return NULL;
    sandbox->memory += growth;
    if (size > 0)
        return memory_resize(block, size, 1);
    free(block);
    return NULL;
}

static bool may_spend(Sandbox *sandbox, size_t steps)
{
    size_t looks = sandbox->steps / STEPS_A_LOOK;
    sandbox->steps += MIN(steps, STEP_LIMIT);
    if (sandbox->steps / STEPS_A_LOOK == looks)
        return true;
    if (looks == 0)
        sandbox->start = clock();
    return sandbox->steps < STEP_LIMIT && clock() - sandbox->start < CLOCK_LIMIT;
}

static void stop_at_limit(lua_State *lua, int level)
{
    luaL_where(lua, level);
    lua_pushfstring(lua, "past the limit of work, %d steps; does a loop never end?", STEP_LIMIT);
    lua_concat(lua, 2);
    lua_error(lua);
}

void sandbox_spend(lua_State *lua, size_t steps)
{
    if (!may_spend(sandbox_of(lua), steps))
        stop_at_limit(lua, 1);
}

static void watch(lua_State *lua, lua_Debug *event)
{
    Sandbox *sandbox = sandbox_of(lua);
    if (event->event == LUA_HOOKLINE) {
        sandbox->line = event->currentline;
        sandbox->lines_taken[sandbox->line - 1] = true;
    } else if (!may_spend(sandbox, STEPS_A_LOOK)) {
        stop_at_limit(lua, 0);
    }
}

static const char word_letters[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";

/* Moves to the next word of the source. Returns its length, which is 0 at the end. */
static size_t find_word(const char **at)
{
    *at += strcspn(*at, word_letters);
    return strspn(*at, word_letters);
}

size_t sandbox_mentions(const Sandbox *sandbox, const char *name)
{
    size_t count = 0, wanted = strlen(name);
    const char *at = sandbox->source;
    for (size_t length; (length = find_word(&at)) > 0; at += length)
        count += length == wanted && memcmp(at, name, length) == 0;
    return count;
}

/* Pushes a question about the name of the table, or the word of the source, that is most like the
 * key at index 2; or else `otherwise`. */
static const char *push_guess(lua_State *lua, int table, const char *otherwise)
{
    Suggestion suggestion = {.typed = lua_tostring(lua, 2)};
    lua_newtable(lua);
    int words = lua_gettop(lua);
    lua_Integer count = 0;
    for (lua_pushnil(lua); lua_next(lua, table); lua_pop(lua, 1)) {
        lua_pushvalue(lua, -2);
        lua_rawseti(lua, words, ++count);
    }
    for (const char *const *name = sandbox_of(lua)->late_names; name && *name; name++) {
        lua_pushstring(lua, *name);
        lua_rawseti(lua, words, ++count);
    }
    const char *at = sandbox_of(lua)->source;
    for (size_t length; (length = find_word(&at)) > 0; at += length) {
        lua_pushlstring(lua, at, length);
        lua_rawseti(lua, words, ++count);
    }
    for (; count > 0 && strlen(suggestion.typed) > 2; count--, lua_pop(lua, 1))
        if (lua_rawgeti(lua, words, count) == LUA_TSTRING && !lua_rawequal(lua, -1, 2))
            suggestion_offer(&suggestion, lua_tostring(lua, -1));
    return suggestion.best ? lua_pushfstring(lua, "did you mean '%s'?", suggestion.best)
                           : lua_pushstring(lua, otherwise);
}

/* Whether Lua has something of that name, which is left out on purpose. */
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

int sandbox_unknown_name(lua_State *lua)
{
    const char *name = luaL_checkstring(lua, 2);
    if (is_withheld(name))
        return luaL_error(lua, "'%s' is not on offer: the code sees the position, and no more",
                          name);
    return luaL_error(
        lua, "unknown name '%s'; %s", name,
        push_guess(lua, 1, "nothing is kept between items, and chromabin(5) lists the names"));
}

static int read_global(lua_State *lua)
{
    lua_getfield(lua, LUA_REGISTRYINDEX, DECLARED);
    lua_pushvalue(lua, 2);
    if (lua_rawget(lua, -2) != LUA_TNIL)
        return 0;
    const Sandbox *sandbox = sandbox_of(lua);
    if (sandbox->push_name && sandbox->push_name(lua, luaL_checkstring(lua, 2)))
        return 1;
    return sandbox_unknown_name(lua);
}

/* A global that the source names only once is a misspelling. */
static int set_global(lua_State *lua)
{
    Sandbox *sandbox = sandbox_of(lua);
    const char *name = luaL_checkstring(lua, 2);
    sandbox->has_globals = true;
    sandbox_spend(lua, strlen(sandbox->source) / 16);
    if (sandbox_mentions(sandbox, name) < 2)
        return luaL_error(lua, "'%s' is set and never read; %s", name,
                          push_guess(lua, 1, "nothing is kept between items"));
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
    lua_rotate(lua, -3, -1);
    lua_setfield(lua, -2, "__index");
    lua_pushstring(lua, name);
    lua_pushcclosure(lua, refuse_change, 1);
    lua_setfield(lua, -2, "__newindex");
    lua_pushliteral(lua, "read-only");
    lua_setfield(lua, -2, "__name");
    lua_setmetatable(lua, -2);
}

/* The code's own globals are a table in front of NAMES, which is thrown away once it is used. */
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

/* Takes the error off the stack. */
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
        error_set(error, "past the limit of memory, %d MB", MEMORY_LIMIT >> 20);
    else
        error_set(error, "%.300s", message);
    lua_pop(sandbox->lua, 1);
    return false;
}

bool sandbox_open(Sandbox *sandbox, const char *source, void (*push_library)(lua_State *lua),
                  Error *error)
{
    lua_State *lua = luaL_newstate();
    *sandbox = (Sandbox){.lua = lua, .source = source, .has_globals = true};
    if (!lua)
        return FAIL(error, "out of memory");
    lua_setallocf(lua, allocate, sandbox);
    *(Sandbox **)lua_getextraspace(lua) = sandbox;

    push_library(lua);
    lua_newtable(lua);
    lua_pushcfunction(lua, read_global);
    lua_setfield(lua, -2, "__index");
    lua_setmetatable(lua, NAMES);

    int status = luaL_loadbufferx(lua, source, strlen(source), "=" CHUNK_NAME, "t");
    if (status != LUA_OK)
        return fail(sandbox, status, error);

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
    sandbox->steps = 0;
    sandbox->line = 0;
    lua_sethook(lua, watch, LUA_MASKCOUNT | (sandbox->lines_taken ? LUA_MASKLINE : 0),
                STEPS_A_LOOK);
    lua_pushvalue(lua, CHUNK);
    sandbox->is_running = true;
    int status = lua_pcall(lua, 0, 1, 0);
    sandbox->is_running = false;
    return status == LUA_OK || fail(sandbox, status, error);
}
