/* This file holds the table of all the algorithms, and finds an algorithm by number or by name. */
#include "chromabin/algorithms/algorithm.h"

#include "chromabin/base/memory.h"

#include <string.h>

static const Algorithm *const algorithms[] = {ALGORITHMS(ADDRESS_OF)};

const Algorithm *algorithm_at(size_t index)
{
    return index < COUNT_OF(algorithms) ? algorithms[index] : NULL;
}

const Algorithm *algorithm_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(algorithms); i++)
        if (strcmp(algorithms[i]->name, name) == 0)
            return algorithms[i];
    return NULL;
}

const Algorithm *algorithm_default(const Instance *instance)
{
    return instance_is_uncolored(instance) ? &first_fit : &pseudo_baf;
}

bool algorithm_suits(const Algorithm *algorithm, const Instance *instance)
{
    return !algorithm->zero_sizes_only || !instance_is_sized(instance);
}
