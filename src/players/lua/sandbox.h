#ifndef CHROMABIN_PLAYERS_LUA_SANDBOX_H
#define CHROMABIN_PLAYERS_LUA_SANDBOX_H

#include "chromabin/base/error.h"

#include <lua.h>
#include <stdbool.h>
#include <time.h>

/* A Lua state in which someone else's code can be run safely. The code reaches no file, process,
 * clock, address or random number, loads no other code, and keeps nothing from call to call. */

/* Of one call. A step is an instruction of Lua's, or like work in its library. */
enum { STEP_LIMIT = 2000000, MEMORY_LIMIT = 8 << 20 };

/* What always lies at the bottom of the stack. NAMES is the table of all that the code may use. */
enum { NAMES = 1, CHUNK, GLOBALS, SANDBOX_SLOTS = GLOBALS };

typedef struct {
    lua_State *lua;
    const char *source; /* borrowed */
    /* If set, it is asked for a name that is neither in NAMES nor declared by the code. It pushes
     * the value, or returns false. */
    bool (*push_name)(lua_State *lua, const char *name);
    const char *const *late_names; /* those that it knows, up to a NULL; may be NULL */
    bool is_running, has_globals;
    bool has_printed; /* in any call so far */
    ptrdiff_t memory;
    size_t steps, refusals;
    size_t steps_per_check, steps_at_check; /* between two looks at the clock, and at the latest */
    clock_t start;
    /* While these are set, a call notes the lines that it takes, from 0, and what it prints. */
    bool *lines_taken;
    Text *printed;
    int line; /* the latest that was noted, from 1 */
} Sandbox;

/* The sandbox must not move. sandbox_close() is due even if the source does not compile. */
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

/* Replaces the top of the stack, a table or a function, by a value that can only be indexed, as
 * that says. The name is for errors. */
void sandbox_seal(lua_State *lua, const char *name);

/* Raises the error for the key at index 2, which the table at index 1 lacks. */
int sandbox_unknown_name(lua_State *lua);

/* The part of Lua's library that a sandbox offers. */

/* Pushes a table of it. */
void library_push(lua_State *lua);

#endif
