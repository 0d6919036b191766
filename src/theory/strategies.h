/* This header declares what an adversary's strategy is, the means by which a strategy sends items
 * and captions, and the two attacks that the strategies share. A witness is the adversary's own
 * packing of its items into n bins. */
#ifndef CHROMABIN_THEORY_STRATEGIES_H
#define CHROMABIN_THEORY_STRATEGIES_H

#include "chromabin/players/match.h"

/* This is a game in progress. The adversary appends items and captions to the instance, and the
 * match packs each item at once. */
typedef struct {
    Instance *instance;
    Match *match; /* The match has packed every item so far. */
    size_t n;     /* The items must fit in this many bins. */
    Error *error;
    bool failed;
    /* The game has failed, or waits for a person's move. Sending items and captions then does
     * nothing, so a strategy need not check after each item. */
    bool halted;
} AdversaryGame;

/* These colors play the roles of black, white and red in the paper's proof. */
typedef struct {
    ColorId black, white, red;
} ColorRoles;

/* Adds black, white and red to the instance, and returns them in their own roles. */
ColorRoles adversary_color_roles(AdversaryGame *game);
const char *adversary_color_name(const AdversaryGame *game, ColorId color);
/* Sends an item and returns where the player put it. The result means nothing once the game has
 * halted. */
Choice adversary_send(AdversaryGame *game, ColorId color, uint64_t size);
/* Adds a caption before the next item. */
void adversary_say(AdversaryGame *game, const char *format, ...) PRINTF_LIKE(2);
void adversary_say_list(AdversaryGame *game, const char *format, va_list arguments);

typedef struct {
    const char *ratio; /* The ratio names the adversary on the command line and in files. */
    const char *title; /* The title names the source of the bound. */
    /* Returns the number of bins that the adversary forces. */
    size_t (*target)(size_t n);
    /* Returns the capacity of a bin for that target. The pointer is NULL if every size is zero. */
    uint64_t (*capacity)(size_t target);
    /* Plays from an empty packing until the adversary has won or the game has halted. */
    void (*attack)(AdversaryGame *game);
} Strategy;

extern const Strategy zero_sizes_strategy, two_colors_strategy, three_colors_strategy;

/* The phases of Theorem 3.1 send zero-size items of three colors, and keep LB₂ at n. */

/* OPEN_WITH_EXISTING_BINS leaves out the first n black items, for a match that has n black bins. */
typedef enum { OPEN_WITH_BLACK, OPEN_WITH_EXISTING_BINS } Opening;

/* Plays phases until there are ⌈1.5 n⌉ (pseudo) bins. */
void phases_force_bins(AdversaryGame *game, ColorRoles roles, Opening opening);
/* Plays phases until ⌈1.5 n⌉ (pseudo) bins have the same color on top, which is then the color of
 * the last item. The match must have KEEP_COUNTS. */
void phases_force_tops(AdversaryGame *game, ColorRoles roles);

/* Each round lifts one more of the player's bins above level 0. It begins with a probe, which is a
 * small item that gets smaller from round to round. A probe that lands in a bin of level above 0 is
 * a hit. After a hit come a slightly larger item of the probe's color and a large item of the other
 * color, which would exactly fill a bin together with the probe. Earlier probes were larger, so no
 * bin of the player's that holds a probe has room for the large item. */

/* Returns a capacity that lets all the small items of `target` rounds share a bin. */
uint64_t rounds_capacity(size_t target);
/* Plays rounds until there are n − 1 hits or `target` bins. The witness must cover the items so far
 * and have the color `probe` on top of no bin. The rounds extend the witness so that both remain
 * true, within n bins. */
void rounds_play(AdversaryGame *game, size_t target, ColorId probe, ColorId cover);
/* Adds the last caption of a game with rounds. */
void rounds_say_won(AdversaryGame *game);

#endif
