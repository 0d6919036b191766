/* This file runs a user's Lua rule or expression on a situation, which holds the numbers about a
 * packing that the code may read. The first half, the bindings, shows a situation to Lua as
 * names such as n, cd and others, and notes which names the code reads. The second half runs a
 * script and interprets its answer.
 *
 * A rule sees the item's color as colors[0], the other top colors as `others`, and the bins that
 * can take the item as `fits`. It picks a pseudo bin, which is a bin of unlimited size that Next
 * Fit cuts into real bins. NAMES is the stack slot of the table of names that the code may use. Lua
 * calls each get_ function with the indexed value at index 1 and the key at index 2. */
#include "chromabin/players/lua/script.h"

#include "chromabin/base/memory.h"
#include "players/lua/sandbox.h"
#include "players/lua/source.h"

#include <ctype.h>
#include <lauxlib.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    /* The sandbox is the first field, so that bindings_of() can find the bindings from it. */
    Sandbox sandbox;
    bool is_rule;
    const Situation *situation;
    size_t colors_made;
    /* These names were read in all calls, and in the latest call. */
    NameSet reads, latest_reads;
    bool has_bad_index; /* The code asked a list for an index below 1. */
} Bindings;

/* In Lua, a color is only its index in the situation, and a bin is its address there. As text,
 * each is a marker byte and an index. Only printed text gets the color's name or the bin's
 * number. */
enum { COLOR_SIGN = 0x1F, BIN_SIGN = 0x1E, INDEX_DIGITS = 8 };

/* These registry keys are clear of Lua's own. They hold the list of the colors, the metatable of
 * lists, and the current call's `fits`. */
enum { COLORS = -1, LIST = -2, FITS_LIST = -3 };

/* The spellings are in the order of ScriptName. */
static const char *const spellings[] = {"b",    "w",     "c",      "n",    "alpha",
                                        "cd",   "slack", "bins",   "used", "lb1",
                                        "half", "d",     "others", "size", "fits"};

const char *name_in_lua(ScriptName name)
{
    return spellings[name];
}

static Bindings *bindings_of(lua_State *lua)
{
    return (Bindings *)sandbox_of(lua);
}

static const Situation *note_reading(lua_State *lua, ScriptName name)
{
    Bindings *bindings = bindings_of(lua);
    bindings->latest_reads |= (NameSet)1 << name;
    bindings->reads |= (NameSet)1 << name;
    return bindings->situation;
}

/* The next functions show colors to Lua. */

static const size_t *color_at(lua_State *lua, int index)
{
    const size_t *color = lua_touserdata(lua, index);
    return color && lua_rawlen(lua, index) == sizeof *color ? color : NULL;
}

/* Returns the color on top of Lua's stack, or NULL if that value is not a color. */
static const ColorStats *color_on_stack(const Bindings *bindings)
{
    const size_t *color = color_at(bindings->sandbox.lua, -1);
    return color ? &bindings->situation->colors[*color] : NULL;
}

static void push_color(lua_State *lua, size_t index)
{
    lua_rawgeti(lua, LUA_REGISTRYINDEX, COLORS);
    lua_rawgeti(lua, -1, (lua_Integer)index + 1);
    lua_replace(lua, -2);
}

static void bind_color(const Bindings *bindings, const char *name, size_t index)
{
    push_color(bindings->sandbox.lua, index);
    lua_setfield(bindings->sandbox.lua, NAMES, name);
}

static int refuse_key(lua_State *lua, ScriptName name)
{
    if (lua_islightuserdata(lua, 2))
        return luaL_error(lua, "%s[...] needs a color, and got a bin; write %s[bin.top]",
                          spellings[name], spellings[name]);
    const char *advice = "";
    if (lua_type(lua, 2) == LUA_TSTRING)
        advice = "; colors have no names here";
    else if (bindings_of(lua)->has_bad_index)
        advice = "; lists start at 1";
    return luaL_error(lua, "%s[...] needs a color, and got %s%s%s", spellings[name],
                      lua_isnil(lua, 2) ? "" : "a ", luaL_typename(lua, 2), advice);
}

static inline int push_color_stat(lua_State *lua, ScriptName name)
{
    const size_t *color = color_at(lua, 2);
    if (!color)
        return refuse_key(lua, name);
    ColorStats stats = note_reading(lua, name)->colors[*color];
    switch (name) {
    case NAME_N: lua_pushinteger(lua, stats.n); break;
    case NAME_CD: lua_pushinteger(lua, stats.cd); break;
    case NAME_ALPHA: lua_pushinteger(lua, stats.alpha); break;
    default: lua_pushinteger(lua, slack_of(stats));
    }
    return 1;
}

static int get_n(lua_State *lua)
{
    return push_color_stat(lua, NAME_N);
}

static int get_cd(lua_State *lua)
{
    return push_color_stat(lua, NAME_CD);
}

static int get_alpha(lua_State *lua)
{
    return push_color_stat(lua, NAME_ALPHA);
}

static int get_slack(lua_State *lua)
{
    return push_color_stat(lua, NAME_SLACK);
}

/* The next functions show bins to Lua. */

/* Returns the bin on top of Lua's stack, or NULL if that value is not a bin. */
static const OpenBin *bin_on_stack(const Bindings *bindings)
{
    lua_State *lua = bindings->sandbox.lua;
    return lua_islightuserdata(lua, -1) ? lua_touserdata(lua, -1) : NULL;
}

static int get_of_bin(lua_State *lua)
{
    enum { COLORS_PER_STEP = 8 };
    const Situation *situation = bindings_of(lua)->situation;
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
        sandbox_spend(lua, index / COLORS_PER_STEP);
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

/* Turns a color or a bin into text. A rule can take a color's index from the text, and the index
 * gives its place in `others`, so this counts as reading CD. */

static int as_text(lua_State *lua)
{
    const Bindings *bindings = bindings_of(lua);
    const size_t *color = color_at(lua, 1);
    const OpenBin *bin = lua_touserdata(lua, 1);
    char text[32];
    snprintf(text, sizeof text, "%c%0*zu", color ? COLOR_SIGN : BIN_SIGN, INDEX_DIGITS,
             color ? *color : (size_t)(bin - bindings->situation->fits));
    if (color && bindings->is_rule)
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

/* Appends what the code printed, with colors by name and bins by number. */
static void write_printed(Text *text, const char *printed, const Situation *situation)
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

/* The next functions show lists to Lua. Each call gets new lists, since a rule may sort them. */

static int get_missing(lua_State *lua)
{
    int is_number;
    lua_Integer index = lua_tointegerx(lua, 2, &is_number);
    /* The index 0 is no mistake in an empty list, where list[#list] reads it. */
    lua_Integer lowest = lua_rawlen(lua, 1) > 0 ? 1 : 0;
    if (is_number && index < lowest)
        bindings_of(lua)->has_bad_index = true;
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

static void push_fits(lua_State *lua, const Situation *situation, bool was_read_in_call)
{
    if (was_read_in_call) {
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

/* Supplies a name only when the code asks for it, so a global of the code's own takes
 * precedence. */
static bool push_name(lua_State *lua, const char *spelling)
{
    const Bindings *bindings = bindings_of(lua);
    ScriptName first = bindings->is_rule ? NAME_BINS : NAME_B;
    ScriptName name = bindings->is_rule ? NAME_FITS : NAME_D;
    while (strcmp(spelling, spellings[name]) != 0) {
        if (name == first)
            return false;
        name--;
    }
    bool was_read_in_call = bindings->latest_reads >> name & 1;
    const Situation *situation = note_reading(lua, name);
    switch (name) {
    case NAME_FITS: push_fits(lua, situation, was_read_in_call); break;
    case NAME_SIZE:
        lua_pushnumber(lua, ratio_nearest((Ratio){situation->size, situation->capacity}));
        break;
    case NAME_LB1:
        lua_pushnumber(lua, ratio_nearest((Ratio){situation->load, situation->capacity}));
        break;
    case NAME_D: lua_pushinteger(lua, (lua_Integer)situation->d); break;
    case NAME_HALF: lua_pushinteger(lua, ceil_half(situation->d)); break;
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

/* Adds the names and metatables to a sandbox that has been opened. */
static void bindings_install(Bindings *bindings)
{
    static const char *const of_rule[] = {"d",      "half", "bins", "used", "lb1",
                                          "others", "size", "fits", NULL};
    static const char *const of_expression[] = {"d", "half", "bins", "used", "lb1", NULL};
    static const luaL_Reg tables[] = {
        {"n", get_n}, {"cd", get_cd}, {"alpha", get_alpha}, {"slack", get_slack}};
    static const luaL_Reg color[] = {{"__tostring", as_text}, {"__concat", join}, {NULL, NULL}};
    static const luaL_Reg bin[] = {
        {"__index", get_of_bin}, {"__newindex", refuse_change}, {NULL, NULL}};
    static const luaL_Reg list[] = {{"__index", get_missing}, {NULL, NULL}};
    lua_State *lua = bindings->sandbox.lua;
    bindings->sandbox.push_name = push_name;
    bindings->sandbox.late_names = bindings->is_rule ? of_rule : of_expression;
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        lua_pushcfunction(lua, tables[i].func);
        sandbox_seal(lua, tables[i].name);
        lua_setfield(lua, NAMES, tables[i].name);
    }
    /* All light userdata share one metatable, so setting it on NULL sets it for every bin. */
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

/* Shows a situation to the code. This must be done before each call. */
static void bindings_update(Bindings *bindings, const Situation *situation)
{
    lua_State *lua = bindings->sandbox.lua;
    bindings->situation = situation;
    bindings->latest_reads = 0;
    while (bindings->colors_made < situation->count) {
        lua_rawgeti(lua, LUA_REGISTRYINDEX, COLORS);
        *(size_t *)lua_newuserdatauv(lua, sizeof(size_t), 0) = bindings->colors_made++;
        luaL_setmetatable(lua, "color");
        lua_rawseti(lua, -2, (lua_Integer)bindings->colors_made);
        lua_pop(lua, 1);
        if (bindings->is_rule)
            bind_color(bindings, "item", 0);
    }
    /* A rule that reads `others` does so in nearly every call, and Lua finds the list faster in
     * NAMES. */
    if (bindings->reads & READS(OTHERS)) {
        push_others(lua, situation);
        lua_setfield(lua, NAMES, "others");
    }
}

struct Script {
    Bindings bindings;
    char *name, *source;
    char *line_chars; /* This is the source as it is shown, cut into lines. */
    const char **lines;
    size_t line_count;
    Text warning; /* This warning is about the source alone. */
    /* In some call the rule had a bin to choose, and in some call it chose a bin. */
    bool had_choice, has_chosen;
};

/* Returns the length of the line break at `at`, or 0 at the end of the source. As Lua counts lines,
 * a break is CR, LF or a pair of the two. */
static size_t line_break_length(const char *at)
{
    if (*at == '\0')
        return 0;
    bool is_pair = (at[0] == '\r' && at[1] == '\n') || (at[0] == '\n' && at[1] == '\r');
    return is_pair ? 2 : 1;
}

/* Cuts the source into lines for display, with two blanks for each tab. */
static void cut_lines(Script *script)
{
    Text chars = {0};
    for (const char *at = script->source; *at; at += line_break_length(at)) {
        for (; *at && *at != '\n' && *at != '\r'; at++) {
            if (*at == '\t')
                text_add_bytes(&chars, "  ", 2);
            else
                text_add_bytes(&chars, at, 1);
        }
        text_add_bytes(&chars, "", 1);
        script->line_count++;
    }
    script->line_chars = chars.chars;
    script->lines = NEW(const char *, script->line_count + 1);
    const char *line = chars.chars;
    for (size_t i = 0; i < script->line_count; i++) {
        script->lines[i] = line;
        line += strlen(line) + 1;
    }
}

static bool fail_with_location(const Script *script, Error *error)
{
    if (script->bindings.is_rule)
        error_prefix(error, "%s:%d: ", script->name, MAX(script->bindings.sandbox.line, 1));
    else
        error_prefix(error, "%s: ", script->name);
    error->is_located = script->bindings.is_rule;
    return false;
}

/* A warning about the source is an error for an expression, but not for a rule. */
static bool compile(Script *script, Error *error)
{
    if (!sandbox_open(&script->bindings.sandbox, script->source, library_push, error))
        return false;
    if (!script->bindings.is_rule && script->warning.length > 0)
        return FAIL(error, "%s", script->warning.chars);
    return true;
}

static Script *script_new(const char *name, const char *source, bool is_rule, Error *error)
{
    Script *script = NEW(Script, 1);
    *script = (Script){
        .bindings = {.is_rule = is_rule}, .name = string_copy(name), .source = string_copy(source)};
    cut_lines(script);
    source_warn(&script->warning, source);
    if (!compile(script, error)) {
        fail_with_location(script, error);
        script_free(script);
        return NULL;
    }
    bindings_install(&script->bindings);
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
    for (ScriptName variable = 0; script && variable < VARIABLES; variable++)
        if (source_names(script->source, name_in_lua(variable)))
            script->bindings.reads |= (NameSet)1 << variable;
    text_free(&source);
    return script;
}

void script_free(Script *script)
{
    if (!script)
        return;
    sandbox_close(&script->bindings.sandbox);
    text_free(&script->warning);
    free(script->name);
    free(script->source);
    free(script->line_chars);
    free((void *)script->lines);
    free(script);
}

NameSet script_reads(const Script *script)
{
    return script->bindings.reads | (script->bindings.sandbox.has_printed ? READS(PRINT) : 0);
}

void script_write_warning(Text *text, const Script *script)
{
    bool never_chose = script->had_choice && !script->has_chosen;
    bool has_bad_index = script->bindings.has_bad_index;
    if (never_chose)
        text_add(text, "never returned anything, so each item opened a bin");
    if (never_chose && has_bad_index)
        text_add(text, "; it ");
    if (has_bad_index)
        text_add(text, "reads a list at 0 or below: lists start at 1, and the last of others is "
                       "others[#others]");
    if (script->warning.chars) {
        const char *opening = never_chose || has_bad_index ? "; " : "has a mistake: ";
        text_add(text, "%s%s", opening, script->warning.chars);
    }
}

/* A rule cannot tell apart colors with equal N and CD. The color with the oldest bin goes first. */
static int compare_others(const void *first, const void *second)
{
    const ColorStats *a = first, *b = second;
    if (a->n != b->n)
        return b->n - a->n;
    if (a->cd != b->cd)
        return b->cd - a->cd;
    return a->oldest < b->oldest ? -1 : 1;
}

static int compare_fits(const void *first, const void *second)
{
    const OpenBin *a = first, *b = second;
    return a->bin < b->bin ? -1 : 1;
}

/* Takes the item's own color out of the top colors, and sorts the colors and the bins. Most
 * lists come in order, so each is checked first. */
static void sort_situation(Situation *situation)
{
    ColorStats *colors = situation->colors;
    bool is_sorted = true;
    size_t count = 1;
    for (size_t i = 1; i < situation->count; i++)
        if (colors[i].color != color_to_avoid(colors[0].color)) {
            if (count > 1 && compare_others(&colors[count - 1], &colors[i]) >= 0)
                is_sorted = false;
            colors[count++] = colors[i];
        }
    situation->count = count;
    if (!is_sorted)
        qsort(colors + 1, count - 1, sizeof *colors, compare_others);
    for (size_t i = 1; i < situation->fit_count; i++)
        if (situation->fits[i - 1].bin > situation->fits[i].bin)
            qsort(situation->fits, situation->fit_count, sizeof(OpenBin), compare_fits);
}

/* Explains why the value on top of Lua's stack is not an answer. */
static void refuse_answer(lua_State *lua, bool is_color, Error *error)
{
    if (lua_istable(lua, -1))
        error_set(error, "it returns a table; return one element, as in others[1] or fits[1]");
    else
        error_set(error,
                  "it returns %s%s; return one of 'others' or of 'fits', or nothing for a new bin",
                  is_color ? "the item's own color" : "a ", is_color ? "" : luaL_typename(lua, -1));
}

static bool ask(Script *script, Situation *situation, RuleAnswer *pick, Error *error)
{
    Bindings *bindings = &script->bindings;
    lua_State *lua = bindings->sandbox.lua;
    sort_situation(situation);
    bindings_update(bindings, situation);
    if (!sandbox_call(&bindings->sandbox, error))
        return false;
    const ColorStats *color = color_on_stack(bindings);
    const OpenBin *bin = bin_on_stack(bindings);
    *pick = (RuleAnswer){.pseudo = NO_BIN, .saw_sizes = bindings->latest_reads & READS_SIZES};
    if (bin)
        pick->pseudo = bin->pseudo;
    else if (color && color != &situation->colors[0])
        pick->pseudo = color->oldest;
    bool chooses_bins = bindings->latest_reads & READS(FITS);
    script->had_choice |= chooses_bins ? situation->fit_count > 0 : situation->count > 1;
    script->has_chosen |= pick->pseudo != NO_BIN;
    /* Only nil and false ask for a new bin. */
    bool ok = pick->pseudo != NO_BIN || !lua_toboolean(lua, -1);
    if (!ok)
        refuse_answer(lua, color != NULL, error);
    lua_pop(lua, 1);
    return ok;
}

/* Runs a rule slowly, noting the lines that run. Returns a flag for each line, in an array that
 * the caller frees. */
static bool *ask_line_by_line(Script *script, Situation *situation, Text *printed)
{
    Sandbox *sandbox = &script->bindings.sandbox;
    bool *taken = NEW(bool, script->line_count + 1);
    sandbox->lines_taken = taken;
    sandbox->printed = printed;
    RuleAnswer pick;
    Error error;
    ask(script, situation, &pick, &error);
    sandbox->lines_taken = NULL;
    sandbox->printed = NULL;
    return taken;
}

bool script_choose(Script *script, Situation *situation, RuleAnswer *pick, Error *error)
{
    if (ask(script, situation, pick, error))
        return true;
    /* If the error has no line, a second, slower run finds the last line that ran. */
    if (script->bindings.sandbox.line == 0)
        free(ask_line_by_line(script, situation, NULL));
    return fail_with_location(script, error);
}

void script_pseudocode(Script *script, Situation *situation, Listing *listing, Text *printed)
{
    ListingLine *lines = script->line_count > 0 ? listing_add(listing, script->lines) : NULL;
    listing->is_source = true;
    if (!situation)
        return;
    Text raw = {0};
    bool *taken = ask_line_by_line(script, situation, &raw);
    for (size_t i = 0; lines && i < script->line_count; i++)
        lines[i].is_lit = taken[i];
    write_printed(printed, text_string(&raw), situation);
    text_free(&raw);
    free(taken);
}

bool script_test(Script *script, const Situation *situation,
                 const size_t color_of_variable[VARIABLES], bool *is_true, Error *error)
{
    Bindings *bindings = &script->bindings;
    lua_State *lua = bindings->sandbox.lua;
    bindings_update(bindings, situation);
    for (ScriptName variable = 0; variable < VARIABLES; variable++)
        if (color_of_variable[variable] < situation->count)
            bind_color(bindings, name_in_lua(variable), color_of_variable[variable]);
    if (!sandbox_call(&bindings->sandbox, error))
        return fail_with_location(script, error);
    *is_true = lua_toboolean(lua, -1);
    bool is_boolean = lua_isboolean(lua, -1);
    lua_pop(lua, 1);
    if (is_boolean)
        return true;
    error_set(error, "it is neither true nor false; compare something, as in n[c] <= d");
    return fail_with_location(script, error);
}

void situation_write(Text *text, const Situation *situation)
{
    enum { LISTED = 4 };
    text_add(text, "d = %zu", situation->d);
    for (size_t i = 0; i < MIN(situation->count, LISTED); i++)
        text_add(text, "; %.30s has N = %d, CD = %d",
                 instance_color_name(situation->instance, situation->colors[i].color),
                 situation->colors[i].n, situation->colors[i].cd);
    if (situation->count > LISTED)
        text_add(text, "; and %zu more", situation->count - LISTED);
}
