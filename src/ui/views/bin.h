/* One bin of a row: a column of items. To scale it has walls, and perhaps a lid. `x` is that of its
 * items. */
#ifndef CHROMABIN_UI_VIEWS_BIN_H
#define CHROMABIN_UI_VIEWS_BIN_H

#include "chromabin/picture/column.h"
#include "ui/views/bin_layout.h"

/* An item on its way down. */
typedef struct {
    ItemId item;   /* NO_ITEM for none */
    double fallen; /* from 0 to 1; negative while it still travels sideways */
} Drop;

/* `top` is NO_ITEM for a bin that waits for its first item. Sets `height` to the rows that its
 * items, or its lid, reach into. Returns the marks that need the legend. */
Marks draw_bin(Canvas *canvas, const BinLayout *bin_layout, ItemId top, int x, Role role, Drop drop,
               int *height);
Look item_look(const BinLayout *bin_layout, ItemId item);

#endif
