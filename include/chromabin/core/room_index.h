/* The bins by age, searchable by free room and top color. Every operation is O(log bins),
 * however many colors there are. `avoid` is the top color that does not count, or NO_COLOR. */
#ifndef CHROMABIN_CORE_ROOM_INDEX_H
#define CHROMABIN_CORE_ROOM_INDEX_H

#include "chromabin/core/instance.h"

typedef struct RoomIndex RoomIndex;

/* No room will exceed the capacity, which decides on the kind of tree. Address space is set aside
 * for `expected_bins`; there may be more. */
RoomIndex *room_index_new(Size capacity, size_t expected_bins);
/* A hint, for speed alone: after a search the caller reads the bin's element of this array. In a
 * long run that is a cache miss, which the search can then start along with its own last one. */
void room_index_precedes(RoomIndex *index, const void *array, size_t element_size);

void room_index_free(RoomIndex *index);
/* Changes a bin, or adds the next one. */
void room_index_set(RoomIndex *index, BinId bin, Size room, ColorId top);
/* The oldest bin from `from` on with room for `size`, or NO_BIN. */
BinId room_index_first(const RoomIndex *index, BinId from, Size size, ColorId avoid);
/* The oldest of the bins with the most room, if it has room for `size`; else NO_BIN. */
BinId room_index_roomiest(const RoomIndex *index, Size size, ColorId avoid);

#endif
