#include "chromabin/core/future_discrepancy.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <stdlib.h>
#include <string.h>

void reserve_places(History *history)
{
    const Instance *instance = history->instance;
    if (history->count == 0 || instance_is_sized(instance) || instance_is_uncolored(instance) ||
        lesson_predates(instance, 4))
        return;
    uint32_t *ahead = discrepancy_ahead(instance, history->count);
    history->foresight = NEW(Foresight, history->count);
    for (ItemId item = 0; item < history->count; item++) {
        Record *record = &history->records[item];
        history->foresight[item] = (Foresight){ahead[item], NO_ITEM};
        if (record->previous != NO_ITEM)
            history->foresight[record->previous].next = item;
        record->broken_steps = 0;
    }
    free(ahead);
    memset(history->broken, 0, (history->count + 1) * sizeof(Broken));
    history->onset_count = 0;
}

/* FD at `step`, where `item` is the color's first from there on. */
static size_t felt_at(const History *history, size_t step, ItemId item)
{
    return item == NO_ITEM ? 0 : discrepancy_after(history->foresight[item].fd, item - step);
}

static ItemId next_of(const Moment *moment, ColorId color)
{
    const History *history = moment->history;
    if (moment_has_seen(moment, color))
        return history->foresight[moment->latest_of_color[color]].next;
    return history->first_of_color[color] > 0 ? history->first_of_color[color] - 1 : NO_ITEM;
}

size_t reserve_of(const Moment *moment, ColorId color)
{
    return felt_at(moment->history, moment->step, next_of(moment, color));
}

size_t reserve_before_last(const Moment *moment, ColorId color)
{
    if (moment->step == 0)
        return reserve_of(moment, color);
    ItemId last = (ItemId)moment->step - 1;
    bool is_own = moment->history->instance->colors[last] == color;
    return felt_at(moment->history, last, is_own ? last : next_of(moment, color));
}

size_t reserve_after_next(const Moment *moment, ColorId color)
{
    ItemId item = next_of(moment, color);
    return felt_at(moment->history, moment->step + 1,
                   item == moment->step ? moment->history->foresight[item].next : item);
}

size_t reserve_fill(const Moment *moment, ColorId color)
{
    return (size_t)moment->n_of_color[color] + reserve_of(moment, color);
}

/* It goes through the bins or the colors, whichever are fewer. */
ColorId reserve_fullest(const Moment *moment, ColorId avoided)
{
    size_t colors = instance_color_slots(moment->history->instance), most = 0;
    ColorId fullest = NO_COLOR;
    for (size_t i = 0; i < MIN(colors, moment->bin_count); i++) {
        ColorId color = moment->bin_count <= colors ? moment_top(moment, (BinId)i) : (ColorId)i;
        if (color != avoided && moment->n_of_color[color] > 0 &&
            reserve_fill(moment, color) > most) {
            most = reserve_fill(moment, color);
            fullest = color;
        }
    }
    return fullest;
}

bool reserve_allows(const Moment *before, BinId bin)
{
    ColorId own = before->history->instance->colors[before->step],
            fullest = reserve_fullest(before, own);
    if (bin >= before->bin_count || fullest == NO_COLOR)
        return bin >= before->bin_count && fullest == NO_COLOR;
    ColorId top = moment_top(before, bin);
    return top != own && reserve_fill(before, top) == reserve_fill(before, fullest);
}
