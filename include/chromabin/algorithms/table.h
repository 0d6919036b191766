/* All the algorithms, by number and by name. */
#ifndef CHROMABIN_ALGORITHMS_TABLE_H
#define CHROMABIN_ALGORITHMS_TABLE_H

#include "chromabin/algorithms/algorithm.h"

/* NULL past the last. */
const Algorithm *algorithm_at(size_t index);
/* NULL if there is none of that name. */
const Algorithm *algorithm_named(const char *name);
const Algorithm *algorithm_default(const Instance *instance);
bool algorithm_suits(const Algorithm *algorithm, const Instance *instance);

#endif
