/* The geometry of a lane's columns, shared by the code that frames them and that fills them.
 * Heights are in eighths of a row, counted up from the floor. */
#ifndef CHROMABIN_UI_STAGE_H
#define CHROMABIN_UI_STAGE_H

#include "ui/draw.h"

typedef struct {
    App *app;
    Canvas *canvas;
    Lane *lane;
    const Moment *moment;
    bool is_active, is_holding;
    bool is_open_ended; /* the user makes the run as it goes, so its end is not known */
    BinId focus; /* must be in sight: the selected bin, else the latest item's, else the first */

    Rect area;           /* its top row is where items travel */
    int floor;           /* the row under the lowest item */
    int rows;            /* of a full bin */
    int left;            /* of the first column's left wall */
    int pitch;           /* from one column to the next */
    int width;           /* of an item */
    int cell;            /* rows of an item in the stack view */
    int plinth;          /* the height of the stack's foot: half a row, if that centers the names */
    size_t first, shown; /* positions */
    bool to_scale, shows_names;

    double flight; /* from 0 to 1 */
    Interval interval;
} Stage;

/* The x of the items of the column at a position. */
static inline int stage_x(const Stage *stage, size_t position)
{
    return stage->left + 1 + (int)(position - stage->first) * stage->pitch;
}

/* The part of a flight that goes sideways; the drop takes the rest. */
#define TRAVEL_SHARE 0.45

/* One bin as it is drawn. */
typedef struct {
    const Stage *stage;
    BinId bin;
    int x;
    size_t folded; /* items at the bottom of a stack that give way to a count */
} Column;

/* items.c */
/* Returns how many of the bin's items cannot be seen. */
size_t draw_items(const Column *column);
/* The height of the top of an item at rest. */
int item_top(const Column *column, ItemId item);
Look item_look(const Stage *stage, ItemId item);
bool is_flying(const Stage *stage, ItemId item);
/* From 0 to 1, or negative while the item still travels sideways. */
double drop_progress(const Stage *stage);

/* column.c */
void draw_column(const Stage *stage, size_t position);
/* The place of a bin that the user may open. */
void draw_ghost_column(const Stage *stage, size_t position);
/* The item that travels along the top row, and the one that the user holds there. */
void draw_airborne(const Stage *stage);
/* How a bin's walls and number are drawn: selected, offending, or plain. */
Role bin_role(const Stage *stage, BinId bin);

/* labels.c: the rows under the floor. */
int label_rows(const Stage *stage, bool to_scale);
void draw_labels(const Stage *stage);

#endif
