#ifndef CHROMABIN_UI_TERMINAL_CANVAS_H
#define CHROMABIN_UI_TERMINAL_CANVAS_H

#include "chromabin/base/text.h"

#include <stdbool.h>

/* Rectangles of cells. */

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

/* A frame in memory. Everything draws here, clipped; terminal.h takes it to the screen. */

/* An index into xterm's table of 256 colors, or the terminal's own foreground or background. */
typedef int16_t Shade;
enum { SHADE_DEFAULT = -1 };

typedef enum { BOLD = 1, UNDERLINE = 2, REVERSE = 4 } Attribute;

typedef struct {
    Shade ink, paper;
    uint8_t attributes;
} Style;

/* As many as curses keeps with a character. */
enum { MARK_LIMIT = 4 };

typedef struct {
    Rune rune;              /* 0 in the right half of a wide one */
    Rune marks[MARK_LIMIT]; /* combining accents and vowels, then zeros */
    Style style;
} Cell;

/* The Linux console's font has box drawing and arrows, but no eighth blocks. */
typedef enum { GLYPHS_ASCII, GLYPHS_CONSOLE, GLYPHS_FULL } Glyphs;

typedef struct {
    int width, height;
    Cell *cells;
    Glyphs glyphs;
    int colors; /* 0, 8, 16, or 256 and more */
    /* Where the terminal's own cursor rests. Screen readers follow it even while it is hidden. */
    struct {
        int x, y;
        bool is_set, is_visible;
    } cursor;
} Canvas;

/* Blank and without a cursor, in a new size. */
void canvas_reset(Canvas *canvas, int width, int height);
void canvas_free(Canvas *canvas);
Rect canvas_area(const Canvas *canvas);
bool canvas_can_show(const Canvas *canvas, Rune rune);
/* Whether a cell can be split between two colors. */
bool canvas_has_eighths(const Canvas *canvas);

void canvas_set(Canvas *canvas, int x, int y, Rune rune, Style style);
/* A symbol of one cell, or the nearest that the terminal has. */
void canvas_symbol(Canvas *canvas, int x, int y, const char *symbol, Style style);
void canvas_fill(Canvas *canvas, Rect rect, const char *symbol, Style style);
/* A cell's lowest `eighths`, 0 to 8, in the style's ink. */
void canvas_bar(Canvas *canvas, int x, int y, int eighths, Style style);
void canvas_underline(Canvas *canvas, Rect line);
bool canvas_is_blank(const Canvas *canvas, int x, int y);

/* Parks the cursor, for screen readers. The last call of a frame counts. */
void canvas_point_at(Canvas *canvas, int x, int y, bool is_visible);

#endif
