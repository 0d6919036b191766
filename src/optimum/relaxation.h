/* Bounds and packings from the linear relaxation. */
#ifndef CHROMABIN_OPTIMUM_RELAXATION_H
#define CHROMABIN_OPTIMUM_RELAXATION_H

#include "optimum/knapsack.h"

enum { RELAXATION_ITEM_LIMIT = 1000 };

/* Raises the lower bound by the linear relaxation, and sets the weights that prove the best one. */
void relaxation_bound(Solver *solver, Knapsack *rounded_down, Weight *weights);
/* Looks for a packing by rounding the relaxation, a few bins at a time. */
void relaxation_dive(Solver *solver, Knapsack *rounded_up, const Weight *weights);

#endif
