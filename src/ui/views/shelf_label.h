/* The plank of a shelf, and its label. */
#ifndef CHROMABIN_UI_VIEWS_SHELF_LABEL_H
#define CHROMABIN_UI_VIEWS_SHELF_LABEL_H

#include "chromabin/picture/views.h"
#include "ui/terminal/canvas.h"

/* Draws the phrases of the label from `first` on, and returns whether they fitted the line. If they
 * do not, it draws nothing. */
bool draw_shelf_phrases(Canvas *canvas, const Shelf *shelf, size_t first, Rect line);
/* Draws the label or its short form, and the note if the area has a second row. */
void draw_shelf_label(Canvas *canvas, const Shelf *shelf, Rect area);

/* The plank starts at the left of `line`. The last `gap` cells of each place stay blank, so that
 * the places can be counted. Returns the marks that need the legend. */
Marks draw_plank(Canvas *canvas, const Shelf *shelf, Rect line, ShelfCells cells, int gap);
/* The marks are centered on the line, which is as wide as a bin. */
Marks draw_tally(Canvas *canvas, Tally tally, Rect line);

#endif
