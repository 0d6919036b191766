/* This header checks a finished packing against the rules. The check is independent: it shares no
 * code with the Packing that made the result. The header also handles witnesses, which are packings
 * that come with an instance. */
#ifndef CHROMABIN_CORE_VALIDATE_H
#define CHROMABIN_CORE_VALIDATE_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

/* Returns whether `assignment`, which gives a bin to each of the first `count` items, obeys the
 * rules and uses exactly the bins 0 … bins − 1. */
bool validate_packing(const Instance *instance, size_t count, const BinId *assignment, size_t bins,
                      Error *error);

/* A witness is evidence that a certain number of bins is enough. A file may be wrong and an edit
 * may outdate the witness, so every use checks the witness first. */

/* Extends the witness by the bin of its next item. */
void witness_append(Instance *instance, BinId bin);
/* Replaces the witness by `bins`, which has a bin for each item. The bins are renumbered in the
 * order of their first use. */
void witness_set(Instance *instance, const BinId *bins);
/* Returns the number of bins in which the witness packs the first `count` items, in O(count).
 * Returns 0 if that packing is illegal or skips a bin number. */
size_t witness_bins(const Instance *instance, size_t count);

#endif
