/* Given a weight for each item, this file finds the heaviest bin that keeps the items' order and
 * has no two neighbors of one color. It uses dynamic programming on a grid, where each size is
 * rounded to whole steps of a bin. A cell of the table holds the most weight that the items from
 * one position on can put into a given room. It keeps that weight (`best`), the color of the first
 * item used, and the most weight with another first color (`other`). A weight is an artificial
 * score, and not a size. */
#include "optimum/knapsack.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { COARSEST_GRID = 100, CELL_LIMIT = 2000000 };

/* Returns the steps of the coarsest grid on which all sizes are whole, or 0 if that is over
 * `limit`. The `word` of a Size is its number of units, if that is below 2^63. */
size_t exact_steps(const Instance *instance, size_t count, size_t limit)
{
    SizePool pool = {0};
    Size grain = instance->capacity;
    for (size_t i = 0; i < count && grain.word != 1; i++)
        grain = size_gcd(&pool, grain, instance->sizes[i]);
    Size steps = size_divide(&pool, instance->capacity, grain);
    size_t result = size_less(size_of(limit), steps) ? 0 : (size_t)steps.word;
    size_pool_free(&pool);
    return result;
}

bool knapsack_init(Knapsack *knapsack, const Solver *solver, Rounding rounding)
{
    const Instance *instance = solver->instance;
    size_t limit = MIN(FINEST_GRID, CELL_LIMIT / (solver->count + 1));
    size_t exact = exact_steps(instance, solver->count, limit);
    *knapsack = (Knapsack){.colors = instance->colors, .steps = exact > 0 ? exact : limit};
    if (exact == 0 && limit < COARSEST_GRID)
        return false;
    knapsack->sizes = NEW(uint32_t, solver->count);
    for (size_t i = 0; i < solver->count; i++) {
        Size size = instance->sizes[i];
        if (rounding == ROUND_UP)
            knapsack->sizes[i] = (uint32_t)size_scale_up(size, instance->capacity, knapsack->steps);
        else
            knapsack->sizes[i] =
                (uint32_t)size_scale_down(size, instance->capacity, knapsack->steps);
    }
    knapsack->table = NEW(Heaviest, (solver->count + 1) * (knapsack->steps + 1));
    return true;
}

void knapsack_free(Knapsack *knapsack)
{
    free(knapsack->sizes);
    free(knapsack->table);
}

Weight knapsack_solve(Knapsack *knapsack, const ItemId *items, const Weight *weights, size_t count)
{
    size_t width = knapsack->steps + 1;
    for (size_t room = 0; room < width; room++)
        knapsack->table[count * width + room] = (Heaviest){.color = NO_COLOR};
    for (size_t at = count; at-- > 0;) {
        Heaviest *row = knapsack->table + at * width;
        const Heaviest *later = row + width;
        size_t size = knapsack->sizes[items[at]];
        ColorId color = knapsack->colors[items[at]], avoid = color_to_avoid(color);
        memcpy(row, later, size * sizeof *row);
        for (size_t room = size; room < width; room++) {
            row[room] = heaviest_with(
                later[room], weights[at] + heaviest_avoiding(&later[room - size], avoid), color);
        }
    }
    return knapsack_most(knapsack, 0, knapsack->steps, NO_COLOR);
}

/* Writes the positions of the heaviest bin's items, and returns their number. An item is picked if
 * skipping it would lose weight. */
size_t knapsack_pick(const Knapsack *knapsack, const ItemId *items, size_t count,
                     uint32_t *positions)
{
    size_t picked = 0, room = knapsack->steps;
    ColorId avoid = NO_COLOR;
    for (size_t at = 0; at < count; at++)
        if (knapsack_most(knapsack, at, room, avoid) !=
            knapsack_most(knapsack, at + 1, room, avoid)) {
            positions[picked++] = (uint32_t)at;
            room -= knapsack->sizes[items[at]];
            avoid = color_to_avoid(knapsack->colors[items[at]]);
        }
    return picked;
}
