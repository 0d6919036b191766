/* An optimal packing of zero-size items (Theorem 2.3), by looking ahead.
 *
 * FD_x, the future discrepancy, is the most by which x will outnumber the other colors from here
 * on. Each item covers the other color x with the largest N_x + FD_x. That keeps N_x + FD_x ≤ LB₂
 * for every x, since two colors about to pass it would make an interval of more than LB₂. */
#include "chromabin/optimum/pack_by_color.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/invariants.h"

#include <stdlib.h>
#include <string.h>

/* Each color with FD > 0 outnumbers all that come before it, so there are at most log₂ n. */
enum { MOST_COMING = 64 };

typedef struct {
    const ColorId *colors;
    uint32_t *fd_before; /* of an item: its color's FD just before it */
    /* The items that give their color FD > 0 from a step on, as linked lists. */
    ItemId *first_starting, *next_starting;
    ItemId coming[MOST_COMING]; /* those that do so now */
    size_t coming_count;
} Future;

static Future look_ahead(const Instance *instance, size_t count)
{
    Future future = {.colors = instance->colors,
                     .fd_before = discrepancy_ahead(instance, count),
                     .first_starting = NEW(ItemId, count),
                     .next_starting = NEW(ItemId, count)};
    size_t *after_previous = NEW(size_t, instance_color_slots(instance));
    memset(future.first_starting, 0xFF, count * sizeof(ItemId));
    for (size_t i = 0; i < count; i++) {
        size_t felt = MAX(after_previous[instance->colors[i]], i - MIN(i, future.fd_before[i]));
        future.next_starting[i] = future.first_starting[felt];
        future.first_starting[felt] = (ItemId)i;
        after_previous[instance->colors[i]] = i + 1;
    }
    free(after_previous);
    return future;
}

static void advance(Future *future, size_t item)
{
    for (ItemId felt = future->first_starting[item]; felt != NO_ITEM;
         felt = future->next_starting[felt])
        future->coming[future->coming_count++] = felt;
    for (size_t i = future->coming_count; i-- > 0;)
        if (future->coming[i] == item)
            future->coming[i] = future->coming[--future->coming_count];
}

static BinId most_urgent_bin(const Future *future, const Packing *packing, size_t item)
{
    Leaders leaders = packing_leaders(packing);
    ColorStats commonest = leaders.first.color != color_to_avoid(future->colors[item])
                               ? leaders.first
                               : leaders.second;
    BinId bin = commonest.oldest;
    size_t most = (size_t)commonest.n;
    for (size_t i = 0; i < future->coming_count; i++) {
        ItemId next = future->coming[i];
        const TopColor *top = &packing->tops.colors[future->colors[next]];
        size_t pressure = top->n + discrepancy_after(future->fd_before[next], next - item - 1);
        if (top->n > 0 && pressure > most) {
            most = pressure;
            bin = top->oldest;
        }
    }
    return bin;
}

size_t pack_by_color(const Instance *instance, size_t start, size_t count, BinId *assignment)
{
    Future future = look_ahead(instance, count);
    Packing packing = packing_new(instance, KEEP_COUNTS | KEEP_OLDEST_TOPS);
    for (size_t i = 0; i < count; i++) {
        advance(&future, i);
        Choice choice = choice_of(i < start ? assignment[i] : most_urgent_bin(&future, &packing, i),
                                  REASON_PLAN);
        packing_apply(&packing, (Item){size_of(0), instance->colors[i]}, &choice);
        assignment[i] = choice.bin;
    }
    size_t bins = packing.bin_count;
    packing_free(&packing);
    free(future.fd_before);
    free(future.first_starting);
    free(future.next_starting);
    return bins;
}
