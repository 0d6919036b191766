/* These functions measure, wrap and draw text on a canvas. A control character shows as "?", and a
 * character that the terminal lacks is spelled in ASCII. In a format string, text ⟦between these
 * brackets⟧ is highlighted like the name of a key. An argument is never read as markup, since it
 * may come from the user. */
#ifndef CHROMABIN_UI_TERMINAL_TYPESET_H
#define CHROMABIN_UI_TERMINAL_TYPESET_H

#include "chromabin/picture/looks.h"
#include "chromabin/picture/panel.h"
#include "ui/terminal/canvas.h"

/* Works like text_add(), but keeps the format's markup for when the text is drawn. */
void markup_add(Text *text, const char *format, ...) PRINTF_LIKE(2);
void markup_add_list(Text *text, const char *format, va_list arguments);

int canvas_width_of(const Canvas *canvas, const char *text);
/* Returns a Typeface that measures text as this canvas prints it. */
Typeface canvas_typeface(const Canvas *canvas);
/* Prints one line at the top of the rectangle, cut with an ellipsis if it is too long. Returns the
 * width that was printed. */
int canvas_print(Canvas *canvas, Rect rect, Align align, Style style, const char *format, ...)
    PRINTF_LIKE(5);
/* Wraps the text, and draws its lines from `skip` on. Returns how many lines it has in all. */
int canvas_wrap(Canvas *canvas, Rect rect, int skip, Style style, const char *text);

/* Returns how many lines canvas_wrap() would make. */
int canvas_rows_of(const Canvas *canvas, const char *text, int width);

/* Appends the string, cut with an ellipsis if it is wider than `width`. */
void text_add_fitted(Text *text, const Canvas *canvas, const char *string, int width);

/* Draws a blank box with a title. Returns the room inside, less a margin of one column. */
Rect canvas_box(Canvas *canvas, Rect rect, const char *title, Style frame);
/* Draws a block in an item's color, with the color's letter in its middle. */
void canvas_chip(Canvas *canvas, Rect rect, Look look);

#endif
