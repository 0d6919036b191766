/* This file tells whether a position or a packing breaks the invariant that a hunt is after, which
 * is either one of the paper's or the user's own. An error in the user's invariant counts as
 * breaking it, so that the search stops and hunt_run() can report the error.
 *
 * `hunt->own` is the user's invariant, or NULL. Sizes are multiples of 1/`grid`, or all zero if
 * `grid` is 0. In a Situation, `bins` counts pseudo bins, which are groups of bins that the
 * invariants treat as one, `used` counts real bins, and `load` is the total size. */
#include "theory/hunt/goal.h"

#include "chromabin/base/memory.h"
#include "chromabin/theory/families.h"

static bool own_fails(const Hunt *hunt, Situation situation)
{
    Example example;
    Error error;
    situation.capacity = size_of(MAX(hunt->grid, 1));
    if (situation.count == 0)
        return false;
    if (!condition_find_example(hunt->own, &situation, false, &example, &error))
        return true;
    return example.is_found;
}

bool hunt_goal_reached(const Hunt *hunt, const Position *position, size_t used, size_t load)
{
    if (!hunt->own)
        return position_broken(position) & hunt->invariants;
    ColorStats colors[HUNT_COLOR_LIMIT];
    for (size_t place = 0; place < position->colors; place++)
        colors[place] = position_stats(position, place);
    return own_fails(hunt, (Situation){.colors = colors,
                                       .count = position->colors,
                                       .d = position->d,
                                       .bins = position_bins(position),
                                       .used = used,
                                       .load = size_of(load)});
}

bool hunt_goal_in_packing(const Hunt *hunt, const Packing *packing, size_t colors_seen)
{
    if (!hunt->own)
        return packing_violations(packing) & hunt->invariants;
    ColorStats colors[HUNT_COLOR_LIMIT];
    for (ColorId color = 1; color <= colors_seen; color++)
        colors[color - 1] = packing_stats(packing, color);
    return own_fails(hunt, (Situation){.colors = colors,
                                       .count = colors_seen,
                                       .d = packing->discrepancy.d,
                                       .bins = packing->pseudo_count,
                                       .used = packing->bin_count});
}

Instance *hunt_new_instance(const Hunt *hunt, size_t colors)
{
    Instance *instance = instance_new(hunt->seeks_worst ? "worst" : "counterexample");
    instance->seed = hunt->seed;
    instance->capacity = instance->unit = size_of(MAX(hunt->grid, 1));
    for (size_t i = 0; i < colors; i++)
        nth_color(instance, i);
    return instance;
}
