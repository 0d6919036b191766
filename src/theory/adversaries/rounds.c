#include "theory/adversaries/strategy.h"

#include "chromabin/core/witness.h"

/* The witness has one bin for each hit, from 1 on, and this one for all the rest. */
enum { SPARE_BIN = 0 };

uint64_t rounds_capacity(size_t target)
{
    return ((uint64_t)target + 1) * (target + 1);
}

/* Returns whether it is a hit. */
static bool send_probe(Duel *duel, ColorId color, uint64_t size)
{
    const Packing *packing = &duel->match->packing;
    BinId bin = duel_send(duel, color, size).bin;
    return !duel->halted && packing->bins[bin].room.word + size < packing->capacity.word;
}

static void follow_hit(Duel *duel, ColorId probe, ColorId cover, uint64_t size, BinId hit)
{
    duel_say(duel,
             "The small item went into a bin of level above 0, while an optimal packing puts it "
             "into a bin of level 0. Now comes a slightly larger %s item.",
             duel_color_name(duel, probe));
    duel_send(duel, probe, size + 1);
    duel_say(duel,
             "Next comes a large %s item, which would just fill a bin with this round's first "
             "item. No bin with a %s item of these rounds has room for it.",
             duel_color_name(duel, cover), duel_color_name(duel, probe));
    duel_send(duel, cover, duel->instance->capacity.word - size);
    witness_append(duel->instance, hit);
    witness_append(duel->instance, SPARE_BIN);
    witness_append(duel->instance, hit);
}

void rounds_play(Duel *duel, size_t target, ColorId probe, ColorId cover)
{
    const Packing *packing = &duel->match->packing;
    BinId hits = 0;
    for (size_t size = target; !duel->halted && hits + 1 < duel->n && packing->bin_count < target;
         size--) {
        duel_say(duel,
                 "Round %zu begins with a small %s item of size %zu. Will it go into a bin whose "
                 "level is above 0?",
                 target - size + 1, duel_color_name(duel, probe), size);
        if (send_probe(duel, probe, size)) {
            follow_hit(duel, probe, cover, size, ++hits);
        } else {
            duel_say(duel, "The small item went into a bin of level 0, so one more bin now has a "
                           "level above 0.");
            witness_append(duel->instance, SPARE_BIN);
        }
        duel_say(duel, "A %s item of size 0 ends the round.", duel_color_name(duel, cover));
        duel_send(duel, cover, 0);
        witness_append(duel->instance, SPARE_BIN);
    }
}

void rounds_say_won(Duel *duel)
{
    duel_say(duel, "That makes %zu bins, though these items fit in %zu. The adversary has won.",
             duel->match->packing.bin_count, duel->n);
}
