/* The keys that matter now. */
#ifndef CHROMABIN_UI_VIEWS_FOOTER_H
#define CHROMABIN_UI_VIEWS_FOOTER_H

#include "ui/terminal/canvas.h"
#include "ui/terminal/event.h"

enum { HINT_LIMIT = 48 };

typedef struct {
    Key key;  /* that a click on it presses */
    int rank; /* from 1; the lowest that fit are shown */
    char text[48];
} Hint;

typedef struct {
    Hint hints[HINT_LIMIT];
    size_t count;
} Hints;

/* Gives each hint its place; those that do not fit get an empty one. */
void footer_layout(const Canvas *canvas, const Hints *hints, Rect area, Rect places[HINT_LIMIT]);
void draw_footer(Canvas *canvas, const Hints *hints, const Rect places[HINT_LIMIT]);

#endif
