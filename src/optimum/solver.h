/* What the methods that look for OPT share: the best range so far, and the time that is left.
 * docs/optimum.md tells how they work together.
 *
 * Floating point only proposes: weights for the items, and bins to try. Each bound is then proved
 * in whole numbers, and each packing is made of exact fits. */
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

/* Reports progress, and is true once the caller has said stop. */
bool solver_is_interrupted(Solver *solver);
/* True once the bounds meet, the time is up, or the caller has said stop. */
bool solver_is_done(Solver *solver);
/* Keeps a legal packing, whose bins are 0 … bins − 1, if it is the best so far. */
void solver_offer(Solver *solver, const BinId *assignment, size_t bins);

/* A packing built one bin at a time. */

typedef struct {
    ItemId *left; /* not yet packed, rising */
    size_t left_count, bins;
    BinId *assignment; /* NO_BIN for those left */
} PartialPacking;

PartialPacking partial_new(size_t count);
void partial_free(PartialPacking *partial);
/* Makes a bin of the items at these positions of `left`. They stay there until draft_tidy(). */
void partial_add_bin(PartialPacking *partial, const uint32_t *positions, size_t count);
void partial_remove_packed(PartialPacking *partial);

#endif
