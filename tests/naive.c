#include "naive.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

#define NONE SIZE_MAX

Naive naive_new(const Instance *instance)
{
    return (Naive){.instance = instance,
                   .levels = NEW(Size, instance->count),
                   .tops = NEW(ColorId, instance->count),
                   .open_bins = NEW(size_t, instance->count)};
}

void naive_free(Naive *naive)
{
    free(naive->levels);
    free(naive->tops);
    free(naive->open_bins);
    size_pool_free(&naive->pool);
}

static ColorId pseudo_top(const Naive *naive, size_t pseudo)
{
    return naive->tops[naive->open_bins[pseudo]];
}

int naive_n(const Naive *naive, ColorId color)
{
    int n = 0;
    for (size_t pseudo = 0; pseudo < naive->pseudo_bins; pseudo++)
        n += pseudo_top(naive, pseudo) == color;
    return n;
}

int naive_cd(const Naive *naive, ColorId color)
{
    int best = 0, sum = 0;
    for (size_t i = naive->step; color != UNCOLORED && i-- > 0;) {
        sum += naive->instance->colors[i] == color ? 1 : -1;
        best = MAX(best, sum);
    }
    return best;
}

int naive_alpha(const Naive *naive, ColorId color)
{
    return naive_n(naive, color) - (naive->d + 1) / 2;
}

static bool clash(ColorId a, ColorId b)
{
    return a == b && a != UNCOLORED;
}

static bool fits(Naive *naive, size_t bin, Item item)
{
    return !clash(naive->tops[bin], item.color) &&
           !size_less(naive->instance->capacity,
                      size_add(&naive->pool, naive->levels[bin], item.size));
}

static size_t by_fit(Naive *naive, const char *algorithm, Item item, size_t start)
{
    size_t best = NONE;
    for (size_t i = 0; i < naive->bins; i++) {
        size_t bin = (start + i) % naive->bins;
        if (!fits(naive, bin, item) || (strcmp(algorithm, "nf") == 0 && bin + 1 < naive->bins))
            continue;
        if (best == NONE ||
            (strcmp(algorithm, "bf") == 0 && size_less(naive->levels[best], naive->levels[bin])) ||
            (strcmp(algorithm, "wf") == 0 && size_less(naive->levels[bin], naive->levels[best])))
            best = bin;
    }
    return best;
}

/* The color that case 2 covers, or NO_COLOR in case 1. Colors are numbered as they appear. */
static ColorId case_2_target(const Naive *naive, ColorId color)
{
    ColorId heavy[2] = {NO_COLOR, NO_COLOR};
    for (ColorId c = 1; c <= naive->instance->palette.count; c++)
        if (naive_alpha(naive, c) > 0)
            heavy[heavy[0] != NO_COLOR] = c;
    ColorId b = heavy[0], w = heavy[1];
    if (w == NO_COLOR)
        return NO_COLOR;
    return color == b ? w : color == w ? b : naive_alpha(naive, b) < naive_cd(naive, b) ? w : b;
}

static size_t by_color(const Naive *naive, const char *algorithm, ColorId color)
{
    ColorId target = strstr(algorithm, "baf") ? case_2_target(naive, color) : NO_COLOR;
    size_t best = NONE;
    for (size_t pseudo = 0; pseudo < naive->pseudo_bins; pseudo++) {
        ColorId top = pseudo_top(naive, pseudo);
        if (clash(top, color) || (target != NO_COLOR && top != target))
            continue;
        if (best == NONE || (strcmp(algorithm, "pseudo") != 0 &&
                             naive_n(naive, top) > naive_n(naive, pseudo_top(naive, best))))
            best = pseudo;
    }
    return best;
}

size_t naive_step(Naive *naive, const char *algorithm, size_t start)
{
    Item item = instance_item(naive->instance, naive->step);
    bool goes_by_color =
        strstr(algorithm, "baf") || strstr(algorithm, "pseudo") || strstr(algorithm, "greedy");
    size_t pseudo = goes_by_color ? by_color(naive, algorithm, item.color)
                                  : by_fit(naive, algorithm, item, start);
    if (pseudo == NONE)
        naive->open_bins[pseudo = naive->pseudo_bins++] = naive->bins++;
    else if (!fits(naive, naive->open_bins[pseudo], item))
        naive->open_bins[pseudo] = naive->bins++;
    size_t bin = naive->open_bins[pseudo];
    naive->levels[bin] = size_add(&naive->pool, naive->levels[bin], item.size);
    naive->tops[bin] = item.color;
    naive->step++;
    int cd = naive_cd(naive, item.color);
    naive->d = MAX(naive->d, cd);
    return bin;
}

static Verdict of_slack(int slack)
{
    return slack < 0 ? VIOLATED : slack == 0 ? TIGHT : HOLDS;
}

static Verdict secondary_verdict(const Naive *naive)
{
    int slack = 1, two_commonest = 0;
    for (ColorId c = 1; c <= naive->instance->palette.count; c++) {
        int n = naive_n(naive, c), at_least_as_common = 0;
        for (ColorId other = 1; n > 0 && other <= naive->instance->palette.count; other++)
            at_least_as_common += naive_n(naive, other) >= n;
        if (n > 0 && at_least_as_common <= 2) {
            two_commonest++;
            slack += naive_cd(naive, c) - 2 * naive_alpha(naive, c);
        }
    }
    return two_commonest == 2 ? of_slack(slack) : DOES_NOT_APPLY;
}

Verdict naive_verdict(const Naive *naive, Invariant invariant)
{
    if (naive->d == 0)
        return DOES_NOT_APPLY;
    if (invariant == INVARIANT_SECONDARY)
        return secondary_verdict(naive);
    if (invariant == INVARIANT_BOUND)
        return of_slack((3 * naive->d + 1) / 2 - (int)naive->pseudo_bins);
    int least = naive->d;
    for (ColorId c = 1; c <= naive->instance->palette.count; c++) {
        int slack = naive_cd(naive, c) - naive_alpha(naive, c);
        least = MIN(least, slack);
    }
    return of_slack(least);
}
