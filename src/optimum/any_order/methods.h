/* These methods narrow the range of OPT when the items may be reordered. A bin is then a set of
 * items. The colors of a set can alternate exactly if its surplus is at most 1, where the
 * surplus is the number of items by which one color outnumbers all the others. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_METHODS_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_METHODS_H

#include "chromabin/core/instance.h"
#include "optimum/any_order/cutting.h"
#include "optimum/solver.h"

/* Returns the surplus of a set of items, or 0 if no color outnumbers all the others. */
size_t color_surplus(const ColorId *colors, const ItemId *items, size_t count);

/* In simulated annealing, a fixed number of bins trade items until every bin is legal. */

/* Anneals from `start`, whose bins may be illegal. Items with NO_BIN, or with a bin of `bins` or
 * above, are first spread over the bins. Room is sought mostly in the last bins. If all bins
 * become legal within `effort`, which is roughly a number of trades, offers the packing and
 * returns true. */
bool anneal(Solver *solver, const BinId *start, size_t bins, uint64_t effort);
/* Anneals from the solver's best packing, with its lightest bins taken away. */
bool anneal_best(Solver *solver, size_t bins, uint64_t effort);

/* The exact search fills bin after bin, and builds each bin around the largest item left. */

/* Offers a packing into `bins` bins, or raises the lower bound above `bins`, unless `budget`
 * steps are too few. The weights prune the search. */
void complete_bins(Solver *solver, const Kinds *kinds, const KindWeights *kind_weights, size_t bins,
                   uint64_t budget);

#endif
