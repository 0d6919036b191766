/* A packing of zero-size items, up to the order of its bins and the names of its colors. */
#ifndef CHROMABIN_THEORY_POSITION_H
#define CHROMABIN_THEORY_POSITION_H

#include "chromabin/base/state_set.h"
#include "chromabin/core/invariants.h"

enum { POSITION_COLOR_LIMIT = 26 };

typedef struct {
    uint8_t n, cd;
} Counts;

/* A color is a place in `counts`. They are sorted by falling N, then CD. */
typedef struct {
    uint8_t colors, d;
    Counts counts[POSITION_COLOR_LIMIT];
} Position;

void position_sort(Position *position);
/* Packs an item. A color that "covers" itself opens a bin, and the one past the last is added. */
void position_move(Position *position, size_t sent, size_t covered);
size_t position_bins(const Position *position);
Broken position_broken(const Position *position);

/* The color is `place` + 1, and its oldest bin is `place`. Past the last color, N is 0. */
static inline ColorStats position_stats(const Position *position, size_t place)
{
    Counts color = position->counts[place];
    return (ColorStats){.color = (ColorId)place + 1,
                        .n = color.n,
                        .cd = color.cd,
                        .alpha = color.n - half_of(position->d),
                        .oldest = (BinId)place};
}

/* As those of a StateSet. */
bool position_add(StateSet *set, const Position *position, size_t parent, uint8_t move);
void position_expect(const StateSet *set, const Position *position);
size_t position_index(StateSet *set, const Position *position);
Position position_at(const StateSet *set, size_t index);

#endif
