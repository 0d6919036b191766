/* How far a position is from the goal, for an algorithm that has a rule `by_counts`. */
#ifndef CHROMABIN_THEORY_HUNT_POSITIONS_H
#define CHROMABIN_THEORY_HUNT_POSITIONS_H

#include "chromabin/theory/hunt.h"
#include "theory/position.h"

/* What is known of the fewest items that break the invariant from a position. */
typedef struct {
    uint16_t too_few;
    uint16_t enough; /* 0 if unknown */
} Distance;

/* Set `hunt` and the budget of `positions`, and zero the rest. */
typedef struct {
    const Hunt *hunt;
    StateSet positions;
    Distance *by_position;
    size_t allocated;
} Distances;

/* False only if no tie-break lets up to `items` more items break the invariant. */
bool distance_within(Distances *distances, const Position *position, uint16_t items);

void distances_free(Distances *distances);

#endif
