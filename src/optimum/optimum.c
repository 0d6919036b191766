#include "chromabin/optimum/optimum.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/optimum/range.h"
#include "chromabin/players/match.h"
#include "optimum/methods.h"

#include <stdlib.h>

static void start_bounds(Solver *solver)
{
    static const Algorithm *const online[] = {&best_fit, &first_fit, &worst_fit, &pseudo_baf};
    BinId *assignment = NEW(BinId, solver->count);
    offer_by_color(solver, assignment);
    offer_witness(solver);
    if (solver->best.lower < solver->best.upper && !solver_is_interrupted(solver)) {
        size_t by_size = size_lower_bound(solver->instance, solver->count);
        solver->best.lower = MAX(solver->best.lower, by_size);
    }
    for (size_t i = 0; i < 2 * COUNT_OF(online) && solver->best.lower < solver->best.upper; i++)
        if (solver->count < PROGRESS_STRIDE || i == 0 || !solver_is_done(solver))
            offer_online(solver, online[i % COUNT_OF(online)], i >= COUNT_OF(online), assignment);
    free(assignment);
}

/* The methods take turns, each with more effort every round, until one closes the gap. */
static void close_gap(Solver *solver, Knapsack *down, Knapsack *up)
{
    size_t count = solver->count;
    double *values = NEW(double, count);
    Weight *weights = NEW(Weight, count);
    for (size_t i = 0; i < count; i++) {
        values[i] = ((double)up->sizes[i] + 0.01) / (double)up->steps;
        weights[i] = (Weight)(WEIGHT_OF_BIN * down->sizes[i] / (double)down->steps);
    }
    size_t cells_a_round = 1 + count * up->steps * solver->best.upper;
    for (size_t effort = 1; !solver_is_done(solver); effort += 1 + effort / 4) {
        repack_by_value(solver, up, values,
                        CLAMP(effort * 100000000 / cells_a_round, 2, effort * 100));
        if (count <= RELAXATION_ITEM_LIMIT && effort == 1 && !solver_is_done(solver))
            relaxation_bound(solver, down, weights);
        uint64_t budget = effort * 4000000 / solver->best.upper;
        if (count <= SEARCH_ITEM_LIMIT && !solver_is_done(solver))
            search_exactly(solver, down, weights, solver->best.lower, budget);
        if (count <= SEARCH_ITEM_LIMIT && solver->best.upper > solver->best.lower + 1 &&
            !solver_is_done(solver))
            search_exactly(solver, down, weights, solver->best.upper - 1, budget);
        if (count <= RELAXATION_ITEM_LIMIT && !solver_is_done(solver))
            relaxation_dive(solver, up, weights);
    }
    free(values);
    free(weights);
}

Optimum optimum_solve(const Instance *instance, size_t count, double seconds,
                      const Progress *progress)
{
    Solver solver = {
        .instance = instance,
        .count = count,
        .best = {.upper = SIZE_MAX, .assignment = NEW(BinId, count)},
        .start = clock_now(),
        .progress = progress,
    };
    solver.deadline = solver.start + seconds;
    start_bounds(&solver);
    Knapsack down = {0}, up = {0};
    if (!solver_is_done(&solver) && knapsack_init(&down, &solver, ROUND_DOWN) &&
        knapsack_init(&up, &solver, ROUND_UP))
        close_gap(&solver, &down, &up);
    knapsack_free(&down);
    knapsack_free(&up);
    return solver.best;
}

History *optimum_record(Player *player, const Instance *instance, double seconds, Error *error)
{
    if (player->kind != PLAYER_OPTIMUM)
        return player_record(player, instance, NULL, error);
    Optimum optimum = optimum_solve(instance, instance->count, seconds, NULL);
    Player planned = optimum_player(&optimum, instance->count);
    History *history = player_record(&planned, instance, NULL, error);
    player->name = planned.name;
    free(optimum.assignment);
    return history;
}
