/* The strips that span the screen: the title, the tape and the timeline. */
#ifndef CHROMABIN_UI_VIEWS_BARS_H
#define CHROMABIN_UI_VIEWS_BARS_H

#include "ui/views/marks.h"
#include "ui/views/scene.h"

void draw_title_bar(Canvas *canvas, const Scene *scene, Rect area);

/* Items outside the bins: the input as a tape, and the items of a highlighted interval. */

/* Of `height` that there is: one, and more for the walk. */
int tape_rows(const Scene *scene, int height);
/* The last few items, and those to come; under them the walk of CD. Returns the x of the latest. */
int draw_tape(Canvas *canvas, const Scene *scene, Rect area);
/* The interval's items, with their +1 and −1. */
void draw_interval(Canvas *canvas, const Scene *scene, Rect area, Interval interval);

/* The whole run from left to right. A cell may stand for many steps; if any of them violates
 * something, it shows. */

/* The columns to the left of the track. */
enum { TIMELINE_MARGIN = 8 };

Marks draw_timeline(Canvas *canvas, const Scene *scene, Rect area);
size_t timeline_step_at(size_t items, int width, int x);

#endif
