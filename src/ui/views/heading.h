#ifndef CHROMABIN_UI_VIEWS_HEADING_H
#define CHROMABIN_UI_VIEWS_HEADING_H

#include "ui/views/scene.h"

/* A lane's name and its number of bins, where it has others beside it. */
void draw_heading(Canvas *canvas, const Scene *scene, const Lane *lane, Rect line);

#endif
