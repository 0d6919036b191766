/* A view's layout in a figure. It is drawn under what the figure has. `height` is that of a full
 * bin, or 0 for what the bins need. */
#ifndef CHROMABIN_EXPORT_FIGURE_BINS_H
#define CHROMABIN_EXPORT_FIGURE_BINS_H

#include "export/figure_shelves.h"

/* Whole bins in a row. False, and nothing is drawn, if its shelves do not fit. Without a height,
 * bins on the floor may take several rows. */
bool figure_add_bins(Figure *figure, const Picture *picture, const Lane *lane, double height);
/* The width in which they look their best. */
double figure_bins_width(const Picture *picture, const Lane *lane);

#endif
