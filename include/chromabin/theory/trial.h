/* What a claim is tried on, and what comes of it. */
#ifndef CHROMABIN_THEORY_TRIAL_H
#define CHROMABIN_THEORY_TRIAL_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/algorithms/table.h"
#include "chromabin/theory/solved_game.h"

/* What the claims are tried on. A test swaps in a broken algorithm, game_claim or rule to see a
 * claim fail.
 */
typedef struct {
    const Algorithm *(*algorithm_named)(const char *name);
    size_t effort; /* FULL_EFFORT takes seconds; 1 takes a moment */
    const GameClaim *game_claim;
    const char *least_slack; /* the rule's name */
} Trial;

enum { FULL_EFFORT = 100 };

typedef struct {
    Text ran;   /* what was tried */
    Text worst; /* the worst figure seen, or the first failure */
    bool failed;
} Finding;

void finding_free(Finding *finding);

#endif
