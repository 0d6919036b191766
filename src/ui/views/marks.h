/* A mark is a sign or a short word that stands by a bin or a shelf, and the legend is the line that
 * explains the signs on show. A shelf line is the line on which the bins of a shelf stand. It has a
 * segment for each place. */
#ifndef CHROMABIN_UI_VIEWS_MARKS_H
#define CHROMABIN_UI_VIEWS_MARKS_H

#include "chromabin/picture/legend.h"
#include "chromabin/picture/views.h"
#include "ui/terminal/canvas.h"

/* Centers the mark's word on the line if the word fits, and otherwise the mark's sign. Returns the
 * marks that need the legend. */
Marks draw_mark(Canvas *canvas, Rect line, Mark mark);
/* Without colors, the two kinds of place differ in shape. */
const char *mark_sign(const Canvas *canvas, Mark mark);
/* Marks that do not fit even in their terse form are left out. */
void draw_legend(Canvas *canvas, const Picture *picture, Marks marks, Rect line);

/* Draws the phrases of the label from `first` on, and returns whether they fitted the line. If they
 * do not, it draws nothing. */
bool draw_shelf_phrases(Canvas *canvas, const Shelf *shelf, size_t first, Rect line);
/* Draws the label or its short form, and the note if the area has a second row. */
void draw_shelf_label(Canvas *canvas, const Shelf *shelf, Rect area);

/* The shelf line starts at the left of `line`. The last `gap` cells of each place stay blank, so
 * that the places can be counted. Returns the marks that need the legend. */
Marks draw_shelf_line(Canvas *canvas, const Shelf *shelf, Rect line, ShelfCells cells, int gap);
/* The marks are centered on the line, which is as wide as a bin. */
Marks draw_place_mark(Canvas *canvas, PlaceMark place_mark, Rect line);

#endif
