/* How a view's layout fits the room there is: as a row of whole bins, which may scroll; or else in
 * the compact form of compact.h. */
#ifndef CHROMABIN_UI_VIEWS_BIN_LAYOUT_H
#define CHROMABIN_UI_VIEWS_BIN_LAYOUT_H

#include "chromabin/picture/views.h"
#include "chromabin/theory/safety.h"
#include "ui/views/scene.h"

/* Cells that stand for bins: the overview, or the map under a row that scrolls. */
typedef struct {
    Rect area; /* empty if there is neither */
    size_t first, bins_per_cell;
    int row_height;
} Grid;

/* Shelves that stand one above the other. */
typedef struct {
    size_t limit;   /* At most this many are drawn. */
    ColorId wanted; /* It gets a shelf whatever else must go. It may be NO_COLOR. */
    size_t room;    /* The longest has room for this many places. */
    int rows;       /* Each has this many rows. */
    int label_width;
} CompactShelves;

typedef enum {
    BIN_LAYOUT_NONE,
    BIN_LAYOUT_ROW,
    BIN_LAYOUT_OVERVIEW,
    BIN_LAYOUT_COMPACT_SHELVES
} BinLayoutKind;

typedef struct {
    const Picture *picture;
    const Run *run;
    const HistoryCursor *cursor;
    const View *view;
    BinId marked; /* or NO_BIN */
    BinId focus;  /* must be in sight: the marked bin, else the latest item's, else the first */
    bool is_holding, shows_marks, is_hinting;
    Outlook outlook; /* while hinting */
    Motion motion;
    Picture reached; /* as scene_reached() has it */

    BinLayoutKind kind;
    Rect area;
    Window window;
    Grid grid;
    CompactShelves compact;

    /* A row has, from the top: a line where items travel, the lids, the bins, the planks, the bins'
     * numbers, their levels, shares and brackets, and the shelves' labels. */
    int lid, rows; /* The lids and the bins have this many rows. */
    int floor;     /* This is the y of the row under the bins. */
    bool shows_numbers, shows_levels, shows_shares, shows_groups;
    int plank_rows, label_rows; /* Both are 0 on the floor. */
    bool shows_misfits;         /* Marks tell why the last item did not go into other bins. */
    int gutter;               /* columns at the left that name the lids and the levels; may be 0 */
    int pitch;                /* from one place to the next */
    int width;                /* of an item */
    int cell;                 /* An item of a stack has this many rows. */
    HeightScale height_scale; /* It counts in eighths of a row. */
    int least_falling;        /* A falling item is at least this many eighths high. */
    bool has_eighths, shows_names, shows_sizes;
    int lefts[SHELF_LIMIT + 1]; /* of each shelf; after the last, of a new bin */
    size_t shelf_count;         /* The floor does not count as a shelf. */
    size_t most_in_sight;       /* No more bins than this are drawn at once. */
    int new_bin_x; /* A new bin is offered here. It is negative if that is out of sight. */
    const char *new_bin_label;
    size_t first, shown; /* the places of the floor that are in sight */
} BinLayout;

/* The least width of an item that shows its own name. */
enum { NAMED_WIDTH = 5 };

/* The rows in which the bins are tall enough to be read with ease. */
int bin_layout_easy_rows(const Picture *picture);
/* The rows in which every item of the run has a row of its own. */
int bin_layout_most_rows(const Picture *picture);
BinLayout bin_layout_of(const Canvas *canvas, const Scene *scene, const Run *run, Rect area);

/* The x of the items of a bin at a place of a shelf. */
static inline int bin_layout_x(const BinLayout *bin_layout, size_t shelf, size_t place)
{
    return bin_layout->lefts[shelf] + (int)(place - bin_layout->first) * bin_layout->pitch +
           (bin_layout->pitch - bin_layout->width) / 2;
}

/* The first row under the planks. */
static inline int bin_layout_notes(const BinLayout *bin_layout)
{
    return bin_layout->floor + bin_layout->plank_rows;
}

/* The row above the lids. */
static inline int bin_layout_sky(const BinLayout *bin_layout)
{
    return bin_layout->floor - bin_layout->rows - bin_layout->lid - 1;
}

/* The stage's lane in `reached`. */
static inline const Run *bin_layout_reached(const BinLayout *bin_layout)
{
    return bin_layout->reached.runs + (bin_layout->run - bin_layout->picture->runs);
}

/* A view's bins in a row, with all that stands over them and under them. A step is one motion from
 * the layout before it to the one after: the item lands, bins walk, and shelves change. */

/* `tape_x` is the latest item's place on the tape. Returns the marks that need the legend. */
Marks draw_row(Canvas *canvas, const BinLayout *bin_layout, int tape_x);
/* The bin at a column of the screen: the number after the last for a new one, or NO_BIN. */
BinId row_bin_at(const BinLayout *bin_layout, int x);
/* Where a bin's items are; negative if it is not in sight. */
int row_x_of(const BinLayout *bin_layout, BinId bin);

#endif
