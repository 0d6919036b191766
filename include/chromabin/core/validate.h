/* The independent checker of results. It shares no code with the packing that it checks. */
#ifndef CHROMABIN_CORE_VALIDATE_H
#define CHROMABIN_CORE_VALIDATE_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

/* Whether `assignment`, a bin for each of the first `count` items, obeys the rules and uses
 * exactly the bins 0 … bins − 1. */
bool validate_packing(const Instance *instance, size_t count, const BinId *assignment, size_t bins,
                      Error *error);

#endif
