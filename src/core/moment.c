#include "chromabin/moment.h"

#include "chromabin/memory.h"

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

void moment_free(Moment *moment)
{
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
    if (history->has_pseudo_bins)
        moment->top_of_pseudo[history->bins[record->bin].pseudo] =
            sign > 0 ? item : record->covered;
    moment->latest_of_color[colors[item]] = sign > 0 ? item : record->previous;
    moment->n_of_color[colors[item]] += sign;
    if (record->covered == NO_ITEM)
        moment->pseudo_count += (size_t)sign;
    else
        moment->n_of_color[colors[record->covered]] -= sign;
}

void moment_seek(Moment *moment, size_t step)
{
    step = MIN(step, moment->history->count);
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
        n += (record->covered != NO_ITEM && colors[record->covered] == color) -
             (colors[step - 1] == color);
        if (colors[step - 1] == color)
            latest = record->previous;
    }
}

void moment_bins_in_groups(const Moment *moment, BinId *order)
{
    uint32_t *next_place = NEW(uint32_t, moment->pseudo_count + 1);
    for (BinId bin = 0; bin < moment->bin_count; bin++)
        next_place[moment_pseudo_of(moment, bin) + 1]++;
    for (size_t pseudo = 1; pseudo < moment->pseudo_count; pseudo++)
        next_place[pseudo] += next_place[pseudo - 1];
    for (BinId bin = 0; bin < moment->bin_count; bin++)
        order[next_place[moment_pseudo_of(moment, bin)]++] = bin;
    free(next_place);
}
