/* Where a lane's bins go in the room there is: wider, narrower, scrolled, or zoomed out. */
#ifndef CHROMABIN_UI_VIEWS_STAGE_H
#define CHROMABIN_UI_VIEWS_STAGE_H

#include "chromabin/theory/safety.h"
#include "ui/views/scene.h"

/* Cells that stand for bins: the overview, or the map under columns that scroll. */
typedef struct {
    Rect area; /* empty if there is neither */
    size_t first, bins_per_cell;
    int row_height;
} Grid;

typedef struct {
    const Lane *lane;
    const Moment *moment;
    const Looks *looks;
    const Accounts *accounts; /* may be NULL */
    Interval interval;
    BinId marked;    /* or NO_BIN */
    BinId focus;     /* must be in sight: the marked bin, else the latest item's, else the first */
    ColorId pointed; /* the bins with this top are pointed at; or NO_COLOR */
    bool is_holding, shows_marks, shows_misfits, shows_lost, is_hinting;
    Outlook outlook; /* while hinting */
    double flight;   /* from 0 to 1 */
    bool from_above;

    Rect area; /* empty if there is no room; its top row is where items travel */
    Window window;
    Grid grid;

    /* Of the columns, unless window.bins_per_cell says that it is the overview. */
    int floor;           /* the row under the lowest item */
    int rows;            /* of a full bin */
    int left;            /* of the first column's left wall */
    int pitch;           /* from one column to the next */
    int width;           /* of an item */
    int cell;            /* rows of an item in the stack view */
    int plinth;          /* the stack's foot in eighths: half a row, if that centers the names */
    size_t first, shown; /* positions */
    bool to_scale, has_eighths, shows_names, shows_levels, shows_groups;
} Stage;

/* The least width of an item that shows its own name. */
enum { NAMED_WIDTH = 5 };

Stage stage_layout(const Canvas *canvas, const Scene *scene, size_t lane, Rect area);

/* The x of the items of the column at a position. */
static inline int stage_x(const Stage *stage, size_t position)
{
    return stage->left + 1 + (int)(position - stage->first) * stage->pitch;
}

/* How a bin's walls and number are drawn: marked, offending, or plain. */
Role bin_role(const Stage *stage, BinId bin);

#endif
