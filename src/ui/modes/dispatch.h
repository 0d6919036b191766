/* The whole screen but its terminal: events in, frames out. */
#ifndef CHROMABIN_UI_MODES_DISPATCH_H
#define CHROMABIN_UI_MODES_DISPATCH_H

#include "ui/modes/app.h"

/* Shows the launch, which it takes over, or the start screen if that is NULL. `opt_seconds` is for
 * the search behind the screen. NULL on failure. */
App *app_open(const Launch *launch, double opt_seconds, const Progress *progress, Error *error);
void app_close(App *app);

/* Before each of these the caller sets the desk's `now`, and its canvas's size. */

void dispatch_event(App *app, Event event);
/* Lets time pass. Returns the seconds until the next frame is due; negative for none. */
double dispatch_tick(App *app);
/* All that the next frame shows. The caller frees it. */
Scene app_compose_scene(App *app);
/* On the desk's canvas, which must be blank. */
void app_draw(App *app);

/* Whether dispatch_tick() would now take up a file that reload_is_due() speaks of. */
bool app_watches_files(const App *app);

#endif
