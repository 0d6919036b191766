/* The bins of a figure. */
#ifndef CHROMABIN_EXPORT_FIGURE_BINS_H
#define CHROMABIN_EXPORT_FIGURE_BINS_H

#include "chromabin/export/exhibit.h"
#include "export/shapes.h"

/* Draws them from (x, y) on, and appends to `legend` a sentence for each kind of mark used. */
void figure_add_bins(Figure *figure, const Exhibit *exhibit, double x, double y, Text *legend);

#endif
