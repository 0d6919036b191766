/* The part of Lua's library that a sandbox offers. */
#ifndef CHROMABIN_PLAYERS_LUA_LIBRARY_H
#define CHROMABIN_PLAYERS_LUA_LIBRARY_H

#include <lua.h>
#include <stdbool.h>

/* Pushes a table of it. */
void library_push(lua_State *lua);

#endif
