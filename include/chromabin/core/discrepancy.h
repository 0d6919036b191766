/* This header tracks the color discrepancy (sections 2 and 3.1). The lead of a color c on an
 * interval of items is the number of c-items minus the number of other items. The current
 * discrepancy CD_c is the largest lead of c on an interval that ends with the latest item, and is
 * at least 0. The largest CD so far is d, which equals LB₂. An item costs O(1), because CD_c is
 * stored only at the c-items, and falls by 1 with each other item. */
#ifndef CHROMABIN_CORE_DISCREPANCY_H
#define CHROMABIN_CORE_DISCREPANCY_H

#include "chromabin/core/instance.h"

typedef struct {
    uint32_t cd;    /* This was the color's CD at step `last`. */
    uint32_t last;  /* The color's latest item came at this step, or 0 if none has come. */
    uint32_t first; /* The color's first item came at this step. */
} ColorDiscrepancy;

typedef struct {
    ColorDiscrepancy *colors;
    uint32_t step;
    uint32_t d;
} Discrepancy;

Discrepancy discrepancy_new(size_t color_slots);
void discrepancy_free(Discrepancy *discrepancy);

/* Returns what is left of a color's CD after `items` items of other colors. */
static inline uint32_t discrepancy_after(uint32_t cd, size_t items)
{
    return items < cd ? cd - (uint32_t)items : 0;
}

/* Returns CD_c at the present step. */
static inline uint32_t discrepancy_of(const Discrepancy *discrepancy, ColorId color)
{
    const ColorDiscrepancy *own = &discrepancy->colors[color];
    return discrepancy_after(own->cd, discrepancy->step - own->last);
}

/* Counts the next item, which has this color. */
static inline void discrepancy_add(Discrepancy *discrepancy, ColorId color)
{
    ColorDiscrepancy *own = &discrepancy->colors[color];
    own->cd = color == UNCOLORED ? 0 : discrepancy_of(discrepancy, color) + 1;
    own->last = ++discrepancy->step;
    if (own->first == 0)
        own->first = own->last;
    if (own->cd > discrepancy->d)
        discrepancy->d = own->cd;
}

/* Returns LB₂ of the first `count` items. */
size_t discrepancy_lb2(const Instance *instance, size_t count);

/* Returns, for each of the first `count` items, the largest lead of its color on an interval that
 * starts with that item. The caller frees the array. */
uint32_t *discrepancy_ahead(const Instance *instance, size_t count);

/* An interval holds the items from `start` to before `end`, where `color` has a lead of
 * `excess`. */
typedef struct {
    size_t start, end;
    ColorId color;
    size_t excess;
} Interval;

/* Returns the shortest interval that ends at `step` and on which the color has a lead of `cd`,
 * which is its CD at that step. */
Interval discrepancy_interval(const Instance *instance, size_t step, ColorId color, size_t cd);

#endif
