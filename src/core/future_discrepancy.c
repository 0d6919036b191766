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
    history->future = NEW(FutureDiscrepancy, history->count);
    for (ItemId item = 0; item < history->count; item++) {
        Record *record = &history->records[item];
        history->future[item] = (FutureDiscrepancy){ahead[item], NO_ITEM};
        if (record->previous != NO_ITEM)
            history->future[record->previous].next = item;
        record->broken_steps = 0;
    }
    free(ahead);
    memset(history->broken, 0, (history->count + 1) * sizeof(Broken));
    history->onset_count = 0;
}

/* FD at `step`, where `item` is the color's first from there on. */
static size_t felt_at(const History *history, size_t step, ItemId item)
{
    return item == NO_ITEM ? 0 : discrepancy_after(history->future[item].fd, item - step);
}

static ItemId next_of(const HistoryCursor *cursor, ColorId color)
{
    const History *history = cursor->history;
    if (cursor_has_seen(cursor, color))
        return history->future[cursor->latest_of_color[color]].next;
    return history->first_of_color[color] > 0 ? history->first_of_color[color] - 1 : NO_ITEM;
}

size_t reserve_of(const HistoryCursor *cursor, ColorId color)
{
    return felt_at(cursor->history, cursor->step, next_of(cursor, color));
}

size_t reserve_before_last(const HistoryCursor *cursor, ColorId color)
{
    if (cursor->step == 0)
        return reserve_of(cursor, color);
    ItemId last = (ItemId)cursor->step - 1;
    bool is_own = cursor->history->instance->colors[last] == color;
    return felt_at(cursor->history, last, is_own ? last : next_of(cursor, color));
}

size_t reserve_after_next(const HistoryCursor *cursor, ColorId color)
{
    ItemId item = next_of(cursor, color);
    return felt_at(cursor->history, cursor->step + 1,
                   item == cursor->step ? cursor->history->future[item].next : item);
}

size_t reserve_fill(const HistoryCursor *cursor, ColorId color)
{
    return (size_t)cursor->n_of_color[color] + reserve_of(cursor, color);
}

/* It goes through the bins or the colors, whichever are fewer. */
ColorId reserve_fullest(const HistoryCursor *cursor, ColorId avoided)
{
    size_t colors = instance_color_slots(cursor->history->instance), most = 0;
    ColorId fullest = NO_COLOR;
    for (size_t i = 0; i < MIN(colors, cursor->bin_count); i++) {
        ColorId color = cursor->bin_count <= colors ? cursor_top(cursor, (BinId)i) : (ColorId)i;
        if (color != avoided && cursor->n_of_color[color] > 0 &&
            reserve_fill(cursor, color) > most) {
            most = reserve_fill(cursor, color);
            fullest = color;
        }
    }
    return fullest;
}

bool reserve_allows(const HistoryCursor *before, BinId bin)
{
    ColorId own = before->history->instance->colors[before->step],
            fullest = reserve_fullest(before, own);
    if (bin >= before->bin_count || fullest == NO_COLOR)
        return bin >= before->bin_count && fullest == NO_COLOR;
    ColorId top = cursor_top(before, bin);
    return top != own && reserve_fill(before, top) == reserve_fill(before, fullest);
}
