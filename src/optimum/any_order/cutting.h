#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_CUTTING_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_CUTTING_H

#include "chromabin/core/instance.h"
#include "optimum/knapsack.h"
#include "optimum/simplex.h"

/* The items in a few kinds, by color and by size on a grid. Sizes are rounded down, and if there
 * are too many kinds, all colors but the commonest become UNCOLORED. So every real bin is a legal
 * bin of kinds. */

typedef struct {
    size_t size; /* in steps */
    ColorId color;
    size_t count;
} Kind;

typedef struct {
    size_t steps; /* in a bin */
    Kind *list;   /* by rising size */
    size_t count;
    size_t zeros;      /* the kinds of size 0 */
    uint32_t *of_item; /* each item's place in the list */
} Kinds;

Kinds kinds_of(const Instance *instance);
void kinds_free(Kinds *kinds);

/* The heaviest pattern: a row of kinds that fits a bin, with no two neighbors of one color. It may
 * use a kind more often than there are items of it, so no real bin is heavier. */

/* The weight of a kind that no pattern should use. */
#define WEIGHT_OF_ABSENT (INT64_MIN / 4)

typedef struct {
    const Kinds *kinds;
    /* By room: the rows that start with a kind of some size, and those that start with any. */
    Heaviest *sized, *any;
    LpColumn pattern; /* the last one found */
} PatternFinder;

PatternFinder pattern_finder_new(const Kinds *kinds);
void pattern_finder_free(PatternFinder *finder);

/* Finds the heaviest pattern and returns its weight. Kinds of size 0 could alternate without end,
 * so their weights are first lowered until no two that may be neighbors weigh more than 0. */
Weight pattern_find(PatternFinder *finder, Weight *weights);
/* Makes the pattern a long row of the heaviest two such kinds. False if they weigh nothing. */
bool pattern_find_endless(PatternFinder *finder, const Weight *weights);

/* Gilmore and Gomory's relaxation as for cutting stock: a row for each kind of item, so that its
 * size does not grow with their number. relaxation.c tells how weights prove a bound. */

/* No legal bin weighs more than `heaviest`. */
typedef struct {
    Weight *weights; /* by kind */
    Weight heaviest;
} KindWeights;

typedef struct {
    Solver *solver;
    const Kinds *kinds;
    size_t *demands; /* by kind: the items to pack */
    Simplex simplex;
    PatternFinder finder;
    KindWeights proof; /* of the best bound */
    double fraction;   /* that bound before it is rounded up; only a guide */
    size_t bound;      /* on the bins for the demands */
    Weight *trial;     /* the weights being tried */
    uint64_t work;     /* in cells of tables */
} Cutting;

Cutting cutting_new(Solver *solver, const Kinds *kinds);
void cutting_free(Cutting *lp);
/* Goes on for that much work, and raises the solver's lower bound. True once it is solved. */
bool cutting_bound(Cutting *lp, uint64_t work);
/* Rounds a solved relaxation, a few bins at a time. Returns a start for anneal(), which the caller
 * frees: the bins are legal as kinds only, and items may be left with NO_BIN. */
BinId *cutting_dive(const Cutting *solved, uint64_t work);

#endif
