/* Under the bins: their numbers, their levels, their pseudo bins, and their part in a proof. */
#ifndef CHROMABIN_UI_VIEWS_LABELS_H
#define CHROMABIN_UI_VIEWS_LABELS_H

#include "chromabin/picture/legend.h"
#include "ui/views/stage.h"

Marks draw_labels(Canvas *canvas, const Stage *stage);
/* One bin's number, under the column whose items are at x. It is left out, unless its bin is in
 * focus, where it would touch another; so that one comes first. */
Marks draw_bin_number(Canvas *canvas, const Stage *stage, BinId bin, int x);

#endif
