/* These functions turn events into changes of the App, and the App into frames. They need no
 * terminal, so tests can drive the whole interface through them. */
#ifndef CHROMABIN_UI_MODES_DISPATCH_H
#define CHROMABIN_UI_MODES_DISPATCH_H

#include "ui/modes/app.h"

/* Opens the launch and takes ownership of it, or opens the start screen if `launch` is NULL.
 * `opt_seconds` limits the background search for OPT. Returns NULL on failure. */
App *app_open(const LaunchOptions *launch, double opt_seconds, const Progress *progress,
              Error *error);
void app_close(App *app);

/* The caller sets `app->now` and the size of the canvas before it calls any of the next four
 * functions. */

void dispatch_event(App *app, Event event);
/* Advances playback and animations. Returns the seconds until the next frame, or a negative number
 * if no frame is due. */
double dispatch_tick(App *app);
/* Returns everything that the next frame shows. The caller frees the scene. */
Scene app_compose_scene(App *app);
/* Draws the next frame on the App's canvas, which must be blank. */
void app_draw(App *app);

/* Returns whether dispatch_tick() would now reload a file that has changed. */
bool app_watches_files(const App *app);

#endif
