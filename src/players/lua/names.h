/* A situation as Lua sees it. Each name notes that it has been read. */
#ifndef CHROMABIN_PLAYERS_LUA_NAMES_H
#define CHROMABIN_PLAYERS_LUA_NAMES_H

#include "chromabin/players/script.h"
#include "players/lua/sandbox.h"

typedef struct {
    Sandbox sandbox; /* first, so that either is found from the other */
    bool is_rule;
    const Situation *situation;
    size_t colors_made;
    Reads reads, latest_reads; /* of all calls, and of the latest */
    bool has_bad_index;        /* a list was asked for a place below 1 */
} Names;

/* Once the sandbox is open. */
void names_add(Names *names);
/* Before each call. */
void names_show(Names *names, const Situation *situation);
void names_set_color(const Names *names, const char *name, size_t index);

/* What the value at the top of the stack stands for; NULL if it is no such thing. */
const Standing *names_color(const Names *names);
const OpenBin *names_bin(const Names *names);

/* Appends what the code printed, with colors by name and bins by number. */
void names_write_printed(Text *text, const char *printed, const Situation *situation);

#endif
