/* This file is the revised simplex method for one linear program: take fractions of bins, as few
 * as possible in all, so that each item is packed once. A row is an item, a column is a bin, and
 * the basis is the set of bins in use. The inverse of the basis is kept as a dense matrix. A place
 * is an index into the basis, and `amounts` has the fraction taken of the bin at each place. A
 * row's demand is how often it must be packed, and its dual is its price in bins. A column's gain
 * is what one unit of it would save, and a pivot brings a column into the basis. */
#include "optimum/simplex.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

#define SMALLEST_PIVOT 1e-6
#define NOISE 1e-11
/* Each demand is raised by a random number of these tiny steps. */
#define PERTURBATION_STEP 1e-10
enum { PERTURBATION_STEPS = 100000 };

/* Returns a first solution, which has each item in a bin of its own. */
Simplex simplex_new(size_t rows, Random *random)
{
    size_t cells = rows * rows;
    Simplex simplex = {.rows = rows,
                       .basis = NEW(LpColumn, rows),
                       .amounts = NEW(double, rows),
                       .duals = NEW(double, rows),
                       .inverse = NEW(double, cells),
                       .direction = NEW(double, rows)};
    for (uint32_t row = 0; row < rows; row++) {
        simplex.basis[row] = (LpColumn){.rows = memory_copy(&row, 1, sizeof row), .count = 1};
        /* Slightly unequal demands keep the pivots from stalling on ties. */
        simplex.amounts[row] =
            1 + PERTURBATION_STEP * (double)random_below(random, PERTURBATION_STEPS);
        simplex.duals[row] = simplex.inverse[row * rows + row] = 1;
    }
    return simplex;
}

void simplex_set_demand(Simplex *simplex, size_t row, size_t demand)
{
    simplex->amounts[row] += (double)demand - 1;
}

void simplex_free(Simplex *simplex)
{
    for (size_t row = 0; row < simplex->rows; row++)
        free(simplex->basis[row].rows);
    free(simplex->basis);
    free(simplex->amounts);
    free(simplex->duals);
    free(simplex->inverse);
    free(simplex->direction);
    *simplex = (Simplex){0};
}

double simplex_objective(const Simplex *simplex)
{
    double bins = 0;
    for (size_t row = 0; row < simplex->rows; row++)
        bins += simplex->duals[row];
    return bins;
}

double simplex_gain(const Simplex *simplex, LpColumn column)
{
    double price = 0;
    for (size_t i = 0; i < column.count; i++)
        price += simplex->duals[column.rows[i]];
    return price - 1;
}

/* Sets `direction`, and returns the place in the basis whose amount runs out first as the column
 * enters. Returns `rows` if no amount runs out. */
static size_t ratio_test(Simplex *simplex, LpColumn column)
{
    size_t leaving = simplex->rows;
    double least = 0;
    for (size_t place = 0; place < simplex->rows; place++) {
        double rate = 0;
        for (size_t i = 0; i < column.count; i++)
            rate += simplex->inverse[place * simplex->rows + column.rows[i]];
        simplex->direction[place] = rate;
        if (rate > SMALLEST_PIVOT &&
            (leaving == simplex->rows || simplex->amounts[place] < least * rate)) {
            leaving = place;
            least = simplex->amounts[place] / rate;
        }
    }
    return leaving;
}

/* The loop handles four numbers at a time, which compilers turn into vector code. */
static void subtract_multiple(double *restrict target, const double *restrict source, double factor,
                              size_t count)
{
    size_t i = 0;
    for (; i + 4 <= count; i += 4) {
        target[i] -= factor * source[i];
        target[i + 1] -= factor * source[i + 1];
        target[i + 2] -= factor * source[i + 2];
        target[i + 3] -= factor * source[i + 3];
    }
    for (; i < count; i++)
        target[i] -= factor * source[i];
}

bool simplex_pivot(Simplex *simplex, LpColumn column)
{
    size_t rows = simplex->rows, leaving = ratio_test(simplex, column);
    if (leaving == rows)
        return false;
    double *pivot_row = simplex->inverse + leaving * rows, pivot = simplex->direction[leaving];
    for (size_t i = 0; i < rows; i++)
        pivot_row[i] /= pivot;
    simplex->amounts[leaving] /= pivot;
    double amount = simplex->amounts[leaving];
    for (size_t place = 0; place < rows; place++) {
        double rate = simplex->direction[place];
        if (place == leaving || (rate < NOISE && rate > -NOISE))
            continue;
        subtract_multiple(simplex->inverse + place * rows, pivot_row, rate, rows);
        simplex->amounts[place] = MAX(simplex->amounts[place] - rate * amount, 0);
    }
    subtract_multiple(simplex->duals, pivot_row, simplex_gain(simplex, column), rows);
    free(simplex->basis[leaving].rows);
    simplex->basis[leaving] =
        (LpColumn){memory_copy(column.rows, column.count, sizeof *column.rows), column.count};
    return true;
}

const LpColumn *simplex_best_of(const Simplex *simplex, const LpColumn *columns, size_t count,
                                double least)
{
    const LpColumn *best = NULL;
    for (size_t i = 0; i < count; i++) {
        double gain = simplex_gain(simplex, columns[i]);
        if (gain > least) {
            least = gain;
            best = &columns[i];
        }
    }
    return best;
}
