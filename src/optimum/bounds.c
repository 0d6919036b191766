/* This file presents a range for OPT, the fewest bins possible, and computes the classical lower
 * bounds on OPT. Those bounds use only the sizes, and know nothing of colors or order. */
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

/* Returns Martello and Toth's bound L2, which is the best over all sizes s up to half a bin. An
 * item that leaves less room than s counts as a whole bin. The other items of size at least s
 * need bins for their total size. Each item over half a bin also needs a bin of its own. */
static size_t martello_toth(const Size *sorted, size_t count, Size capacity, Size total)
{
    SizePool pool = {0};
    /* The sizes rise. The first `halves` are at most half a bin, s is sorted[low], and the items
     * from `high` on count as whole bins. */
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

typedef enum { BELOW, AT_MOST } Comparison;

/* Counts the sizes that are below, or at most, parts/whole of a bin. */
static size_t count_below(const Size *sorted, size_t count, Size capacity, size_t parts,
                          size_t whole, Comparison comparison)
{
    size_t low = 0;
    while (low < count) {
        size_t middle = (low + count) / 2;
        bool is_below = comparison == AT_MOST
                            ? size_scale_up(sorted[middle], capacity, whole) <= parts
                            : size_scale_down(sorted[middle], capacity, whole) < parts;
        if (is_below)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

/* Returns the bound from Fekete and Schepers' dual feasible function u_k. A size between j/(k+1)
 * and (j+1)/(k+1) counts as j/k, and a size of exactly j/(k+1) counts as itself. The items of a
 * bin then never count as more than 1. */
static size_t fekete_schepers(const Size *sorted, size_t count, Size capacity, size_t k)
{
    uint64_t sum = 0, one = k * (k + 1); /* A whole bin adds `one` to the sum. */
    for (size_t j = 1; j <= k + 1; j++) {
        /* The sizes from `at` on equal j/(k+1), and those from `above` to `next` exceed it. */
        size_t at = count_below(sorted, count, capacity, j, k + 1, BELOW);
        size_t above = count_below(sorted, count, capacity, j, k + 1, AT_MOST);
        size_t next = count_below(sorted, count, capacity, j + 1, k + 1, BELOW);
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
