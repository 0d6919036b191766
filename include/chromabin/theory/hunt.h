/* The search for a shortest zero-size input on which an algorithm breaks an invariant. */
#ifndef CHROMABIN_THEORY_HUNT_H
#define CHROMABIN_THEORY_HUNT_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/progress.h"

enum { HUNT_COLOR_LIMIT = 26, HUNT_OPT_LIMIT = 100 };

typedef struct {
    const Algorithm *algorithm;
    Invariant invariant;
    size_t colors, max_opt;
    size_t memory; /* bytes */
    uint64_t seed;
} Quarry;

typedef enum {
    HUNT_FOUND,
    HUNT_CLEARED,   /* every reachable state was seen, and none breaks it */
    HUNT_TOO_LARGE, /* nothing follows, but that there is no input of up to `depth` items */
} HuntResult;

typedef struct {
    HuntResult result;
    Instance *instance; /* if found; the caller frees it */
    size_t states, depth;
} Hunt;

/* For an algorithm with a rule `by_counts`, the states may be counted up to the order of bins and
 * the names of colors, under every tie-break. A find is always true to the algorithm's own. */
Hunt hunt(const Quarry *quarry, const Progress *progress);

#endif
