/* Ratio 2, with sizes and two colors. The bound is Dósa and Epstein's; the construction is ours.
 *
 * Each hit leaves the player one more black top. After n − 1 of them, n black items in a row make
 * 2n − 1. Those items also prove OPT ≥ n. */
#include "chromabin/core/witness.h"
#include "theory/adversaries/strategy.h"

static size_t target(size_t n)
{
    return 2 * n - 1;
}

static void attack(Duel *duel)
{
    size_t n = duel->n;
    ColorId black = instance_color(duel->instance, "black");
    ColorId white = instance_color(duel->instance, "white");
    duel_say(duel,
             "The adversary wants %zu bins where %zu would do. Dósa and Epstein proved this ratio "
             "of 2; the construction is ours.",
             target(n), n);
    rounds_play(duel, target(n), black, white);
    duel_say(duel,
             "An optimal packing has no black top now, so it needs no new bin for %zu black items "
             "of size 0. Here, each of them needs a bin without black on top.",
             n);
    for (BinId bin = 0; bin < n; bin++) {
        duel_send(duel, black, 0);
        witness_append(duel->instance, bin);
    }
    rounds_say_won(duel);
}

const Strategy two_colors_strategy = {
    .ratio = "2",
    .title = "Ratio 2, after Dósa and Epstein,",
    .target = target,
    .capacity = rounds_capacity,
    .attack = attack,
};
