/* This file computes the color discrepancy over a sequence of items. The lead of a color on an
 * interval is the number of its items minus the number of other items there. LB₂ is the largest
 * lead of any color on any interval (section 2). */
#include "chromabin/core/discrepancy.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

Discrepancy discrepancy_new(size_t color_slots)
{
    return (Discrepancy){.colors = NEW(ColorDiscrepancy, color_slots)};
}

void discrepancy_free(Discrepancy *discrepancy)
{
    free(discrepancy->colors);
    *discrepancy = (Discrepancy){0};
}

size_t discrepancy_lb2(const Instance *instance, size_t count)
{
    Discrepancy discrepancy = discrepancy_new(instance_color_slots(instance));
    for (size_t i = 0; i < count; i++)
        discrepancy_add(&discrepancy, instance->colors[i]);
    size_t d = discrepancy.d;
    discrepancy_free(&discrepancy);
    return d;
}

/* Returns, for each item, the largest lead of its color on an interval that starts with the item.
 * The caller frees the array. */
uint32_t *discrepancy_ahead(const Instance *instance, size_t count)
{
    uint32_t *ahead = NEW(uint32_t, count);
    Discrepancy backward = discrepancy_new(instance_color_slots(instance));
    for (size_t i = count; i-- > 0;) {
        discrepancy_add(&backward, instance->colors[i]);
        ahead[i] = discrepancy_of(&backward, instance->colors[i]);
    }
    discrepancy_free(&backward);
    return ahead;
}

/* Returns the shortest interval that ends after `step` items and on which the color leads by
 * `cd`. */
Interval discrepancy_interval(const Instance *instance, size_t step, ColorId color, size_t cd)
{
    Interval interval = {.start = step, .end = step, .color = color, .excess = cd};
    int64_t lead = 0;
    while (lead < (int64_t)cd) {
        interval.start--;
        lead += instance->colors[interval.start] == color ? 1 : -1;
    }
    return interval;
}
