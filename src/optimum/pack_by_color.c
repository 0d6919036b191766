/* This file packs zero-size items optimally (Theorem 2.3), by looking ahead.
 *
 * N_x is the number of bins with the color x on top. FD_x, the future discrepancy, is the most
 * by which x will outnumber the other colors from here on. Each item covers the other color x
 * with the largest N_x + FD_x. That keeps N_x + FD_x ≤ LB₂ for every x, since two colors about
 * to pass LB₂ would make an interval whose discrepancy is more than LB₂. LB₂ is the largest
 * discrepancy of the whole input, which is the final d and a lower bound on the bins. */
#include "chromabin/optimum/pack_by_color.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/invariants.h"

#include <stdlib.h>

/* Each color with FD > 0 outnumbers all that come before it, so there are at most log₂ n such
 * colors. */
enum { MOST_COMING = 64 };

typedef struct {
    const ColorId *colors;
    uint32_t *fd_before; /* For each item, this is the FD of its color just before the item. */
    /* An item is "coming" while it is the next of its color and gives that color FD > 0. For
     * each step, a linked list has the items that start to be coming at that step. */
    ItemId *first_starting, *next_starting;
    ItemId coming[MOST_COMING]; /* These items are coming at the current step. */
    size_t coming_count;
} Future;

static Future look_ahead(const Instance *instance, size_t count)
{
    Future future = {.colors = instance->colors,
                     .fd_before = discrepancy_ahead(instance, count),
                     .first_starting = NEW(ItemId, count),
                     .next_starting = NEW(ItemId, count)};
    /* For each color, this is the index just after its latest item. */
    size_t *after_previous = NEW(size_t, instance_color_slots(instance));
    for (size_t i = 0; i < count; i++)
        future.first_starting[i] = NO_ITEM;
    for (size_t i = 0; i < count; i++) {
        size_t start = MAX(after_previous[instance->colors[i]], i - MIN(i, future.fd_before[i]));
        future.next_starting[i] = future.first_starting[start];
        future.first_starting[start] = (ItemId)i;
        after_previous[instance->colors[i]] = i + 1;
    }
    free(after_previous);
    return future;
}

/* Moves on to an item: adds the items that start to be coming, and removes the item itself. */
static void advance(Future *future, size_t item)
{
    for (ItemId i = future->first_starting[item]; i != NO_ITEM; i = future->next_starting[i])
        future->coming[future->coming_count++] = i;
    for (size_t i = future->coming_count; i-- > 0;)
        if (future->coming[i] == item)
            future->coming[i] = future->coming[--future->coming_count];
}

/* Returns the oldest bin of the other top color x that has the largest N_x + FD_x, or NO_BIN if
 * there is no other top color. */
static BinId most_urgent_bin(const Future *future, const Packing *packing, size_t item)
{
    TwoCommonest two_commonest = packing_two_commonest(packing);
    ColorStats commonest = two_commonest.first.color != color_to_avoid(future->colors[item])
                               ? two_commonest.first
                               : two_commonest.second;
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

/* Returns the number of bins. The first `start` items keep the bins that `assignment` has. */
size_t pack_by_color(const Instance *instance, size_t start, size_t count, BinId *assignment)
{
    Future future = look_ahead(instance, count);
    Packing packing = packing_new(instance, KEEP_COUNTS | KEEP_OLDEST_TOPS);
    for (size_t i = 0; i < count; i++) {
        advance(&future, i);
        BinId bin = i < start ? assignment[i] : most_urgent_bin(&future, &packing, i);
        Choice choice = choice_of(bin, REASON_PLAN);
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
