/* The screen with no terminal: events go to the modes, and frames are read from the canvas. */
#ifndef CHROMABIN_TESTS_UI_DRIVER_H
#define CHROMABIN_TESTS_UI_DRIVER_H

#include "ui/modes/app.h"
#include "ui/views/bin_layout.h"

/* At 80×24, on a terminal that can show everything. NULL opens the start screen. */
Desk *drive(const Launch *launch);
/* A bundled instance or the text of a .cbp file, with players as after -a, or NULL for its own. */
Desk *drive_input(const char *input, const char *players, size_t step);
void drive_resize(Desk *desk, int width, int height);
void drive_key(Desk *desk, Key key);
/* Each character is a key. */
void drive_keys(Desk *desk, const char *keys);
void drive_paste(Desk *desk, const char *text);
/* Lets every flight land, and draws. */
void drive_frame(Desk *desk);
/* The rows, each ending in a newline. The caller frees them. */
char *canvas_text(const Canvas *canvas);
/* The same after drawing. */
char *drive_text(Desk *desk);
/* Whether the frame has the text, and if so where it first starts. */
bool drive_find(Desk *desk, const char *text, Rect *place);
/* These fail the test, and print the frame. */
Rect drive_expect(Desk *desk, const char *text);
void drive_expect_no(Desk *desk, const char *text);
/* Counts the cells of the last frame that have the character. */
int drive_count(const Desk *desk, Rect rect, Rune rune);

/* A frame with its layout, but with no words or hints of the mode. */
typedef struct {
    Scene scene;
    Layout layout;
} Frame;

/* At the desk's own time, so that a motion may be under way. */
void drive_picture(Desk *desk, Frame *frame);
/* The layout of the whole frame, as the mode has it. Only its own numbers are valid. */
Layout drive_layout(Desk *desk);

static inline const Cell *cell_at(const Desk *desk, int x, int y)
{
    return &desk->canvas.cells[y * desk->canvas.width + x];
}

#endif
