/* The distance of a position is the fewest further items that break the hunted invariant under some
 * tie-break. It is defined for an algorithm that has a `by_counts` function. The search over states
 * uses distances to skip states that are too far from the goal. */
#ifndef CHROMABIN_THEORY_HUNT_POSITIONS_H
#define CHROMABIN_THEORY_HUNT_POSITIONS_H

#include "chromabin/theory/hunt.h"
#include "theory/position.h"

/* These are the bounds that are known on the distance of one position. */
typedef struct {
    uint16_t too_few;
    uint16_t enough; /* This is 0 while no upper bound is known. */
} Distance;

/* This is a cache of distances. Set `hunt` and the budget of `positions`, and zero the rest. */
typedef struct {
    const Hunt *hunt;
    StateSet positions;
    Distance *by_position;
    size_t allocated;
} Distances;

/* Returns false only if no tie-break lets up to `items` more items break the invariant. */
bool distance_within(Distances *distances, const Position *position, uint16_t items);

void distances_free(Distances *distances);

#endif
