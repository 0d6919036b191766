/* A RoomIndex holds the bins in order of age, and searches them by free room and top color. It
 * serves First Fit and Worst Fit. Every operation is O(log bins), however many colors there are. A
 * search skips the bins whose top color is `avoid`, which may be NO_COLOR. */
#ifndef CHROMABIN_CORE_ROOM_INDEX_H
#define CHROMABIN_CORE_ROOM_INDEX_H

#include "chromabin/core/instance.h"

typedef struct RoomIndex RoomIndex;

/* Returns an empty index. No room may exceed the capacity, which decides the kind of tree. Address
 * space is set aside for `expected_bins`, but there may be more bins. */
RoomIndex *room_index_new(Size capacity, size_t expected_bins);
/* Tells the index that after each search the caller reads the found bin's element of this array. In
 * a long run that read misses the cache, so the search starts to fetch the element along with its
 * own last node. This affects only speed. */
void room_index_set_prefetch(RoomIndex *index, const void *array, size_t element_size);

void room_index_free(RoomIndex *index);
/* Changes a bin, or adds a bin if `bin` is the next unused number. */
void room_index_set(RoomIndex *index, BinId bin, Size room, ColorId top);
/* Returns the oldest bin from `from` on that has room for `size`, or NO_BIN. */
BinId room_index_first(const RoomIndex *index, BinId from, Size size, ColorId avoid);
/* Returns the oldest of the bins with the most room, or NO_BIN if that room is less than `size`. */
BinId room_index_roomiest(const RoomIndex *index, Size size, ColorId avoid);

#endif
