/* The shelves of a figure. They are drawn under what the figure has, and `height` is as for its
 * bins. */
#ifndef CHROMABIN_EXPORT_FIGURE_SHELVES_H
#define CHROMABIN_EXPORT_FIGURE_SHELVES_H

#include "chromabin/picture/legend.h"
#include "export/shapes.h"

/* On shelves in a row. False, and nothing is drawn, if they do not fit. */
bool figure_add_shelves(Figure *figure, const Picture *picture, const Lane *lane, double height);
/* Shelves in small, one above the other: as many rows as the height has room for, but at least
 * three. */
void figure_add_bookcase(Figure *figure, const Picture *picture, const Lane *lane, double height);
/* A plank of the marks MARK_GRAY, MARK_BLUE or MARK_LOSS. */
void figure_add_plank(Figure *figure, Area area, Mark mark);

#endif
