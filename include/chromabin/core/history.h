#ifndef CHROMABIN_CORE_HISTORY_H
#define CHROMABIN_CORE_HISTORY_H

#include "chromabin/core/invariants.h"

/* The record of a run: what each item did. The screen, the trace and the exports all read it,
 * through a HistoryCursor (moment.h). */

/* An item's move, and the state after it. */
typedef struct {
    Size room; /* left in its bin */
    BinId bin;
    uint32_t height; /* items in the bin */
    ItemId below;    /* in the bin, or NO_ITEM */
    ItemId covered;  /* the previous item of the pseudo bin, or NO_ITEM */
    ItemId previous; /* of the same color, or NO_ITEM */
    uint32_t cd;     /* of its color */
    uint32_t d;
    uint32_t bins;
    uint32_t broken_steps; /* how many steps up to this one violate something */
    Reason reason;
} Record;

typedef struct {
    BinId pseudo;
    ItemId top; /* at the end of the history */
} BinRecord;

typedef struct {
    uint32_t fd; /* of an item's color, just before it */
    ItemId next; /* of the same color, or NO_ITEM */
} FutureDiscrepancy;

typedef struct {
    const Instance *instance;
    bool has_pseudo_bins;
    bool has_stray_lines; /* of the program that made the moves */
    size_t count;         /* less than the instance's while a person is still packing */
    Record *records;
    FutureDiscrepancy *future; /* by item; NULL unless the run has reserved places (reserve.h) */
    Broken *broken;            /* by step; nothing is broken at step 0, or once sizes matter */

    /* Steps, each 0 if it never comes. */
    size_t sizes_matter_from; /* see sizes_matter() */
    size_t first_manual_move;
    size_t second_color_from, third_color_from;
    Size least_room; /* of any bin, at the end of the history */

    BinRecord *bins;
    size_t bin_count, pseudo_count, tallest;
    ItemId *latest_of_color;
    uint32_t *first_of_color; /* a step; 0 for a color that never comes */

    uint32_t *onsets; /* the steps that lose a safe position, or newly break the bound */
    size_t onset_count, onsets_allocated;
    Size *loads; /* the sum of the sizes, at regular steps */
    SizePool pool;
} History;

/* The instance must outlive the history. */
History *history_new(const Instance *instance, bool has_pseudo_bins);
void history_free(History *history);
/* Records the choice just applied. The packing keeps KEEP_COUNTS; `covered_bin` is the bin that
 * was open in the chosen pseudo bin before, or NO_BIN. */
void history_record(History *history, const Packing *packing, const Choice *choice,
                    BinId covered_bin);

static inline size_t history_bins(const History *history, size_t step)
{
    return step > 0 ? history->records[step - 1].bins : 0;
}

static inline size_t history_d(const History *history, size_t step)
{
    return step > 0 ? history->records[step - 1].d : 0;
}

/* The invariants speak of bins that colors force, so they stop applying once sizes matter. */
static inline bool history_applies(const History *history, size_t step)
{
    return history->sizes_matter_from == 0 || step < history->sizes_matter_from;
}

/* Whether a pseudo bin of this run may consist of several bins. */
static inline bool history_cuts_pseudo_bins(const History *history)
{
    return history->has_pseudo_bins && instance_is_sized(history->instance);
}

/* Whether the run is held to them. One with reserved places has an invariant of its own. */
static inline bool history_is_judged(const History *history, size_t step)
{
    return history_applies(history, step) && !history->future;
}

/* That is once an item is too large for the fullest bin, unless its pseudo bin is chosen by colors
 * alone. */
static inline bool sizes_matter(bool has_pseudo_bins, Reason reason, Size least_room, Size size)
{
    return (!has_pseudo_bins || reason.kind == REASON_RULE_BY_SIZE) && size_less(least_room, size);
}

/* Whether they apply after the instance's item that follows `step`, which need not have a record
 * yet. */
bool history_applies_next(const History *history, size_t step);

/* The bins of a step, those of each pseudo bin together. The caller frees the array. */
BinId *history_bins_in_groups(const History *history, size_t step);
/* The item that opened the bin. O(log n). */
ItemId history_bottom(const History *history, BinId bin);
/* LB₁ of the first `step` items: the sum of their sizes, over the capacity. */
Ratio history_lb1(const History *history, size_t step, SizePool *pool);
/* max(⌈LB₁⌉, LB₂) of those items, and at least 1 if there are any. */
size_t history_lower_bound(const History *history, size_t step);
/* The interval that first attained the LB₂ of a step; empty while that is 0. */
Interval history_lb2_interval(const History *history, size_t step);

/* Whether anything is violated at a step above `after`, up to `last`. O(1). */
bool history_breaks_within(const History *history, size_t after, size_t last);
/* How many of some rising steps come before `step`. */
size_t steps_before(const uint32_t *steps, size_t count, size_t step);

/* The nearest of them after, or before, `step`; 0 if there is none. */
size_t steps_nearest(const uint32_t *steps, size_t count, size_t step, bool forward);

/* The first onset after `step`; 0 if there is none. */
size_t history_next_onset(const History *history, size_t step);
/* The losing move: the first of the unbroken stretch of violated steps that holds `step`; 0 if
 * nothing is violated there. O(log n). */
size_t history_onset_of(const History *history, size_t step);
/* Makes the first `count` moves of the history those of `player` in the instance. */
void history_write_moves(const History *history, size_t count, Instance *instance,
                         const char *player);
/* The first step at which two runs chose different bins; 0 if they never do. */
size_t history_first_difference(const History *a, const History *b);

/* The state of a recorded run at one step. It moves either way at a few memory writes a step,
 * without asking the algorithm again. */

typedef struct HistoryCursor {
    const History *history;
    size_t step;
    size_t bin_count, pseudo_count;
    ItemId *top_of_bin;
    ItemId *top_of_pseudo;
    ItemId *latest_of_color;
    int32_t *n_of_color;
    struct HistoryCursor
        *keyframes; /* copies at every `stride` steps, for jumps; NULL until made */
    size_t stride;
} HistoryCursor;

/* At step 0. The history must outlive the moment, and not grow. */
HistoryCursor cursor_new(const History *history);
void cursor_free(HistoryCursor *cursor);
/* Makes any jump short, for about 30 bytes an item. It does nothing the second time. */
void cursor_make_keyframes(HistoryCursor *cursor);
/* A step past the history's end means its end. */
void cursor_seek(HistoryCursor *cursor, size_t step);

/* The record of the bin's top item, which holds the bin's room and height. */
static inline const Record *cursor_bin(const HistoryCursor *cursor, BinId bin)
{
    return &cursor->history->records[cursor->top_of_bin[bin]];
}

static inline ColorId cursor_top(const HistoryCursor *cursor, BinId bin)
{
    return cursor->history->instance->colors[cursor->top_of_bin[bin]];
}

static inline BinId cursor_pseudo_of(const HistoryCursor *cursor, BinId bin)
{
    return cursor->history->bins[bin].pseudo;
}

/* The bin that got the pseudo bin's latest item. */
static inline BinId cursor_open_bin(const HistoryCursor *cursor, BinId pseudo)
{
    return cursor->history->records[cursor->top_of_pseudo[pseudo]].bin;
}

static inline ColorId cursor_pseudo_top(const HistoryCursor *cursor, BinId pseudo)
{
    return cursor->history->instance->colors[cursor->top_of_pseudo[pseudo]];
}

static inline Fit cursor_fit(const HistoryCursor *cursor, Item item, BinId bin)
{
    return item_fit(item, cursor_top(cursor, bin), cursor_bin(cursor, bin)->room);
}

static inline bool cursor_has_seen(const HistoryCursor *cursor, ColorId color)
{
    return cursor->latest_of_color[color] != NO_ITEM;
}

/* For a step of the history that is 0 if it never comes. */
static inline bool cursor_has_passed(const HistoryCursor *cursor, size_t step)
{
    return step > 0 && step <= cursor->step;
}

static inline size_t cursor_d(const HistoryCursor *cursor)
{
    return history_d(cursor->history, cursor->step);
}

/* O(1). `oldest` is NO_BIN: only the leaders of a Judgement have it. */
ColorStats cursor_stats(const HistoryCursor *cursor, ColorId color);
/* The same for the last `count` steps, oldest first. `count` is at most the step + 1. */
void cursor_recent_stats(const HistoryCursor *cursor, ColorId color, ColorStats *stats_list,
                         size_t count);

/* What the invariants say of a moment, and which colors decide that. */

/* The invariants with their numbers, and the color with the least slack, in O(colors + bins). None
 * applies once sizes matter. */
Judgement cursor_judge(const HistoryCursor *cursor);

/* The secondary invariant alone, as arithmetic: whether sizes matter or not. O(colors). */
Inequality cursor_secondary(const HistoryCursor *cursor);
/* Up to `limit` of the colors seen so far: all of them in order if they fit, else those that
 * matter most, first. Returns how many. */
size_t cursor_notable_colors(const HistoryCursor *cursor, ColorId *colors, size_t limit);

#endif
