/* A view's bins in a row, with all that stands over them and under them. A step is one motion from
 * the layout before it to the one after: the item lands, bins walk, and shelves change. */
#ifndef CHROMABIN_UI_VIEWS_ROW_H
#define CHROMABIN_UI_VIEWS_ROW_H

#include "ui/views/stage.h"

/* `tape_x` is that of the latest item's place on the tape. Returns the marks that need the legend.
 */
Marks draw_row(Canvas *canvas, const Stage *stage, int tape_x);
/* The bin at a column of the screen: the number after the last for a new one, or NO_BIN. */
BinId row_bin_at(const Stage *stage, int x);
/* Where a bin's items are; negative if it is not in sight. */
int row_x_of(const Stage *stage, BinId bin);

#endif
