/* The fixed pictures of the start screen. */
#ifndef CHROMABIN_UI_VIEWS_POSTER_H
#define CHROMABIN_UI_VIEWS_POSTER_H

#include "ui/terminal/canvas.h"

void draw_banner(Canvas *canvas, Rect area);
/* A box with some words under a packing that is always the same, and so gives nothing away. */
void draw_poster(Canvas *canvas, Rect area, const char *name, const char *title, const char *blurb);

#endif
