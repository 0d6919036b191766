/* Where a lane's bins go in the room there is: on shelves, or in their own order and then wider,
 * narrower, scrolled, or zoomed out. */
#ifndef CHROMABIN_UI_VIEWS_STAGE_H
#define CHROMABIN_UI_VIEWS_STAGE_H

#include "chromabin/theory/safety.h"
#include "ui/views/bookcase.h"
#include "ui/views/scene.h"

/* Cells that stand for bins: the overview, or the map under columns that scroll. */
typedef struct {
    Rect area; /* empty if there is neither */
    size_t first, bins_per_cell;
    int row_height;
} Grid;

typedef enum { STAGE_NONE, STAGE_COLUMNS, STAGE_OVERVIEW, STAGE_SHELVES, STAGE_BOOKCASE } StageKind;

/* The room of one shelf in a row of them. */
typedef struct {
    ColorId color;
    int x, width;
} Lot;

enum { LOT_LIMIT = 16 };

typedef struct {
    const Picture *picture;
    const Lane *lane;
    const Moment *moment;
    const Accounts *accounts; /* may be NULL */
    BinId marked;             /* or NO_BIN */
    BinId focus; /* must be in sight: the marked bin, else the latest item's, else the first */
    bool is_holding, shows_marks, is_hinting;
    Outlook outlook; /* while hinting */
    Motion motion;
    double landing; /* the part of the motion in which the item reaches its bin */

    StageKind kind;
    Rect area; /* its top row is where items travel */
    Window window;
    Grid grid;
    Bookcase bookcase;

    /* Of columns, on shelves or not. */
    int floor;  /* the row under the lowest item */
    int rows;   /* of a full bin */
    int pitch;  /* from one column to the next */
    int width;  /* of an item */
    int cell;   /* rows of an item, unless they are to scale */
    int plinth; /* under the lowest item, in eighths: half a row, if that centers the names */
    bool to_scale, has_eighths, shows_names, shows_numbers;

    /* Of columns in their own order. */
    int left;            /* of the first column's left wall */
    size_t first, shown; /* positions */
    bool shows_levels, shows_groups;

    /* Of shelves. While an item is held, the lot after the last is for a new bin. */
    Lot lots[LOT_LIMIT + 1];
    size_t lot_count;
    int label_rows;
} Stage;

/* The least width of an item that shows its own name. */
enum { NAMED_WIDTH = 5 };

Stage stage_layout(const Canvas *canvas, const Scene *scene, const Lane *lane, Rect area);

/* The x of the items of the column at a position. */
static inline int stage_x(const Stage *stage, size_t position)
{
    return stage->left + 1 + (int)(position - stage->first) * stage->pitch;
}

/* How a bin's walls and number are drawn: marked, without a place, or plain. */
Role bin_role(const Stage *stage, BinId bin);

#endif
