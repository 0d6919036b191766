/* This file records a run item by item, and answers questions about the record. It also implements
 * the cursor, which replays the record to any step and checks BAF's invariants there. Step k is the
 * state after k items, so the record of step k has the index k − 1. A pseudo bin is a group of bins
 * that counts as one bin of unlimited capacity. In a record, `below` is the previous item in the
 * bin, `covered` is the previous item in the pseudo bin, and `previous` is the previous item of the
 * color; each may be NO_ITEM. An onset is a step that violates an invariant after a step that
 * violated none, or that newly breaks the bound of ⌈1.5 d⌉ bins. A function that looks for a step
 * returns 0 if there is none. */
#include "chromabin/core/history.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <stdlib.h>
#include <string.h>

/* The history stores the sum of the sizes once in this many steps. */
enum { LOAD_STRIDE = 256 };

/* Returns an array with NO_ITEM, whose bits are all set, for each color. */
static ItemId *new_items_by_color(size_t colors)
{
    ItemId *items = NEW(ItemId, colors);
    memset(items, 0xFF, colors * sizeof(ItemId));
    return items;
}

History *history_new(const Instance *instance, bool has_pseudo_bins)
{
    History *history = NEW(History, 1);
    size_t colors = instance_color_slots(instance);
    history->instance = instance;
    history->has_pseudo_bins = has_pseudo_bins;
    history->least_room = instance->capacity;
    history->records = NEW(Record, instance->count);
    history->broken = NEW(InvariantSet, instance->count + 1);
    history->bins = NEW(BinRecord, instance->count);
    history->latest_of_color = new_items_by_color(colors);
    history->first_of_color = NEW(uint32_t, colors);
    history->loads = NEW(Size, instance->count / LOAD_STRIDE + 1);
    return history;
}

void history_free(History *history)
{
    if (!history)
        return;
    free(history->records);
    free(history->future);
    free(history->broken);
    free(history->bins);
    free(history->latest_of_color);
    free(history->first_of_color);
    free(history->onsets);
    free(history->loads);
    size_pool_free(&history->pool);
    free(history);
}

static uint32_t broken_steps(const History *history, size_t step)
{
    return step > 0 ? history->records[step - 1].broken_steps : 0;
}

static void record_verdicts(History *history, InvariantSet broken)
{
    size_t step = history->count;
    history->broken[step] = broken;
    history->records[step - 1].broken_steps = broken_steps(history, step - 1) + (broken != 0);
    InvariantSet before = history->broken[step - 1];
    bool was_safe_until_now = broken && !before;
    bool newly_breaks_bound = invariant_set_has(broken & (InvariantSet)~before, INVARIANT_BOUND);
    if (was_safe_until_now || newly_breaks_bound) {
        RESERVE(history->onsets, history->onsets_allocated, history->onset_count + 1);
        history->onsets[history->onset_count++] = (uint32_t)step;
    }
}

/* Returns whether the invariants apply after the next item. They stop applying once sizes matter,
 * which is when an item is too large for the fullest bin and is not placed by color alone. */
bool history_applies_next(const History *history, size_t step)
{
    if (step < history->count)
        return history_applies(history, step + 1);
    if (!history_applies(history, step))
        return false;
    if (history->has_pseudo_bins)
        return true;
    return !size_less(history->least_room, history->instance->sizes[step]);
}

/* Notes whether the latest item is the first for which sizes matter, the first manual move, or the
 * first item of the second or third color. It also updates the least room. */
static void record_firsts(History *history, const Record *record)
{
    size_t step = history->count;
    if (history->sizes_matter_from == 0 &&
        sizes_matter(history->has_pseudo_bins, record->reason, history->least_room,
                     history->instance->sizes[step - 1]))
        history->sizes_matter_from = step;
    if (size_less(record->room, history->least_room))
        history->least_room = record->room;
    if (record->reason.kind == REASON_MANUAL && history->first_manual_move == 0)
        history->first_manual_move = step;
    if (record->previous != NO_ITEM || step == 1)
        return;
    if (history->second_color_from == 0)
        history->second_color_from = step;
    else if (history->third_color_from == 0)
        history->third_color_from = step;
}

/* Returns the sum of the first `step` sizes, starting from the stored sum `loads[checkpoint]`. */
static Size load_at(const History *history, size_t checkpoint, size_t step, SizePool *pool)
{
    return size_add(pool, history->loads[checkpoint],
                    instance_load(history->instance, checkpoint * LOAD_STRIDE, step, pool));
}

void history_record(History *history, const Packing *packing, const Choice *choice,
                    BinId covered_bin)
{
    ItemId item = (ItemId)history->count++;
    ColorId color = history->instance->colors[item];
    BinRecord *bin = &history->bins[choice->bin];
    ItemId below = choice->bin < history->bin_count ? bin->top : NO_ITEM;
    history->records[item] = (Record){
        .room = size_copy(&history->pool, packing->bins[choice->bin].room),
        .bin = choice->bin,
        .height = below == NO_ITEM ? 1 : history->records[below].height + 1,
        .below = below,
        .covered = covered_bin == NO_BIN ? NO_ITEM : history->bins[covered_bin].top,
        .previous = history->latest_of_color[color],
        .cd = discrepancy_of(&packing->discrepancy, color),
        .d = packing->discrepancy.d,
        .bins = (uint32_t)packing->bin_count,
        .reason = choice->reason,
    };
    *bin = (BinRecord){choice->pseudo, item};
    history->bin_count = packing->bin_count;
    history->pseudo_count = packing->pseudo_count;
    history->tallest = MAX(history->tallest, history->records[item].height);
    history->latest_of_color[color] = item;
    history->first_of_color[color] = packing->discrepancy.colors[color].first;
    record_firsts(history, &history->records[item]);
    record_verdicts(history,
                    history_applies(history, history->count) ? packing_violations(packing) : 0);
    if (history->count % LOAD_STRIDE == 0) {
        size_t checkpoint = history->count / LOAD_STRIDE;
        history->loads[checkpoint] =
            load_at(history, checkpoint - 1, history->count, &history->pool);
    }
}

/* This is a counting sort of the bins by their pseudo bins. */
BinId *history_bins_in_groups(const History *history, size_t step)
{
    size_t bins = history_bins(history, step);
    BinId *order = NEW(BinId, bins);
    uint32_t *next_place = NEW(uint32_t, history->pseudo_count + 1);
    for (BinId bin = 0; bin < bins; bin++)
        next_place[history->bins[bin].pseudo + 1]++;
    for (size_t pseudo = 1; pseudo < history->pseudo_count; pseudo++)
        next_place[pseudo] += next_place[pseudo - 1];
    for (BinId bin = 0; bin < bins; bin++)
        order[next_place[history->bins[bin].pseudo]++] = bin;
    free(next_place);
    return order;
}

ItemId history_bottom(const History *history, BinId bin)
{
    size_t low = bin, high = history->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (history->records[middle].bins <= bin)
            low = middle + 1;
        else
            high = middle;
    }
    return (ItemId)low;
}

Ratio history_lb1(const History *history, size_t step, SizePool *pool)
{
    return (Ratio){load_at(history, step / LOAD_STRIDE, step, pool), history->instance->capacity};
}

size_t history_lower_bound(const History *history, size_t step)
{
    SizePool pool = {0};
    size_t bound =
        simple_lower_bound(history_lb1(history, step, &pool), history_d(history, step), step);
    size_pool_free(&pool);
    return bound;
}

Interval history_lb2_interval(const History *history, size_t step)
{
    size_t d = history_d(history, step), low = 0;
    if (d == 0)
        return (Interval){.color = NO_COLOR};
    while (low < step) {
        size_t middle = (low + step) / 2;
        if (history_d(history, middle) < d)
            low = middle + 1;
        else
            step = middle;
    }
    return discrepancy_interval(history->instance, step, history->instance->colors[step - 1], d);
}

bool history_breaks_within(const History *history, size_t after, size_t last)
{
    return broken_steps(history, last) > broken_steps(history, after);
}

size_t steps_before(const uint32_t *steps, size_t count, size_t step)
{
    size_t low = 0, high = count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (steps[middle] < step)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

size_t steps_nearest(const uint32_t *steps, size_t count, size_t step, bool forward)
{
    if (forward) {
        size_t next = steps_before(steps, count, step + 1);
        return next < count ? steps[next] : 0;
    }
    size_t earlier = steps_before(steps, count, step);
    return earlier > 0 ? steps[earlier - 1] : 0;
}

size_t history_next_onset(const History *history, size_t step)
{
    return steps_nearest(history->onsets, history->onset_count, step, true);
}

/* Returns the first of the consecutive violating steps that include `step`. */
size_t history_onset_of(const History *history, size_t step)
{
    if (!history->broken[step])
        return 0;
    size_t low = 1, high = step;
    while (low < high) {
        size_t middle = (low + high) / 2;
        size_t violating = broken_steps(history, step) - broken_steps(history, middle - 1);
        bool has_safe_step = violating < step - middle + 1;
        if (has_safe_step)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void history_write_moves(const History *history, size_t count, Instance *instance,
                         const char *player)
{
    BinId *bins = NEW(BinId, count);
    for (size_t i = 0; i < count; i++)
        bins[i] = history->records[i].bin;
    instance_set_moves(instance, player, bins, count);
    free(bins);
}

size_t history_first_difference(const History *a, const History *b)
{
    for (size_t i = 0; i < MIN(a->count, b->count); i++)
        if (a->records[i].bin != b->records[i].bin)
            return i + 1;
    return 0;
}

HistoryCursor cursor_new(const History *history)
{
    size_t colors = instance_color_slots(history->instance);
    HistoryCursor cursor = {
        .history = history,
        .top_of_bin = NEW(ItemId, history->bin_count),
        .latest_of_color = new_items_by_color(colors),
        .n_of_color = NEW(int32_t, colors),
    };
    /* Where each bin is its own pseudo bin, one array serves for both. */
    cursor.top_of_pseudo =
        history->has_pseudo_bins ? NEW(ItemId, history->pseudo_count) : cursor.top_of_bin;
    return cursor;
}

static size_t keyframe_count(const HistoryCursor *cursor)
{
    return cursor->keyframes ? cursor->history->count / cursor->stride + 1 : 0;
}

void cursor_free(HistoryCursor *cursor)
{
    for (size_t i = 0; i < keyframe_count(cursor); i++)
        cursor_free(&cursor->keyframes[i]);
    free(cursor->keyframes);
    if (cursor->top_of_pseudo != cursor->top_of_bin)
        free(cursor->top_of_pseudo);
    free(cursor->top_of_bin);
    free(cursor->latest_of_color);
    free(cursor->n_of_color);
    *cursor = (HistoryCursor){0};
}

/* Replays an item's move if `sign` is 1, and undoes the move if `sign` is −1. */
static inline void replay(HistoryCursor *cursor, ItemId item, int32_t sign)
{
    const History *history = cursor->history;
    const Record *record = &history->records[item];
    const ColorId *colors = history->instance->colors;
    cursor->top_of_bin[record->bin] = sign > 0 ? item : record->below;
    if (history->has_pseudo_bins) {
        BinId pseudo = history->bins[record->bin].pseudo;
        cursor->top_of_pseudo[pseudo] = sign > 0 ? item : record->covered;
    }
    cursor->latest_of_color[colors[item]] = sign > 0 ? item : record->previous;
    cursor->n_of_color[colors[item]] += sign;
    if (record->covered == NO_ITEM)
        cursor->pseudo_count += (size_t)sign;
    else
        cursor->n_of_color[colors[record->covered]] -= sign;
}

static void copy_state(HistoryCursor *to, const HistoryCursor *from)
{
    size_t colors = instance_color_slots(from->history->instance);
    to->step = from->step;
    to->pseudo_count = from->pseudo_count;
    memcpy(to->top_of_bin, from->top_of_bin, from->bin_count * sizeof(ItemId));
    if (from->history->has_pseudo_bins)
        memcpy(to->top_of_pseudo, from->top_of_pseudo, from->pseudo_count * sizeof(ItemId));
    memcpy(to->latest_of_color, from->latest_of_color, colors * sizeof(ItemId));
    memcpy(to->n_of_color, from->n_of_color, colors * sizeof(int32_t));
    to->bin_count = from->bin_count;
}

/* Keyframes are copies of the cursor at every `stride` steps, from which a long jump starts. */
void cursor_make_keyframes(HistoryCursor *cursor)
{
    /* The stride is so long that the keyframes take about WORDS_PER_ITEM words for each item, at
     * most. */
    enum { SHORTEST_STRIDE = 1 << 16, WORDS_PER_ITEM = 7 };
    const History *history = cursor->history;
    size_t words = history->bin_count + (history->has_pseudo_bins ? history->pseudo_count : 0) +
                   2 * instance_color_slots(history->instance);
    size_t stride = MAX(words / WORDS_PER_ITEM, SHORTEST_STRIDE);
    size_t count = history->count / stride + 1;
    if (cursor->keyframes || count == 1)
        return;
    /* The keyframes are spread evenly, so that the last one makes a jump to the end short. */
    stride = history->count / (count - 1);
    HistoryCursor *keyframes = NEW(HistoryCursor, count);
    for (size_t i = 0; i < count; i++) {
        keyframes[i] = cursor_new(history);
        if (i > 0)
            copy_state(&keyframes[i], &keyframes[i - 1]);
        cursor_seek(&keyframes[i], i * stride);
    }
    cursor->keyframes = keyframes;
    cursor->stride = stride;
}

void cursor_seek(HistoryCursor *cursor, size_t step)
{
    step = MIN(step, cursor->history->count);
    size_t distance = MAX(step, cursor->step) - MIN(step, cursor->step);
    if (cursor->keyframes && distance > cursor->stride / 2) {
        size_t nearest = (step + cursor->stride / 2) / cursor->stride;
        copy_state(cursor, &cursor->keyframes[MIN(nearest, keyframe_count(cursor) - 1)]);
    }
    while (cursor->step < step)
        replay(cursor, (ItemId)cursor->step++, 1);
    while (cursor->step > step)
        replay(cursor, (ItemId)--cursor->step, -1);
    cursor->bin_count = history_bins(cursor->history, step);
}

/* Returns a color's numbers at a step, given its N and its latest item at that step. */
static ColorStats stats_at(const History *history, size_t step, ColorId color, int32_t n,
                           ItemId latest)
{
    uint32_t cd = 0;
    if (latest != NO_ITEM)
        cd = discrepancy_after(history->records[latest].cd, step - 1 - latest);
    return (ColorStats){
        .color = color,
        .n = n,
        .cd = (int32_t)cd,
        .alpha = n - ceil_half(history_d(history, step)),
        .oldest = NO_BIN,
        .appeared = history->first_of_color[color],
    };
}

ColorStats cursor_stats(const HistoryCursor *cursor, ColorId color)
{
    return stats_at(cursor->history, cursor->step, color, cursor->n_of_color[color],
                    cursor->latest_of_color[color]);
}

/* Returns the change in the color's N that the item's move causes. */
static int32_t change_of_n(const History *history, ItemId item, ColorId color)
{
    const ColorId *colors = history->instance->colors;
    ItemId covered = history->records[item].covered;
    return (colors[item] == color) - (covered != NO_ITEM && colors[covered] == color);
}

void cursor_recent_stats(const HistoryCursor *cursor, ColorId color, ColorStats *stats_list,
                         size_t count)
{
    const History *history = cursor->history;
    const ColorId *colors = history->instance->colors;
    int32_t n = cursor->n_of_color[color];
    ItemId latest = cursor->latest_of_color[color];
    for (size_t step = cursor->step; count > 0; step--) {
        stats_list[--count] = stats_at(history, step, color, n, latest);
        if (step == 0)
            return;
        const Record *record = &history->records[step - 1];
        n -= change_of_n(history, (ItemId)step - 1, color);
        if (colors[step - 1] == color)
            latest = record->previous;
    }
}

/* The rest of this file checks the invariants at a cursor, and finds the colors that matter. */

/* The candidates are the colors that a search has to look at. In a large palette they are only the
 * top colors and the colors of recent items, because any other color has N = 0 and CD = 0. */
typedef struct {
    ColorId *colors; /* NULL stands for all the colors, from the highest number down. */
    size_t count;
} Candidates;

static ColorId candidate(Candidates candidates, size_t index)
{
    return candidates.colors ? candidates.colors[index] : (ColorId)(candidates.count - 1 - index);
}

static Candidates find_candidates(const HistoryCursor *cursor)
{
    enum { RECENT = 256 };
    const Instance *instance = cursor->history->instance;
    size_t slots = instance_color_slots(instance);
    size_t recent = MIN(cursor->step, cursor_d(cursor) + RECENT);
    /* A list pays off only if it leaves out at least three quarters of a large palette. */
    if (slots <= RECENT || 4 * (cursor->pseudo_count + recent) > slots)
        return (Candidates){NULL, slots};
    Candidates candidates = {NEW(ColorId, cursor->pseudo_count + recent), 0};
    bool *is_taken = NEW(bool, slots);
    for (size_t i = 0; i < recent + cursor->pseudo_count; i++) {
        size_t item = i < recent ? cursor->step - 1 - i : cursor->top_of_pseudo[i - recent];
        ColorId color = instance->colors[item];
        if (!is_taken[color])
            candidates.colors[candidates.count++] = color;
        is_taken[color] = true;
    }
    free(is_taken);
    return candidates;
}

/* Returns the same as cursor_stats(), but seldom reads a record: a color has CD = 0 unless one of
 * the last d items has that color. */
static inline ColorStats quick_stats(const HistoryCursor *cursor, ColorId color, size_t d)
{
    if (cursor->step - cursor->latest_of_color[color] <= d)
        return cursor_stats(cursor, color);
    int32_t n = cursor->n_of_color[color];
    return (ColorStats){
        .color = color,
        .n = n,
        .cd = 0,
        .alpha = n - ceil_half(d),
        .oldest = NO_BIN,
        .appeared = cursor->history->first_of_color[color],
    };
}

static ColorStats missing_color(const HistoryCursor *cursor)
{
    return (ColorStats){.color = NO_COLOR, .alpha = -ceil_half(cursor_d(cursor)), .oldest = NO_BIN};
}

/* Returns the color with the oldest pseudo bin among the colors with N = n, other than `except`. */
static ColorStats oldest_color_with_n(const HistoryCursor *cursor, int32_t n, ColorId except)
{
    for (BinId pseudo = 0; n > 0 && pseudo < cursor->pseudo_count; pseudo++) {
        ColorId color = cursor_pseudo_top(cursor, pseudo);
        if (color != except && cursor->n_of_color[color] == n) {
            ColorStats stats = cursor_stats(cursor, color);
            stats.oldest = pseudo;
            return stats;
        }
    }
    return missing_color(cursor);
}

/* Finds the two colors with the largest N, breaking ties in any way. Returns the third largest
 * N. */
static int32_t find_commonest(const HistoryCursor *cursor, Candidates candidates,
                              TwoCommonest *two_commonest)
{
    int32_t third = 0;
    two_commonest->first = two_commonest->second = missing_color(cursor);
    for (size_t i = 0; i < candidates.count; i++) {
        ColorId color = candidate(candidates, i);
        int32_t n = cursor->n_of_color[color];
        if (n <= third)
            continue;
        third = MIN(n, two_commonest->second.n);
        if (n > two_commonest->first.n)
            *two_commonest = (TwoCommonest){cursor_stats(cursor, color), two_commonest->first};
        else if (n > two_commonest->second.n)
            two_commonest->second = cursor_stats(cursor, color);
    }
    return third;
}

Inequality cursor_secondary(const HistoryCursor *cursor)
{
    TwoCommonest two_commonest;
    Candidates all_colors = {NULL, instance_color_slots(cursor->history->instance)};
    int32_t third_n = find_commonest(cursor, all_colors, &two_commonest);
    return secondary_invariant(&two_commonest, third_n);
}

/* Returns the candidate with the least slack, CD − α, or `tightest` if no candidate has less. */
static ColorStats find_tightest(const HistoryCursor *cursor, Candidates candidates,
                                ColorStats tightest)
{
    size_t d = cursor_d(cursor);
    for (size_t i = 0; i < candidates.count; i++) {
        ColorId color = candidate(candidates, i);
        bool could_be_tighter = ceil_half(d) - cursor->n_of_color[color] < slack_of(tightest);
        if (!could_be_tighter || !cursor_has_seen(cursor, color))
            continue;
        ColorStats stats = quick_stats(cursor, color, d);
        if (slack_of(stats) < slack_of(tightest))
            tightest = stats;
    }
    return tightest;
}

InvariantReport cursor_check_invariants(const HistoryCursor *cursor)
{
    InvariantReport invariant_report = {0};
    Candidates candidates = find_candidates(cursor);
    TwoCommonest *two_commonest = &invariant_report.two_commonest;
    invariant_report.third_n = find_commonest(cursor, candidates, two_commonest);
    two_commonest->first = oldest_color_with_n(cursor, two_commonest->first.n, NO_COLOR);
    two_commonest->second =
        oldest_color_with_n(cursor, two_commonest->second.n, two_commonest->first.color);
    invariant_report.tightest = find_tightest(cursor, candidates, two_commonest->first);
    free(candidates.colors);
    check_invariants(&invariant_report, cursor->pseudo_count, cursor_d(cursor));
    bool applies = cursor_d(cursor) > 0 && history_applies(cursor->history, cursor->step);
    if (!applies)
        for (size_t i = 0; i < INVARIANTS; i++)
            invariant_report.invariants[i].verdict = DOES_NOT_APPLY;
    return invariant_report;
}

/* The tiers of colors go from the least to the most important. A color is heavy if α > 0. */
typedef enum { TIER_OTHER, TIER_POSITIVE_CD, TIER_LATEST_ITEM, TIER_HEAVY, TIER_VIOLATING } Tier;

static inline Tier tier_of(ColorStats stats, bool has_latest_item)
{
    if (slack_of(stats) < 0)
        return TIER_VIOLATING;
    if (is_heavy(stats))
        return TIER_HEAVY;
    if (has_latest_item)
        return TIER_LATEST_ITEM;
    return stats.cd > 0 ? TIER_POSITIVE_CD : TIER_OTHER;
}

/* Returns a score that orders the colors by tier, then by N, and then by their latest items. */
static inline int64_t importance(const HistoryCursor *cursor, ColorId color, size_t d)
{
    ColorStats stats = quick_stats(cursor, color, d);
    ItemId latest = cursor->latest_of_color[color];
    int64_t tier = tier_of(stats, latest + 1 == cursor->step);
    return (tier * (ITEM_LIMIT + 1) + stats.n) * (ITEM_LIMIT + 1) + latest;
}

size_t cursor_notable_colors(const HistoryCursor *cursor, ColorId *colors, size_t limit)
{
    size_t count = 0, d = cursor_d(cursor);
    bool all_fit = cursor->history->instance->palette.count <= limit;
    Candidates candidates = find_candidates(cursor);
    int64_t *scores = NEW(int64_t, limit);
    for (size_t i = 0; i < candidates.count; i++) {
        ColorId color = candidate(candidates, i);
        if (color == UNCOLORED || !cursor_has_seen(cursor, color))
            continue;
        int64_t score = all_fit ? -(int64_t)color : importance(cursor, color, d);
        /* The color is inserted into the list, which is sorted by falling score and cut at
         * `limit`. */
        size_t at = count;
        for (; at > 0 && scores[at - 1] < score; at--)
            if (at < limit) {
                scores[at] = scores[at - 1];
                colors[at] = colors[at - 1];
            }
        if (at < limit) {
            scores[at] = score;
            colors[at] = color;
            count = MIN(count + 1, limit);
        }
    }
    free(scores);
    free(candidates.colors);
    return count;
}
