/* A ColorTable holds the colors of an instance, numbered from 1 in the order in which they are
 * first named. Names that differ only in case or in the encoding of accents mean the same color,
 * and the first spelling is shown. */
#ifndef CHROMABIN_CORE_COLORS_H
#define CHROMABIN_CORE_COLORS_H

#include "chromabin/base/text.h"

#include <stdint.h>

typedef uint32_t ColorId;

/* The items of a classical instance have this color, and they may touch each other. */
#define UNCOLORED ((ColorId)0)
/* No item has this color. */
#define NO_COLOR ((ColorId)UINT32_MAX)

/* Returns the top color of the bins that an item of this color cannot enter. */
static inline ColorId color_to_avoid(ColorId color)
{
    return color == UNCOLORED ? NO_COLOR : color;
}

typedef struct {
    uint32_t hash;
    ColorId color; /* UNCOLORED marks a free slot. */
} ColorSlot;

/* A zeroed table is empty. */
typedef struct {
    size_t count;
    Text names;       /* The names follow each other, each with its NUL. */
    uint32_t *starts; /* The name of color c starts at the offset starts[c - 1]. */
    size_t starts_allocated;
    ColorSlot *slots; /* This hash table uses open addressing. Its size is a power of two. */
    size_t slot_count;
    /* If this is set, only the case of single letters is ignored. Release 1.0 did so, and its
     * recorded moves may put "ß" on "ss". Set this only while the table is empty. */
    bool keeps_spellings_apart;
} ColorTable;

/* Returns the color of that name, and adds the color if it is new. The name is `length` bytes of
 * valid UTF-8. */
ColorId colors_intern(ColorTable *table, const char *name, size_t length);
/* Returns the color of that name, or NO_COLOR if the table has no such color. */
ColorId colors_find(ColorTable *table, const char *name, size_t length);
/* Returns whether `name` is a spelling of the color's name. */
bool colors_is_named(const ColorTable *table, ColorId color, const char *name);
/* Returns the color's name, or "item" for UNCOLORED. The name is valid until a color is added. */
const char *colors_name(const ColorTable *table, ColorId color);
/* Frees the hash table, which only lookups by name need. The next lookup rebuilds it. */
void colors_free_hash_table(ColorTable *table);
ColorTable colors_copy(const ColorTable *table);
void colors_free(ColorTable *table);

/* Returns the name that a letter stands for in `--letters`, such as "black" for b. Returns NULL if
 * the letter has no long name. */
const char *color_name_of_letter(char letter);

#endif
