/* What names a shelf and states its figures, and the plank itself. */
#ifndef CHROMABIN_UI_VIEWS_SHELF_LABEL_H
#define CHROMABIN_UI_VIEWS_SHELF_LABEL_H

#include "chromabin/picture/views.h"
#include "ui/terminal/canvas.h"

/* With the blank after it; 0 if it is hidden. */
int phrase_width(const Canvas *canvas, const Phrase *phrase);
/* It is left out whole if it does not fit. */
void draw_phrase(Canvas *canvas, const Phrase *phrase, Rect line);
int shelf_name_width(const Canvas *canvas, const Picture *picture, const Shelf *shelf);
/* A color's name is a chip that fills the line. */
void draw_shelf_name(Canvas *canvas, const Picture *picture, const Shelf *shelf, Rect line);

/* A shelf's name and state in 1 row, with its other phrases in 2, or narrower in 3. */
int shelf_label_width(const Canvas *canvas, const Picture *picture, const Shelf *shelf, int rows);
void draw_shelf_label(Canvas *canvas, const Picture *picture, const Shelf *shelf, Rect area);

/* Where the bins do not stand by color: each color with its figures, and d. It takes at most `most`
 * rows, and counts the colors that it has no room for. */
int color_line_rows(const Canvas *canvas, const Picture *picture, int width, int most);
void draw_color_line(Canvas *canvas, const Picture *picture, const Lane *lane, Rect area);

/* From `x` on. Returns the marks that need the legend. */
Marks draw_plank(Canvas *canvas, const Shelf *shelf, int x, int y, ShelfCells cells);
/* Centered on the line, which is as wide as a bin. */
Marks draw_tally(Canvas *canvas, Tally tally, Rect line);

#endif
