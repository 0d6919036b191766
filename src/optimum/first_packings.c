/* This file makes the quick packings that give the search for OPT its first upper bound. Each is
 * offered to the solver, which keeps the packing with the fewest bins. */
#include "optimum/methods.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/core/validate.h"
#include "chromabin/optimum/pack_by_color.h"

/* Packs the items optimally as if their sizes were zero, which gives a lower bound. Each bin of
 * that packing is then a pseudo bin, of unlimited size, which Next Fit cuts into real bins. */
void offer_by_color(Solver *solver, BinId *assignment)
{
    solver->best.lower = pack_by_color(solver->instance, 0, solver->count, assignment);
    Packing packing = packing_new(solver->instance, KEEP_PSEUDO_BINS);
    for (size_t i = 0; i < solver->count; i++) {
        Item item = instance_item(solver->instance, i);
        BinId pseudo = assignment[i] < packing.pseudo_count ? assignment[i] : NO_BIN;
        Choice choice = next_fit_inside(&packing, item, choice_of(pseudo, REASON_PLAN));
        packing_apply(&packing, item, &choice);
        assignment[i] = choice.bin;
    }
    solver_offer(solver, assignment, packing.bin_count);
    packing_free(&packing);
}

/* A packing read backward is legal too, so the algorithm may take the items in reverse. */
void offer_online(Solver *solver, const Algorithm *algorithm, bool backward, BinId *assignment)
{
    Packing packing = packing_new(solver->instance, algorithm->keeps);
    for (size_t done = 0; done < solver->count; done++) {
        if (done % PROGRESS_STRIDE == 0 && solver_is_interrupted(solver))
            break;
        size_t i = backward ? solver->count - 1 - done : done;
        Item item = instance_item(solver->instance, i);
        Choice choice = algorithm->choose(&packing, item);
        packing_apply(&packing, item, &choice);
        assignment[i] = choice.bin;
    }
    if (packing.items == solver->count)
        solver_offer(solver, assignment, packing.bin_count);
    packing_free(&packing);
}

/* A witness is a packing that came with the instance. It has 0 bins if it is missing or illegal. */
void offer_witness(Solver *solver)
{
    size_t witnessed = witness_bins(solver->instance, solver->count);
    if (witnessed > 0)
        solver_offer(solver, solver->instance->witness.bins, witnessed);
}
