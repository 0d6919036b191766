/* What the theory promises of a run's real bins, with sizes or without. */
#ifndef CHROMABIN_THEORY_PROMISE_H
#define CHROMABIN_THEORY_PROMISE_H

#include "chromabin/core/moment.h"
#include "chromabin/players/player.h"

/* The strings are static. */
typedef struct {
    bool is_made;
    const char *source;  /* "Theorem 4.1"; or why nothing is promised. At most 36 characters */
    const char *formula; /* "2·LB₁ + ⌈1.5·LB₂⌉"; empty if nothing is promised */
    size_t bins, limit;  /* the limit is the formula rounded down, exactly */
} Promise;

/* For the items up to the moment, which is of the player's run. O(1). */
Promise promise_at(const Player *player, const Moment *moment);

#endif
