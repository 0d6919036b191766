/* This is the revised simplex method for one linear program: take fractions of bins, as few as
 * possible in all, so that each item is packed once. A row is an item and a column is a bin. The
 * caller supplies the bins as they are needed. */
#ifndef CHROMABIN_OPTIMUM_SIMPLEX_H
#define CHROMABIN_OPTIMUM_SIMPLEX_H

#include "chromabin/base/random.h"

#include <stdbool.h>
#include <stddef.h>

/* A column is a bin, given as the rows of its items. */
typedef struct {
    uint32_t *rows;
    size_t count;
} LpColumn;

typedef struct {
    size_t rows;
    LpColumn *basis;
    double *amounts; /* The solution takes these amounts of the bins in the basis. */
    double *duals;   /* The dual of a row is the price of its item. */
    double *inverse; /* This is the inverse of the basis matrix, row after row. */
    /* During a pivot, this is the entering column times `inverse`. */
    double *direction;
} Simplex;

/* Returns a first solution, which has each item in a bin of its own. */
Simplex simplex_new(size_t rows, Random *random);
/* Makes a row stand for `demand` equal items, so that a bin may list the row more than once.
 * This must come before the first pivot. */
void simplex_set_demand(Simplex *simplex, size_t row, size_t demand);
void simplex_free(Simplex *simplex);
/* Returns the total amount of bins, provided that every row is one item. */
double simplex_objective(const Simplex *simplex);
/* Returns how much one unit of the bin would save. The bin is worth a pivot if that is positive. */
double simplex_gain(const Simplex *simplex, LpColumn column);
/* Brings a copy of the bin into the basis. Returns false if rounding errors make that
 * impossible. */
bool simplex_pivot(Simplex *simplex, LpColumn column);
/* Returns the column with the most gain, or NULL if no gain exceeds `least`. */
const LpColumn *simplex_best_of(const Simplex *simplex, const LpColumn *columns, size_t count,
                                double least);

#endif
