/* The parts of the search for OPT with sizes. docs/optimum.md tells how they work together.
 *
 * Floating point only proposes: weights for the items, and bins to try. Each bound is then proved
 * in whole numbers, and each packing is made of exact fits. */
#ifndef CHROMABIN_OPTIMUM_SOLVER_H
#define CHROMABIN_OPTIMUM_SOLVER_H

#include "chromabin/base/random.h"
#include "chromabin/optimum/optimum.h"

typedef struct {
    const Instance *instance;
    size_t count;
    Optimum best;
    double start, deadline;
    const Progress *progress;
    bool stopped;
    Random random;
} Solver;

/* True once the bounds meet, the time is up, or the caller has said stop. */
bool solver_is_done(Solver *solver);
/* Keeps a legal packing, whose bins are 0 … bins − 1, if it is the best so far. */
void solver_offer(Solver *solver, const BinId *assignment, size_t bins);

/* A weight is a whole number; about WEIGHT_OF_BIN makes a bin. It may be negative. */
typedef int64_t Weight;
#define WEIGHT_OF_BIN ((double)(1 << 30))

/* Sizes in a few steps to the bin. Rounded down, every real bin is a bin on the grid, which serves
 * bounds. Rounded up, every bin on the grid is a real one, which serves packings. */
typedef enum { ROUND_DOWN, ROUND_UP } Rounding;

typedef struct {
    Weight best, other; /* `other` is the best that starts with another color than `color` */
    ColorId color;
} Heaviest;

/* Finds the heaviest bin that some items can make, in order and with colors that alternate. */
typedef struct {
    const ColorId *colors;
    size_t steps; /* in a bin */

    uint32_t *sizes; /* by item, in steps */
    Heaviest *table; /* by position in the list of items, and by room */
} Knapsack;

/* False if there are too many items for a useful grid. */
bool knapsack_init(Knapsack *knapsack, const Solver *solver, Rounding rounding);
void knapsack_free(Knapsack *knapsack);
/* Fills the table for a rising list of items, with weights by position. Returns the most. */
Weight knapsack_solve(Knapsack *knapsack, const ItemId *items, const Weight *weights, size_t count);
/* The positions of the items of that heaviest bin. Returns how many. */
size_t knapsack_pick(const Knapsack *knapsack, const ItemId *items, size_t count,
                     uint32_t *positions);

/* The most weight that the items from a position on can add to a bin with that room and top. */
static inline Weight knapsack_most(const Knapsack *knapsack, size_t position, size_t room,
                                   ColorId avoid)
{
    const Heaviest *cell = &knapsack->table[position * (knapsack->steps + 1) + room];
    return cell->color == avoid ? cell->other : cell->best;
}

/* A packing built one bin at a time. */
typedef struct {
    ItemId *left; /* not yet packed, rising */
    size_t left_count, bins;
    BinId *assignment; /* NO_BIN for those left */
} Draft;

Draft draft_new(size_t count);
void draft_free(Draft *draft);
/* Makes a bin of the items at these positions of `left`. They stay there until draft_tidy(). */
void draft_add_bin(Draft *draft, const uint32_t *positions, size_t count);
void draft_tidy(Draft *draft);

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
