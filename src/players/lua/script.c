#include "chromabin/players/script.h"
#include "chromabin/base/memory.h"
#include "players/lua/library.h"
#include "players/lua/names.h"
#include "players/lua/source.h"

#include <lauxlib.h>
#include <stdlib.h>
#include <string.h>

struct Script {
    Names names;
    char *name, *source;
    char *line_chars; /* the source as it is shown, cut into lines */
    const char **lines;
    size_t line_count;
    Text warning;                /* that the source deserves */
    bool had_choice, has_chosen; /* a bin, in any call */
};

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
    if (script->names.is_rule)
        error_prefix(error, "%s:%d: ", script->name, MAX(script->names.sandbox.line, 1));
    else
        error_prefix(error, "%s: ", script->name);
    error->is_located = script->names.is_rule;
    return false;
}

static Script *script_new(const char *name, const char *source, bool is_rule, Error *error)
{
    Script *script = NEW(Script, 1);
    *script = (Script){{.is_rule = is_rule}, string_copy(name), .source = string_copy(source)};
    cut_lines(script);
    source_warn(&script->warning, source);
    if (!sandbox_open(&script->names.sandbox, script->source, library_push, error) ||
        !(is_rule || script->warning.length == 0 || FAIL(error, "%s", script->warning.chars))) {
        locate(script, error);
        script_free(script);
        return NULL;
    }
    names_add(&script->names);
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
    for (Name variable = 0; script && variable < VARIABLES; variable++)
        script->names.reads |= (Reads)source_names(script->source, name_in_lua(variable))
                               << variable;
    text_free(&source);
    return script;
}

void script_free(Script *script)
{
    if (!script)
        return;
    sandbox_close(&script->names.sandbox);
    text_free(&script->warning);
    free(script->name);
    free(script->source);
    free(script->line_chars);
    free((void *)script->lines);
    free(script);
}

Reads script_reads(const Script *script)
{
    return script->names.reads | (script->names.sandbox.has_printed ? READS(PRINT) : 0);
}

void script_write_warning(Text *text, const Script *script)
{
    const char *warnings[] = {script->had_choice && !script->has_chosen
                                  ? "never returned anything, so each item opened a bin"
                                  : NULL,
                              script->names.has_bad_index
                                  ? "reads a list at 0 or below: lists start at 1, and the last of "
                                    "others is others[#others]"
                                  : NULL,
                              script->warning.chars};
    for (size_t i = 0, said = 0; i < COUNT_OF(warnings); i++)
        if (warnings[i])
            text_add(text, "%s%s",
                     said++ == 0 ? (i == 2 ? "has a mistake: " : "")
                     : i == 1    ? "; it "
                                 : "; ",
                     warnings[i]);
}

/* A rule cannot tell colors of equal figures apart, and the one with the oldest bin goes first. */
static int compare_others(const void *first, const void *second)
{
    const Standing *a = first, *b = second;
    return a->n != b->n            ? b->n - a->n
           : a->cd != b->cd        ? b->cd - a->cd
           : a->oldest < b->oldest ? -1
                                   : 1;
}

static int compare_fits(const void *first, const void *second)
{
    const OpenBin *a = first, *b = second;
    return a->bin < b->bin ? -1 : 1;
}

/* Most lists come in order. */
static void sort(Situation *situation)
{
    Standing *colors = situation->colors;
    bool is_sorted = true;
    size_t count = 1;
    for (size_t i = 1; i < situation->count; i++)
        if (colors[i].color != color_to_avoid(colors[0].color)) {
            is_sorted &= count == 1 || compare_others(&colors[count - 1], &colors[i]) < 0;
            colors[count++] = colors[i];
        }
    situation->count = count;
    if (!is_sorted)
        qsort(colors + 1, count - 1, sizeof *colors, compare_others);
    for (size_t i = 1; i < situation->fit_count; i++)
        if (situation->fits[i - 1].bin > situation->fits[i].bin)
            qsort(situation->fits, situation->fit_count, sizeof(OpenBin), compare_fits);
}

static bool refuse_answer(lua_State *lua, bool is_color, Error *error)
{
    if (lua_istable(lua, -1))
        return FAIL(error, "it returns a table; return one element, as in others[1] or fits[1]");
    return FAIL(error,
                "it returns %s%s; return one of 'others' or of 'fits', or nothing for a new bin",
                is_color ? "the item's own color" : "a ", is_color ? "" : luaL_typename(lua, -1));
}

static bool ask(Script *script, Situation *situation, Pick *pick, Error *error)
{
    Names *names = &script->names;
    lua_State *lua = names->sandbox.lua;
    sort(situation);
    names_show(names, situation);
    if (!sandbox_call(&names->sandbox, error))
        return false;
    const Standing *color = names_color(names);
    const OpenBin *bin = names_bin(names);
    *pick = (Pick){bin                                   ? bin->pseudo
                   : color && color != situation->colors ? color->oldest
                                                         : NO_BIN,
                   names->latest_reads & READS_SIZES};
    script->had_choice |=
        names->latest_reads & READS(FITS) ? situation->fit_count > 0 : situation->count > 1;
    script->has_chosen |= pick->pseudo != NO_BIN;
    bool ok = pick->pseudo != NO_BIN || !lua_toboolean(lua, -1) ||
              refuse_answer(lua, color != NULL, error);
    lua_pop(lua, 1);
    return ok;
}

/* Slower. Returns the lines that were taken, and the caller frees them. */
static bool *ask_line_by_line(Script *script, Situation *situation, Text *printed)
{
    Sandbox *sandbox = &script->names.sandbox;
    bool *taken = sandbox->lines_taken = NEW(bool, script->line_count + 1);
    sandbox->printed = printed;
    Pick pick;
    Error error;
    ask(script, situation, &pick, &error);
    sandbox->lines_taken = NULL;
    sandbox->printed = NULL;
    return taken;
}

bool script_choose(Script *script, Situation *situation, Pick *pick, Error *error)
{
    if (ask(script, situation, pick, error))
        return true;
    if (script->names.sandbox.line == 0)
        free(ask_line_by_line(script, situation, NULL));
    return locate(script, error);
}

void script_recite(Script *script, Situation *situation, Listing *listing, Text *printed)
{
    ListingLine *lines = script->line_count > 0 ? listing_add(listing, script->lines) : NULL;
    listing->is_source = true;
    if (!situation)
        return;
    Text raw = {0};
    bool *taken = ask_line_by_line(script, situation, &raw);
    for (size_t i = 0; lines && i < script->line_count; i++)
        lines[i].is_lit = taken[i];
    names_write_printed(printed, text_string(&raw), situation);
    text_free(&raw);
    free(taken);
}

bool script_test(Script *script, const Situation *situation, const size_t cast[VARIABLES],
                 bool *is_true, Error *error)
{
    Names *names = &script->names;
    lua_State *lua = names->sandbox.lua;
    names_show(names, situation);
    for (Name variable = 0; variable < VARIABLES; variable++)
        if (cast[variable] < situation->count)
            names_set_color(names, name_in_lua(variable), cast[variable]);
    if (!sandbox_call(&names->sandbox, error))
        return locate(script, error);
    *is_true = lua_toboolean(lua, -1);
    bool ok = lua_isboolean(lua, -1) ||
              FAIL(error, "it is neither true nor false; compare something, as in n[c] <= d");
    lua_pop(lua, 1);
    return ok || locate(script, error);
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
