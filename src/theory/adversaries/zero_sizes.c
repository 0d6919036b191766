/* Ratio 1.5, Theorem 3.1. It needs no witness, since Theorem 2.3 packs zero sizes optimally. */
#include "theory/adversaries/strategy.h"

static size_t target(size_t n)
{
    return bound_of(n);
}

static void attack(Duel *duel)
{
    phases_force_bins(duel, duel_cast(duel), OPEN_WITH_BLACK);
}

const Strategy zero_sizes_strategy = {
    .ratio = "1.5",
    .title = "The adversary of Theorem 3.1",
    .target = target,
    .attack = attack,
};
