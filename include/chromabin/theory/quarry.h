/* What a hunt of a built-in algorithm is after, and what it comes back with. */
#ifndef CHROMABIN_THEORY_QUARRY_H
#define CHROMABIN_THEORY_QUARRY_H

#include "chromabin/algorithms/algorithm.h"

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

#endif
