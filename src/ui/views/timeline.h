/* The whole run from left to right. A cell may stand for many steps; if any of them violates
 * something, it shows. */
#ifndef CHROMABIN_UI_VIEWS_TIMELINE_H
#define CHROMABIN_UI_VIEWS_TIMELINE_H

#include "ui/views/legend.h"
#include "ui/views/scene.h"

/* The columns to the left of the track. */
enum { TIMELINE_MARGIN = 8 };

Marks draw_timeline(Canvas *canvas, const Scene *scene, Rect area);
size_t timeline_step_at(size_t items, int width, int x);

#endif
