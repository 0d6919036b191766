/* These functions fill the canvas with one whole frame. */
#ifndef CHROMABIN_UI_VIEWS_FRAME_H
#define CHROMABIN_UI_VIEWS_FRAME_H

#include "ui/views/layout.h"

/* The canvas must be blank. */
void draw_frame(Canvas *canvas, const Scene *scene, const Layout *layout);
/* Draws an almost empty screen, for a lecturer who wants the audience to look elsewhere. */
void draw_blank(Canvas *canvas);
/* Draws a progress bar for a long task. */
void draw_wait(Canvas *canvas, const char *task, size_t done, size_t total);

#endif
