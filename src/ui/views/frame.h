/* A scene and its layout in, cells out. */
#ifndef CHROMABIN_UI_VIEWS_FRAME_H
#define CHROMABIN_UI_VIEWS_FRAME_H

#include "ui/views/layout.h"

/* The canvas must be blank. */
void draw_frame(Canvas *canvas, const Scene *scene, const Layout *layout);
/* Instead of that, while the lecturer wants the eyes elsewhere. */
void draw_blank(Canvas *canvas);
/* Instead of that, during a long wait. */
void draw_wait(Canvas *canvas, const char *task, size_t done, size_t total);

#endif
