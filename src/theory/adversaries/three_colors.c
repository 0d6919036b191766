/* Ratio 2.5, with sizes and three colors. The bound is that of the paper's journal version, by
 * Böhm, Dósa, Epstein, Sgall and Veselý; the construction is ours.
 *
 * Once ⌈1.5 n⌉ bins have one color on top, the rounds send large items of that color. Such a bin
 * can take one only over a probe, and then has no room. So n − 1 hits need n − 1 other bins. The
 * first n black items prove OPT ≥ n. */
#include "chromabin/base/memory.h"
#include "chromabin/core/witness.h"
#include "chromabin/optimum/pack_by_color.h"
#include "theory/adversaries/strategy.h"

#include <stdlib.h>

static size_t target(size_t n)
{
    return bound_of(n) + n - 1;
}

/* A color with CD = 0. The phases leave one besides `cover`, the color of their last item: white
 * and red pass CD = 1 only in the closing run of one color. */
static ColorId probe_color(const Duel *duel, Cast cast, ColorId cover)
{
    if (cover != cast.black && discrepancy_of(&duel->match->packing.discrepancy, cast.black) == 0)
        return cast.black;
    return cover == cast.white ? cast.red : cast.white;
}

/* n more items of a color with CD = 0 leave LB₂ at n. So an optimal packing that plans for them
 * has that color on top of none of its n bins when they are due. */
static void witness_phases(Duel *duel, ColorId probe)
{
    Instance *instance = duel->instance;
    size_t count = instance->count;
    for (size_t i = 0; i < duel->n; i++)
        instance_append(instance, (Item){size_of(0), probe});
    BinId *bins = NEW(BinId, instance->count);
    pack_by_color(instance, 0, instance->count, bins);
    instance_truncate(instance, count);
    witness_set(instance, bins);
    free(bins);
}

static void attack(Duel *duel)
{
    Cast cast = duel_cast(duel);
    duel_say(duel,
             "The adversary wants %zu bins where %zu would do. Böhm, Dósa, Epstein, Sgall and "
             "Veselý proved this ratio of 2.5; the construction is ours.",
             target(duel->n), duel->n);
    phases_force_tops(duel, cast);
    if (duel->halted)
        return;
    ColorId cover = duel->instance->colors[duel->instance->count - 1];
    ColorId probe = probe_color(duel, cast, cover);
    witness_phases(duel, probe);
    if (duel->match->packing.bin_count < target(duel->n))
        duel_say(duel,
                 "Now %zu bins have %s on top. Items with sizes come next, and no large %s item "
                 "will fit in any of those bins.",
                 bound_of(duel->n), duel_color_name(duel, cover), duel_color_name(duel, cover));
    rounds_play(duel, target(duel->n), probe, cover);
    rounds_say_won(duel);
}

const Strategy three_colors_strategy = {
    .ratio = "2.5",
    .title = "Ratio 2.5, after Böhm et al.,",
    .target = target,
    .capacity = rounds_capacity,
    .attack = attack,
};
