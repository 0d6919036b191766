/* Given a weight for each item, the knapsack finds the heaviest bin that keeps the items' order
 * and has no two neighbors of one color. It works on a grid: a bin is divided into a number of
 * steps, and each size is rounded to whole steps. */
#ifndef CHROMABIN_OPTIMUM_KNAPSACK_H
#define CHROMABIN_OPTIMUM_KNAPSACK_H

#include "optimum/solver.h"

/* A weight is a whole number, and may be negative. A full bin weighs about WEIGHT_OF_BIN. */
typedef int64_t Weight;
#define WEIGHT_OF_BIN ((double)(1 << 30))

/* With sizes rounded down, every real bin is a bin on the grid, which serves lower bounds. With
 * sizes rounded up, every bin on the grid is a real bin, which serves packings. */
typedef enum { ROUND_DOWN, ROUND_UP } Rounding;

enum { FINEST_GRID = 2000 };

/* Returns the steps of the coarsest grid on which all sizes are whole, or 0 if that is over
 * `limit`. */
size_t exact_steps(const Instance *instance, size_t count, size_t limit);

/* `best` is the weight of the heaviest sequence of items, and `color` is the color that it starts
 * with. `other` is the weight of the heaviest sequence that starts with another color. */
typedef struct {
    Weight best, other;
    ColorId color;
} Heaviest;

/* Returns the cell updated for one more sequence, which has that weight and starts with that
 * color. */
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

typedef struct {
    const ColorId *colors;
    size_t steps; /* A bin has this many steps. */

    uint32_t *sizes; /* These are the items' sizes, in steps. */
    /* The table has a row for each position in the list of items, and a column for each room. */
    Heaviest *table;
} Knapsack;

/* Returns false if there are too many items for a useful grid. */
bool knapsack_init(Knapsack *knapsack, const Solver *solver, Rounding rounding);
void knapsack_free(Knapsack *knapsack);
/* Fills the table for a list of items in rising order, where `weights` is indexed by position in
 * the list. Returns the weight of the heaviest bin. */
Weight knapsack_solve(Knapsack *knapsack, const ItemId *items, const Weight *weights, size_t count);
/* Writes the positions of the items of the heaviest bin, after knapsack_solve(). Returns how
 * many items there are. */
size_t knapsack_pick(const Knapsack *knapsack, const ItemId *items, size_t count,
                     uint32_t *positions);

/* Returns the most weight that the items from a position on can add to a bin that has `room`
 * steps free and the color `avoid` on top. */
static inline Weight knapsack_most(const Knapsack *knapsack, size_t position, size_t room,
                                   ColorId avoid)
{
    return heaviest_avoiding(&knapsack->table[position * (knapsack->steps + 1) + room], avoid);
}

#endif
