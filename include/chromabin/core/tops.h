/* Tops keeps N_c, the number of bins with top color c, and ranks the colors by N_c. Of two colors
 * with equal N, the color with the older bin ranks first. A change costs O(log n), amortized. */
#ifndef CHROMABIN_CORE_TOPS_H
#define CHROMABIN_CORE_TOPS_H

#include "chromabin/core/instance.h"

/* A color's `oldest` and `place` have a meaning only while n > 0. */
typedef struct {
    uint32_t n;
    BinId oldest;   /* This bin is the root of the color's heap of bins. */
    uint32_t place; /* This is the color's index in the ranking. */
} TopColor;

/* These are a bin's links in the pairing heap of its color. For a first child, `previous` is the
 * parent. */
typedef struct {
    BinId child, next, previous;
} AgeLink;

typedef struct {
    uint64_t key; /* The high half is N. The low half is larger if the oldest bin is older. */
    ColorId color;
} Rank;

typedef struct {
    TopColor *colors;
    Rank *ranking; /* The colors with N > 0 form this binary heap. */
    size_t ranked, ranking_allocated;
    bool by_age; /* If this is false, `oldest` is not kept, and ties rank in any order. */
    AgeLink *links;
    size_t links_allocated;
} Tops;

Tops tops_new(size_t color_slots, bool by_age);
void tops_free(Tops *tops);
/* Records that the bin's top color changes. For a new bin, `from` is NO_COLOR. */
void tops_change(Tops *tops, BinId bin, ColorId from, ColorId to);

/* Returns the index of the second color, which is the better child of the root. The index is past
 * the end of the ranking if there is no second color. */
static inline size_t tops_second_place(const Tops *tops)
{
    return tops->ranked > 2 && tops->ranking[2].key > tops->ranking[1].key ? 2 : 1;
}

/* Returns N of the third color, or 0 if there is none. */
uint32_t tops_third_n(const Tops *tops);

#endif
