/* The state of a recorded run at one step. It moves either way at a few memory writes a step,
 * without asking the algorithm again. */
#ifndef CHROMABIN_CORE_MOMENT_H
#define CHROMABIN_CORE_MOMENT_H

#include "chromabin/core/history.h"

typedef struct Moment {
    const History *history;
    size_t step;
    size_t bin_count, pseudo_count;
    ItemId *top_of_bin;
    ItemId *top_of_pseudo;
    ItemId *latest_of_color;
    int32_t *n_of_color;
    struct Moment *keyframes; /* copies at every `stride` steps, for jumps; NULL until made */
    size_t stride;
} Moment;

/* At step 0. The history must outlive the moment, and not grow. */
Moment moment_new(const History *history);
void moment_free(Moment *moment);
/* Makes any jump short, for about 30 bytes an item. It does nothing the second time. */
void moment_make_keyframes(Moment *moment);
/* A step past the history's end means its end. */
void moment_seek(Moment *moment, size_t step);

/* The record of the bin's top item, which holds the bin's room and height. */
static inline const Record *moment_bin(const Moment *moment, BinId bin)
{
    return &moment->history->records[moment->top_of_bin[bin]];
}

static inline ColorId moment_top(const Moment *moment, BinId bin)
{
    return moment->history->instance->colors[moment->top_of_bin[bin]];
}

static inline BinId moment_pseudo_of(const Moment *moment, BinId bin)
{
    return moment->history->bins[bin].pseudo;
}

/* The bin that got the pseudo bin's latest item. */
static inline BinId moment_open_bin(const Moment *moment, BinId pseudo)
{
    return moment->history->records[moment->top_of_pseudo[pseudo]].bin;
}

static inline ColorId moment_pseudo_top(const Moment *moment, BinId pseudo)
{
    return moment->history->instance->colors[moment->top_of_pseudo[pseudo]];
}

static inline Fit moment_fit(const Moment *moment, Item item, BinId bin)
{
    return item_fit(item, moment_top(moment, bin), moment_bin(moment, bin)->room);
}

static inline bool moment_has_seen(const Moment *moment, ColorId color)
{
    return moment->latest_of_color[color] != NO_ITEM;
}

/* For a step of the history that is 0 if it never comes. */
static inline bool moment_has_passed(const Moment *moment, size_t step)
{
    return step > 0 && step <= moment->step;
}

static inline size_t moment_d(const Moment *moment)
{
    return history_d(moment->history, moment->step);
}

/* O(1). `oldest` is NO_BIN: only the leaders of a Judgement have it. */
Standing moment_standing(const Moment *moment, ColorId color);
/* The same for the last `count` steps, oldest first. `count` is at most the step + 1. */
void moment_standings(const Moment *moment, ColorId color, Standing *standings, size_t count);

#endif
