#include "chromabin/optimum/bounds.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

Player optimum_player(const Optimum *optimum, size_t count)
{
    Player player = the_optimum;
    if (optimum->lower < optimum->upper)
        player.name = "best-found";
    player.plan = optimum->assignment;
    player.plan_length = count;
    return player;
}

void optimum_write_range(Text *text, size_t lower, size_t upper)
{
    text_add(text, "OPT %zu", lower);
    if (upper > lower)
        text_add(text, "–%zu", upper);
}

/* The classical lower bounds, which know nothing of colors or order. */

/* Martello and Toth's L2. For a size s up to half a bin: an item that leaves less room than s
 * needs a bin to itself, and those between share the other bins, one over half a bin in each. */
static size_t martello_toth(const Size *sorted, size_t count, Size capacity, Size total)
{
    SizePool pool = {0};
    size_t halves = 0;
    while (halves < count &&
           !size_less(size_subtract(&pool, capacity, sorted[halves]), sorted[halves]))
        halves++;
    size_t bound = count - halves, high = count;
    for (size_t low = 0; low < halves; low++) {
        Size largest_beside = size_subtract(&pool, capacity, sorted[low]);
        for (; high > halves && size_less(largest_beside, sorted[high - 1]); high--)
            total = size_subtract(&pool, total, sorted[high - 1]);
        bound = MAX(bound, count - high + (size_t)size_scale_up(total, capacity, 1));
        total = size_subtract(&pool, total, sorted[low]);
    }
    size_pool_free(&pool);
    return bound;
}

/* How many of the sizes are below, or with `or_equal` at most, parts/whole of a bin. */
static size_t count_below(const Size *sorted, size_t count, Size capacity, size_t parts,
                          size_t whole, bool or_equal)
{
    size_t low = 0;
    while (low < count) {
        size_t middle = (low + count) / 2;
        if (or_equal ? size_scale_up(sorted[middle], capacity, whole) <= parts
                     : size_scale_down(sorted[middle], capacity, whole) < parts)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

/* Fekete and Schepers' dual feasible function u_k: a size between j/(k+1) and (j+1)/(k+1) counts
 * j/k, one of exactly j/(k+1) counts itself, and no bin's items then count more than 1. */
static size_t fekete_schepers(const Size *sorted, size_t count, Size capacity, size_t k)
{
    uint64_t sum = 0, one = k * (k + 1);
    for (size_t j = 1; j <= k + 1; j++) {
        size_t at = count_below(sorted, count, capacity, j, k + 1, false);
        size_t above = count_below(sorted, count, capacity, j, k + 1, true);
        size_t next = count_below(sorted, count, capacity, j + 1, k + 1, false);
        sum += (above - at) * j * k + (next - above) * j * (k + 1);
    }
    return (size_t)((sum + one - 1) / one);
}

size_t size_lower_bound(const Instance *instance, size_t count)
{
    enum { LARGEST_K = 20 };
    SizePool pool = {0};
    Size *sorted = memory_copy(instance->sizes, count, sizeof(Size));
    size_sort(sorted, count);
    Size total = instance_load(instance, 0, count, &pool);
    size_t bound = martello_toth(sorted, count, instance->capacity, total);
    for (size_t k = 1; k <= LARGEST_K; k++) {
        size_t own = fekete_schepers(sorted, count, instance->capacity, k);
        bound = MAX(bound, own);
    }
    free(sorted);
    size_pool_free(&pool);
    return bound;
}
