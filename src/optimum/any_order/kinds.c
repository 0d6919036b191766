#include "optimum/any_order/kinds.h"

#include "chromabin/base/memory.h"
#include "optimum/knapsack.h"

#include <stdlib.h>
#include <string.h>

/* Two colors on the coarse grid stay within the limit. */
enum { KIND_LIMIT = 1000, COARSE_GRID = 240 };

static ColorId commonest_color(const Instance *instance)
{
    uint32_t *counts = NEW(uint32_t, instance_color_slots(instance));
    ColorId commonest = UNCOLORED;
    for (size_t i = 0; i < instance->count; i++)
        if (++counts[instance->colors[i]] > counts[commonest])
            commonest = instance->colors[i];
    free(counts);
    return commonest;
}

/* `only` is the one color that is kept, or NO_COLOR for all. */
static Kind kind_of(const Instance *instance, size_t item, size_t steps, ColorId only)
{
    ColorId color = instance->colors[item];
    return (Kind){.size = (size_t)size_scale_down(instance->sizes[item], instance->capacity, steps),
                  .color = only == NO_COLOR || color == only ? color : UNCOLORED};
}

/* Where the kind is in the list, or belongs. */
static size_t place_of(const Kinds *kinds, Kind kind)
{
    size_t low = 0, high = kinds->count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        const Kind *other = &kinds->list[middle];
        if (other->size < kind.size || (other->size == kind.size && other->color < kind.color))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* False if there are too many kinds. */
static bool sort_into(Kinds *kinds, const Instance *instance, size_t most_steps, ColorId only)
{
    size_t exact = exact_steps(instance, instance->count, most_steps);
    kinds->steps = exact > 0 ? exact : most_steps;
    kinds->count = kinds->zeros = 0;
    for (size_t i = 0; i < instance->count; i++) {
        Kind kind = kind_of(instance, i, kinds->steps, only);
        size_t place = place_of(kinds, kind);
        Kind *found = &kinds->list[place];
        if (place == kinds->count || found->size != kind.size || found->color != kind.color) {
            if (kinds->count == KIND_LIMIT)
                return false;
            memmove(found + 1, found, (kinds->count++ - place) * sizeof *found);
            *found = kind;
            kinds->zeros += kind.size == 0;
        }
        found->count++;
    }
    for (size_t i = 0; i < instance->count; i++)
        kinds->of_item[i] = (uint32_t)place_of(kinds, kind_of(instance, i, kinds->steps, only));
    return true;
}

Kinds kinds_of(const Instance *instance)
{
    Kinds kinds = {.list = NEW(Kind, KIND_LIMIT), .of_item = NEW(uint32_t, instance->count)};
    if (sort_into(&kinds, instance, FINEST_GRID, NO_COLOR))
        return kinds;
    ColorId commonest = commonest_color(instance);
    if (!sort_into(&kinds, instance, FINEST_GRID, commonest))
        sort_into(&kinds, instance, COARSE_GRID, commonest);
    return kinds;
}

void kinds_free(Kinds *kinds)
{
    free(kinds->list);
    free(kinds->of_item);
}
