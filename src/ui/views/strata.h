/* A bin's items as bands, from the floor up. Heights are in eighths of a row.
 *
 * Every band can be seen, and stands for neighbors in the bin: one item, or a run that is too
 * thin to draw. So two items of one color never seem to touch. The scale bends where it must. */
#ifndef CHROMABIN_UI_VIEWS_STRATA_H
#define CHROMABIN_UI_VIEWS_STRATA_H

#include "chromabin/core/moment.h"

typedef struct {
    ItemId item;  /* the topmost */
    size_t count; /* more than 1 for a run */
    int low, high;
} Band;

/* The caller frees `bands`. */
typedef struct {
    Band *bands;
    size_t count;
} Strata;

/* A full bin is `rows` high. With eighths, at most two bands share a row; without, none do. */
Strata strata_to_scale(const Moment *moment, BinId bin, int rows, bool has_eighths);
/* Each item is `cell` rows high, above a plinth; the lowest give way if they do not all fit. */
Strata strata_stacked(const Moment *moment, BinId bin, int rows, int cell, int plinth);

#endif
