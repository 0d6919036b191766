#include "chromabin/core/trees/room_index.h"

#include "chromabin/base/memory.h"
#include "core/trees/room_tournament.h"
#include "core/trees/room_wide_tree.h"

#include <stdlib.h>

/* One of the two. */
struct RoomIndex {
    WideTree *wide;
    Tournament *tournament;
};

/* Calls the function of that name on the tree that the index has. */
#if HAS_WIDE_TREE
#define ON_TREE(index, function, ...)                                                              \
    ((index)->wide ? wide_tree_##function((index)->wide, __VA_ARGS__)                              \
                   : tournament_##function((index)->tournament, __VA_ARGS__))
#else
#define ON_TREE(index, function, ...) tournament_##function((index)->tournament, __VA_ARGS__)
#endif

RoomIndex *room_index_new(Size capacity, size_t expected_bins)
{
    RoomIndex *index = NEW(RoomIndex, 1);
    index->wide = wide_tree_new(capacity, expected_bins);
    index->tournament = index->wide ? NULL : tournament_new();
    return index;
}

void room_index_free(RoomIndex *index)
{
    if (!index)
        return;
    wide_tree_free(index->wide);
    tournament_free(index->tournament);
    free(index);
}

void room_index_precedes(RoomIndex *index, const void *array, size_t element_size)
{
    if (index->wide)
        wide_tree_precedes(index->wide, array, element_size);
}

void room_index_set(RoomIndex *index, BinId bin, Size room, ColorId top)
{
    ON_TREE(index, set, bin, room, top);
}

BinId room_index_first(const RoomIndex *index, BinId from, Size size, ColorId avoid)
{
    return ON_TREE(index, first, from, size, avoid);
}

BinId room_index_roomiest(const RoomIndex *index, Size size, ColorId avoid)
{
    return ON_TREE(index, roomiest, size, avoid);
}
