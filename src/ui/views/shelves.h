/* Shelves in a row, with every bin and its items. A step is one motion: the item lands, its bin
 * walks to the shelf of its new top, and the shelves change. */
#ifndef CHROMABIN_UI_VIEWS_SHELVES_H
#define CHROMABIN_UI_VIEWS_SHELVES_H

#include "chromabin/picture/legend.h"
#include "ui/views/stage.h"

/* `tape_x` is that of the latest item's place on the tape. */
Marks draw_shelves(Canvas *canvas, const Stage *stage, int tape_x);
/* The bin at a column of the screen: the number after the last for a new one, or NO_BIN. */
BinId shelves_bin_at(const Stage *stage, int x);

#endif
