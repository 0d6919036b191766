/* Text on the canvas. Control characters show as "?", and what the terminal lacks is spelled in
 * ASCII. What stands ⟦between these⟧ is set off, as a key is. */
#ifndef CHROMABIN_UI_TERMINAL_TYPESET_H
#define CHROMABIN_UI_TERMINAL_TYPESET_H

#include "ui/terminal/canvas.h"

typedef enum { LEFT, CENTER, RIGHT } Align;

int canvas_width_of(const Canvas *canvas, const char *text);
/* One line at the top of the rectangle, cut with an ellipsis if too long. Returns its width. */
int canvas_print(Canvas *canvas, Rect rect, Align align, Style style, const char *format, ...)
    PRINTF_LIKE(5);
/* Wraps the text, and draws its lines from `skip` on. Returns how many lines it has in all. */
int canvas_wrap(Canvas *canvas, Rect rect, int skip, Style style, const char *text);

/* The lines that canvas_wrap() would make. */
int canvas_rows_of(const Canvas *canvas, const char *text, int width);

/* Appends the string, cut with an ellipsis if it is wider than that. */
void text_add_fitted(Text *text, const Canvas *canvas, const char *string, int width);

#endif
