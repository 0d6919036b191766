/* This file checks a finished packing by stacking its items again, without any code of Packing. It
 * also stores and checks an instance's witness, which is a packing that comes with the instance as
 * evidence that so many bins are enough. */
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
    for (size_t i = 0; valid && i < count; i++) {
        if (assignment[i] < bins)
            valid = stack_item(instance, i, &checked[assignment[i]], &pool, error);
        else
            valid = FAIL(error, "item %zu is in no bin", i + 1);
    }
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

/* Returns the highest bin number in the list, plus 1. */
static size_t count_bins(const BinId *bins, size_t count)
{
    size_t bin_count = 0;
    for (size_t i = 0; i < count; i++)
        bin_count = MAX(bin_count, (size_t)bins[i] + 1);
    return bin_count;
}

void witness_set(Instance *instance, const BinId *bins)
{
    /* The new numbers count from 1 here, so that 0 marks a bin that is not yet used. */
    BinId *number = NEW(BinId, count_bins(bins, instance->count)), opened = 0;
    instance->witness.count = 0;
    for (size_t i = 0; i < instance->count; i++) {
        if (number[bins[i]] == 0)
            number[bins[i]] = ++opened;
        witness_append(instance, number[bins[i]] - 1);
    }
    free(number);
}

/* Returns how many bins the witness uses for the first `count` items. Returns 0 if the witness is
 * too short, is illegal, or skips a bin number. */
size_t witness_bins(const Instance *instance, size_t count)
{
    const Witness *witness = &instance->witness;
    if (witness->count < count)
        return 0;
    size_t bins = count_bins(witness->bins, count);
    Error error;
    if (bins > count || !validate_packing(instance, count, witness->bins, bins, &error))
        return 0;
    return bins;
}
