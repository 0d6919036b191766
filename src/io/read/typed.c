#include "chromabin/io/read/typed.h"

#include "chromabin/base/memory.h"
#include "io/read/formats/cbp/cbp.h"
#include "io/read/items/reader.h"

#include <string.h>

bool read_letters(const char *letters, InstanceList *list, Error *error)
{
    size_t position = strspn(letters, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ ,\t\n");
    if (letters[position])
        return FAIL(error,
                    "--letters: character %zu is not a letter from a to z; write one for each "
                    "item, like bbwr",
                    position + 1);
    Instance *instance = instance_new(strlen(letters) <= 32 ? letters : "letters");
    for (; *letters; letters++) {
        char letter[] = {(char)(*letters | 0x20), '\0'};
        const char *name = color_name_of_letter(*letter);
        if (*letter >= 'a')
            instance_append(instance,
                            (Item){size_of(0), instance_color(instance, name ? name : letter)});
    }
    instance_list_add(list, instance);
    return true;
}

bool read_more_items(Instance *instance, const char *typed, Error *error)
{
    Reader reader = {
        .path = "",
        .is_typed = true,
        .options = &(ReadOptions){0},
        .text = slice_of(typed),
        .error = error,
        .instance = instance,
        .builder = builder_start(instance),
        .measure.unit = unit_of_durations(instance),
        .words_are_colors = !instance_is_uncolored(instance),
        .lines = NEW(uint32_t, instance->count),
        .lines_allocated = instance->count,
    };
    bool ok = cbp_parse(&reader);
    builder_finish(&reader.builder);
    if (ok && size_less(instance->capacity, instance->largest))
        ok = FAIL(error, "an item is larger than a bin");
    reader.instance = NULL;
    reader_free(&reader);
    return ok;
}

bool read_size(const char *typed, SizePool *pool, Ratio *size, Error *error)
{
    Number number;
    NumberStatus status = number_parse(slice_trimmed(slice_of(typed)), 0, pool, &number);
    if (status != NUMBER_OK)
        number_complain(status, slice_of(typed), error);
    *size = number.value;
    return status == NUMBER_OK;
}
