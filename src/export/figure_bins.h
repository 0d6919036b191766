/* The bins of a figure. Each function draws under what the figure has. `height` is that of a full
 * bin, or 0 for what the bins need. */
#ifndef CHROMABIN_EXPORT_FIGURE_BINS_H
#define CHROMABIN_EXPORT_FIGURE_BINS_H

#include "chromabin/picture/legend.h"
#include "export/shapes.h"

/* In their own order. With a height, all stand in one row. */
void figure_add_columns(Figure *figure, const Picture *picture, const Lane *lane, double height);
/* On shelves in a row. False, and nothing is drawn, if they do not fit. */
bool figure_add_shelves(Figure *figure, const Picture *picture, const Lane *lane, double height);
/* Shelves in small, one above the other: as many rows as the height has room for, but at least
 * three. */
void figure_add_bookcase(Figure *figure, const Picture *picture, const Lane *lane, double height);
/* From one bin to the next, so that items can bear their sizes or names. */
double figure_best_pitch(const Picture *picture);
/* A plank of the marks MARK_GRAY, MARK_BLUE or MARK_LOSS. */
void figure_add_plank(Figure *figure, Area area, Mark mark);

enum { ITEM_HEIGHT = 11 };

#endif
