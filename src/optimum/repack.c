/* Sequential value correction: a packing made heaviest bin first leaves the awkward items for the
 * last, poor bins. Weighing those items more brings them into good bins in the next round. */

#include "optimum/methods.h"

#include "chromabin/base/memory.h"
#include "optimum/solver.h"

#include <stdlib.h>

/* Moves each item's value toward its share of a whole bin. */
static void correct_values(Solver *solver, const Draft *draft, const uint32_t *positions,
                           size_t count, double *values)
{
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += values[draft->left[positions[i]]];
    for (size_t i = 0; i < count; i++) {
        double *value = &values[draft->left[positions[i]]];
        double pace = 0.02 + 0.0001 * (double)random_below(&solver->random, 1000);
        *value += pace * (MIN(*value / total, 2 * *value) - *value);
    }
}

static void repack_once(Solver *solver, Knapsack *knapsack, double *values)
{
    Draft draft = draft_new(solver->count);
    Weight *weights = NEW(Weight, solver->count);
    uint32_t *positions = NEW(uint32_t, solver->count);
    while (draft.left_count > 0 && !solver_is_done(solver)) {
        for (size_t i = 0; i < draft.left_count; i++)
            weights[i] = 1 + (Weight)(values[draft.left[i]] * WEIGHT_OF_BIN);
        knapsack_solve(knapsack, draft.left, weights, draft.left_count);
        size_t count = knapsack_pick(knapsack, draft.left, draft.left_count, positions);
        correct_values(solver, &draft, positions, count, values);
        draft_add_bin(&draft, positions, count);
        draft_tidy(&draft);
    }
    if (draft.left_count == 0)
        solver_offer(solver, draft.assignment, draft.bins);
    free(weights);
    free(positions);
    draft_free(&draft);
}

void repack_by_value(Solver *solver, Knapsack *knapsack, double *values, size_t rounds)
{
    for (size_t round = 0; round < rounds && !solver_is_done(solver); round++)
        repack_once(solver, knapsack, values);
}
