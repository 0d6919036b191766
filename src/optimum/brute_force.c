/* This file finds OPT, the fewest bins when the items keep their order, by trying every packing.
 * It shares no code with the real solver, so that it can check the solver on small instances. */
#include "chromabin/optimum/optimum.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* A placement records where an item is, and how to take the item out again. */
typedef struct {
    size_t bin;
    size_t open;   /* This many bins were open before the item came. */
    Item before;   /* This is the level and top color of the bin without the item. */
    SizePool mark; /* Rewinding the pool to this mark frees the big numbers made since. */
} Placement;

typedef struct {
    const Instance *instance;
    Item *bins; /* Each bin is kept as an Item that has the bin's level and top color. */
    Placement *placements;
    size_t placed, open;
    SizePool pool;
} Enumeration;

/* Puts the next item into the first bin from `from` on that takes it. A new bin is tried last.
 * Returns false if no bin is left to try. */
static bool place_next(Enumeration *enumeration, size_t from)
{
    Item item = instance_item(enumeration->instance, enumeration->placed);
    for (size_t bin = from; bin <= enumeration->open; bin++) {
        bool is_new = bin == enumeration->open;
        Placement placement = {.bin = bin,
                               .open = enumeration->open,
                               .before = enumeration->bins[bin],
                               .mark = enumeration->pool};
        Size level =
            is_new ? item.size : size_add(&enumeration->pool, placement.before.size, item.size);
        if (is_new || (placement.before.color != color_to_avoid(item.color) &&
                       !size_less(enumeration->instance->capacity, level))) {
            enumeration->bins[bin] = (Item){level, item.color};
            enumeration->placements[enumeration->placed++] = placement;
            enumeration->open += is_new;
            return true;
        }
        size_pool_rewind(&enumeration->pool, placement.mark);
    }
    return false;
}

/* Takes out the last item, and returns its bin. */
static size_t take_back(Enumeration *enumeration)
{
    const Placement *last = &enumeration->placements[--enumeration->placed];
    enumeration->bins[last->bin] = last->before;
    enumeration->open = last->open;
    size_pool_rewind(&enumeration->pool, last->mark);
    return last->bin;
}

size_t optimum_by_brute_force(const Instance *instance)
{
    Enumeration enumeration = {.instance = instance,
                               .bins = NEW(Item, instance->count),
                               .placements = NEW(Placement, instance->count)};
    size_t best = instance->count;
    for (size_t from = 0;;) {
        if (enumeration.placed == instance->count)
            best = MIN(best, enumeration.open);
        if (enumeration.open < best && place_next(&enumeration, from))
            from = 0;
        else if (enumeration.placed > 0)
            from = take_back(&enumeration) + 1;
        else
            break;
    }
    free(enumeration.bins);
    free(enumeration.placements);
    return best;
}
