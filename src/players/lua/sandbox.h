/* A sandbox is a Lua state in which someone else's code can be run safely. The code reaches no
 * file, process, clock, address or random number, loads no other code, and keeps nothing from
 * call to call. */
#ifndef CHROMABIN_PLAYERS_LUA_SANDBOX_H
#define CHROMABIN_PLAYERS_LUA_SANDBOX_H

#include "chromabin/base/error.h"

#include <lua.h>
#include <stdbool.h>
#include <time.h>

/* These limits hold for one call. A step is one Lua instruction, or as much work in Lua's
 * library. */
enum { STEP_LIMIT = 2000000, MEMORY_LIMIT = 8 << 20 };

/* These slots always lie at the bottom of Lua's stack. NAMES is the table of all that the code
 * may use, CHUNK is the compiled code, and GLOBALS is the table of the code's own globals. */
enum { NAMES = 1, CHUNK, GLOBALS, SANDBOX_SLOTS = GLOBALS };

typedef struct {
    lua_State *lua;
    const char *source; /* The sandbox borrows the source. */
    /* If this function is set, it is asked for any name that is neither in NAMES nor declared by
     * the code. It pushes the value, or returns false. */
    bool (*push_name)(lua_State *lua, const char *name);
    /* If this list is set, it has the names that push_name() knows, and ends with NULL. */
    const char *const *late_names;
    bool is_running, has_globals;
    bool has_printed; /* This is true if any call so far has printed. */
    ptrdiff_t memory;
    size_t steps, refusals;
    /* The clock is checked every `steps_per_check` steps, and was last checked at
     * `steps_at_check`. */
    size_t steps_per_check, steps_at_check;
    clock_t start;
    /* While these fields are set, a call notes the lines that it runs (from 0) and what it
     * prints. */
    bool *lines_taken;
    Text *printed;
    int line; /* This is the latest line that was noted, counted from 1. */
} Sandbox;

/* Compiles the source. The sandbox must not move in memory afterward. The caller must call
 * sandbox_close() even if the source does not compile. */
bool sandbox_open(Sandbox *sandbox, const char *source, void (*push_library)(lua_State *lua),
                  Error *error);
void sandbox_close(Sandbox *sandbox);

/* Runs the code, and pushes its result if it succeeds. An error sets `line` if Lua knows it. */
bool sandbox_call(Sandbox *sandbox, Error *error);

/* The rest is for C functions that the code calls. */

static inline Sandbox *sandbox_of(lua_State *lua)
{
    return *(Sandbox **)lua_getextraspace(lua);
}

/* Counts work, and raises an error at the limit. */
void sandbox_spend(lua_State *lua, size_t steps);

/* Replaces the table or function on top of the stack by a read-only value, which uses that table
 * or function as its __index. The name is used in errors. */
void sandbox_seal(lua_State *lua, const char *name);

/* Raises the error for the key at index 2, which the table at index 1 lacks. */
int sandbox_unknown_name(lua_State *lua);

/* Pushes a table with the part of Lua's library that a sandbox offers. */
void library_push(lua_State *lua);

#endif
