#ifndef CHROMABIN_UI_VIEWS_TITLE_BAR_H
#define CHROMABIN_UI_VIEWS_TITLE_BAR_H

#include "ui/views/scene.h"

void draw_title_bar(Canvas *canvas, const Scene *scene, Rect area);

#endif
