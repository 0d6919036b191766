/* The bins in their own order, with their walls; and the marks that shelves have too. */
#ifndef CHROMABIN_UI_VIEWS_COLUMN_H
#define CHROMABIN_UI_VIEWS_COLUMN_H

#include "chromabin/picture/legend.h"
#include "ui/views/stage.h"

/* `tape_x` is that of the latest item's place on the tape. */
Marks draw_columns(Canvas *canvas, const Stage *stage, int tape_x);

/* The rest take the x of a column's items. */
void draw_walls(Canvas *canvas, const Stage *stage, int x, int rows, Role role);
/* In a row over the bin: what would come of dropping the held item there. */
Marks draw_prospect(Canvas *canvas, const Stage *stage, BinId bin, int x, int y);
/* The place of a bin that the user may open. */
Marks draw_new_bin(Canvas *canvas, const Stage *stage, int x);
void draw_held_item(Canvas *canvas, const Stage *stage, int x);
/* The moving item, while it travels along the top row. */
void draw_traveler(Canvas *canvas, const Stage *stage, int tape_x, int x);

#endif
