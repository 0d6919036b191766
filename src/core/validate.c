#include "chromabin/core/validate.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

typedef struct {
    Size level;
    ColorId top;
    bool used;
} CheckedBin;

static bool stack_item(const Instance *instance, size_t item, CheckedBin *bin, SizePool *pool,
                       Error *error)
{
    ColorId color = instance->colors[item];
    if (bin->used && bin->top == color && color != UNCOLORED)
        return FAIL(error, "item %zu touches an item of its own color", item + 1);
    *bin = (CheckedBin){size_add(pool, bin->level, instance->sizes[item]), color, true};
    if (size_less(instance->capacity, bin->level))
        return FAIL(error, "item %zu overfills its bin", item + 1);
    return true;
}

bool validate_packing(const Instance *instance, size_t count, const BinId *assignment, size_t bins,
                      Error *error)
{
    CheckedBin *checked = NEW(CheckedBin, bins);
    SizePool pool = {0};
    bool valid = true;
    for (size_t i = 0; valid && i < count; i++)
        valid = assignment[i] < bins
                    ? stack_item(instance, i, &checked[assignment[i]], &pool, error)
                    : FAIL(error, "item %zu is in no bin", i + 1);
    for (size_t bin = 0; valid && bin < bins; bin++)
        if (!checked[bin].used)
            valid = FAIL(error, "bin %zu is empty", bin + 1);
    size_pool_free(&pool);
    free(checked);
    return valid;
}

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
