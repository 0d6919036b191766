/* The heaviest bin that respects order and color, with the sizes on a grid. */
#ifndef CHROMABIN_OPTIMUM_KNAPSACK_H
#define CHROMABIN_OPTIMUM_KNAPSACK_H

#include "optimum/solver.h"

/* A weight is a whole number; about WEIGHT_OF_BIN makes a bin. It may be negative. */
typedef int64_t Weight;
#define WEIGHT_OF_BIN ((double)(1 << 30))

/* Sizes in a few steps to the bin. Rounded down, every real bin is a bin on the grid, which serves
 * bounds. Rounded up, every bin on the grid is a real one, which serves packings. */
typedef enum { ROUND_DOWN, ROUND_UP } Rounding;

enum { FINEST_GRID = 2000 };

/* The steps of the coarsest grid on which all sizes are whole; 0 if that is over `limit`. */
size_t exact_steps(const Instance *instance, size_t count, size_t limit);

typedef struct {
    Weight best, other; /* `other` is the best that starts with another color than `color` */
    ColorId color;
} Heaviest;

static inline Heaviest heaviest_with(Heaviest cell, Weight weight, ColorId color)
{
    if (weight > cell.best)
        return (Heaviest){weight, cell.color == color ? cell.other : cell.best, color};
    if (color != cell.color && weight > cell.other)
        cell.other = weight;
    return cell;
}

static inline Weight heaviest_avoiding(const Heaviest *cell, ColorId avoid)
{
    return cell->color == avoid ? cell->other : cell->best;
}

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
    return heaviest_avoiding(&knapsack->table[position * (knapsack->steps + 1) + room], avoid);
}

#endif
