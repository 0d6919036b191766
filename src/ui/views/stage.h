/* How a view's layout fits the room there is: as a row of whole bins, which may scroll; or else as
 * a bookcase or an overview. */
#ifndef CHROMABIN_UI_VIEWS_STAGE_H
#define CHROMABIN_UI_VIEWS_STAGE_H

#include "chromabin/theory/safety.h"
#include "ui/views/bookcase.h"
#include "ui/views/scene.h"

/* Cells that stand for bins: the overview, or the map under a row that scrolls. */
typedef struct {
    Rect area; /* empty if there is neither */
    size_t first, bins_per_cell;
    int row_height;
} Grid;

typedef enum { STAGE_NONE, STAGE_ROW, STAGE_OVERVIEW, STAGE_BOOKCASE } StageKind;

typedef struct {
    const Picture *picture;
    const Lane *lane;
    const Moment *moment;
    const View *view;
    BinId marked; /* or NO_BIN */
    BinId focus;  /* must be in sight: the marked bin, else the latest item's, else the first */
    bool is_holding, shows_marks, is_hinting;
    Outlook outlook; /* while hinting */
    Motion motion;
    Picture reached; /* as scene_reached() has it */

    StageKind kind;
    Rect area;
    Window window;
    Grid grid;
    Bookcase bookcase;

    /* Of a row. From the top: where items travel, the lids, the bins, the floor, their numbers,
     * levels, shares and brackets, and the shelves' labels. */
    int lid, rows, floor; /* the rows of the first two, and the y of the third */
    bool shows_numbers, shows_levels, shows_shares, shows_groups;
    int label_rows;
    int gutter; /* columns at the left that name the lids and the levels; may be 0 */
    int pitch;  /* from one place to the next */
    int width;  /* of an item */
    int cell;   /* rows of an item, unless they are to scale */
    bool has_eighths, shows_names, shows_sizes;
    int lefts[SHELF_LIMIT + 1]; /* of each shelf; after the last, of a new bin */
    size_t shelf_count;
    size_t first, shown; /* the places of the floor that are in sight */
} Stage;

/* The least width of an item that shows its own name. */
enum { NAMED_WIDTH = 5 };

Stage stage_layout(const Canvas *canvas, const Scene *scene, const Lane *lane, Rect area);

/* The x of the items of a bin at a place of a shelf. */
static inline int stage_x(const Stage *stage, size_t shelf, size_t place)
{
    return stage->lefts[shelf] + (int)(place - stage->first) * stage->pitch +
           (stage->pitch - stage->width) / 2;
}

/* The row above the lids. */
static inline int stage_sky(const Stage *stage)
{
    return stage->floor - stage->rows - stage->lid - 1;
}

/* The stage's lane in `reached`. */
static inline const Lane *stage_reached(const Stage *stage)
{
    return stage->reached.lanes + (stage->lane - stage->picture->lanes);
}

/* A view's bins in a row, with all that stands over them and under them. A step is one motion from
 * the layout before it to the one after: the item lands, bins walk, and shelves change. */

/* `tape_x` is the latest item's place on the tape. Returns the marks that need the legend. */
Marks draw_row(Canvas *canvas, const Stage *stage, int tape_x);
/* The bin at a column of the screen: the number after the last for a new one, or NO_BIN. */
BinId row_bin_at(const Stage *stage, int x);
/* Where a bin's items are; negative if it is not in sight. */
int row_x_of(const Stage *stage, BinId bin);

/* Many bins at a glance: each cell is a bar as high as its bins are full, in their commonest top
 * color. A cell that stands for many bins goes by an even sample of them. */

void draw_overview(Canvas *canvas, const Stage *stage);
/* All the bins in a strip, with those on show marked. */
void draw_map(Canvas *canvas, const Stage *stage);

#endif
