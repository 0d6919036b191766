/* The names of an instance's items. Items past the last named one take no memory. */
#ifndef CHROMABIN_CORE_ITEM_NAMES_H
#define CHROMABIN_CORE_ITEM_NAMES_H

#include "chromabin/base/text.h"

/* A zeroed one names nothing. */
typedef struct {
    Text text;      /* one name after another, each with a NUL before and after it */
    size_t *starts; /* in `text`, of each item's name; 0 if it has none */
    size_t count, allocated;
} ItemNames;

/* See instance_name_item(). */
void item_names_set(ItemNames *names, size_t item, const char *name, size_t length);

static inline const char *item_names_get(const ItemNames *names, size_t item)
{
    return item < names->count && names->starts[item] > 0 ? names->text.chars + names->starts[item]
                                                          : NULL;
}

void item_names_swap(ItemNames *names, size_t first, size_t second);
void item_names_truncate(ItemNames *names, size_t count);
ItemNames item_names_copy(const ItemNames *names);
void item_names_free(ItemNames *names);

#endif
