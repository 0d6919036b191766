/* This file cuts rectangles and sets the cells of a canvas. Text is drawn by typeset.c. A canvas is
 * one frame in memory. A rune is a Unicode code point, and a style's ink and paper are its
 * foreground and background. */
#include "ui/terminal/canvas.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

Rect take_top(Rect *rect, int rows)
{
    Rect piece = {rect->x, rect->y, rect->width, CLAMP(rows, 0, rect->height)};
    rect->y += piece.height;
    rect->height -= piece.height;
    return piece;
}

Rect take_bottom(Rect *rect, int rows)
{
    rows = CLAMP(rows, 0, rect->height);
    rect->height -= rows;
    return (Rect){rect->x, rect->y + rect->height, rect->width, rows};
}

Rect take_left(Rect *rect, int columns)
{
    Rect piece = {rect->x, rect->y, CLAMP(columns, 0, rect->width), rect->height};
    rect->x += piece.width;
    rect->width -= piece.width;
    return piece;
}

Rect take_right(Rect *rect, int columns)
{
    columns = CLAMP(columns, 0, rect->width);
    rect->width -= columns;
    return (Rect){rect->x + rect->width, rect->y, columns, rect->height};
}

Rect rect_inset(Rect rect, int columns, int rows)
{
    return (Rect){rect.x + columns, rect.y + rows, MAX(rect.width - 2 * columns, 0),
                  MAX(rect.height - 2 * rows, 0)};
}

bool rect_contains(Rect rect, int x, int y)
{
    return x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height;
}

void canvas_reset(Canvas *canvas, int width, int height)
{
    size_t count = (size_t)width * (size_t)height;
    if (!canvas->cells || width != canvas->width || height != canvas->height)
        canvas->cells = memory_resize(canvas->cells, count, sizeof(Cell));
    canvas->width = width;
    canvas->height = height;
    memset(&canvas->cursor, 0, sizeof canvas->cursor);
    for (size_t i = 0; i < count; i++)
        canvas->cells[i] =
            (Cell){.rune = ' ', .style = {.ink = SHADE_DEFAULT, .paper = SHADE_DEFAULT}};
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    canvas->cells = NULL;
}

Rect canvas_area(const Canvas *canvas)
{
    return (Rect){0, 0, canvas->width, canvas->height};
}

bool canvas_has_partial_blocks(const Canvas *canvas)
{
    return canvas->glyphs == GLYPHS_FULL && canvas->colors >= 16;
}

void canvas_set(Canvas *canvas, int x, int y, Rune rune, Style style)
{
    if (!rect_contains(canvas_area(canvas), x, y))
        return;
    Cell *cell = &canvas->cells[y * canvas->width + x];
    /* Overwriting one half of a wide character erases the other half. A right half has the
     * rune 0. */
    if (cell->rune == 0 && rune != 0 && x > 0)
        cell[-1].rune = ' ';
    if (x + 1 < canvas->width && cell[1].rune == 0)
        cell[1].rune = ' ';
    *cell = (Cell){.rune = rune, .style = style};
}

static Rune symbol_rune(const Canvas *canvas, const char *symbol)
{
    Rune rune = utf8_next(&symbol);
    return canvas_can_show(canvas, rune) ? rune : (Rune)*rune_in_ascii(rune);
}

void canvas_symbol(Canvas *canvas, int x, int y, const char *symbol, Style style)
{
    canvas_set(canvas, x, y, symbol_rune(canvas, symbol), style);
}

void canvas_fill(Canvas *canvas, Rect rect, const char *symbol, Style style)
{
    Rune rune = symbol_rune(canvas, symbol);
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            canvas_set(canvas, x, y, rune, style);
}

void canvas_bar(Canvas *canvas, int x, int y, int eighths, Style style)
{
    static const char *const bars[] = {" ", "▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    /* Many fonts leave seams between full blocks, so a full cell is drawn as background. */
    if (eighths >= 8 && canvas_has_partial_blocks(canvas))
        canvas_set(canvas, x, y, ' ', (Style){.ink = SHADE_DEFAULT, .paper = style.ink});
    else
        canvas_symbol(canvas, x, y, bars[CLAMP(eighths, 0, 8)], style);
}

void canvas_underline(Canvas *canvas, Rect line)
{
    for (int x = line.x; x < line.x + line.width; x++)
        if (rect_contains(canvas_area(canvas), x, line.y))
            canvas->cells[line.y * canvas->width + x].style.attributes |= UNDERLINE;
}

bool canvas_is_blank(const Canvas *canvas, int x, int y)
{
    if (!rect_contains(canvas_area(canvas), x, y))
        return false;
    const Cell *cell = &canvas->cells[y * canvas->width + x];
    return cell->rune == ' ' && cell->style.paper == SHADE_DEFAULT && cell->style.attributes == 0;
}

bool canvas_can_show(const Canvas *canvas, Rune rune)
{
    if (rune < 0x7F || canvas->glyphs == GLYPHS_FULL)
        return true;
    if (canvas->glyphs == GLYPHS_ASCII)
        return false;
    /* The console's font has these symbols and Latin-1. */
    for (const char *font = "←→↑↓▲▼─│┌┐└┘═█▄▀░▒•≤≥≈"; *font;)
        if (utf8_next(&font) == rune)
            return true;
    return rune <= 0xFF;
}

void canvas_set_cursor(Canvas *canvas, int x, int y, bool is_visible)
{
    canvas->cursor.x = x;
    canvas->cursor.y = y;
    canvas->cursor.is_set = rect_contains(canvas_area(canvas), x, y);
    canvas->cursor.is_visible = is_visible;
}
