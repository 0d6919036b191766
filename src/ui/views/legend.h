/* Marks on the screen, and the line that explains those on show. */
#ifndef CHROMABIN_UI_VIEWS_LEGEND_H
#define CHROMABIN_UI_VIEWS_LEGEND_H

#include "chromabin/picture/legend.h"
#include "ui/terminal/canvas.h"

/* Centered on the line: the mark's word if that fits, or else its sign, which needs the legend. */
Marks draw_mark(Canvas *canvas, Rect line, Mark mark);
/* Without colors, the two kinds of place differ in shape. */
const char *mark_sign(const Canvas *canvas, Mark mark);
/* Marks that do not fit even in their terse form are left out. */
void draw_legend(Canvas *canvas, const Picture *picture, Marks marks, Rect line);

#endif
