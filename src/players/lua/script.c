#include "chromabin/players/script.h"
#include "chromabin/base/memory.h"
#include "players/lua/library.h"
#include "players/lua/sandbox.h"

#include <ctype.h>
#include <lauxlib.h>
#include <stdlib.h>
#include <string.h>

/* On the stack: a list of the colors. A color is nothing but its index in the figures. */
enum { COLORS = SANDBOX_SLOTS + 1 };

/* As text, a color is this byte and its index. Only what is printed gets the color's name. */
enum { COLOR_SIGN = 0x1F, INDEX_DIGITS = 8 };

struct Script {
    Sandbox sandbox; /* first, so that either is found from the other */
    char *name, *source;
    bool is_rule;
    char *line_chars; /* the source as it is shown, cut into lines */
    const char **lines;
    size_t line_count;
    const Figures *figures;
    size_t colors_made, d, bins;
};

static Script *script_of(lua_State *lua)
{
    return (Script *)sandbox_of(lua);
}

/* NULL for any other value. */
static const size_t *color_at(lua_State *lua, int index)
{
    const size_t *color = lua_touserdata(lua, index);
    return color && lua_rawlen(lua, index) == sizeof *color ? color : NULL;
}

static Standing standing_of_key(lua_State *lua, const char *table)
{
    const size_t *color = color_at(lua, 2);
    if (color)
        return script_of(lua)->figures->colors[*color];
    luaL_error(lua, "%s[...] needs a color, and got %s%s", table, lua_isnil(lua, 2) ? "" : "a ",
               luaL_typename(lua, 2));
    return (Standing){0};
}

static int get_n(lua_State *lua)
{
    lua_pushinteger(lua, standing_of_key(lua, "n").n);
    return 1;
}

static int get_cd(lua_State *lua)
{
    lua_pushinteger(lua, standing_of_key(lua, "cd").cd);
    return 1;
}

static int get_alpha(lua_State *lua)
{
    lua_pushinteger(lua, standing_of_key(lua, "alpha").alpha);
    return 1;
}

static int get_slack(lua_State *lua)
{
    lua_pushinteger(lua, slack_of(standing_of_key(lua, "slack")));
    return 1;
}

static int color_as_text(lua_State *lua)
{
    char text[32];
    snprintf(text, sizeof text, "%c%0*zu", COLOR_SIGN, INDEX_DIGITS, *color_at(lua, 1));
    lua_pushstring(lua, text);
    return 1;
}

static int join_color(lua_State *lua)
{
    for (int i = 1; i <= 2; i++)
        if (!luaL_callmeta(lua, i, "__tostring"))
            lua_pushvalue(lua, i);
    lua_concat(lua, 2);
    return 1;
}

static void add_names(lua_State *lua)
{
    static const luaL_Reg tables[] = {
        {"n", get_n}, {"cd", get_cd}, {"alpha", get_alpha}, {"slack", get_slack}};
    static const luaL_Reg methods[] = {
        {"__tostring", color_as_text}, {"__concat", join_color}, {NULL, NULL}};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        lua_pushcfunction(lua, tables[i].func);
        sandbox_seal(lua, tables[i].name);
        lua_setfield(lua, NAMES, tables[i].name);
    }
    luaL_newmetatable(lua, "color");
    luaL_setfuncs(lua, methods, 0);
    lua_pop(lua, 1);
    lua_newtable(lua);
}

/* As Lua counts lines, any of CR, LF and a pair of the two ends one. */
static void cut_lines(Script *script)
{
    Text chars = {0};
    for (const char *at = script->source; *at; script->line_count++) {
        for (; *at && *at != '\n' && *at != '\r'; at++)
            text_add_bytes(&chars, *at == '\t' ? "  " : at, *at == '\t' ? 2 : 1);
        text_add_bytes(&chars, "", 1);
        at += *at == '\0' ? 0 : *at + at[1] == '\r' + '\n' ? 2 : 1;
    }
    script->line_chars = chars.chars;
    script->lines = NEW(const char *, script->line_count + 1);
    for (size_t i = 0, at = 0; i < script->line_count; at += strlen(script->lines[i++]) + 1)
        script->lines[i] = chars.chars + at;
}

static bool locate(const Script *script, Error *error)
{
    if (script->is_rule)
        error_prefix(error, "%s:%d: ", script->name, MAX(script->sandbox.line, 1));
    else
        error_prefix(error, "%s: ", script->name);
    error->is_located = script->is_rule;
    return false;
}

static Script *script_new(const char *name, const char *source, bool is_rule, Error *error)
{
    Script *script = NEW(Script, 1);
    *script = (Script){.name = string_copy(name),
                       .source = string_copy(source),
                       .is_rule = is_rule,
                       .d = SIZE_MAX};
    cut_lines(script);
    if (!sandbox_open(&script->sandbox, script->source, library_push, error)) {
        locate(script, error);
        script_free(script);
        return NULL;
    }
    add_names(script->sandbox.lua);
    return script;
}

Script *script_of_rule(const char *name, const char *source, Error *error)
{
    return script_new(name, source, true, error);
}

Script *script_of_expression(const char *name, const char *expression, Error *error)
{
    Text source = {0};
    text_add(&source, "return %s", expression);
    Script *script = script_new(name, text_string(&source), false, error);
    text_free(&source);
    if (!script && (strstr(error->message, "near '='") || strstr(error->message, "near '!'") ||
                    strstr(error->message, "near '&'") || strstr(error->message, "near '|'")))
        error_append(error, "; Lua writes ==, ~=, and, or, not");
    return script;
}

void script_free(Script *script)
{
    if (!script)
        return;
    sandbox_close(&script->sandbox);
    free(script->name);
    free(script->source);
    free(script->line_chars);
    free((void *)script->lines);
    free(script);
}

bool script_mentions(const Script *script, const char *name)
{
    return sandbox_mentions(&script->sandbox, name) > 0;
}

static void set_number(lua_State *lua, const char *name, size_t value)
{
    lua_pushinteger(lua, (lua_Integer)value);
    lua_setfield(lua, NAMES, name);
}

static void set_color(lua_State *lua, const char *name, size_t index)
{
    lua_rawgeti(lua, COLORS, (lua_Integer)index + 1);
    lua_setfield(lua, NAMES, name);
}

static void show(Script *script, const Figures *figures)
{
    lua_State *lua = script->sandbox.lua;
    script->figures = figures;
    while (script->colors_made < figures->count) {
        *(size_t *)lua_newuserdatauv(lua, sizeof(size_t), 0) = script->colors_made++;
        luaL_setmetatable(lua, "color");
        lua_rawseti(lua, COLORS, (lua_Integer)script->colors_made);
        if (script->is_rule)
            set_color(lua, "item", 0);
    }
    if (figures->d == script->d && figures->bins == script->bins)
        return;
    set_number(lua, "d", script->d = figures->d);
    set_number(lua, "half", (size_t)half_of(figures->d));
    set_number(lua, "bins", script->bins = figures->bins);
}

static bool ask(Script *script, const Figures *figures, size_t *covered, Error *error)
{
    lua_State *lua = script->sandbox.lua;
    show(script, figures);
    /* A new list each time, since a rule may sort it. */
    lua_createtable(lua, (int)figures->count - 1, 0);
    for (lua_Integer i = 1; i < (lua_Integer)figures->count; i++) {
        lua_rawgeti(lua, COLORS, i + 1);
        lua_rawseti(lua, -2, i);
    }
    lua_setfield(lua, NAMES, "others");
    if (!sandbox_call(&script->sandbox, error))
        return false;
    const size_t *color = color_at(lua, -1);
    *covered = color ? *color : 0;
    bool ok = *covered > 0 || !lua_toboolean(lua, -1) ||
              FAIL(error, "it returns %s%s; return one of 'others', or nothing for a new bin",
                   color ? "the item's own color" : "a ", color ? "" : luaL_typename(lua, -1));
    lua_pop(lua, 1);
    return ok;
}

/* Slower. Returns the lines that were taken, and the caller frees them. */
static bool *ask_line_by_line(Script *script, const Figures *figures, Text *printed)
{
    Sandbox *sandbox = &script->sandbox;
    bool *taken = sandbox->lines_taken = NEW(bool, script->line_count + 1);
    sandbox->printed = printed;
    size_t covered;
    Error error;
    ask(script, figures, &covered, &error);
    sandbox->lines_taken = NULL;
    sandbox->printed = NULL;
    return taken;
}

bool script_choose(Script *script, const Figures *figures, size_t *covered, Error *error)
{
    if (ask(script, figures, covered, error))
        return true;
    if (script->sandbox.line == 0)
        free(ask_line_by_line(script, figures, NULL));
    return locate(script, error);
}

static const char *name_of(const Figures *figures, size_t index)
{
    return instance_color_name(figures->instance, figures->colors[index].color);
}

static void name_colors(Text *text, const char *printed, const Figures *figures)
{
    while (*printed) {
        size_t index = 0, digits = 0;
        while (*printed == COLOR_SIGN && digits < INDEX_DIGITS &&
               isdigit((unsigned char)printed[digits + 1]))
            index = 10 * index + (size_t)(printed[++digits] - '0');
        if (digits == INDEX_DIGITS && index < figures->count)
            text_add(text, "%s", name_of(figures, index));
        else
            text_add_bytes(text, (unsigned char)*printed < ' ' ? " " : printed, 1);
        printed += digits + 1;
    }
}

void script_recite(Script *script, const Figures *figures, Listing *listing, Text *printed)
{
    ListingLine *lines = script->line_count > 0 ? listing_add(listing, script->lines) : NULL;
    listing->is_source = true;
    if (!figures)
        return;
    Text raw = {0};
    bool *taken = ask_line_by_line(script, figures, &raw);
    for (size_t i = 0; lines && i < script->line_count; i++)
        lines[i].is_lit = taken[i];
    name_colors(printed, text_string(&raw), figures);
    text_free(&raw);
    free(taken);
}

const char *variable_name(Variable variable)
{
    return (const char *const[VARIABLES]){"b", "w", "c"}[variable];
}

bool script_test(Script *script, const Figures *figures, const size_t cast[VARIABLES],
                 bool *is_true, Error *error)
{
    lua_State *lua = script->sandbox.lua;
    show(script, figures);
    for (Variable variable = 0; variable < VARIABLES; variable++)
        if (cast[variable] < figures->count)
            set_color(lua, variable_name(variable), cast[variable]);
    if (!sandbox_call(&script->sandbox, error))
        return locate(script, error);
    *is_true = lua_toboolean(lua, -1);
    bool ok = lua_isboolean(lua, -1) ||
              FAIL(error, "it is neither true nor false; compare something, as in n[c] <= d");
    lua_pop(lua, 1);
    return ok || locate(script, error);
}

void figures_write(Text *text, const Figures *figures)
{
    enum { LISTED = 4 };
    text_add(text, "d = %zu", figures->d);
    for (size_t i = 0; i < MIN(figures->count, LISTED); i++)
        text_add(text, "; %.30s has N = %d, CD = %d", name_of(figures, i), figures->colors[i].n,
                 figures->colors[i].cd);
    if (figures->count > LISTED)
        text_add(text, "; and %zu more", figures->count - LISTED);
}
