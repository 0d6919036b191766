/* The unrestricted offline optimum: the fewest bins when the items may be reordered. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_H

#include "chromabin/base/progress.h"
#include "chromabin/core/instance.h"
#include "chromabin/optimum/bounds.h"

/* Stops as optimum_solve() does. The bins of the packing are sets: each fits, and no color in it
 * outnumbers the others by more than 1. order_by_bin() makes it a packing in order. */
Optimum any_order_solve(const Instance *instance, double seconds, const Progress *progress);

/* Orders of an instance's items. An order lists each item once; the caller frees it. */

typedef enum { INCREASING, DECREASING } Direction;

/* Items of one size keep their order. */
ItemId *order_by_size(const Instance *instance, Direction direction);
ItemId *order_at_random(const Instance *instance, uint64_t seed);
/* Lists bin after bin, with as few neighbors of one color in each as can be: none, if no color
 * outnumbers the others there by more than 1. If the bins also fit, Next Fit needs no more than
 * them: it opens at most one bin while it reads a bin's items, since the rest of them fit that. */
ItemId *order_by_bin(const Instance *instance, const BinId *assignment, size_t bins);

/* Rearranges the items with their names. Cues and the witness stay as they are. */
void order_apply(Instance *instance, const ItemId *order);

#endif
