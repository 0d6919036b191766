#include "chromabin/optimum/brute_force.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* Where an item is, and how to take it out again. */
typedef struct {
    size_t bin;
    size_t open; /* the bins before it came */
    Item before; /* its bin, without it */
    SizePool mark;
} Placement;

typedef struct {
    const Instance *instance;
    Item *bins; /* the level and top color of each */
    Placement *placements;
    size_t placed, open;
    SizePool pool;
} Trial;

/* Puts the next item into the first bin from `from` on that takes it, a new one being the last. */
static bool place_next(Trial *trial, size_t from)
{
    Item item = instance_item(trial->instance, trial->placed);
    for (size_t bin = from; bin <= trial->open; bin++) {
        bool is_new = bin == trial->open;
        Placement placement = {bin, trial->open, trial->bins[bin], trial->pool};
        Size level = is_new ? item.size : size_add(&trial->pool, placement.before.size, item.size);
        if (is_new || (placement.before.color != color_to_avoid(item.color) &&
                       !size_less(trial->instance->capacity, level))) {
            trial->bins[bin] = (Item){level, item.color};
            trial->placements[trial->placed++] = placement;
            trial->open += is_new;
            return true;
        }
        size_pool_rewind(&trial->pool, placement.mark);
    }
    return false;
}

/* Takes out the last item, and returns its bin. */
static size_t take_back(Trial *trial)
{
    const Placement *last = &trial->placements[--trial->placed];
    trial->bins[last->bin] = last->before;
    trial->open = last->open;
    size_pool_rewind(&trial->pool, last->mark);
    return last->bin;
}

size_t optimum_by_brute_force(const Instance *instance)
{
    Trial trial = {.instance = instance,
                   .bins = NEW(Item, instance->count),
                   .placements = NEW(Placement, instance->count)};
    size_t best = instance->count;
    for (size_t from = 0;;) {
        if (trial.placed == instance->count)
            best = MIN(best, trial.open);
        if (trial.open < best && place_next(&trial, from))
            from = 0;
        else if (trial.placed > 0)
            from = take_back(&trial) + 1;
        else
            break;
    }
    free(trial.bins);
    free(trial.placements);
    return best;
}
