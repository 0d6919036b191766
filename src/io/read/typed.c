#include "chromabin/io/read/typed.h"

#include "chromabin/base/memory.h"
#include "io/read/formats/cbp/cbp.h"
#include "io/read/items/reader.h"

#include <string.h>

bool read_letters(const char *letters, InstanceList *list, Error *error)
{
    enum { LONGEST_NAME = 32 };
    Instance *instance = instance_new(strlen(letters) <= LONGEST_NAME ? letters : "letters");
    if (!read_more_notation(instance, letters, &(Alphabet){.is_letters_only = true}, error)) {
        instance_free(instance);
        error_prefix(error, "--letters: ");
        return false;
    }
    instance_list_add(list, instance);
    return true;
}

bool read_more_notation(Instance *instance, const char *typed, const Alphabet *alphabet,
                        Error *error)
{
    Text items = {0};
    bool ok = notation_translate(typed, alphabet, &items, error) &&
              read_more_items(instance, text_string(&items), error);
    text_free(&items);
    return ok;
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
