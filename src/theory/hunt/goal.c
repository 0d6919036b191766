#include "theory/hunt/goal.h"

#include "chromabin/theory/family.h"

static bool own_fails(const Hunt *hunt, Figures figures)
{
    Example example;
    Error error;
    return figures.count > 0 &&
           (!condition_seek(hunt->own, &figures, false, &example, &error) || example.is_found);
}

bool goal_is_position(const Hunt *hunt, const Position *position)
{
    if (!hunt->own)
        return broken_has(position_broken(position), hunt->invariant);
    Standing colors[HUNT_COLOR_LIMIT];
    for (size_t place = 0; place < position->colors; place++)
        colors[place] = position_standing(position, place);
    return own_fails(
        hunt, (Figures){colors, position->colors, position->d, position_bins(position), NULL});
}

bool goal_is_packing(const Hunt *hunt, const Packing *packing, size_t colors_seen)
{
    if (!hunt->own)
        return broken_has(packing_broken(packing), hunt->invariant);
    Standing colors[HUNT_COLOR_LIMIT];
    for (ColorId color = 1; color <= colors_seen; color++)
        colors[color - 1] = packing_standing(packing, color);
    return own_fails(
        hunt, (Figures){colors, colors_seen, packing->discrepancy.d, packing->pseudo_count, NULL});
}

Instance *goal_instance(const Hunt *hunt, size_t colors)
{
    Instance *instance = instance_new("counterexample");
    instance->seed = hunt->seed;
    for (size_t i = 0; i < colors; i++)
        nth_color(instance, i);
    return instance;
}
