/* A lane in a few bare rows, where there is no room for panels. */
#ifndef CHROMABIN_UI_VIEWS_SUMMARY_H
#define CHROMABIN_UI_VIEWS_SUMMARY_H

#include "ui/views/scene.h"

/* Its name and its number of bins, over a lane that has others beside it. */
void draw_heading(Canvas *canvas, const Scene *scene, const Lane *lane, Rect line);
/* Its colors and invariants. */
void draw_summary(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area);
/* At the right end of a line. Returns its width. */
int draw_verdict(Canvas *canvas, Rect line, Verdict verdict);

#endif
