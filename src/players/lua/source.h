/* These functions look at Lua source without running it, in order to warn of mistakes and to
 * explain errors. */
#ifndef CHROMABIN_PLAYERS_LUA_SOURCE_H
#define CHROMABIN_PLAYERS_LUA_SOURCE_H

#include "chromabin/base/error.h"
#include "players/lua/tokens.h"

#include <stdbool.h>

/* This format takes the function's name twice. */
#define NEVER_CALLED "the function '%.40s' is never called; call it, as in: return %.40s()"

/* Turns a file's bytes, in UTF-8 or UTF-16, into source with the same lines. */
bool source_decode(Text *source, Error *error);

/* Tells whether the name occurs as a variable: not in a comment or a string, and not as a field. */
bool source_names(const char *source, const char *name);

/* Appends one line of advice, or nothing, for code that compiles but cannot do what it means. */
void source_warn(Text *warning, const char *source);

/* These two functions improve Lua's error about a line. If a habit from another language is to
 * blame, they make the error say what to write in Lua. A syntax error may move to an earlier
 * line. */
void source_explain_syntax(const char *source, int *line, Error *error);
void source_explain_failure(const char *source, int line, Error *error);

/* Returns what Lua writes for a name from another language, or NULL. */
const char *source_lua_for(const char *name);

#endif
