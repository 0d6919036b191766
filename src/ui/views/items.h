/* The items of one bin, painted and labeled. */
#ifndef CHROMABIN_UI_VIEWS_ITEMS_H
#define CHROMABIN_UI_VIEWS_ITEMS_H

#include "chromabin/picture/column.h"
#include "chromabin/picture/legend.h"
#include "ui/views/stage.h"

/* The part of a flight that goes sideways; the drop takes the rest. */
#define TRAVEL_SHARE 0.45

/* One bin where it is drawn. */
typedef struct {
    Canvas *canvas;
    const Stage *stage;
    int x;
    Column column;
} ColumnView;

/* With the stage's height of an item. The caller frees the bands. */
ColumnView column_view_stacked(Canvas *canvas, const Stage *stage, int x, Stack stack);
/* The rows that its items reach into. */
int column_view_rows(const ColumnView *view);
Marks draw_items(const ColumnView *column);

Look item_look(const Stage *stage, ItemId item);
/* How far the moving item is on its way to its bin, from 0 to 1. */
double landing_progress(const Stage *stage);
/* The same for its drop; negative while it still travels sideways. */
double drop_progress(const Stage *stage);
/* Slow at first and at last. */
double eased(double progress);

#endif
