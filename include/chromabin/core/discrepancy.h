/* The current discrepancy CD_c of every color, and its maximum so far, d = LB₂. An item costs
 * O(1): a color's CD is stored at its own items only, and has fallen by 1 for each item since. */
#ifndef CHROMABIN_CORE_DISCREPANCY_H
#define CHROMABIN_CORE_DISCREPANCY_H

#include "chromabin/core/instance.h"

typedef struct {
    uint32_t cd;    /* at step `last` */
    uint32_t last;  /* the step of the color's latest item; 0 before its first */
    uint32_t first; /* the step of its first item */
} ColorDiscrepancy;

typedef struct {
    ColorDiscrepancy *colors;
    uint32_t step;
    uint32_t d;
} Discrepancy;

Discrepancy discrepancy_new(size_t color_slots);
void discrepancy_free(Discrepancy *discrepancy);

/* What is left of a CD after `items` items of other colors. */
static inline uint32_t discrepancy_after(uint32_t cd, size_t items)
{
    return items < cd ? cd - (uint32_t)items : 0;
}

static inline uint32_t discrepancy_of(const Discrepancy *discrepancy, ColorId color)
{
    const ColorDiscrepancy *own = &discrepancy->colors[color];
    return discrepancy_after(own->cd, discrepancy->step - own->last);
}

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

/* LB₂ of the first `count` items. */
size_t discrepancy_lb2(const Instance *instance, size_t count);

/* For each of the first `count` items, the most by which its color outnumbers the others on an
 * interval that starts with it. The caller frees the array. */
uint32_t *discrepancy_ahead(const Instance *instance, size_t count);

/* The items from `start` to before `end`: `color` outnumbers all others there by `excess`. */
typedef struct {
    size_t start, end;
    ColorId color;
    size_t excess;
} Interval;

/* The shortest interval that ends at `step` and attains `cd`, the color's CD at that step. */
Interval discrepancy_interval(const Instance *instance, size_t step, ColorId color, size_t cd);

#endif
