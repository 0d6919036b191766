/* Small figures in the theme's styles. */
#ifndef CHROMABIN_UI_TERMINAL_SHAPES_H
#define CHROMABIN_UI_TERMINAL_SHAPES_H

#include "chromabin/picture/looks.h"
#include "ui/terminal/canvas.h"

/* A blank box with a title. Returns the room inside, less a margin of one column. */
Rect canvas_box(Canvas *canvas, Rect rect, const char *title, Style frame);
/* A block with the item's letter on it. */
void canvas_chip(Canvas *canvas, Rect rect, Look look);

#endif
