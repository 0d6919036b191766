/* The unrestricted offline optimum: the fewest bins when the items may be reordered. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_H

#include "chromabin/base/progress.h"
#include "chromabin/optimum/range.h"

/* Stops as optimum_solve() does. The bins of the packing are sets: each fits, and no color in it
 * outnumbers the others by more than 1. order_by_bin() makes it a packing in order. */
Optimum any_order_solve(const Instance *instance, double seconds, const Progress *progress);

#endif
