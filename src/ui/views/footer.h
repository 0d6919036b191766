/* The footer is the last line of the screen. It has hints for the keys that matter now. */
#ifndef CHROMABIN_UI_VIEWS_FOOTER_H
#define CHROMABIN_UI_VIEWS_FOOTER_H

#include "ui/terminal/canvas.h"
#include "ui/terminal/event.h"

enum { HINT_LIMIT = 48, HINT_KEY_LIMIT = 4, HINT_TEXT_SIZE = 48 };

/* A HintKey is a key that a hint names. Its columns are counted from the start of the hint. */
typedef struct {
    Key key;
    int start, width;
} HintKey;

/* A hint is the names of some keys and the words that follow them, such as "←→ step". */
typedef struct {
    Key key;  /* A click on the words presses this key, or nothing if it is 0. */
    int rank; /* Ranks start at 1, and the footer shows the lowest that fit. */
    char text[HINT_TEXT_SIZE];
    HintKey named[HINT_KEY_LIMIT];
    size_t named_count;
} Hint;

typedef struct {
    Hint hints[HINT_LIMIT];
    size_t count;
} Hints;

/* Gives each hint its rectangle, which is empty if the hint does not fit. */
void footer_layout(const Canvas *canvas, const Hints *hints, Rect area, Rect places[HINT_LIMIT]);
void draw_footer(Canvas *canvas, const Hints *hints, const Rect places[HINT_LIMIT]);
/* Returns the key that a click in that column of the hint presses, or 0 if there is none. */
Key hint_key_at(const Hint *hint, int column);

#endif
