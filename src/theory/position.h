/* A position is a packing of zero-size items, up to the order of its bins and the names of its
 * colors. It consists of d and of each color's N and CD. The exhaustive searches use positions,
 * because there are far fewer of them than packings. */
#ifndef CHROMABIN_THEORY_POSITION_H
#define CHROMABIN_THEORY_POSITION_H

#include "chromabin/base/state_set.h"
#include "chromabin/core/invariants.h"

enum { POSITION_COLOR_LIMIT = 26 };

typedef struct {
    uint8_t n, cd;
} Counts;

/* A color is known by its index in `counts`, which is sorted by falling N and then by falling
 * CD. */
typedef struct {
    uint8_t colors, d;
    Counts counts[POSITION_COLOR_LIMIT];
} Position;

void position_sort(Position *position);
/* Packs an item of the color `sent` on a top of the color `covered`. If the two are equal, the item
 * opens a bin. If `sent` is one past the last color, that color is added. */
void position_move(Position *position, size_t sent, size_t covered);
size_t position_bins(const Position *position);
InvariantSet position_broken(const Position *position);

/* Returns the numbers of the color at an index. Its ColorId is `place` + 1, and `place` stands for
 * its oldest bin. Past the last color, N is 0. */
static inline ColorStats position_stats(const Position *position, size_t place)
{
    Counts color = position->counts[place];
    return (ColorStats){.color = (ColorId)place + 1,
                        .n = color.n,
                        .cd = color.cd,
                        .alpha = color.n - ceil_half(position->d),
                        .oldest = (BinId)place};
}

/* These call the matching functions of a StateSet, with the position's bytes as the key. */
bool position_add(StateSet *set, const Position *position, size_t parent, uint8_t move);
void position_prefetch(const StateSet *set, const Position *position);
size_t position_index(StateSet *set, const Position *position);
Position position_at(const StateSet *set, size_t index);

#endif
