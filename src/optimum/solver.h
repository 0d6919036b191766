/* A Solver holds what the methods that look for OPT share: the best range so far, and the time
 * that is left. docs/optimum.md tells how the methods work together.
 *
 * Floating point is used only to propose weights for the items and bins to try. Each bound is
 * then proved in whole numbers, and each packing is made of exact fits. */
#ifndef CHROMABIN_OPTIMUM_SOLVER_H
#define CHROMABIN_OPTIMUM_SOLVER_H

#include "chromabin/base/progress.h"
#include "chromabin/base/random.h"
#include "chromabin/core/instance.h"
#include "chromabin/optimum/bounds.h"

typedef struct {
    const Instance *instance;
    size_t count;
    Optimum best;
    double start, deadline;
    const Progress *progress;
    bool stopped;
    Random random;
} Solver;

/* Reports progress, and tells whether the caller has asked to stop. */
bool solver_is_interrupted(Solver *solver);
/* Tells whether the bounds have met, the time is up, or the caller has asked to stop. */
bool solver_is_done(Solver *solver);
/* Keeps a legal packing, whose bins are 0 … bins − 1, if it is the best so far. */
void solver_offer(Solver *solver, const BinId *assignment, size_t bins);

/* A partial packing is built one bin at a time. */
typedef struct {
    ItemId *left; /* These items are not yet packed. They are in rising order. */
    size_t left_count, bins;
    BinId *assignment; /* An item that is not yet packed has NO_BIN. */
} PartialPacking;

PartialPacking partial_new(size_t count);
void partial_free(PartialPacking *partial);
/* Makes a bin of the items at these positions of `left`. The items stay in `left` until
 * partial_remove_packed(). */
void partial_add_bin(PartialPacking *partial, const uint32_t *positions, size_t count);
void partial_remove_packed(PartialPacking *partial);

#endif
