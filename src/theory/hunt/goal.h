/* Whether a hunt has found what it is after. */
#ifndef CHROMABIN_THEORY_HUNT_GOAL_H
#define CHROMABIN_THEORY_HUNT_GOAL_H

#include "chromabin/theory/hunt.h"
#include "theory/position.h"

bool goal_is_position(const Hunt *hunt, const Position *position);

/* The colors up to `colors_seen` have come. */
bool goal_is_packing(const Hunt *hunt, const Packing *packing, size_t colors_seen);

/* The colors that a position has once some have come. The paper's invariants cannot tell a color
 * that has not come from one with N = CD = 0, so there are fewer positions if all are there. */
static inline size_t goal_colors(const Hunt *hunt, size_t colors_seen)
{
    return hunt->own ? colors_seen : hunt->colors;
}

/* Has the hunt's colors and seed, and no items. */
Instance *goal_instance(const Hunt *hunt, size_t colors);

#endif
