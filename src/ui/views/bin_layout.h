/* A BinLayout says where the bins of one run go on the screen. They stand in a row of whole bins,
 * which may scroll, or else in a compact form in which a bin is a thin bar. A view either sorts the
 * bins onto shelves, or keeps them in their own order on the floor. */
#ifndef CHROMABIN_UI_VIEWS_BIN_LAYOUT_H
#define CHROMABIN_UI_VIEWS_BIN_LAYOUT_H

#include "chromabin/picture/views.h"
#include "chromabin/theory/safety.h"
#include "ui/views/scene.h"

/* Block characters divide a row of the screen into eighths. */
enum { ROW_EIGHTHS = 8 };
/* A terminal with only the basic palette has this many colors. */
enum { BASIC_COLOR_COUNT = 16 };

/* A Grid has cells that stand for bins. It is the overview, or the map under a scrolling row. */
typedef struct {
    Rect area; /* The area is empty if the layout has no grid. */
    size_t first, bins_per_cell;
    int row_height;
} Grid;

/* Compact shelves stand one above the other. */
typedef struct {
    size_t limit;   /* At most this many shelves are drawn. */
    ColorId wanted; /* This color always gets a shelf. It may be NO_COLOR. */
    size_t room;    /* The longest shelf has room for this many places. */
    int rows;       /* Each shelf has this many rows. */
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
    BinId marked;    /* The user has selected or aims at this bin. It may be NO_BIN. */
    BinId focus;     /* The marked bin, else the latest item's, else the first, is kept in sight. */
    bool is_holding; /* The user holds the next item and must choose its bin. */
    bool shows_marks, is_hinting;
    NextPosition next_position; /* This is set only while `is_hinting`. */
    Motion motion;
    Picture reached; /* During a motion, this is the picture of the step that it started from. */

    BinLayoutKind kind;
    Rect area;
    Window window;
    Grid grid;
    CompactShelves compact;

    /* A row has, from the top: the headroom where items travel, the lids, the bins, the shelf
     * lines, the bins' numbers, their levels, shares and brackets, and the shelves' labels. */
    int lid, rows; /* The lids and the bins have this many rows. */
    int floor;     /* This is the y of the row under the bins. */
    bool shows_numbers, shows_levels, shows_shares, shows_groups;
    int shelf_line_rows, label_rows; /* Both are 0 on the floor. */
    bool shows_misfits;              /* Marks tell why the last item did not go into other bins. */
    int gutter;               /* This many columns at the left label the lids and the levels. */
    int pitch;                /* This is the distance from one place to the next. */
    int width;                /* An item is this wide. */
    int cell;                 /* An item of a stack has this many rows. */
    HeightScale height_scale; /* The scale counts in eighths of a row. */
    int least_falling;        /* A falling item is at least this many eighths high. */
    bool has_eighths, shows_names, shows_sizes;
    int lefts[SHELF_LIMIT + 1]; /* Each shelf starts at its x, and a new bin at the next. */
    size_t shelf_count;         /* The floor does not count as a shelf. */
    size_t most_in_sight;       /* No more bins than this are drawn at once. */
    int new_bin_x; /* A new bin is offered at this x, which is negative if out of sight. */
    const char *new_bin_label;
    size_t first, shown; /* On the floor, `shown` places from `first` on are visible. */
} BinLayout;

/* An item must be this wide to show its own name. */
enum { NAMED_WIDTH = 5 };

/* Returns the rows in which the bins are tall enough to be read with ease. */
int bin_layout_easy_rows(const Picture *picture);
/* Returns the rows in which every item of the run has a row of its own. */
int bin_layout_most_rows(const Picture *picture);
BinLayout bin_layout_of(const Canvas *canvas, const Scene *scene, const Run *run, Rect area);

/* Returns the x of the items of the bin at a place of a shelf. */
static inline int bin_layout_x(const BinLayout *bin_layout, size_t shelf, size_t place)
{
    return bin_layout->lefts[shelf] + (int)(place - bin_layout->first) * bin_layout->pitch +
           (bin_layout->pitch - bin_layout->width) / 2;
}

/* Returns the y of the first row under the shelf lines. */
static inline int bin_layout_notes(const BinLayout *bin_layout)
{
    return bin_layout->floor + bin_layout->shelf_line_rows;
}

/* Returns the y of the row above the lids. */
static inline int bin_layout_headroom_y(const BinLayout *bin_layout)
{
    return bin_layout->floor - bin_layout->rows - bin_layout->lid - 1;
}

/* Returns the layout's run in the picture `reached`. */
static inline const Run *bin_layout_reached(const BinLayout *bin_layout)
{
    return bin_layout->reached.runs + (bin_layout->run - bin_layout->picture->runs);
}

/* Draws the row of bins with all that stands over and under them. `tape_x` is the x of the latest
 * item on the tape. Returns the marks that need the legend. */
Marks draw_row(Canvas *canvas, const BinLayout *bin_layout, int tape_x);
/* Returns the bin at a column of the screen, or NO_BIN. A new bin has the next unused id. */
BinId row_bin_at(const BinLayout *bin_layout, int x);
/* Returns the x of a bin's items, which is negative if the bin is not visible. */
int row_x_of(const BinLayout *bin_layout, BinId bin);

#endif
