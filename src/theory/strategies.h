#ifndef CHROMABIN_THEORY_STRATEGIES_H
#define CHROMABIN_THEORY_STRATEGIES_H

#include "chromabin/players/match.h"

/* A duel is an adversary at work: it appends items and captions, and a match packs each at once. */

typedef struct {
    Instance *instance;
    Match *match; /* has packed the instance so far */
    size_t n;     /* the bins that the items must fit in */
    Error *error;
    bool failed;
    /* By a failure, or until a person moves. Sending and saying then do nothing, so a strategy
     * need not ask after each item. */
    bool halted;
} Duel;

/* The colors that play the paper's roles. */
typedef struct {
    ColorId black, white, red;
} Cast;

/* Adds the three colors to the instance. */
Cast duel_cast(Duel *duel);
const char *duel_color_name(const Duel *duel, ColorId color);
/* Where the player put the item; meaningless once the duel is halted. */
Choice duel_send(Duel *duel, ColorId color, uint64_t size);
/* A caption before the next item. */
void duel_say(Duel *duel, const char *format, ...) PRINTF_LIKE(2);
void duel_say_list(Duel *duel, const char *format, va_list arguments);

/* What makes an adversary, and the attacks that several of them share. */

typedef struct {
    const char *ratio; /* on the command line, and in a file */
    const char *title; /* with its source */
    size_t (*target)(size_t n);
    /* Of a bin, for that target. NULL if every size is zero. */
    uint64_t (*capacity)(size_t target);
    /* Plays from an empty packing until it has won, or the duel is halted. */
    void (*attack)(Duel *duel);
} Strategy;

extern const Strategy zero_sizes_strategy, two_colors_strategy, three_colors_strategy;

/* The phases of Theorem 3.1: zero-size items of three colors, which keep LB₂ at n. */

/* BLACK_BINS_STAND leaves out the first n black items, for a match that has n black bins. */
typedef enum { OPEN_WITH_BLACK, BLACK_BINS_STAND } Opening;

/* Until there are ⌈1.5 n⌉ (pseudo) bins. */
void phases_force_bins(Duel *duel, Cast cast, Opening opening);
/* Until ⌈1.5 n⌉ of them have one color on top, which is that of the last item. The match must
 * have KEEP_COUNTS. */
void phases_force_tops(Duel *duel, Cast cast);

/* Rounds of shrinking probes, each of which lifts one more of the player's bins above level 0.
 *
 * A probe that lands on a load is a hit. A slightly larger item of its color follows, and then a
 * large one of the other color, which fills a bin together with that probe alone. Earlier probes
 * were larger, so no bin that holds any probe has room for it. */

/* Enough for all the small items of `target` rounds to share a bin. */
uint64_t rounds_capacity(size_t target);
/* Until there are n − 1 hits or `target` bins. Extends the witness, which must cover the items so
 * far and have no `probe` on top, and leaves it so, within n bins. */
void rounds_play(Duel *duel, size_t target, ColorId probe, ColorId cover);
/* The last caption of a game with rounds. */
void rounds_say_won(Duel *duel);

#endif
