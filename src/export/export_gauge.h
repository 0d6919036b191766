/* The main invariant as a picture: a color's tops against ⌈d/2⌉ free places and CD_c more. */
#ifndef CHROMABIN_EXPORT_EXPORT_GAUGE_H
#define CHROMABIN_EXPORT_EXPORT_GAUGE_H

#include "chromabin/core/invariants.h"

#include <stdlib.h>

/* Where each part ends, in cells. They compare as 0, ⌈d/2⌉, ⌈d/2⌉ + CD_c and N_c do, whatever the
 * scale, so a single top too many always shows. */
typedef struct {
    int32_t free, allowed, tops;
} ExportGauge;

/* The cells by which a gauge that is scaled down may pass its width. */
enum { GAUGE_SPILL = 5 };

/* The places that the color's gauge needs. */
int32_t export_gauge_span(Standing standing);
/* A cell is one place if `span`, the widest of the gauges that share a scale, fits in `width`. */
ExportGauge export_gauge(Standing standing, int32_t span, int32_t width);

#endif
