/* Sequential value correction: a packing made heaviest bin first leaves the awkward items for the
 * last, poor bins. Weighing those items more brings them into good bins in the next round. */
#ifndef CHROMABIN_OPTIMUM_REPACK_H
#define CHROMABIN_OPTIMUM_REPACK_H

#include "optimum/knapsack.h"

/* Packs `rounds` times, heaviest bin first, making the items of poor bins heavier for the next
 * round. `values` holds those weights, in bins, from one call to the next. */
void repack_by_value(Solver *solver, Knapsack *knapsack, double *values, size_t rounds);

#endif
