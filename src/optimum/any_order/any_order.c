/* This file directs the search for the fewest bins when the items may be reordered. It starts
 * from quick bounds and packings. Then the linear relaxation, simulated annealing and an exact
 * search take turns until the bounds meet or the time is up. */
#include "chromabin/optimum/any_order.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/optimum/bounds.h"
#include "chromabin/optimum/optimum.h"
#include "optimum/any_order/cutting.h"
#include "optimum/any_order/methods.h"
#include "optimum/methods.h"

#include <stdlib.h>

/* Effort counts the annealer's trades. A trade takes about as long as this many cells of a
 * table. */
enum { LP_WORK_PER_TRADE = 100 };
/* The first round gets a fixed effort, and some more for each item. */
enum { FIRST_EFFORT = 100000, FIRST_EFFORT_PER_ITEM = 4 };

static void offer_best_fit(Solver *solver, BinId *assignment)
{
    const bool backward = false;
    offer_online(solver, &best_fit, backward, assignment);
}

/* Runs one of the quick packings on the items in the given order, and offers the result. */
static void offer_in_order(Solver *solver, const ItemId *order, void (*offer)(Solver *, BinId *))
{
    size_t count = solver->count;
    Instance view = *solver->instance;
    view.sizes = NEW(Size, count);
    view.colors = NEW(ColorId, count);
    for (size_t i = 0; i < count; i++) {
        view.sizes[i] = solver->instance->sizes[order[i]];
        view.colors[i] = solver->instance->colors[order[i]];
    }
    Solver ordered = *solver;
    ordered.instance = &view;
    ordered.best.assignment = NEW(BinId, count);
    BinId *assignment = NEW(BinId, count);
    offer(&ordered, assignment);
    for (size_t i = 0; i < count; i++)
        assignment[order[i]] = ordered.best.assignment[i];
    solver_offer(solver, assignment, ordered.best.upper);
    free(assignment);
    free(ordered.best.assignment);
    free(view.sizes);
    free(view.colors);
}

/* Tells whether to try another quick packing. A few items get them all, however short the time. */
static bool wants_more(Solver *solver)
{
    if (solver->count < PROGRESS_STRIDE)
        return solver->best.lower < solver->best.upper;
    return !solver_is_done(solver);
}

/* The surplus is the number of items by which one color outnumbers all the others. A bin holds a
 * surplus of at most 1, so the surplus of all the items is a lower bound. */
static void start_bounds(Solver *solver)
{
    const Instance *instance = solver->instance;
    BinId *assignment = NEW(BinId, solver->count);
    /* The zeroed assignment has all items in one bin, whose colors then alternate if they can. */
    ItemId *alternating = order_by_bin(instance, assignment, 1);
    size_t by_color = color_surplus(instance->colors, alternating, solver->count);
    size_t by_size = size_lower_bound(instance, solver->count);
    solver->best.lower = MAX(MAX(by_color, by_size), 1);
    offer_in_order(solver, alternating, offer_by_color);
    offer_witness(solver); /* A witness is a packing that came with the instance. */
    if (solver->best.lower < solver->best.upper) {
        ItemId *decreasing = order_by_size(instance, DECREASING);
        offer_in_order(solver, decreasing, offer_best_fit);
        free(decreasing);
    }
    if (wants_more(solver))
        offer_in_order(solver, alternating, offer_best_fit);
    if (wants_more(solver))
        offer_best_fit(solver, assignment);
    free(alternating);
    free(assignment);
}

/* Anneals the best packing into fewer bins. The number of bins that it takes away at once, the
 * stride, falls to a quarter after each failure. */
static void descend(Solver *solver, uint64_t effort)
{
    size_t stride = (solver->best.upper - solver->best.lower + 3) / 4;
    while (stride > 0 && !solver_is_done(solver)) {
        stride = MIN(stride, solver->best.upper - solver->best.lower);
        if (anneal_best(solver, solver->best.upper - stride, effort))
            continue;
        if (stride <= 1)
            return;
        stride = (stride + 3) / 4;
    }
}

/* Rounds the relaxation, and anneals the result into as many bins as the lower bound, or else
 * one more. */
static void round_and_anneal(Solver *solver, const Cutting *relaxation, uint64_t effort)
{
    BinId *start = cutting_dive(relaxation, LP_WORK_PER_TRADE * effort);
    for (size_t bins = solver->best.lower;
         bins <= solver->best.lower + 1 && bins < solver->best.upper && !solver_is_done(solver);
         bins++)
        anneal(solver, start, bins, effort / 2);
    free(start);
}

/* Lets the methods take turns, with more effort in every round, until the bounds meet or the
 * solver must stop. */
static void close_gap(Solver *solver)
{
    Kinds kinds = kinds_of(solver->instance);
    Cutting relaxation = cutting_new(solver, &kinds);
    bool is_solved = false;
    for (uint64_t effort = FIRST_EFFORT + FIRST_EFFORT_PER_ITEM * solver->count;
         !solver_is_done(solver); effort += effort / 4) {
        if (!is_solved)
            is_solved = cutting_bound(&relaxation, LP_WORK_PER_TRADE * effort);
        if (is_solved && !solver_is_done(solver))
            round_and_anneal(solver, &relaxation, effort);
        descend(solver, effort);
        if (solver->count <= SEARCH_ITEM_LIMIT && !solver_is_done(solver))
            complete_bins(solver, &kinds, &relaxation.proof, solver->best.lower, effort);
    }
    cutting_free(&relaxation);
    kinds_free(&kinds);
}

Optimum any_order_solve(const Instance *instance, double seconds, const Progress *progress)
{
    if (instance->count == 0)
        return (Optimum){.assignment = NEW(BinId, 0)};
    Solver solver = {
        .instance = instance,
        .count = instance->count,
        /* The upper bound is SIZE_MAX until a packing is offered. */
        .best = {.upper = SIZE_MAX, .assignment = NEW(BinId, instance->count)},
        .start = clock_now(),
        .progress = progress,
    };
    solver.deadline = solver.start + seconds;
    start_bounds(&solver);
    if (!solver_is_done(&solver))
        close_gap(&solver);
    return solver.best;
}
