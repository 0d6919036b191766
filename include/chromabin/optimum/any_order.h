/* These functions find the unrestricted offline optimum, which is the fewest bins when the items
 * may be reordered, and put the items of an instance into other orders. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_H

#include "chromabin/base/progress.h"
#include "chromabin/core/instance.h"
#include "chromabin/optimum/bounds.h"

/* Searches until the bounds meet, `seconds` have passed or `progress` says to stop. The bins of
 * the resulting packing are sets: each set fits, and no color in it outnumbers the others by
 * more than 1. order_by_bin() turns the sets into a packing in order. */
Optimum any_order_solve(const Instance *instance, double seconds, const Progress *progress);

/* An order is an array that lists each item once. The caller frees it. */

typedef enum { INCREASING, DECREASING } Direction;

/* Sorts the items by size. Items of one size keep their order. */
ItemId *order_by_size(const Instance *instance, Direction direction);
ItemId *order_at_random(const Instance *instance, uint64_t seed);
/* Lists the items bin after bin, with as few neighbors of one color in each bin as possible.
 * There are none if no color outnumbers the others in the bin by more than 1. If the bins also
 * fit, Next Fit needs at most `bins` bins on this order: it opens at most one bin while it reads
 * a bin's items, since the rest of those items fit the new bin. */
ItemId *order_by_bin(const Instance *instance, const BinId *assignment, size_t bins);

/* Rearranges the items with their names. Cues and the witness stay as they are. */
void order_apply(Instance *instance, const ItemId *order);

#endif
