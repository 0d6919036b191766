/* What can be told of Lua source without running it. */
#ifndef CHROMABIN_PLAYERS_LUA_SOURCE_H
#define CHROMABIN_PLAYERS_LUA_SOURCE_H

#include "chromabin/base/error.h"

/* Turns a file's bytes, in UTF-8 or UTF-16, into source with the same lines. */
bool source_decode(Text *source, Error *error);

/* Whether the name stands as a variable: not in a comment or a string, and not as a field. */
bool source_names(const char *source, const char *name);

/* Appends one line of advice, or nothing, for code that compiles but cannot do what it means. */
void source_warn(Text *warning, const char *source);

#endif
