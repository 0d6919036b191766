/* The screen with no terminal: events go to the modes, and frames are read from the canvas. */
#ifndef CHROMABIN_TESTS_UI_DRIVER_H
#define CHROMABIN_TESTS_UI_DRIVER_H

#include "ui/modes/app.h"
#include "ui/views/bin_layout.h"

/* At 80×24, on a terminal that can show everything. NULL opens the start screen. */
App *drive(const LaunchOptions *launch);
/* A bundled instance or the text of a .cbp file, with players as after -a, or NULL for its own. */
App *drive_input(const char *input, const char *players, size_t step);
void drive_resize(App *app, int width, int height);
void drive_key(App *app, Key key);
/* Each character is a key. */
void drive_keys(App *app, const char *keys);
void drive_paste(App *app, const char *text);
/* Lets every flight land, and draws. */
void drive_frame(App *app);
/* The rows, each ending in a newline. The caller frees them. */
char *canvas_text(const Canvas *canvas);
/* The same after drawing. */
char *drive_text(App *app);
/* Whether the frame has the text, and if so where it first starts. */
bool drive_find(App *app, const char *text, Rect *place);
/* These fail the test, and print the frame. */
Rect drive_expect(App *app, const char *text);
void drive_expect_no(App *app, const char *text);
/* Counts the cells of the last frame that have the character. */
int drive_count(const App *app, Rect rect, Rune rune);

/* A frame with its layout, but with no words or hints of the mode. */
typedef struct {
    Scene scene;
    Layout layout;
} Frame;

/* This draws at the app's own time, so that a motion may be under way. */
void drive_picture(App *app, Frame *frame);
/* The layout of the whole frame, as the mode has it. Only its own numbers are valid. */
Layout drive_layout(App *app);

static inline const Cell *cell_at(const App *app, int x, int y)
{
    return &app->canvas.cells[y * app->canvas.width + x];
}

#endif
