/* Rectangles of cells. */
#ifndef CHROMABIN_UI_TERMINAL_RECT_H
#define CHROMABIN_UI_TERMINAL_RECT_H

#include <stdbool.h>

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

#endif
