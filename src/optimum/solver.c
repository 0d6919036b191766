/* This file keeps the state that all the methods of the search for OPT share: the best bounds
 * and packing so far, and the deadline. It also has the partial packing that some methods build
 * one bin at a time. OPT lies between `best.lower` and `best.upper`, which is SIZE_MAX until a
 * packing is offered. */
#include "optimum/solver.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"

#include <stdio.h>
#include <stdlib.h>

/* Reports progress, and tells whether the caller has asked to stop. */
bool solver_is_interrupted(Solver *solver)
{
    if (!solver->stopped && solver->progress) {
        char task[64];
        snprintf(task, sizeof task, "%zu <= OPT <= %zu", solver->best.lower,
                 MIN(solver->best.upper, solver->count));
        double spent = clock_now() - solver->start, allowed = solver->deadline - solver->start;
        size_t spent_ms = (size_t)(1000 * MIN(spent, allowed));
        size_t allowed_ms = (size_t)(1000 * allowed);
        solver->stopped = !progress_report(solver->progress, task, spent_ms, allowed_ms);
    }
    return solver->stopped;
}

bool solver_is_done(Solver *solver)
{
    return solver->best.lower >= solver->best.upper || clock_now() >= solver->deadline ||
           solver_is_interrupted(solver);
}

/* Keeps a legal packing if it has fewer bins than the best so far. */
void solver_offer(Solver *solver, const BinId *assignment, size_t bins)
{
    if (bins >= solver->best.upper)
        return;
    /* The bins are renumbered in the order in which they open. `number` counts from 1. */
    BinId *number = NEW(BinId, bins), opened = 0;
    for (size_t i = 0; i < solver->count; i++) {
        if (number[assignment[i]] == 0)
            number[assignment[i]] = ++opened;
        solver->best.assignment[i] = number[assignment[i]] - 1;
    }
    solver->best.upper = opened;
    free(number);
}

PartialPacking partial_new(size_t count)
{
    PartialPacking partial = {
        .left = NEW(ItemId, count), .left_count = count, .assignment = NEW(BinId, count)};
    for (ItemId i = 0; i < count; i++) {
        partial.left[i] = i;
        partial.assignment[i] = NO_BIN;
    }
    return partial;
}

void partial_free(PartialPacking *partial)
{
    free(partial->left);
    free(partial->assignment);
}

/* The positions are indexes into `left`, where the items stay until partial_remove_packed(). */
void partial_add_bin(PartialPacking *partial, const uint32_t *positions, size_t count)
{
    for (size_t i = 0; i < count; i++)
        partial->assignment[partial->left[positions[i]]] = (BinId)partial->bins;
    partial->bins++;
}

void partial_remove_packed(PartialPacking *partial)
{
    size_t kept = 0;
    for (size_t i = 0; i < partial->left_count; i++)
        if (partial->assignment[partial->left[i]] == NO_BIN)
            partial->left[kept++] = partial->left[i];
    partial->left_count = kept;
}
