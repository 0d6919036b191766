/* A view's layout in a figure. It is drawn under what the figure has. `height` is that of a full
 * bin, or 0 for what the bins need. */
#ifndef CHROMABIN_EXPORT_FIGURE_BINS_H
#define CHROMABIN_EXPORT_FIGURE_BINS_H

#include "chromabin/picture/view.h"
#include "export/shapes.h"

enum { ITEM_HEIGHT = 11, PLANK_HEIGHT = 3 };

/* Whole bins in a row. False, and nothing is drawn, if its shelves do not fit. Without a height,
 * bins on the floor may take several rows. */
bool figure_add_bins(Figure *figure, const Picture *picture, const Lane *lane, double height);
/* The width in which they look their best. */
double figure_bins_width(const Picture *picture, const Lane *lane);

/* figure_shelves.c has the rest. */

/* A view's shelves in small, one above the other: as many as the height has room for, but at least
 * three. */
void figure_add_bookcase(Figure *figure, const Picture *picture, const Lane *lane, const View *view,
                         double height);
/* `cell` is the width of one of the cells. */
void figure_add_planks(Figure *figure, const Shelf *shelf, double x, double y, ShelfCells cells,
                       double cell);
/* A plank of the marks MARK_GRAY, MARK_BLUE or MARK_LOSS. */
void figure_add_plank(Figure *figure, Area area, Mark mark, Role role);
/* Its name and state, and under them its other phrases. */
double figure_label_width(const Figure *figure, const Picture *picture, const Shelf *shelf);
void figure_add_shelf_label(Figure *figure, const Picture *picture, const Shelf *shelf, Area area);

#endif
