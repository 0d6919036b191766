/* The panel of a figure: each color's numbers and gauge, and the invariants. */
#ifndef CHROMABIN_EXPORT_FIGURE_PANEL_H
#define CHROMABIN_EXPORT_FIGURE_PANEL_H

#include "chromabin/export/exhibit.h"
#include "export/shapes.h"

/* Draws it from (x, y) on, and appends to `legend` a sentence for each kind of mark used. */
void figure_add_panel(Figure *figure, const Exhibit *exhibit, double x, double y, Text *legend);

#endif
