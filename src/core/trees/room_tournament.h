/* A tree with the contract of room_index.h: binary and portable, for sizes of any length.
 * Each subtree keeps its most room, and the most under another top color. */
#ifndef CHROMABIN_CORE_TREES_ROOM_TOURNAMENT_H
#define CHROMABIN_CORE_TREES_ROOM_TOURNAMENT_H

#include "chromabin/core/instance.h"

typedef struct Tournament Tournament;

Tournament *tournament_new(void);
void tournament_free(Tournament *tree);
void tournament_set(Tournament *tree, BinId bin, Size room, ColorId top);
BinId tournament_first(const Tournament *tree, BinId from, Size size, ColorId avoid);
BinId tournament_roomiest(const Tournament *tree, Size size, ColorId avoid);

#endif
