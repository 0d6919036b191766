/* A History records what each item of a run did, and a HistoryCursor is the state of that run at
 * one step. Step k is the state after k items. The screen, the trace and the exports all read a run
 * through a cursor. An onset is a step that violates an invariant after a step that violated none,
 * or that newly breaks the bound of ⌈1.5 d⌉ bins. */
#ifndef CHROMABIN_CORE_HISTORY_H
#define CHROMABIN_CORE_HISTORY_H

#include "chromabin/core/invariants.h"

/* A record holds an item's move, and the state after the move. */
typedef struct {
    Size room; /* This much room is left in the item's bin. */
    BinId bin;
    uint32_t height; /* The bin now holds this many items. */
    ItemId below;    /* This is the previous item in the bin, or NO_ITEM. */
    ItemId covered;  /* This is the previous item in the pseudo bin, or NO_ITEM. */
    ItemId previous; /* This is the previous item of the same color, or NO_ITEM. */
    uint32_t cd;     /* This is the CD of the item's color. */
    /* `d` is the largest CD so far, and `bins` is the number of bins so far. */
    uint32_t d;
    uint32_t bins;
    uint32_t broken_steps; /* This many steps so far violate an invariant. */
    Reason reason;
} Record;

typedef struct {
    BinId pseudo;
    ItemId top; /* This is the bin's top item at the end of the history. */
} BinRecord;

typedef struct {
    uint32_t fd; /* This is the future discrepancy of an item's color, just before the item. */
    ItemId next; /* This is the next item of the same color, or NO_ITEM. */
} FutureDiscrepancy;

typedef struct {
    const Instance *instance;
    bool has_pseudo_bins;
    bool has_stray_lines; /* The program that made the moves also printed other lines. */
    /* This is less than the instance's count while a person is still packing. */
    size_t count;
    Record *records;
    /* This has an entry for each item, or is NULL if future_discrepancy_attach() has not set it. */
    FutureDiscrepancy *future;
    /* This has the violations of each step. There are none at step 0, or once sizes matter. */
    InvariantSet *broken;

    /* Each of these four fields is the step at which something first happens, or 0 if it never
     * does. */
    size_t sizes_matter_from;
    size_t first_manual_move;
    size_t second_color_from, third_color_from;
    Size least_room; /* This is the least room of any bin at the end of the history. */

    BinRecord *bins;
    size_t bin_count, pseudo_count, tallest;
    ItemId *latest_of_color;
    uint32_t *first_of_color; /* This is the step of each color's first item, or 0 if none comes. */

    uint32_t *onsets; /* The onsets are in rising order. */
    size_t onset_count, onsets_allocated;
    Size *loads; /* These are the sums of the sizes so far, taken at regular steps. */
    SizePool pool;
} History;

/* The instance must outlive the history. */
History *history_new(const Instance *instance, bool has_pseudo_bins);
void history_free(History *history);
/* Records the choice that was just applied to the packing, which must have KEEP_COUNTS.
 * `covered_bin` is the bin that was open in the chosen pseudo bin before the move, or NO_BIN. */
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

/* Returns whether the invariants apply at the step. They count the bins that colors force, so they
 * stop applying once sizes matter. */
static inline bool history_applies(const History *history, size_t step)
{
    return history->sizes_matter_from == 0 || step < history->sizes_matter_from;
}

/* Returns whether a pseudo bin of this run may consist of several bins. */
static inline bool history_cuts_pseudo_bins(const History *history)
{
    return history->has_pseudo_bins && instance_is_sized(history->instance);
}

/* Returns whether the run is held to BAF's invariants at the step. A run that follows the future
 * discrepancy has an invariant of its own. */
static inline bool history_is_judged(const History *history, size_t step)
{
    return history_applies(history, step) && !history->future;
}

/* Returns whether sizes matter for an item. They do if the item is too large for the fullest bin,
 * unless its pseudo bin is chosen by colors alone. */
static inline bool sizes_matter(bool has_pseudo_bins, Reason reason, Size least_room, Size size)
{
    bool chosen_by_color_alone = has_pseudo_bins && reason.kind != REASON_RULE_BY_SIZE;
    return !chosen_by_color_alone && size_less(least_room, size);
}

/* Returns whether the invariants apply after the item that follows `step`. That item need not have
 * a record yet. */
bool history_applies_next(const History *history, size_t step);

/* Returns the bins that exist at the step, sorted by pseudo bin. The caller frees the array. */
BinId *history_bins_in_groups(const History *history, size_t step);
/* Returns the item that opened the bin, in O(log n). */
ItemId history_bottom(const History *history, BinId bin);
/* Returns LB₁ of the first `step` items: the sum of their sizes, divided by the capacity. */
Ratio history_lb1(const History *history, size_t step, SizePool *pool);
/* Returns max(⌈LB₁⌉, LB₂) of the first `step` items, but at least 1 if there are items. */
size_t history_lower_bound(const History *history, size_t step);
/* Returns the interval that first attained the step's LB₂. The interval is empty if LB₂ = 0. */
Interval history_lb2_interval(const History *history, size_t step);

/* Returns whether an invariant is violated at a step s with after < s ≤ last, in O(1). */
bool history_breaks_within(const History *history, size_t after, size_t last);
/* Returns how many of the `steps`, which are in rising order, come before `step`. */
size_t steps_before(const uint32_t *steps, size_t count, size_t step);

/* Returns the nearest of the rising `steps` after `step`, or before it unless `forward` is set.
 * Returns 0 if there is no such step. */
size_t steps_nearest(const uint32_t *steps, size_t count, size_t step, bool forward);

/* Returns the first onset after `step`, or 0 if there is none. */
size_t history_next_onset(const History *history, size_t step);
/* Returns the losing move, which is the first of the consecutive violating steps that include
 * `step`. Returns 0 if `step` violates nothing. It takes O(log n). */
size_t history_onset_of(const History *history, size_t step);
/* Stores the first `count` moves of the history in the instance, as the moves of `player`. */
void history_write_moves(const History *history, size_t count, Instance *instance,
                         const char *player);
/* Returns the first step at which two runs chose different bins, or 0 if they never do. */
size_t history_first_difference(const History *a, const History *b);

/* A cursor is the state of a recorded run at one step. It moves forward or backward with a few
 * memory writes for each step, and never asks the algorithm again. */
typedef struct HistoryCursor {
    const History *history;
    size_t step;
    size_t bin_count, pseudo_count;
    ItemId *top_of_bin;
    ItemId *top_of_pseudo;
    ItemId *latest_of_color;
    int32_t *n_of_color;
    /* Keyframes are copies of the state at every `stride` steps. This is NULL until they exist. */
    struct HistoryCursor *keyframes;
    size_t stride;
} HistoryCursor;

/* Returns a cursor at step 0. The history must outlive the cursor, and must not grow. */
HistoryCursor cursor_new(const History *history);
void cursor_free(HistoryCursor *cursor);
/* Makes keyframes, which shorten every jump and take about 30 bytes for each item. A second call
 * does nothing. */
void cursor_make_keyframes(HistoryCursor *cursor);
/* Moves the cursor to the step, or to the end of the history if the step lies beyond the end. */
void cursor_seek(HistoryCursor *cursor, size_t step);

/* Returns the record of the bin's top item, which holds the bin's room and height. */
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

/* Returns the bin that got the pseudo bin's latest item. */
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

/* Returns whether the cursor has reached the step of an event, where 0 means that the event never
 * happens. */
static inline bool cursor_has_passed(const HistoryCursor *cursor, size_t step)
{
    return step > 0 && step <= cursor->step;
}

static inline size_t cursor_d(const HistoryCursor *cursor)
{
    return history_d(cursor->history, cursor->step);
}

/* Returns the color's numbers in O(1). Their `oldest` is NO_BIN: only cursor_check_invariants()
 * finds the oldest bins, for the two commonest colors. */
ColorStats cursor_stats(const HistoryCursor *cursor, ColorId color);
/* Writes the color's numbers at the last `count` steps, oldest first. `count` is at most the
 * cursor's step + 1. */
void cursor_recent_stats(const HistoryCursor *cursor, ColorId color, ColorStats *stats_list,
                         size_t count);

/* Checks the invariants at the cursor and finds the color with the least slack, in O(colors +
 * bins). No invariant applies once sizes matter. */
InvariantReport cursor_check_invariants(const HistoryCursor *cursor);

/* Checks only the secondary invariant, whether or not sizes matter, in O(colors). */
Inequality cursor_secondary(const HistoryCursor *cursor);
/* Writes up to `limit` of the colors seen so far, and returns how many it wrote. If all the
 * instance's colors fit, they come in their own order. Otherwise the most important colors come
 * first. */
size_t cursor_notable_colors(const HistoryCursor *cursor, ColorId *colors, size_t limit);

#endif
