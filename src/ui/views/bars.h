/* Three bars span the screen: the title bar, the tape and the timeline. The tape shows the input as
 * a line of items. The timeline shows the whole run from left to right. */
#ifndef CHROMABIN_UI_VIEWS_BARS_H
#define CHROMABIN_UI_VIEWS_BARS_H

#include "ui/views/marks.h"
#include "ui/views/scene.h"

void draw_title_bar(Canvas *canvas, const Scene *scene, Rect area);

/* Returns how many of `height` rows the tape takes. The plot of CD needs several rows. */
int tape_rows(const Scene *scene, int height);
/* Draws the last few items and the coming items, with the plot of CD under them. Returns the x of
 * the latest item. */
int draw_tape(Canvas *canvas, const Scene *scene, Rect area);
/* Draws the items of a highlighted interval, each with the sign that it adds to the discrepancy. */
void draw_interval(Canvas *canvas, const Scene *scene, Rect area, Interval interval);

/* This many columns stand to the left of the timeline's track. */
enum { TIMELINE_MARGIN = 8 };

/* A cell may stand for many steps, and shows a violation if any of those steps has one. */
Marks draw_timeline(Canvas *canvas, const Scene *scene, Rect area);
/* Returns the last step that cell x of the track stands for. */
size_t timeline_step_at(size_t items, int width, int x);

#endif
