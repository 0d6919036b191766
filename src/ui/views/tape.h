/* Items outside the bins: the input as a tape, and the items of a highlighted interval. */
#ifndef CHROMABIN_UI_VIEWS_TAPE_H
#define CHROMABIN_UI_VIEWS_TAPE_H

#include "ui/views/scene.h"

/* Of `height` that there is: one, and more for the walk. */
int tape_rows(const Scene *scene, int height);
/* The last few items, and those to come; under them the walk of CD. Returns the x of the latest. */
int draw_tape(Canvas *canvas, const Scene *scene, Rect area);
/* The interval's items, with their +1 and −1. */
void draw_interval(Canvas *canvas, const Scene *scene, Rect area, Interval interval);

#endif
