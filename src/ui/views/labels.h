/* Under the bins: their numbers, their levels, their pseudo bins, and their part in a proof. */
#ifndef CHROMABIN_UI_VIEWS_LABELS_H
#define CHROMABIN_UI_VIEWS_LABELS_H

#include "ui/views/legend.h"
#include "ui/views/stage.h"

Marks draw_labels(Canvas *canvas, const Stage *stage);

#endif
