/* The compact form is for more bins than a row holds. Each cell is a bar that stands for one bin or
 * for several. The bar is as high as its bins are full, and has their most common top color. */
#ifndef CHROMABIN_UI_VIEWS_COMPACT_H
#define CHROMABIN_UI_VIEWS_COMPACT_H

#include "ui/views/bin_layout.h"

/* Draws the bins in their own order, over several rows. */
void draw_overview(Canvas *canvas, const BinLayout *bin_layout);
/* Draws all the bins in one strip under a row that scrolls, and marks the visible part. */
void draw_map(Canvas *canvas, const BinLayout *bin_layout);

/* Draws the shelves of a view one above the other. Returns the marks that need the legend. */
Marks draw_compact_shelves(Canvas *canvas, const BinLayout *bin_layout);
/* Returns NO_BIN if no bin is at that cell. */
BinId compact_bin_at(const BinLayout *bin_layout, int x, int y);

#endif
