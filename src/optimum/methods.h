/* These methods narrow the range of OPT when the items keep their order. A method either raises
 * the solver's lower bound or offers a packing, which the solver keeps if it is the best so far. */
#ifndef CHROMABIN_OPTIMUM_METHODS_H
#define CHROMABIN_OPTIMUM_METHODS_H

#include "chromabin/algorithms/algorithm.h"
#include "optimum/knapsack.h"
#include "optimum/solver.h"

/* A solver starts from the next three quick packings. `assignment` is scratch space with one bin
 * for each item. */

/* Offers the optimal packing by color, with each of its bins cut up by Next Fit. Sets the lower
 * bound to LB₂. */
void offer_by_color(Solver *solver, BinId *assignment);
/* Offers an online algorithm's packing, unless the solver is interrupted. A packing read
 * backward is a packing too, so the algorithm may also run backward. */
void offer_online(Solver *solver, const Algorithm *algorithm, bool backward, BinId *assignment);
/* Offers the packing that came with the instance, if there is one and it is legal. */
void offer_witness(Solver *solver);

/* Packs `rounds` times, heaviest bin first, and makes the items of poorly filled bins heavier
 * for the next round. `values` keeps the items' weights, as fractions of a bin, between calls. */
void repack_by_value(Solver *solver, Knapsack *knapsack, double *values, size_t rounds);

enum { RELAXATION_ITEM_LIMIT = 1000 };

/* Raises the lower bound by the linear relaxation, and sets `weights` to those that prove the
 * best bound. */
void relaxation_bound(Solver *solver, Knapsack *rounded_down, Weight *weights);
/* Looks for a packing by diving: it fixes a few bins that the relaxation uses, solves the
 * relaxation of the other items, and repeats. */
void relaxation_dive(Solver *solver, Knapsack *rounded_up, const Weight *weights);

/* Tries every packing into `bins` bins, or gives up after `budget` nodes. Offers the packing
 * that it finds, or raises the lower bound if no packing exists. */
void search_exactly(Solver *solver, Knapsack *rounded_down, const Weight *weights, size_t bins,
                    uint64_t budget);

#endif
