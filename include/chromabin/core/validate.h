#ifndef CHROMABIN_CORE_VALIDATE_H
#define CHROMABIN_CORE_VALIDATE_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

/* The independent checker of results. It shares no code with the packing that it checks. */

/* Whether `assignment`, a bin for each of the first `count` items, obeys the rules and uses
 * exactly the bins 0 … bins − 1. */
bool validate_packing(const Instance *instance, size_t count, const BinId *assignment, size_t bins,
                      Error *error);

/* A witness is a packing that comes with an instance, as evidence that so few bins will do. It is
 * only a claim: a file may be wrong, and an edit may outdate it, so each use checks it first. */

/* Gives the bin of the first item that has none yet. */
void witness_append(Instance *instance, BinId bin);
/* Makes `bins`, one for each item, the witness. Its bins are renumbered in the order of use. */
void witness_set(Instance *instance, const BinId *bins);
/* The bins in which the witness packs the first `count` items; 0 unless it does so legally, and
 * skips no number. O(count). */
size_t witness_bins(const Instance *instance, size_t count);

#endif
