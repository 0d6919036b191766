#include "players/lua/names.h"

#include "chromabin/base/memory.h"

#include <ctype.h>
#include <lauxlib.h>
#include <string.h>

/* A color is nothing but its index in the situation, and a bin its address there. As text, each is
 * a sign and an index. Only what is printed gets the color's name, or the bin's number. */
enum { COLOR_SIGN = 0x1F, BIN_SIGN = 0x1E, INDEX_DIGITS = 8 };

/* Places in the registry, clear of Lua's own: the list of the colors, the metatable of lists, and
 * this call's `fits`. */
enum { COLORS = -1, LIST = -2, FITS_LIST = -3 };

static const char *const spellings[] = {"b",    "w",     "c",      "n",    "alpha",
                                        "cd",   "slack", "bins",   "used", "lb1",
                                        "half", "d",     "others", "size", "fits"};

const char *name_in_lua(Name name)
{
    return spellings[name];
}

static Names *names_of(lua_State *lua)
{
    return (Names *)sandbox_of(lua);
}

static const Situation *note_reading(lua_State *lua, Name name)
{
    Names *names = names_of(lua);
    names->latest_reads |= (Reads)1 << name;
    names->reads |= (Reads)1 << name;
    return names->situation;
}

/* Colors. */

static const size_t *color_at(lua_State *lua, int index)
{
    const size_t *color = lua_touserdata(lua, index);
    return color && lua_rawlen(lua, index) == sizeof *color ? color : NULL;
}

const Standing *names_color(const Names *names)
{
    const size_t *color = color_at(names->sandbox.lua, -1);
    return color ? &names->situation->colors[*color] : NULL;
}

static void push_color(lua_State *lua, size_t index)
{
    lua_rawgeti(lua, LUA_REGISTRYINDEX, COLORS);
    lua_rawgeti(lua, -1, (lua_Integer)index + 1);
    lua_replace(lua, -2);
}

void names_set_color(const Names *names, const char *name, size_t index)
{
    push_color(names->sandbox.lua, index);
    lua_setfield(names->sandbox.lua, NAMES, name);
}

static int refuse_key(lua_State *lua, Name name)
{
    if (lua_islightuserdata(lua, 2))
        return luaL_error(lua, "%s[...] needs a color, and got a bin; write %s[bin.top]",
                          spellings[name], spellings[name]);
    return luaL_error(lua, "%s[...] needs a color, and got %s%s%s", spellings[name],
                      lua_isnil(lua, 2) ? "" : "a ", luaL_typename(lua, 2),
                      lua_type(lua, 2) == LUA_TSTRING ? "; colors have no names here"
                      : names_of(lua)->has_bad_index  ? "; lists start at 1"
                                                      : "");
}

static inline int push_figure(lua_State *lua, Name name)
{
    const size_t *color = color_at(lua, 2);
    if (!color)
        return refuse_key(lua, name);
    Standing standing = note_reading(lua, name)->colors[*color];
    lua_pushinteger(lua, name == NAME_N       ? standing.n
                         : name == NAME_CD    ? standing.cd
                         : name == NAME_ALPHA ? standing.alpha
                                              : slack_of(standing));
    return 1;
}

static int get_n(lua_State *lua)
{
    return push_figure(lua, NAME_N);
}

static int get_cd(lua_State *lua)
{
    return push_figure(lua, NAME_CD);
}

static int get_alpha(lua_State *lua)
{
    return push_figure(lua, NAME_ALPHA);
}

static int get_slack(lua_State *lua)
{
    return push_figure(lua, NAME_SLACK);
}

/* Bins. */

const OpenBin *names_bin(const Names *names)
{
    return lua_islightuserdata(names->sandbox.lua, -1) ? lua_touserdata(names->sandbox.lua, -1)
                                                       : NULL;
}

static int get_of_bin(lua_State *lua)
{
    const Situation *situation = names_of(lua)->situation;
    const OpenBin *bin = lua_touserdata(lua, 1);
    const char *key = lua_type(lua, 2) == LUA_TSTRING ? lua_tostring(lua, 2) : "";
    if (strcmp(key, "level") == 0) {
        lua_pushnumber(lua, ratio_nearest((Ratio){bin->level, situation->capacity}));
    } else if (strcmp(key, "first") == 0) {
        lua_pushnumber(lua,
                       ratio_nearest((Ratio){bin->first, note_reading(lua, NAME_FIRST)->capacity}));
    } else if (strcmp(key, "top") == 0) {
        size_t index = 1;
        while (situation->colors[index].color != bin->top)
            index++;
        sandbox_spend(lua, index / 8);
        push_color(lua, index);
    } else {
        return luaL_error(lua, "a bin has only level, top and first; its room is 1 - bin.level");
    }
    return 1;
}

static int refuse_change(lua_State *lua)
{
    return luaL_error(lua, "a bin cannot be changed; return it, and the item goes there");
}

/* Both as text. A rule can take a color's index from it, which tells its place in `others`. */

static int as_text(lua_State *lua)
{
    const Names *names = names_of(lua);
    const size_t *color = color_at(lua, 1);
    const OpenBin *bin = lua_touserdata(lua, 1);
    char text[32];
    snprintf(text, sizeof text, "%c%0*zu", color ? COLOR_SIGN : BIN_SIGN, INDEX_DIGITS,
             color ? *color : (size_t)(bin - names->situation->fits));
    if (color && names->is_rule)
        note_reading(lua, NAME_CD);
    lua_pushstring(lua, text);
    return 1;
}

static int join(lua_State *lua)
{
    for (int i = 1; i <= 2; i++)
        if (!luaL_callmeta(lua, i, "__tostring"))
            lua_pushvalue(lua, i);
    lua_concat(lua, 2);
    return 1;
}

void names_write_printed(Text *text, const char *printed, const Situation *situation)
{
    while (*printed) {
        size_t index = 0, digits = 0;
        while ((*printed == COLOR_SIGN || *printed == BIN_SIGN) && digits < INDEX_DIGITS &&
               isdigit((unsigned char)printed[digits + 1]))
            index = 10 * index + (size_t)(printed[++digits] - '0');
        if (digits == INDEX_DIGITS && *printed == COLOR_SIGN && index < situation->count)
            text_add(text, "%s",
                     instance_color_name(situation->instance, situation->colors[index].color));
        else if (digits == INDEX_DIGITS && index < situation->fit_count)
            text_add(text, "bin %u", situation->fits[index].bin + 1);
        else
            text_add_bytes(text, (unsigned char)*printed < ' ' ? " " : printed, 1);
        printed += digits + 1;
    }
}

/* Lists. Each call gets new ones, since a rule may sort them. */

static int get_missing(lua_State *lua)
{
    int is_number;
    lua_Integer index = lua_tointegerx(lua, 2, &is_number);
    /* list[#list] is the right way to the last, even of an empty list. */
    names_of(lua)->has_bad_index |= is_number && index < (lua_rawlen(lua, 1) > 0);
    return 0;
}

static void push_list(lua_State *lua, size_t length)
{
    lua_createtable(lua, (int)length, 0);
    lua_rawgeti(lua, LUA_REGISTRYINDEX, LIST);
    lua_setmetatable(lua, -2);
}

static void push_others(lua_State *lua, const Situation *situation)
{
    push_list(lua, situation->count - 1);
    lua_rawgeti(lua, LUA_REGISTRYINDEX, COLORS);
    for (lua_Integer i = 1; i < (lua_Integer)situation->count; i++) {
        lua_rawgeti(lua, -1, i + 1);
        lua_rawseti(lua, -3, i);
    }
    lua_pop(lua, 1);
}

static void push_fits(lua_State *lua, const Situation *situation, bool is_made)
{
    if (is_made) {
        lua_rawgeti(lua, LUA_REGISTRYINDEX, FITS_LIST);
        return;
    }
    if (situation->fit_count > FITS_LIMIT)
        luaL_error(lua, "'fits' holds at most %d bins, and more can take this item", FITS_LIMIT);
    push_list(lua, situation->fit_count);
    for (size_t i = 0; i < situation->fit_count; i++) {
        lua_pushlightuserdata(lua, &situation->fits[i]);
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    lua_pushvalue(lua, -1);
    lua_rawseti(lua, LUA_REGISTRYINDEX, FITS_LIST);
}

/* Supplies a name when the code asks for it, so a global of the code's own comes first. */
static bool push_name(lua_State *lua, const char *spelling)
{
    const Names *names = names_of(lua);
    Name name = names->is_rule ? NAME_FITS : NAME_D, last = names->is_rule ? NAME_BINS : NAME_B;
    for (; strcmp(spelling, spellings[name]) != 0; name--)
        if (name == last)
            return false;
    bool is_made = names->latest_reads >> name & 1;
    const Situation *situation = note_reading(lua, name);
    switch (name) {
    case NAME_FITS: push_fits(lua, situation, is_made); break;
    case NAME_SIZE:
        lua_pushnumber(lua, ratio_nearest((Ratio){situation->size, situation->capacity}));
        break;
    case NAME_LB1:
        lua_pushnumber(lua, ratio_nearest((Ratio){situation->load, situation->capacity}));
        break;
    case NAME_D: lua_pushinteger(lua, (lua_Integer)situation->d); break;
    case NAME_HALF: lua_pushinteger(lua, half_of(situation->d)); break;
    case NAME_USED: lua_pushinteger(lua, (lua_Integer)situation->used); break;
    case NAME_BINS: lua_pushinteger(lua, (lua_Integer)situation->bins); break;
    case NAME_OTHERS:
        push_others(lua, situation);
        lua_pushvalue(lua, -1);
        lua_setfield(lua, 1, spelling);
        break;
    default: push_color(lua, 0);
    }
    return true;
}

void names_add(Names *names)
{
    static const char *const of_rule[] = {"d",      "half", "bins", "used", "lb1",
                                          "others", "size", "fits", NULL},
                             *const of_expression[] = {"d", "half", "bins", "used", "lb1", NULL};
    static const luaL_Reg tables[] = {{"n", get_n},
                                      {"cd", get_cd},
                                      {"alpha", get_alpha},
                                      {"slack", get_slack}},
                          color[] = {{"__tostring", as_text}, {"__concat", join}, {NULL, NULL}},
                          bin[] = {{"__index", get_of_bin},
                                   {"__newindex", refuse_change},
                                   {NULL, NULL}},
                          list[] = {{"__index", get_missing}, {NULL, NULL}};
    lua_State *lua = names->sandbox.lua;
    names->sandbox.push_name = push_name;
    names->sandbox.late_names = names->is_rule ? of_rule : of_expression;
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        lua_pushcfunction(lua, tables[i].func);
        sandbox_seal(lua, tables[i].name);
        lua_setfield(lua, NAMES, tables[i].name);
    }
    lua_pushlightuserdata(lua, NULL);
    luaL_newmetatable(lua, "bin");
    luaL_setfuncs(lua, color, 0);
    luaL_setfuncs(lua, bin, 0);
    lua_setmetatable(lua, -2);
    luaL_newmetatable(lua, "color");
    luaL_setfuncs(lua, color, 0);
    lua_pop(lua, 2);
    lua_newtable(lua);
    luaL_setfuncs(lua, list, 0);
    lua_rawseti(lua, LUA_REGISTRYINDEX, LIST);
    lua_newtable(lua);
    lua_rawseti(lua, LUA_REGISTRYINDEX, COLORS);
}

void names_show(Names *names, const Situation *situation)
{
    lua_State *lua = names->sandbox.lua;
    names->situation = situation;
    names->latest_reads = 0;
    while (names->colors_made < situation->count) {
        lua_rawgeti(lua, LUA_REGISTRYINDEX, COLORS);
        *(size_t *)lua_newuserdatauv(lua, sizeof(size_t), 0) = names->colors_made++;
        luaL_setmetatable(lua, "color");
        lua_rawseti(lua, -2, (lua_Integer)names->colors_made);
        lua_pop(lua, 1);
        if (names->is_rule)
            names_set_color(names, "item", 0);
    }
    /* A rule that reads it does so all the time, and it is found faster this way. */
    if (names->reads & READS(OTHERS)) {
        push_others(lua, situation);
        lua_setfield(lua, NAMES, "others");
    }
}
