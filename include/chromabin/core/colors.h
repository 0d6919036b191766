/* The colors of an instance, numbered from 1 as they are first named. Neither case nor the
 * encoding of accents tells two names apart; the first spelling is the one shown. */
#ifndef CHROMABIN_CORE_COLORS_H
#define CHROMABIN_CORE_COLORS_H

#include "chromabin/base/text.h"

#include <stdint.h>

typedef uint32_t ColorId;

/* The color of the items of a classical instance, which may touch each other. */
#define UNCOLORED ((ColorId)0)
/* Equal to no item's color. */
#define NO_COLOR ((ColorId)UINT32_MAX)

/* The top color of the bins that an item of this color cannot enter. */
static inline ColorId color_to_avoid(ColorId color)
{
    return color == UNCOLORED ? NO_COLOR : color;
}

typedef struct {
    uint32_t hash;
    ColorId color; /* UNCOLORED in a free slot */
} ColorSlot;

/* A zeroed table is empty. */
typedef struct {
    size_t count;
    Text names;       /* one after another, each with its NUL */
    uint32_t *starts; /* of color c's name, at c - 1 */
    size_t starts_allocated;
    ColorSlot *slots; /* open addressing; a power of two of them */
    size_t slot_count;
    /* Only the case of single letters is ignored, as in release 1.0, whose recorded moves may put
     * "ß" on "ss". Set it while the table is empty. */
    bool keeps_spellings_apart;
} ColorTable;

/* The color of that name, added if it is new. The name is `length` bytes of valid UTF-8. */
ColorId colors_intern(ColorTable *table, const char *name, size_t length);
/* The same without adding it: NO_COLOR if it is new. */
ColorId colors_find(ColorTable *table, const char *name, size_t length);
/* Whether the name is a spelling of the color's. */
bool colors_is_named(const ColorTable *table, ColorId color, const char *name);
/* "item" for UNCOLORED. Valid until a color is added. */
const char *colors_name(const ColorTable *table, ColorId color);
/* Frees what only finding a name needs. It is rebuilt when one is next looked up. */
void colors_rest(ColorTable *table);
ColorTable colors_copy(const ColorTable *table);
void colors_free(ColorTable *table);

/* The color that a letter stands for in `--letters`: "black" for b. NULL if it has no long name. */
const char *color_name_of_letter(char letter);

#endif
