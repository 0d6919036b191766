/* A bin is drawn as a column of items. A bin that is drawn to scale also has walls, and may have a
 * lid that shows its top color. */
#ifndef CHROMABIN_UI_VIEWS_BIN_H
#define CHROMABIN_UI_VIEWS_BIN_H

#include "chromabin/picture/column.h"
#include "ui/views/bin_layout.h"

typedef struct {
    ItemId item;   /* This is NO_ITEM if no item is falling. */
    double fallen; /* This runs from 0 to 1, and is negative while the item still moves sideways. */
} FallingItem;

/* Draws the bin whose top item is `top`, with its items at `x`. `top` is NO_ITEM for a bin that
 * waits for its first item. Sets `height` to the rows that the items or the lid reach into. Returns
 * the marks that need the legend. */
Marks draw_bin(Canvas *canvas, const BinLayout *bin_layout, ItemId top, int x, Role role,
               FallingItem falling_item, int *height);
Look item_look(const BinLayout *bin_layout, ItemId item);

#endif
