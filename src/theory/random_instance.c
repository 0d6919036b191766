#include "chromabin/base/random.h"
#include "chromabin/theory/family.h"

#include <stdio.h>
#include <string.h>

ColorId nth_color(Instance *instance, size_t index)
{
    static const char letters[] = "bwrgyopcm";
    char name[32];
    snprintf(name, sizeof name, "c%zu", index + 1);
    return instance_color(instance,
                          index < strlen(letters) ? color_name_of_letter(letters[index]) : name);
}

/* Scripts rely on a seed's instance, so the order of the draws must never change. */
Instance *random_instance(const RandomRecipe *recipe)
{
    Instance *instance = instance_new("random");
    instance->capacity = size_of(recipe->capacity);
    instance->unit = size_of(recipe->unit);
    Random random = {recipe->seed};
    Item item = {.color = UNCOLORED};
    for (size_t i = 0; i < recipe->items; i++) {
        bool repeats =
            i > 0 && !size_is_zero(recipe->burst.numerator) &&
            random_below(&random, recipe->burst.denominator.word) < recipe->burst.numerator.word;
        if (recipe->colors > 0 && !repeats)
            item.color = nth_color(instance, (size_t)random_below(&random, recipe->colors));
        item.size = size_of(recipe->smallest +
                            random_below(&random, recipe->largest - recipe->smallest + 1));
        instance_append(instance, item);
    }
    return instance;
}
