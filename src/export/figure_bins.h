/* These functions add the bins and shelves of one run under what a figure already has. A shelf line
 * is the line on which the bins of a shelf stand. Lengths are in points. */
#ifndef CHROMABIN_EXPORT_FIGURE_BINS_H
#define CHROMABIN_EXPORT_FIGURE_BINS_H

#include "chromabin/picture/picture.h"
#include "chromabin/picture/views.h"
#include "export/shapes.h"

enum { ITEM_HEIGHT = 11, SHELF_LINE_HEIGHT = 3 };

/* Adds a view's shelves in the compact form, one above the other. It draws as many shelves as the
 * height has room for, but at least three. */
void figure_add_compact_shelves(Figure *figure, const Picture *picture, const Run *run,
                                double height);
/* Adds a shelf line. `start` is the segment of the first place, and a cell is `cell` wide. */
void figure_add_shelf_line(Figure *figure, const Shelf *shelf, Area start, ShelfCells cells,
                           double cell);
/* Adds one segment of a shelf line, for a mark from MARK_PLACE to MARK_GONE_NEXT. */
void figure_add_shelf_segment(Figure *figure, Area area, Mark mark, Role role);
/* Draws the label in the area's first line, or its short form, and the note in the second. */
void figure_add_shelf_label(Figure *figure, const Shelf *shelf, Area area);

/* Adds whole bins in a row. Returns false and adds nothing if the shelves do not fit. `height` is
 * the height of a full bin. If it is 0, the bins get the height that they need, and bins on the
 * floor may take several rows. */
bool figure_add_bins(Figure *figure, const Picture *picture, const Run *run, double height);
/* Returns the width in which the run's bins look their best. */
double figure_bins_width(const Picture *picture, const Run *run);

typedef struct {
    double height;   /* A full bin is this high. With 0, the bins take the room they need. */
    bool is_compact; /* Shelves take the compact form, even if whole bins would fit the width. */
} BinRoom;

/* Adds the heading and the bins of one run under what the figure has. */
void figure_add_run(Figure *figure, const Picture *picture, const Run *run, BinRoom room);

#endif
