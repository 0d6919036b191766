/* Rounds of shrinking probes, each of which lifts one more of the player's bins above level 0.
 *
 * A probe that lands on a load is a hit. A slightly larger item of its color follows, and then a
 * large one of the other color, which fills a bin together with that probe alone. Earlier probes
 * were larger, so no bin that holds any probe has room for it. */
#ifndef CHROMABIN_THEORY_ADVERSARIES_ROUNDS_H
#define CHROMABIN_THEORY_ADVERSARIES_ROUNDS_H

#include "theory/adversaries/duel.h"

/* Enough for all the small items of `target` rounds to share a bin. */
uint64_t rounds_capacity(size_t target);
/* Until there are n − 1 hits or `target` bins. Extends the witness, which must cover the items so
 * far and have no `probe` on top, and leaves it so, within n bins. */
void rounds_play(Duel *duel, size_t target, ColorId probe, ColorId cover);
/* The last caption of a game with rounds. */
void rounds_say_won(Duel *duel);

#endif
