/* This file directs the search for OPT, the fewest bins when the items keep their order. It
 * starts from quick bounds and packings, and then lets the methods of methods.h take turns until
 * the bounds meet or the time is up. It also bounds the OPT of each prefix of the items. */
#include "chromabin/optimum/optimum.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/optimum/bounds.h"
#include "chromabin/players/match.h"
#include "optimum/methods.h"

#include <stdlib.h>

/* One unit of effort buys this much work in a round of close_gap(). */
enum {
    CELLS_PER_EFFORT = 100000000,
    REPACKINGS_PER_EFFORT = 100,
    SEARCH_WORK_PER_EFFORT = 4000000
};
enum { FEWEST_REPACKINGS = 2 };

/* Each item's first value is its size plus this many steps, so that no value is zero. */
#define EXTRA_STEPS 0.01

static void start_bounds(Solver *solver)
{
    static const Algorithm *const online[] = {&best_fit, &first_fit, &worst_fit, &pseudo_baf};
    BinId *assignment = NEW(BinId, solver->count);
    offer_by_color(solver, assignment);
    offer_witness(solver); /* A witness is a packing that came with the instance. */
    if (solver->best.lower < solver->best.upper && !solver_is_interrupted(solver)) {
        size_t by_size = size_lower_bound(solver->instance, solver->count);
        solver->best.lower = MAX(solver->best.lower, by_size);
    }
    /* Each algorithm runs forward, and then each runs backward. The first run ignores the
     * deadline, and so do all runs on a few items. */
    for (size_t i = 0; i < 2 * COUNT_OF(online) && solver->best.lower < solver->best.upper; i++)
        if (solver->count < PROGRESS_STRIDE || i == 0 || !solver_is_done(solver))
            offer_online(solver, online[i % COUNT_OF(online)], i >= COUNT_OF(online), assignment);
    free(assignment);
}

/* Lets the methods take turns, with more effort in every round, until the bounds meet or the
 * solver must stop. `down` and `up` have the sizes rounded down and up to a grid, on which a bin
 * has `steps` steps. Values and weights are scores for the items: values guide the repacking, and
 * weights prove lower bounds. */
static void close_gap(Solver *solver, Knapsack *down, Knapsack *up)
{
    size_t count = solver->count;
    double *values = NEW(double, count);
    Weight *weights = NEW(Weight, count);
    for (size_t i = 0; i < count; i++) {
        values[i] = ((double)up->sizes[i] + EXTRA_STEPS) / (double)up->steps;
        weights[i] = (Weight)(WEIGHT_OF_BIN * down->sizes[i] / (double)down->steps);
    }
    size_t cells_per_repacking = 1 + count * up->steps * solver->best.upper;
    for (size_t effort = 1; !solver_is_done(solver); effort += 1 + effort / 4) {
        size_t repackings = CLAMP(effort * CELLS_PER_EFFORT / cells_per_repacking,
                                  FEWEST_REPACKINGS, effort * REPACKINGS_PER_EFFORT);
        repack_by_value(solver, up, values, repackings);
        if (count <= RELAXATION_ITEM_LIMIT && effort == 1 && !solver_is_done(solver))
            relaxation_bound(solver, down, weights);
        uint64_t budget = effort * SEARCH_WORK_PER_EFFORT / solver->best.upper;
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
        /* The upper bound is SIZE_MAX until a packing is offered. */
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

/* A packing of all items also packs each prefix, and leaving out an item saves at most one bin. */
PrefixBounds prefix_bounds_of(Optimum whole, size_t count)
{
    PrefixBounds bounds = {whole, NEW(uint32_t, count + 1), NEW(uint32_t, count + 1)};
    for (size_t step = 1; step <= count; step++) {
        bounds.upper[step] = MAX(bounds.upper[step - 1], whole.assignment[step - 1] + 1);
        bounds.lower[step] = (uint32_t)(whole.lower - MIN(whole.lower, count - step));
    }
    return bounds;
}

void prefix_bounds_tighten(PrefixBounds *bounds, const Instance *instance, double seconds,
                           const Progress *progress)
{
    /* Each prefix may use this fraction of the time that is left. */
    const double share = 1.0 / 8;
    size_t count = instance->count;
    double deadline = clock_now() + seconds;
    for (size_t step = 1; step < count && progress_report(progress, "solving", step, count);
         step++) {
        uint32_t *lower = &bounds->lower[step], *upper = &bounds->upper[step];
        *lower = MAX(*lower, bounds->lower[step - 1]);
        if (*lower == *upper)
            continue;
        Optimum prefix = optimum_solve(instance, step, (deadline - clock_now()) * share, progress);
        *lower = MAX(*lower, (uint32_t)prefix.lower);
        *upper = MIN(*upper, (uint32_t)prefix.upper);
        free(prefix.assignment);
    }
}

/* The last argument of `publish` tells whether the bounds are final. A first solve of 0 seconds
 * gives the quick bounds. */
void prefix_bounds_search(const Instance *instance, double seconds, const Progress *progress,
                          Publish *publish)
{
    enum { MOST_PREFIXES = 400 };
    size_t count = instance->count;
    Optimum whole = optimum_solve(instance, count, 0, progress);
    if (whole.lower < whole.upper && count <= SEARCH_ITEM_LIMIT) {
        publish(progress->context, prefix_bounds_of(whole, count), false);
        whole = optimum_solve(instance, count, seconds, progress);
    }
    PrefixBounds bounds = prefix_bounds_of(whole, count);
    if (count <= MOST_PREFIXES)
        prefix_bounds_tighten(&bounds, instance, seconds / 2, progress);
    publish(progress->context, bounds, true);
}

Range prefix_bounds_at(const PrefixBounds *bounds, const History *history, size_t step)
{
    size_t lower = history_lower_bound(history, step), upper = history_bins(history, step);
    if (!instance_is_sized(history->instance))
        return (Range){lower, lower}; /* By Theorem 2.3, OPT is the lower bound. */
    if (!bounds->lower)
        return (Range){lower, upper};
    return (Range){MAX(lower, bounds->lower[step]), MIN(upper, bounds->upper[step])};
}

void prefix_bounds_free(PrefixBounds *bounds)
{
    free(bounds->whole.assignment);
    free(bounds->lower);
    free(bounds->upper);
    *bounds = (PrefixBounds){0};
}
