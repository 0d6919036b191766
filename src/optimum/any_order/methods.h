/* The methods that narrow the range of OPT when the items may be reordered. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_METHODS_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_METHODS_H

#include "chromabin/core/instance.h"
#include "optimum/any_order/cutting.h"
#include "optimum/solver.h"

/* The rule of colors for a set of items: they can share a bin if their surplus is at most 1. */

/* By how many items one color outnumbers all the others; 0 if none does. */
size_t color_surplus(const ColorId *colors, const ItemId *items, size_t count);

/* Simulated annealing: a fixed number of bins trade items until none breaks a rule. */

/* Starts from bins that may break the rules, and from items with NO_BIN or a bin of `bins` or
 * above, which it spreads. It looks for room mostly in the last bins. Offers the packing and
 * returns true if it mends all within `effort`, which is roughly the trades that it may try. */
bool anneal(Solver *solver, const BinId *start, size_t bins, uint64_t effort);
/* The same from the best packing, without its lightest bins. */
bool anneal_best(Solver *solver, size_t bins, uint64_t effort);

/* The exact search: bin after bin, each built around the largest item left. */

/* Offers a packing into `bins` bins, or raises the lower bound above that, unless `budget` steps
 * are too few. The weighing prunes the search. */
void complete_bins(Solver *solver, const Kinds *kinds, const KindWeights *kind_weights, size_t bins,
                   uint64_t budget);

#endif
