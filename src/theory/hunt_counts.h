/* The hunt among positions, for an algorithm that has a rule `by_counts`. A position does not know
 * which bin is older or which color came first, so every tie goes every way. Whatever the algorithm
 * does is therefore seen here, but not all that is seen here is what it does. */
#ifndef CHROMABIN_THEORY_HUNT_COUNTS_H
#define CHROMABIN_THEORY_HUNT_COUNTS_H

#include "chromabin/base/progress.h"
#include "chromabin/theory/quarry.h"
#include "theory/position.h"

/* HUNT_FOUND comes with no instance: some tie-break loses to `depth` items, and none to fewer. */
Hunt hunt_counts(const Quarry *quarry, const Progress *progress);

/* What is known of the fewest items that break the invariant from a position. */
typedef struct {
    uint16_t too_few;
    uint16_t enough; /* 0 if unknown */
} Distance;

/* Set `quarry` and the budget of `positions`, and zero the rest. */
typedef struct {
    const Quarry *quarry;
    StateSet positions;
    Distance *distances; /* by position */
    size_t distances_allocated;
} Scout;

/* False only if no tie-break lets up to `items` more items break the invariant. */
bool scout_may_break(Scout *scout, const Position *position, uint16_t items);
void scout_free(Scout *scout);

#endif
