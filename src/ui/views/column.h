/* One bin: its walls and marks, around its items. */
#ifndef CHROMABIN_UI_VIEWS_COLUMN_H
#define CHROMABIN_UI_VIEWS_COLUMN_H

#include "ui/views/legend.h"
#include "ui/views/stage.h"

Marks draw_column(Canvas *canvas, const Stage *stage, size_t position);
/* The place of a bin that the user may open. */
Marks draw_ghost_column(Canvas *canvas, const Stage *stage, size_t position);
/* The item that travels along the top row, from the x of its place on the tape, and the one that
 * the user holds. */
void draw_airborne(Canvas *canvas, const Stage *stage, int from);

#endif
