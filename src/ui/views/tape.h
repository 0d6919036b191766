/* Items outside the bins: those to come, and those of a highlighted interval. */
#ifndef CHROMABIN_UI_VIEWS_TAPE_H
#define CHROMABIN_UI_VIEWS_TAPE_H

#include "ui/views/scene.h"

/* The first item to come is this many columns from the left. */
enum { QUEUE_HEAD = 6 };

void draw_queue(Canvas *canvas, const Scene *scene, Rect area);
/* The interval's items, with their +1 and −1. */
void draw_interval(Canvas *canvas, const Scene *scene, Rect area, Interval interval);

#endif
