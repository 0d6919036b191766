/* The search for a shortest zero-size input on which an algorithm breaks an invariant. */
#ifndef CHROMABIN_THEORY_HUNT_H
#define CHROMABIN_THEORY_HUNT_H

#include "chromabin/base/progress.h"
#include "chromabin/theory/quarry.h"

/* For an algorithm with a rule `by_counts`, the states may be counted up to the order of bins and
 * the names of colors, under every tie-break. A find is always true to the algorithm's own. */
Hunt hunt(const Quarry *quarry, const Progress *progress);

#endif
