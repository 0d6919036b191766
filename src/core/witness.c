#include "chromabin/core/witness.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/validate.h"

#include <stdlib.h>

void witness_append(Instance *instance, BinId bin)
{
    Witness *witness = &instance->witness;
    RESERVE(witness->bins, witness->allocated, witness->count + 1);
    witness->bins[witness->count++] = bin;
}

static size_t bins_named(const BinId *bins, size_t count)
{
    size_t named = 0;
    for (size_t i = 0; i < count; i++)
        named = MAX(named, (size_t)bins[i] + 1);
    return named;
}

void witness_set(Instance *instance, const BinId *bins)
{
    BinId *number = NEW(BinId, bins_named(bins, instance->count)), opened = 0;
    instance->witness.count = 0;
    for (size_t i = 0; i < instance->count; i++) {
        if (number[bins[i]] == 0)
            number[bins[i]] = ++opened;
        witness_append(instance, number[bins[i]] - 1);
    }
    free(number);
}

size_t witness_bins(const Instance *instance, size_t count)
{
    const Witness *witness = &instance->witness;
    if (witness->count < count)
        return 0;
    size_t bins = bins_named(witness->bins, count);
    Error error;
    return bins <= count && validate_packing(instance, count, witness->bins, bins, &error) ? bins
                                                                                           : 0;
}
