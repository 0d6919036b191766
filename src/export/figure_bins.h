/* One run in a figure, from its shelves up to the whole lane. */
#ifndef CHROMABIN_EXPORT_FIGURE_BINS_H
#define CHROMABIN_EXPORT_FIGURE_BINS_H

#include "chromabin/picture/picture.h"
#include "chromabin/picture/views.h"
#include "export/shapes.h"

enum { ITEM_HEIGHT = 11, PLANK_HEIGHT = 3 };

/* A view's shelves in the compact form, one above the other. It draws as many as the height has
 * room for, but at least three. */
void figure_add_compact_shelves(Figure *figure, const Picture *picture, const Run *run,
                                double height);
/* `start` is the plank of the first place, and a cell is `cell` wide. */
void figure_add_planks(Figure *figure, const Shelf *shelf, Area start, ShelfCells cells,
                       double cell);
/* A plank of a mark from MARK_PLACE to MARK_LOSS. */
void figure_add_plank(Figure *figure, Area area, Mark mark, Role role);
/* Draws the label in the area's first line, or its short form, and the note in the second. */
void figure_add_shelf_label(Figure *figure, const Shelf *shelf, Area area);

/* A view's layout in a figure. It is drawn under what the figure has. `height` is that of a full
 * bin, or 0 for what the bins need. */

/* Whole bins in a row. False, and nothing is drawn, if its shelves do not fit. Without a height,
 * bins on the floor may take several rows. */
bool figure_add_bins(Figure *figure, const Picture *picture, const Run *run, double height);
/* The width in which they look their best. */
double figure_bins_width(const Picture *picture, const Run *run);

/* How much room its bins get. */
typedef struct {
    double height;   /* of a full bin; all stand in one row. 0 for what they need, in any rows */
    bool is_compact; /* shelves in small, even if large ones would fit the width */
} BinRoom;

/* Adds the heading and the bins of one run under what the figure has. */
void figure_add_run(Figure *figure, const Picture *picture, const Run *run, BinRoom room);

#endif
