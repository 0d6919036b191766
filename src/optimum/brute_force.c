#include "chromabin/base/memory.h"
#include "chromabin/optimum/optimum.h"

#include <stdlib.h>

typedef struct {
    const Instance *instance;
    Item *bins; /* the level and top color of each */
    size_t best;
    SizePool pool;
} Trial;

static void try_all(Trial *trial, size_t next, size_t open)
{
    if (open >= trial->best)
        return;
    if (next == trial->instance->count) {
        trial->best = open;
        return;
    }
    Item item = instance_item(trial->instance, next);
    for (size_t bin = 0; bin < open; bin++) {
        Item before = trial->bins[bin];
        SizePool mark = trial->pool;
        trial->bins[bin] = (Item){size_add(&trial->pool, before.size, item.size), item.color};
        if (before.color != color_to_avoid(item.color) &&
            !size_less(trial->instance->capacity, trial->bins[bin].size))
            try_all(trial, next + 1, open);
        trial->bins[bin] = before;
        size_pool_rewind(&trial->pool, mark);
    }
    trial->bins[open] = item;
    try_all(trial, next + 1, open + 1);
}

size_t optimum_by_brute_force(const Instance *instance)
{
    Trial trial = {
        .instance = instance, .bins = NEW(Item, instance->count), .best = instance->count};
    try_all(&trial, 0, 0);
    free(trial.bins);
    return trial.best;
}
