/* One run in a figure, from its shelves up to the whole lane. */
#ifndef CHROMABIN_EXPORT_FIGURE_PARTS_H
#define CHROMABIN_EXPORT_FIGURE_PARTS_H

#include "chromabin/picture/picture.h"
#include "chromabin/picture/views.h"
#include "export/shapes.h"

/* Shelves in a figure: their planks and labels, and all of them in small. */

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

/* A view's layout in a figure. It is drawn under what the figure has. `height` is that of a full
 * bin, or 0 for what the bins need. */

/* Whole bins in a row. False, and nothing is drawn, if its shelves do not fit. Without a height,
 * bins on the floor may take several rows. */
bool figure_add_bins(Figure *figure, const Picture *picture, const Lane *lane, double height);
/* The width in which they look their best. */
double figure_bins_width(const Picture *picture, const Lane *lane);

/* One run in a figure: its heading and verdicts, and its bins, on shelves or in their own order. */

/* How much room its bins get. */
typedef struct {
    double height;   /* of a full bin; all stand in one row. 0 for what they need, in any rows */
    bool is_compact; /* shelves in small, even if large ones would fit the width */
} BinRoom;

/* Adds it under what the figure has. */
void figure_add_lane(Figure *figure, const Picture *picture, const Lane *lane, BinRoom room);

#endif
