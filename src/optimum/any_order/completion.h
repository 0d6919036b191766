/* The exact search: bin after bin, each built around the largest item left. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_COMPLETION_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_COMPLETION_H

#include "optimum/any_order/cutting.h"

/* Offers a packing into `bins` bins, or raises the lower bound above that, unless `budget` steps
 * are too few. The weighing prunes the search. */
void complete_bins(Solver *solver, const Kinds *kinds, const Weighing *weighing, size_t bins,
                   uint64_t budget);

#endif
