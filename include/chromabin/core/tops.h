/* N_c, the number of bins topped by each color, with the colors ranked by it: larger N first,
 * and among equals the color with the oldest bin. A change costs O(log n), amortized. */
#ifndef CHROMABIN_CORE_TOPS_H
#define CHROMABIN_CORE_TOPS_H

#include "chromabin/core/instance.h"

typedef struct {
    uint32_t n;
    BinId oldest;   /* the root of the color's heap of bins; meaningful while n > 0 */
    uint32_t place; /* in the ranking; meaningful while n > 0 */
} TopColor;

/* A bin's links in the pairing heap of its color. `previous` is the parent of a first child. */
typedef struct {
    BinId child, next, previous;
} AgeLink;

typedef struct {
    uint64_t key; /* N in the high half, the age of the oldest bin in the low one */
    ColorId color;
} Rank;

typedef struct {
    TopColor *colors;
    Rank *ranking; /* a binary heap of the colors with N > 0 */
    size_t ranked, ranking_allocated;
    bool by_age; /* if false, `oldest` is not kept and equals rank in any order */
    AgeLink *links;
    size_t links_allocated;
} Tops;

Tops tops_new(size_t color_slots, bool by_age);
void tops_free(Tops *tops);
/* The bin's top changes; `from` is NO_COLOR for a new bin. */
void tops_change(Tops *tops, BinId bin, ColorId from, ColorId to);

/* The place of the second color: the better child of the root. May be past the ranking. */
static inline size_t tops_second_place(const Tops *tops)
{
    return tops->ranked > 2 && tops->ranking[2].key > tops->ranking[1].key ? 2 : 1;
}

/* N of the third color; 0 if there is none. */
uint32_t tops_third_n(const Tops *tops);

#endif
