/* A gauge in a figure: places, and what fills them. */
#ifndef CHROMABIN_EXPORT_FIGURE_GAUGE_H
#define CHROMABIN_EXPORT_FIGURE_GAUGE_H

#include "chromabin/core/invariants.h"
#include "export/shapes.h"

/* Draws it from x on, centered on y, to the scale of `span` places. Few places get a square for
 * each top, and many one bar. Returns the x at which it ends. */
double figure_add_gauge(Figure *figure, double x, double y, Standing standing, int32_t span,
                        uint32_t rgb);
/* The room that any gauge of up to `span` places needs. */
double figure_gauge_width(size_t span);

#endif
