#ifndef CHROMABIN_UI_VIEWS_MARKS_H
#define CHROMABIN_UI_VIEWS_MARKS_H

#include "chromabin/picture/legend.h"
#include "chromabin/picture/views.h"
#include "ui/terminal/canvas.h"

/* Marks on the screen, and the line that explains those on show. */

/* Centered on the line: the mark's word if that fits, or else its sign, which needs the legend. */
Marks draw_mark(Canvas *canvas, Rect line, Mark mark);
/* Without colors, the two kinds of place differ in shape. */
const char *mark_sign(const Canvas *canvas, Mark mark);
/* Marks that do not fit even in their terse form are left out. */
void draw_legend(Canvas *canvas, const Picture *picture, Marks marks, Rect line);

/* The plank of a shelf, and its label. */

/* Draws the phrases of the label from `first` on, and returns whether they fitted the line. If they
 * do not, it draws nothing. */
bool draw_shelf_phrases(Canvas *canvas, const Shelf *shelf, size_t first, Rect line);
/* Draws the label or its short form, and the note if the area has a second row. */
void draw_shelf_label(Canvas *canvas, const Shelf *shelf, Rect area);

/* The plank starts at the left of `line`. The last `gap` cells of each place stay blank, so that
 * the places can be counted. Returns the marks that need the legend. */
Marks draw_plank(Canvas *canvas, const Shelf *shelf, Rect line, ShelfCells cells, int gap);
/* The marks are centered on the line, which is as wide as a bin. */
Marks draw_place_mark(Canvas *canvas, PlaceMark place_mark, Rect line);

#endif
