#include "chromabin/core/history.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <stdlib.h>
#include <string.h>

enum { LOAD_STRIDE = 256 };

History *history_new(const Instance *instance, bool has_pseudo_bins)
{
    History *history = NEW(History, 1);
    size_t colors = instance_color_slots(instance);
    history->instance = instance;
    history->has_pseudo_bins = has_pseudo_bins;
    history->least_room = instance->capacity;
    history->records = NEW(Record, instance->count);
    history->broken = NEW(Broken, instance->count + 1);
    history->bins = NEW(BinRecord, instance->count);
    history->latest_of_color = NEW(ItemId, colors);
    memset(history->latest_of_color, 0xFF, colors * sizeof(ItemId));
    history->first_of_color = NEW(uint32_t, colors);
    history->loads = NEW(Size, instance->count / LOAD_STRIDE + 1);
    return history;
}

void history_free(History *history)
{
    if (!history)
        return;
    free(history->records);
    free(history->foresight);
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

static void record_verdicts(History *history, Broken broken)
{
    size_t step = history->count;
    history->broken[step] = broken;
    history->records[step - 1].broken_steps = broken_steps(history, step - 1) + (broken != 0);
    Broken before = history->broken[step - 1];
    if ((broken && !before) || broken_has(broken & (Broken)~before, INVARIANT_BOUND)) {
        RESERVE(history->onsets, history->onsets_allocated, history->onset_count + 1);
        history->onsets[history->onset_count++] = (uint32_t)step;
    }
}

bool history_applies_next(const History *history, size_t step)
{
    if (step < history->count)
        return history_applies(history, step + 1);
    return history_applies(history, step) &&
           (history->has_pseudo_bins ||
            !size_less(history->least_room, history->instance->sizes[step]));
}

/* Notes what the latest item is the first to do. */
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

static Size load_since(const History *history, size_t mark, size_t step, SizePool *pool)
{
    return size_add(pool, history->loads[mark],
                    instance_load(history->instance, mark * LOAD_STRIDE, step, pool));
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
                    history_applies(history, history->count) ? packing_broken(packing) : 0);
    if (history->count % LOAD_STRIDE == 0) {
        size_t mark = history->count / LOAD_STRIDE;
        history->loads[mark] = load_since(history, mark - 1, history->count, &history->pool);
    }
}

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
    return (Ratio){load_since(history, step / LOAD_STRIDE, step, pool),
                   history->instance->capacity};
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
    size_t index = steps_before(steps, count, step + forward) - !forward;
    return index < count ? steps[index] : 0;
}

size_t history_next_onset(const History *history, size_t step)
{
    return steps_nearest(history->onsets, history->onset_count, step, true);
}

size_t history_onset_of(const History *history, size_t step)
{
    if (!history->broken[step])
        return 0;
    size_t low = 1, high = step;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (broken_steps(history, step) - broken_steps(history, middle - 1) < step - middle + 1)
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
