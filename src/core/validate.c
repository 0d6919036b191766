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
