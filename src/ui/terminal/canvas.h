/* A frame in memory. Everything draws here, clipped; terminal.h takes it to the screen. */
#ifndef CHROMABIN_UI_TERMINAL_CANVAS_H
#define CHROMABIN_UI_TERMINAL_CANVAS_H

#include "chromabin/base/unicode.h"
#include "chromabin/io/write/looks.h"

/* An index into xterm's table of 256 colors, or the terminal's own foreground or background. */
typedef int16_t Shade;
enum { SHADE_DEFAULT = -1 };

typedef enum { BOLD = 1, UNDERLINE = 2, REVERSE = 4 } Attribute;

typedef struct {
    Shade ink, paper;
    uint8_t attributes;
} Style;

typedef struct {
    Rune rune; /* 0 in the right half of a wide one */
    Rune mark; /* a combining accent, or 0 */
    Style style;
} Cell;

typedef struct {
    int x, y, width, height;
} Rect;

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
/* A blank box with a title. Returns the room inside, less a margin of one column. */
Rect canvas_box(Canvas *canvas, Rect rect, const char *title, Style frame);

/* These cut a piece off a rectangle, or all of it if it is smaller, and return the piece. */
Rect take_top(Rect *rect, int rows);
Rect take_bottom(Rect *rect, int rows);
Rect take_left(Rect *rect, int columns);
Rect take_right(Rect *rect, int columns);
Rect rect_inset(Rect rect, int columns, int rows);
bool rect_contains(Rect rect, int x, int y);

/* typeset.c. Control characters show as "?", and what the terminal lacks is spelled in ASCII.
 * What stands ⟦between these⟧ is set off, as a key is. */

typedef enum { LEFT, CENTER, RIGHT } Align;

int canvas_width_of(const Canvas *canvas, const char *text);
/* One line at the top of the rectangle, cut with an ellipsis if too long. Returns its width. */
int canvas_print(Canvas *canvas, Rect rect, Align align, Style style, const char *format, ...)
    PRINTF_LIKE(5);
/* Wraps the text, and draws its lines from `skip` on. Returns how many lines it has in all, so a
 * rectangle of height 0 measures. */
int canvas_wrap(Canvas *canvas, Rect rect, int skip, Style style, const char *text);

/* theme.c. Each role reads on a dark background and on a light one, and without color. */

typedef enum {
    ROLE_PLAIN,
    ROLE_STRONG,
    ROLE_FAINT,
    ROLE_ACCENT,
    ROLE_KEY,
    ROLE_CHANGED,
    ROLE_GOOD,
    ROLE_WARNING,
    ROLE_BAD,
    ROLE_ALARM,
    ROLE_TITLE,
    ROLE_CURSOR,
    ROLE_AREA,
    ROLES
} Role;

Style role_style(const Canvas *canvas, Role role);
/* A solid block of an item's color, with an ink that reads on it. */
Style look_style(const Canvas *canvas, Look look);
/* What to fill the block with: a blank, unless that would not show. */
const char *look_fill(const Canvas *canvas, Look look);
/* A block with the item's letter on it. */
void canvas_chip(Canvas *canvas, Rect rect, Look look);
/* The nearest color of a terminal that has `colors`. */
int shade_on_terminal(Shade shade, int colors);

#endif
