/* The heaviest pattern: a row of kinds that fits a bin, with no two neighbors of one color. It may
 * use a kind more often than there are items of it, so no real bin is heavier. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_PATTERN_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_PATTERN_H

#include "optimum/any_order/kinds.h"
#include "optimum/knapsack.h"
#include "optimum/simplex.h"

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

#endif
