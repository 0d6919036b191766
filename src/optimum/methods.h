/* The methods that narrow the range of OPT, a file for each. */
#ifndef CHROMABIN_OPTIMUM_METHODS_H
#define CHROMABIN_OPTIMUM_METHODS_H

#include "chromabin/algorithms/algorithm.h"
#include "optimum/knapsack.h"
#include "optimum/solver.h"

/* The quick packings that a solver starts from. `assignment` is scratch space, a bin per item. */

/* The optimal packing by color, each of its bins cut up by Next Fit. Sets the bound LB₂. */
void offer_by_color(Solver *solver, BinId *assignment);
/* A packing read backward is a packing too, so an online algorithm gives two. It offers none if
 * it is interrupted. */
void offer_online(Solver *solver, const Algorithm *algorithm, bool backward, BinId *assignment);
/* The packing that came with the instance, if there is a legal one. */
void offer_witness(Solver *solver);

/* Packs `rounds` times, heaviest bin first, making the items of poor bins heavier for the next
 * round. `values` holds those weights, in bins, from one call to the next. */
void repack_by_value(Solver *solver, Knapsack *knapsack, double *values, size_t rounds);

enum { RELAXATION_ITEM_LIMIT = 1000 };

/* Raises the lower bound by the linear relaxation, and sets the weights that prove the best one. */
void relaxation_bound(Solver *solver, Knapsack *rounded_down, Weight *weights);
/* Looks for a packing by rounding the relaxation, a few bins at a time. */
void relaxation_dive(Solver *solver, Knapsack *rounded_up, const Weight *weights);

/* Tries every packing into `bins` bins, or gives up after `budget` nodes. It offers one that it
 * finds, and raises the lower bound if there is none. */
void search_exactly(Solver *solver, Knapsack *rounded_down, const Weight *weights, size_t bins,
                    uint64_t budget);

#endif
