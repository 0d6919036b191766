/* A Canvas is one frame in memory: a grid of character cells, with (0, 0) at the top left. All
 * drawing goes to a canvas and is clipped to it, and terminal.h then sends the canvas to the
 * screen. A Rune is a Unicode code point. */
#ifndef CHROMABIN_UI_TERMINAL_CANVAS_H
#define CHROMABIN_UI_TERMINAL_CANVAS_H

#include "chromabin/base/text.h"

#include <stdbool.h>

/* A Rect is measured in cells. */
typedef struct {
    int x, y, width, height;
} Rect;

/* These cut a piece off a rectangle, or all of it if it is smaller, and return the piece. */
Rect take_top(Rect *rect, int rows);
Rect take_bottom(Rect *rect, int rows);
Rect take_left(Rect *rect, int columns);
Rect take_right(Rect *rect, int columns);
Rect rect_inset(Rect rect, int columns, int rows);
bool rect_contains(Rect rect, int x, int y);

/* A Shade is an index into xterm's table of 256 colors. SHADE_DEFAULT stands for the terminal's own
 * foreground or background. */
typedef int16_t Shade;
enum { SHADE_DEFAULT = -1 };

typedef enum { BOLD = 1, UNDERLINE = 2, REVERSE = 4 } Attribute;

typedef struct {
    Shade ink, paper; /* These are the foreground and the background. */
    uint8_t attributes;
} Style;

/* Curses keeps this many combining marks with a character. */
enum { MARK_LIMIT = 4 };

typedef struct {
    Rune rune;              /* The rune is 0 in the right half of a wide character. */
    Rune marks[MARK_LIMIT]; /* The combining accents and vowels come first, then zeros. */
    Style style;
} Cell;

/* A terminal can show one of these sets of characters. The Linux console's font has box drawing and
 * arrows, but no eighth blocks. */
typedef enum { GLYPHS_ASCII, GLYPHS_CONSOLE, GLYPHS_FULL } GlyphSet;

typedef struct {
    int width, height;
    Cell *cells;
    GlyphSet glyphs;
    int colors; /* The terminal has 0, 8, 16, or at least 256 colors. */
    /* The terminal's own cursor rests here. Screen readers follow it even while it is hidden. */
    struct {
        int x, y;
        bool is_set, is_visible;
    } cursor;
} Canvas;

/* Gives the canvas a new size, makes it blank, and removes its cursor. */
void canvas_reset(Canvas *canvas, int width, int height);
void canvas_free(Canvas *canvas);
Rect canvas_area(const Canvas *canvas);
bool canvas_can_show(const Canvas *canvas, Rune rune);
/* Returns whether a cell can be split between two colors, in eighths of its height. */
bool canvas_has_partial_blocks(const Canvas *canvas);

void canvas_set(Canvas *canvas, int x, int y, Rune rune, Style style);
/* Draws a symbol that is one cell wide, or its ASCII substitute if the terminal lacks it. */
void canvas_symbol(Canvas *canvas, int x, int y, const char *symbol, Style style);
void canvas_fill(Canvas *canvas, Rect rect, const char *symbol, Style style);
/* Fills the lowest `eighths` of a cell, from 0 to 8, with the style's ink. */
void canvas_bar(Canvas *canvas, int x, int y, int eighths, Style style);
void canvas_underline(Canvas *canvas, Rect line);
bool canvas_is_blank(const Canvas *canvas, int x, int y);

/* Places the cursor, mainly for screen readers. The last call in a frame counts. */
void canvas_set_cursor(Canvas *canvas, int x, int y, bool is_visible);

#endif
