/* Some of Lua's own functions show an address, draw on the clock, or can loop for ever where no
 * step is counted. They are left out, or replaced here. */

#include "players/lua/library.h"

#include "chromabin/base/memory.h"
#include "players/lua/sandbox.h"

#include <lauxlib.h>
#include <lualib.h>
#include <string.h>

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
        const char *gap = printed->length == 0 ? "" : i == 1 ? "; " : " ";
        text_add(printed, "%s%.*s", gap, LONGEST, push_text(lua, i));
        lua_pop(lua, 1);
    }
    return 0;
}

/* Calls the function of Lua's that the running one stands in for, which has no upvalues. */
static int pass_on(lua_State *lua)
{
    return lua_tocfunction(lua, lua_upvalueindex(1))(lua);
}

/* For a function that goes through its arguments, which may all be one long string. */
static int go_through_arguments(lua_State *lua)
{
    size_t steps = 0;
    for (int i = lua_gettop(lua); i > 0 && steps < STEP_LIMIT; i--)
        if (lua_type(lua, i) == LUA_TSTRING)
            steps += lua_rawlen(lua, i) / 32;
    sandbox_spend(lua, steps);
    return pass_on(lua);
}

static int format(lua_State *lua)
{
    for (const char *at = luaL_checkstring(lua, 1), *end = at + lua_rawlen(lua, 1); at < end; at++)
        if (*at == '%' && *(at += 1 + strspn(at + 1, "-+ #.0123456789")) == 'p')
            return luaL_error(lua, "string.format takes no %%p here");
    for (int i = 2; i <= lua_gettop(lua); i++)
        if (lua_type(lua, i) > LUA_TSTRING) {
            sandbox_spend(lua, 1);
            push_text(lua, i);
            lua_replace(lua, i);
        }
    return go_through_arguments(lua);
}

/* For a function that goes through a list, whose length may be far more than memory could hold. */
static int go_through(lua_State *lua)
{
    luaL_checktype(lua, 1, LUA_TTABLE);
    lua_Unsigned length = lua_rawlen(lua, 1);
    sandbox_spend(lua, length > MEMORY_LIMIT / 8 ? STEP_LIMIT : (size_t)length / 32);
    return pass_on(lua);
}

/* A range may go past the list's length, so the result is counted too. */
static int concat(lua_State *lua)
{
    go_through(lua);
    sandbox_spend(lua, (size_t)lua_rawlen(lua, -1) / 32);
    return 1;
}

/* Sorts the list at index 1 by the function at index 2, or by <. Equals keep their order. */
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

/* By type, then as numbers or byte by byte. */
static int key_precedes(lua_State *lua)
{
    int first = lua_type(lua, 1), second = lua_type(lua, 2);
    if (first == LUA_TNUMBER && second == LUA_TNUMBER) {
        lua_pushboolean(lua, lua_compare(lua, 1, 2, LUA_OPLT));
    } else {
        const char *one = push_text(lua, 1), *other = push_text(lua, 2);
        size_t length = (size_t)lua_rawlen(lua, -2), other_length = (size_t)lua_rawlen(lua, -1);
        int order =
            first != second ? first - second : memcmp(one, other, MIN(length, other_length));
        lua_pushboolean(lua, order != 0 ? order < 0 : length < other_length);
    }
    return 1;
}

/* Its upvalues are the sorted keys, and how many of them it has passed. It skips a key that has
 * been removed since. */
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

/* In the order of the keys, since Lua's own depends on addresses. */
static int pairs(lua_State *lua)
{
    enum { KEYS = 1, ORDER, TABLE };
    if (!lua_istable(lua, 1))
        return luaL_error(lua, "pairs needs a table; the colors are in 'others'");
    lua_settop(lua, 1);
    lua_newtable(lua);
    lua_pushcfunction(lua, key_precedes);
    lua_rotate(lua, 1, -1);
    lua_pushnil(lua);
    for (lua_Integer count = 1; lua_next(lua, TABLE); count++) {
        lua_pop(lua, 1);
        sandbox_spend(lua, 1);
        if (lua_type(lua, -1) > LUA_TSTRING && !luaL_callmeta(lua, -1, "__tostring"))
            return luaL_error(lua, "pairs needs keys that are numbers, strings or colors");
        lua_settop(lua, TABLE + 1);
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
    lua_insert(lua, TABLE);
    return 2;
}

/* A name with no function is Lua's own. */
static const luaL_Reg base[] = {{"assert", NULL}, {"error", NULL},    {"ipairs", NULL},
                                {"select", NULL}, {"tonumber", NULL}, {"type", NULL},
                                {"pairs", pairs}, {"print", print},   {"tostring", to_string},
                                {NULL, NULL}};
static const luaL_Reg math[] = {{"abs", NULL},
                                {"ceil", NULL},
                                {"floor", NULL},
                                {"fmod", NULL},
                                {"max", go_through_arguments},
                                {"min", go_through_arguments},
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
static const luaL_Reg table[] = {
    {"pack", NULL},         {"unpack", go_through}, {"concat", concat}, {"insert", go_through},
    {"remove", go_through}, {"sort", sort},         {NULL, NULL}};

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
