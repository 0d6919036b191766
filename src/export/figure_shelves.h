/* Shelves in a figure: their planks and labels, and all of them in small. */
#ifndef CHROMABIN_EXPORT_FIGURE_SHELVES_H
#define CHROMABIN_EXPORT_FIGURE_SHELVES_H

#include "chromabin/picture/views.h"
#include "export/shapes.h"

enum { ITEM_HEIGHT = 11, PLANK_HEIGHT = 3 };

/* A view's shelves in small, one above the other: as many as the height has room for, but at least
 * three. */
void figure_add_bookcase(Figure *figure, const Picture *picture, const Lane *lane, const View *view,
                         double height);
/* `cell` is the width of one of the cells. */
void figure_add_planks(Figure *figure, const Shelf *shelf, double x, double y, ShelfCells cells,
                       double cell);
/* A plank of a mark from MARK_GRAY to MARK_LOSS. */
void figure_add_plank(Figure *figure, Area area, Mark mark, Role role);
/* Its name and state, and under them its other phrases. */
double figure_label_width(const Figure *figure, const Picture *picture, const Shelf *shelf);
void figure_add_shelf_label(Figure *figure, const Picture *picture, const Shelf *shelf, Area area);

#endif
