/* Simulated annealing: a fixed number of bins trade items until none breaks a rule. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_ANNEAL_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_ANNEAL_H

#include "optimum/solver.h"

/* Starts from bins that may break the rules, and from items with NO_BIN or a bin of `bins` or
 * above, which it spreads. It looks for room mostly in the last bins. Offers the packing and
 * returns true if it mends all within `effort`, which is roughly the trades that it may try. */
bool anneal(Solver *solver, const BinId *start, size_t bins, uint64_t effort);
/* The same from the best packing, without its lightest bins. */
bool anneal_best(Solver *solver, size_t bins, uint64_t effort);

#endif
