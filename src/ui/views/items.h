/* The items of one bin, painted and labeled. */
#ifndef CHROMABIN_UI_VIEWS_ITEMS_H
#define CHROMABIN_UI_VIEWS_ITEMS_H

#include "ui/views/legend.h"
#include "ui/views/stage.h"
#include "ui/views/strata.h"

/* The part of a flight that goes sideways; the drop takes the rest. */
#define TRAVEL_SHARE 0.45

/* One bin as it is drawn. */
typedef struct {
    Canvas *canvas;
    const Stage *stage;
    BinId bin;
    int x;
    Strata strata;
} Column;

Marks draw_items(const Column *column);
Look item_look(const Stage *stage, ItemId item);
bool is_flying(const Stage *stage, ItemId item);
/* From 0 to 1, or negative while the item still travels sideways. */
double drop_progress(const Stage *stage);

#endif
