/* How the items of one bin share its column in a figure. Every item is in a band that is tall
 * enough to see, so two items of one color never seem to touch. */
#ifndef CHROMABIN_EXPORT_BANDS_H
#define CHROMABIN_EXPORT_BANDS_H

#include "chromabin/core/moment.h"
#include "chromabin/picture/looks.h"

enum { SCALE_HEIGHT = 210, THINNEST_BAND = 4, TALLEST_STACK = 24 };
enum { BAND_LIMIT = SCALE_HEIGHT / THINNEST_BAND };

/* `count` items, from `top` down. If there are several, the band shows only their number. */
typedef struct {
    ItemId top;
    size_t count;
    double height;
} Band;

typedef struct {
    Band bands[BAND_LIMIT]; /* from the top down */
    size_t count;
    bool is_bent; /* some band is taller than its items' sizes make it */
} Bands;

/* At most TALLEST_STACK bands, each `cell` tall. */
Bands bands_stacked(const Moment *moment, BinId bin, double cell);
/* With the capacity SCALE_HEIGHT tall. Only a full bin's bands reach that. */
Bands bands_to_scale(const Moment *moment, const Looks *looks, BinId bin);

#endif
