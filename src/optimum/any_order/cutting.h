/* This header offers Gilmore and Gomory's linear relaxation in the form used for cutting stock.
 * It serves the search for OPT when the items may be reordered. A kind is a class of items with
 * one color and one size on a grid, and a pattern is a bin given as a sequence of kinds. The
 * relaxation has a row for each kind, so it does not grow with the number of items. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_CUTTING_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_CUTTING_H

#include "chromabin/core/instance.h"
#include "optimum/knapsack.h"
#include "optimum/simplex.h"

/* Sizes are rounded down to the grid, and if there are too many kinds, all colors but the
 * commonest become UNCOLORED. So every real bin is a legal pattern. */

typedef struct {
    size_t size; /* The size is in steps of the grid. */
    ColorId color;
    size_t count;
} Kind;

typedef struct {
    size_t steps; /* A bin has this many steps. */
    Kind *list;   /* The list is sorted by rising size. */
    size_t count;
    size_t zeros;      /* This many kinds have size 0. */
    uint32_t *of_item; /* For each item, this is the place of its kind in the list. */
} Kinds;

Kinds kinds_of(const Instance *instance);
void kinds_free(Kinds *kinds);

/* A pattern must fit a bin and have no two neighbors of one color. It may use a kind more often
 * than there are items of that kind, so no real bin is heavier than the heaviest pattern. */

/* A kind that no pattern should use gets this weight. */
#define WEIGHT_OF_ABSENT (INT64_MIN / 4)

typedef struct {
    const Kinds *kinds;
    /* Both tables are indexed by room. `sized` covers the patterns that start with a kind of
     * nonzero size, and `any` covers all patterns. */
    Heaviest *sized, *any;
    LpColumn pattern; /* This is the latest pattern that was found. */
} PatternFinder;

PatternFinder pattern_finder_new(const Kinds *kinds);
void pattern_finder_free(PatternFinder *finder);

/* Finds the heaviest pattern and returns its weight. Kinds of size 0 could alternate without
 * end, so their weights are first lowered until no two possible neighbors weigh more than 0
 * together. */
Weight pattern_find(PatternFinder *finder, Weight *weights);
/* Sets the pattern to a long alternation of the two heaviest kinds of size 0 that may be
 * neighbors. Returns false if there is no such pair of positive weight. */
bool pattern_find_endless(PatternFinder *finder, const Weight *weights);

/* No legal bin weighs more than `heaviest`, so every packing needs at least (the total weight of
 * the items) / `heaviest` bins. */
typedef struct {
    Weight *weights; /* There is one weight for each kind. */
    Weight heaviest;
} KindWeights;

typedef struct {
    Solver *solver;
    const Kinds *kinds;
    size_t *demands; /* This many items of each kind are to be packed. */
    Simplex simplex;
    PatternFinder finder;
    KindWeights proof; /* These weights prove the best bound. */
    double fraction;   /* This is the best bound before rounding up. It is only a guide. */
    size_t bound;      /* The demands need at least this many bins. */
    Weight *trial;     /* These weights are being tried. */
    uint64_t work;     /* Work is counted in cells of tables. */
} Cutting;

Cutting cutting_new(Solver *solver, const Kinds *kinds);
void cutting_free(Cutting *lp);
/* Continues the relaxation for `work` more cells, and raises the solver's lower bound. Returns
 * true once the relaxation is solved. */
bool cutting_bound(Cutting *lp, uint64_t work);
/* Rounds a solved relaxation by diving: it fixes a few bins, solves the rest again, and repeats.
 * Returns a start for anneal(), which the caller frees. Its bins are legal only as patterns, and
 * some items may be left with NO_BIN. */
BinId *cutting_dive(const Cutting *solved, uint64_t work);

#endif
