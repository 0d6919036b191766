/* The revised simplex method for one linear program: take fractions of bins, as few as possible
 * in all, so that each item is packed once. The caller supplies the bins as they are needed. */
#ifndef CHROMABIN_OPTIMUM_SIMPLEX_H
#define CHROMABIN_OPTIMUM_SIMPLEX_H

#include "chromabin/base/random.h"

#include <stdbool.h>
#include <stddef.h>

/* A bin, as the rows of its items. */
typedef struct {
    uint32_t *rows;
    size_t count;
} LpColumn;

typedef struct {
    size_t rows;
    LpColumn *basis;
    double *amounts; /* of the basis' bins */
    double *duals;   /* by row: the price of each item */
    double *inverse; /* of the basis, row after row */
    double *direction;
} Simplex;

/* Starts with each item in a bin of its own. */
Simplex simplex_new(size_t rows, Random *random);
/* Before the first pivot: the row stands for that many like items, which a bin may list again. */
void simplex_set_demand(Simplex *simplex, size_t row, size_t demand);
void simplex_free(Simplex *simplex);
/* The bins in all, if every row is one item. */
double simplex_objective(const Simplex *simplex);
/* How much taking the bin saves, per unit; it is worth a pivot if that is positive. */
double simplex_gain(const Simplex *simplex, LpColumn column);
/* Brings a copy of the bin into the basis. False if rounding errors leave no way to. */
bool simplex_pivot(Simplex *simplex, LpColumn column);
/* The column with the most gain; NULL if none has more than `least`. */
const LpColumn *simplex_best_of(const Simplex *simplex, const LpColumn *columns, size_t count,
                                double least);

#endif
