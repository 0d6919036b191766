/* The items of one bin. Heights are in eighths of a row, counted up from the floor. */
#ifndef CHROMABIN_UI_VIEWS_ITEMS_H
#define CHROMABIN_UI_VIEWS_ITEMS_H

#include "ui/views/stage.h"

/* The part of a flight that goes sideways; the drop takes the rest. */
#define TRAVEL_SHARE 0.45

/* One bin as it is drawn. */
typedef struct {
    Canvas *canvas;
    const Stage *stage;
    BinId bin;
    int x;
    size_t folded; /* items at the bottom of a stack that give way to a count */
} Column;

/* Returns how many of the bin's items cannot be seen. */
size_t draw_items(const Column *column);
/* The height of the top of an item at rest. */
int item_top(const Column *column, ItemId item);
Look item_look(const Stage *stage, ItemId item);
bool is_flying(const Stage *stage, ItemId item);
/* From 0 to 1, or negative while the item still travels sideways. */
double drop_progress(const Stage *stage);

#endif
