/* What a hunt of an outside program is after, and within which limits. */
#ifndef CHROMABIN_THEORY_CHASE_H
#define CHROMABIN_THEORY_CHASE_H

#include "chromabin/players/player.h"

typedef struct {
    Player player;
    Invariant invariant;
    size_t colors, max_opt;
    uint64_t seed;
    double seconds;     /* to find an input, and as many again to shrink it */
    size_t most_inputs; /* to try for a find; 0 for no limit */
} Chase;

#endif
