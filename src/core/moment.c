#include "chromabin/core/moment.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

Moment moment_new(const History *history)
{
    size_t colors = instance_color_slots(history->instance);
    Moment moment = {
        .history = history,
        .top_of_bin = NEW(ItemId, history->bin_count),
        .latest_of_color = NEW(ItemId, colors),
        .n_of_color = NEW(int32_t, colors),
    };
    moment.top_of_pseudo =
        history->has_pseudo_bins ? NEW(ItemId, history->pseudo_count) : moment.top_of_bin;
    memset(moment.latest_of_color, 0xFF, colors * sizeof(ItemId));
    return moment;
}

static size_t keyframe_count(const Moment *moment)
{
    return moment->keyframes ? moment->history->count / moment->stride + 1 : 0;
}

void moment_free(Moment *moment)
{
    for (size_t i = 0; i < keyframe_count(moment); i++)
        moment_free(&moment->keyframes[i]);
    free(moment->keyframes);
    if (moment->top_of_pseudo != moment->top_of_bin)
        free(moment->top_of_pseudo);
    free(moment->top_of_bin);
    free(moment->latest_of_color);
    free(moment->n_of_color);
    *moment = (Moment){0};
}

/* Does (`sign` 1) or undoes (−1) an item's move. */
static inline void replay(Moment *moment, ItemId item, int32_t sign)
{
    const History *history = moment->history;
    const Record *record = &history->records[item];
    const ColorId *colors = history->instance->colors;
    moment->top_of_bin[record->bin] = sign > 0 ? item : record->below;
    if (history->has_pseudo_bins) {
        BinId pseudo = history->bins[record->bin].pseudo;
        moment->top_of_pseudo[pseudo] = sign > 0 ? item : record->covered;
    }
    moment->latest_of_color[colors[item]] = sign > 0 ? item : record->previous;
    moment->n_of_color[colors[item]] += sign;
    if (record->covered == NO_ITEM)
        moment->pseudo_count += (size_t)sign;
    else
        moment->n_of_color[colors[record->covered]] -= sign;
}

static void copy_state(Moment *to, const Moment *from)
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

void moment_make_keyframes(Moment *moment)
{
    enum { SHORTEST_STRIDE = 1 << 16 };
    const History *history = moment->history;
    size_t words = history->bin_count + (history->has_pseudo_bins ? history->pseudo_count : 0) +
                   2 * instance_color_slots(history->instance);
    size_t stride = MAX(words / 7, SHORTEST_STRIDE), count = history->count / stride + 1;
    if (moment->keyframes || count == 1)
        return;
    Moment *keyframes = NEW(Moment, count);
    for (size_t i = 0; i < count; i++) {
        keyframes[i] = moment_new(history);
        if (i > 0)
            copy_state(&keyframes[i], &keyframes[i - 1]);
        moment_seek(&keyframes[i], i * stride);
    }
    moment->keyframes = keyframes;
    moment->stride = stride;
}

void moment_seek(Moment *moment, size_t step)
{
    step = MIN(step, moment->history->count);
    if (moment->keyframes && MAX(step, moment->step) - MIN(step, moment->step) > moment->stride / 2)
        copy_state(moment, &moment->keyframes[MIN((step + moment->stride / 2) / moment->stride,
                                                  keyframe_count(moment) - 1)]);
    while (moment->step < step)
        replay(moment, (ItemId)moment->step++, 1);
    while (moment->step > step)
        replay(moment, (ItemId)--moment->step, -1);
    moment->bin_count = history_bins(moment->history, step);
}

static Standing standing_at(const History *history, size_t step, ColorId color, int32_t n,
                            ItemId latest)
{
    uint32_t cd =
        latest == NO_ITEM ? 0 : discrepancy_after(history->records[latest].cd, step - 1 - latest);
    return (Standing){color,       n,
                      (int32_t)cd, n - half_of(history_d(history, step)),
                      NO_BIN,      history->first_of_color[color]};
}

Standing moment_standing(const Moment *moment, ColorId color)
{
    return standing_at(moment->history, moment->step, color, moment->n_of_color[color],
                       moment->latest_of_color[color]);
}

/* By how much an item's move changes N of a color. */
static int32_t change_of_n(const History *history, ItemId item, ColorId color)
{
    const ColorId *colors = history->instance->colors;
    ItemId covered = history->records[item].covered;
    return (colors[item] == color) - (covered != NO_ITEM && colors[covered] == color);
}

void moment_standings(const Moment *moment, ColorId color, Standing *standings, size_t count)
{
    const History *history = moment->history;
    const ColorId *colors = history->instance->colors;
    int32_t n = moment->n_of_color[color];
    ItemId latest = moment->latest_of_color[color];
    for (size_t step = moment->step; count > 0; step--) {
        standings[--count] = standing_at(history, step, color, n, latest);
        if (step == 0)
            return;
        const Record *record = &history->records[step - 1];
        n -= change_of_n(history, (ItemId)step - 1, color);
        if (colors[step - 1] == color)
            latest = record->previous;
    }
}
