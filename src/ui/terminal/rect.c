#include "ui/terminal/rect.h"

#include "chromabin/base/memory.h"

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
