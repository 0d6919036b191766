#ifndef CHROMABIN_UI_TERMINAL_TYPESET_H
#define CHROMABIN_UI_TERMINAL_TYPESET_H

#include "chromabin/picture/looks.h"
#include "chromabin/picture/panel.h"
#include "ui/terminal/canvas.h"

/* Text on the canvas. Control characters show as "?", and what the terminal lacks is spelled in
 * ASCII. In a format string, what stands ⟦between these⟧ is set off, as a key is. An argument is
 * never markup, since it may be a user's. */

/* As text_add(), for text that is drawn later. */
void markup_add(Text *text, const char *format, ...) PRINTF_LIKE(2);
void markup_add_list(Text *text, const char *format, va_list arguments);

int canvas_width_of(const Canvas *canvas, const char *text);
/* Measures text as this canvas prints it. */
Typeface canvas_typeface(const Canvas *canvas);
/* One line at the top of the rectangle, cut with an ellipsis if too long. Returns its width. */
int canvas_print(Canvas *canvas, Rect rect, Align align, Style style, const char *format, ...)
    PRINTF_LIKE(5);
/* Wraps the text, and draws its lines from `skip` on. Returns how many lines it has in all. */
int canvas_wrap(Canvas *canvas, Rect rect, int skip, Style style, const char *text);

/* The lines that canvas_wrap() would make. */
int canvas_rows_of(const Canvas *canvas, const char *text, int width);

/* Appends the string, cut with an ellipsis if it is wider than that. */
void text_add_fitted(Text *text, const Canvas *canvas, const char *string, int width);

/* Small figures in the theme's styles. */

/* A blank box with a title. Returns the room inside, less a margin of one column. */
Rect canvas_box(Canvas *canvas, Rect rect, const char *title, Style frame);
/* A block with the item's letter on it. */
void canvas_chip(Canvas *canvas, Rect rect, Look look);

#endif
