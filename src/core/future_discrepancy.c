/* This file computes the future discrepancy FD_c: the largest lead, at least 0, that color c takes
 * on an interval that starts with the next item. It guides the optimal packing of zero-size items
 * (Theorem 2.3). FD_c is stored only for the step just before each c-item. At an earlier step, it
 * is smaller by 1 for each item in between. The lead of a color is the number of its items minus
 * the number of other items. A cursor is the state of a recorded run after `step` items. */
#include "chromabin/core/future_discrepancy.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <stdlib.h>
#include <string.h>

/* Lessons in earlier file formats were written for a screen that shows BAF's invariants. */
enum { FUTURE_DISCREPANCY_FORMAT = 4 };

/* Stores FD in the history, and erases its violations of BAF's invariants, which no longer
 * apply. */
void future_discrepancy_attach(History *history)
{
    const Instance *instance = history->instance;
    if (history->count == 0 || instance_is_sized(instance) || instance_is_uncolored(instance) ||
        lesson_predates(instance, FUTURE_DISCREPANCY_FORMAT))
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
    memset(history->broken, 0, (history->count + 1) * sizeof(InvariantSet));
    history->onset_count = 0;
}

/* Returns a color's FD at `step`, given the color's first item from that step on, or NO_ITEM. */
static size_t fd_at(const History *history, size_t step, ItemId item)
{
    return item == NO_ITEM ? 0 : discrepancy_after(history->future[item].fd, item - step);
}

/* Returns the color's next item after the cursor, or NO_ITEM. */
static ItemId next_item_of(const HistoryCursor *cursor, ColorId color)
{
    const History *history = cursor->history;
    if (cursor_has_seen(cursor, color))
        return history->future[cursor->latest_of_color[color]].next;
    return history->first_of_color[color] > 0 ? history->first_of_color[color] - 1 : NO_ITEM;
}

size_t future_discrepancy_of(const HistoryCursor *cursor, ColorId color)
{
    return fd_at(cursor->history, cursor->step, next_item_of(cursor, color));
}

size_t future_discrepancy_before_last(const HistoryCursor *cursor, ColorId color)
{
    if (cursor->step == 0)
        return future_discrepancy_of(cursor, color);
    ItemId last = (ItemId)cursor->step - 1;
    bool is_own = cursor->history->instance->colors[last] == color;
    return fd_at(cursor->history, last, is_own ? last : next_item_of(cursor, color));
}

size_t future_discrepancy_after_next(const HistoryCursor *cursor, ColorId color)
{
    ItemId item = next_item_of(cursor, color);
    if (item == cursor->step)
        item = cursor->history->future[item].next;
    return fd_at(cursor->history, cursor->step + 1, item);
}

/* Returns N_c + FD_c. A color is called fuller than another if this sum is larger. */
size_t future_shelf_fill(const HistoryCursor *cursor, ColorId color)
{
    return (size_t)cursor->n_of_color[color] + future_discrepancy_of(cursor, color);
}

/* Returns the fullest top color other than `avoided`, or NO_COLOR. The search goes through the bins
 * or through the colors, whichever are fewer. */
ColorId future_fullest_color(const HistoryCursor *cursor, ColorId avoided)
{
    size_t colors = instance_color_slots(cursor->history->instance), most = 0;
    ColorId fullest = NO_COLOR;
    for (size_t i = 0; i < MIN(colors, cursor->bin_count); i++) {
        ColorId color = cursor->bin_count <= colors ? cursor_top(cursor, (BinId)i) : (ColorId)i;
        if (color != avoided && cursor->n_of_color[color] > 0 &&
            future_shelf_fill(cursor, color) > most) {
            most = future_shelf_fill(cursor, color);
            fullest = color;
        }
    }
    return fullest;
}

bool future_rule_allows(const HistoryCursor *before, BinId bin)
{
    ColorId own = before->history->instance->colors[before->step];
    ColorId fullest = future_fullest_color(before, own);
    bool opens_bin = bin >= before->bin_count;
    if (fullest == NO_COLOR)
        return opens_bin;
    if (opens_bin)
        return false;
    ColorId top = cursor_top(before, bin);
    return top != own && future_shelf_fill(before, top) == future_shelf_fill(before, fullest);
}
