/* The whole screen but its terminal: events in, frames out. */
#ifndef CHROMABIN_UI_MODES_DISPATCH_H
#define CHROMABIN_UI_MODES_DISPATCH_H

#include "ui/modes/app.h"

/* Shows the launch, which it takes over, or the start screen if that is NULL. `opt_seconds` is for
 * the search behind the screen. NULL on failure. */
Desk *front_open(const Launch *launch, double opt_seconds, const Progress *progress, Error *error);
void front_close(Desk *desk);

/* Before each of these the caller sets the desk's `now`, and its canvas's size. */

void front_handle(Desk *desk, Event event);
/* Lets time pass. Returns the seconds until the next frame is due; negative for none. */
double front_tick(Desk *desk);
/* All that the next frame shows. The caller frees it. */
Scene front_compose(Desk *desk);
/* On the desk's canvas, which must be blank. */
void front_draw(Desk *desk);

/* Whether front_tick() would now take up a file that reload_is_due() speaks of. */
bool front_watches_files(const Desk *desk);

#endif
