#include "chromabin/optimum/prefixes.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"

#include <stdlib.h>

/* A packing's prefix packs the prefix, and each item left out saves at most one bin. */
PrefixBounds prefix_bounds_of(Optimum whole, size_t count)
{
    PrefixBounds bounds = {whole, NEW(uint32_t, count + 1), NEW(uint32_t, count + 1)};
    for (size_t step = 1; step <= count; step++) {
        bounds.upper[step] = MAX(bounds.upper[step - 1], whole.assignment[step - 1] + 1);
        bounds.lower[step] = (uint32_t)(whole.lower - MIN(whole.lower, count - step));
    }
    return bounds;
}

void prefix_bounds_tighten(PrefixBounds *bounds, const Instance *instance, double seconds,
                           const Progress *progress)
{
    size_t count = instance->count;
    double deadline = clock_now() + seconds;
    for (size_t step = 1; step < count && progress_report(progress, "solving", step, count);
         step++) {
        uint32_t *lower = &bounds->lower[step], *upper = &bounds->upper[step];
        *lower = MAX(*lower, lower[-1]);
        if (*lower == *upper)
            continue;
        Optimum prefix = optimum_solve(instance, step, (deadline - clock_now()) / 8, progress);
        *lower = MAX(*lower, (uint32_t)prefix.lower);
        *upper = MIN(*upper, (uint32_t)prefix.upper);
        free(prefix.assignment);
    }
}

void prefix_bounds_search(const Instance *instance, double seconds, const Progress *progress,
                          Publish *publish)
{
    enum { MOST_PREFIXES = 400 };
    size_t count = instance->count;
    Optimum whole = optimum_solve(instance, count, 0, progress);
    if (whole.lower < whole.upper && count <= SEARCH_ITEM_LIMIT) {
        publish(progress->context, prefix_bounds_of(whole, count), false);
        whole = optimum_solve(instance, count, seconds, progress);
    }
    PrefixBounds bounds = prefix_bounds_of(whole, count);
    if (count <= MOST_PREFIXES)
        prefix_bounds_tighten(&bounds, instance, seconds / 2, progress);
    publish(progress->context, bounds, true);
}

Range prefix_bounds_at(const PrefixBounds *bounds, const History *history, size_t step)
{
    size_t lower = history_lower_bound(history, step), upper = history_bins(history, step);
    if (!instance_is_sized(history->instance))
        return (Range){lower, lower}; /* Theorem 2.3 */
    if (!bounds->lower)
        return (Range){lower, upper};
    return (Range){MAX(lower, bounds->lower[step]), MIN(upper, bounds->upper[step])};
}

void prefix_bounds_free(PrefixBounds *bounds)
{
    free(bounds->whole.assignment);
    free(bounds->lower);
    free(bounds->upper);
    *bounds = (PrefixBounds){0};
}
