/* Many bins at a glance: each cell is a bar as high as its bins are full, in their commonest top
 * color. A cell that stands for many bins goes by an even sample of them. */
#ifndef CHROMABIN_UI_VIEWS_OVERVIEW_H
#define CHROMABIN_UI_VIEWS_OVERVIEW_H

#include "ui/views/stage.h"

void draw_overview(Canvas *canvas, const Stage *stage);
/* All the bins in a strip, with those on show marked. */
void draw_map(Canvas *canvas, const Stage *stage);

#endif
