/* The exact search for a packing into a given number of bins. */
#ifndef CHROMABIN_OPTIMUM_SEARCH_H
#define CHROMABIN_OPTIMUM_SEARCH_H

#include "optimum/knapsack.h"

/* Tries every packing into `bins` bins, or gives up after `budget` nodes. It offers one that it
 * finds, and raises the lower bound if there is none. */
void search_exactly(Solver *solver, Knapsack *rounded_down, const Weight *weights, size_t bins,
                    uint64_t budget);

#endif
