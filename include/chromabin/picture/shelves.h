/* A shelf is a row of places, and bins stand on the places from the left. Its line is the strip
 * that shows the places, under the bins. In the view `shelves` each color has a shelf, and the main
 * invariant says that every bin has a place. In the view `paid` one shelf has the bins that are
 * counted by size, and another has the bins that are counted by color. Lengths are measured in
 * places, and each medium scales them. */
#ifndef CHROMABIN_PICTURE_SHELVES_H
#define CHROMABIN_PICTURE_SHELVES_H

#include "chromabin/picture/column.h"
#include "chromabin/picture/legend.h"

/* A LabelPart is some words of a shelf's label, in one style. */
typedef struct {
    char text[64];
    Role role;
} LabelPart;

enum { LABEL_PART_LIMIT = 5, SHELF_LIMIT = COLOR_LIST_LIMIT };

typedef enum {
    SHELF_OF_COLOR,      /* The shelf has a color's ⌈d/2⌉ gray places and CD_c blue places. */
    SHELF_OF_RESERVES,   /* The shelf has a color's open and reserved places in the optimum. */
    SHELF_PAID_BY_SIZE,  /* LB₁ limits the number of its bins. */
    SHELF_PAID_BY_COLOR, /* LB₂ limits the number of its bins. */
    SHELF_PLAIN,         /* The places are all alike. This kind is for any other view. */
    SHELF_FLOOR,         /* The floor has neither places nor a label. */
} ShelfKind;

struct Shelf {
    ShelfKind kind;
    ColorId color;  /* The shelf's bins have this top color. It may be NO_COLOR. */
    size_t index;   /* This is the shelf's position among the view's shelves. */
    bool is_unseen; /* The color has yet to come, so the shelf gets room but is not drawn. */
    size_t bins;
    /* This many places are kept free for the shelf, so that its neighbors do not move. */
    size_t room;

    /* The gray places end at `gray`, the places that remain after the next item end at `kept`, and
     * all the places end at `places`. On a shelf of reserves, the open places end at `gray`, the
     * place that the next item reserves ends at `kept`, and the reserved places end at `places`. */
    double gray, kept, places;
    Role line_role; /* The places are drawn in this role, unless the shelf is a color's. */
    Mark overflow;  /* This mark stands under a bin with no place. MARKS means none. */
    bool has_dots;  /* An older lesson counts this shelf's places for the secondary invariant. */

    LabelPart label[LABEL_PART_LIMIT]; /* Blanks separate the parts. The floor has no label. */
    LabelPart short_label;             /* This replaces the label where the label does not fit. */
    LabelPart note;                    /* This stands under the label, if there is room. */
    char widest_label[96];             /* This is as long as the label ever gets in the run. */
};

/* A ShelfList has the shelves that are drawn for one run. */
struct ShelfList {
    Shelf shelves[SHELF_LIMIT];
    size_t count;
    /* This counts the colors that are left out, as in "21 more colors, on top of 12 bins". It is
     * empty if there are none. */
    char rest[64];
    double level;        /* A line crosses the bins at this level, from 0 to 1. 0 means no line. */
    char level_name[16]; /* This names the level, as in "half". */
};

static inline bool shelf_is_of_color(const Shelf *shelf)
{
    return shelf->kind == SHELF_OF_COLOR || shelf->kind == SHELF_OF_RESERVES;
}

/* The bins from `first` to `last` are neighbors in the run's own order. */
typedef struct {
    size_t first, last;
} BinPositions;

/* Returns the bins that a bin on the shelf stands for. On the shelf of a color these are all the
 * bins of its pseudo bin. On any other shelf a bin stands only for itself. */
BinPositions shelf_bins_represented(const Shelf *shelf, const Run *run, BinId bin);

void label_part_set(LabelPart *part, Role role, const char *format, ...) PRINTF_LIKE(3);
/* Appends the whole label as plain text. */
void shelf_write_label(Text *text, const Shelf *shelf);

/* Returns how many places to keep free for a shelf that needs `now` places at this step, and `most`
 * in the whole run. Up to `steady` places, the room is the same at every step. Beyond that, and in
 * a run whose end is unknown, the room grows in a few stages. */
size_t shelf_room(const Picture *picture, size_t now, size_t most, size_t steady);
/* Sums up the bins of the shelf from `start` to before `end`, for its compact form. */
BinSummary shelf_summary(const Shelf *shelf, const HistoryCursor *cursor, const BinId *bins,
                         size_t start, size_t end);
/* Returns whether the run is short enough to be scanned whole for each picture. */
bool run_is_short(const History *history);

/* A PlaceMark is a mark that is drawn `count` times at a place. A bin with no place gets the
 * shelf's overflow mark. Where an older lesson counts the secondary invariant, a bin on a blue
 * place gets ●, an empty blue place gets ○, and an empty gray place gets two ○. MARKS means no
 * mark. */
typedef struct {
    Mark mark;
    int count;
} PlaceMark;

PlaceMark shelf_place_mark(const Shelf *shelf, size_t place);

/* ShelfCells says where the parts of a shelf end, in cells from its left. At any scale the ends
 * compare as the true numbers do, so a single bin too many always shows. */
typedef struct {
    int pitch; /* A place takes this many cells. It is 0 if there are more places than cells. */
    int gray, kept, places, bins;
} ShelfCells;

enum { LEAST_SHELF_CELLS = 4 };

/* Returns the mark that draws the shelf's line at a cell before `cells.places`. */
Mark shelf_mark(const Shelf *shelf, ShelfCells cells, int cell);
Role shelf_role(const Shelf *shelf, Mark mark);
/* Returns the marks of the shelf's line that the legend explains. They are the same at every step,
 * so that the legend does not move. */
Marks shelf_marks(const Shelf *shelf);

/* Scales the shelf so that `room` places fit in `width` cells. A place takes at most `widest`
 * cells. */
ShelfCells shelf_cells(const Shelf *shelf, size_t room, int width, int widest);
/* Appends the shelf as plain text, such as "[##|#.]", followed by any bins that have no place. An
 * empty reserved place is ":". The text takes three more cells than the shelf does. */
void shelf_write(Text *text, const Shelf *shelf, ShelfCells cells);

enum { GROUP_NAMES = 3 };

/* Neighboring bins with the same `id` share a bracket, which bears the longest name that fits. */
struct Group {
    BinId id; /* NO_BIN means that the bin has no bracket. */
    char names[GROUP_NAMES][40];
    Role role;
    Mark mark; /* This mark explains the shortest name in the legend. */
};

/* Returns a color's shelf in the view `shelves`. It has ⌈d/2⌉ gray places and CD_c blue places, and
 * the (pseudo) bins with that top color stand on it. In an offline run it has d places instead, of
 * which FD_c are reserved (see core/future_discrepancy.h). */
Shelf shelf_of_color(const Picture *picture, const Run *run, ColorId color);
/* Returns whether the bin is to be marked as having no place on its color's shelf. Only the open
 * bin of a pseudo bin is ever marked. */
bool shelf_lacks_place(const Picture *picture, const HistoryCursor *cursor, BinId bin);
/* Returns MARK_OPEN_BIN for the open bin of a pseudo bin, and MARKS for any other bin. It can serve
 * as the `bin_mark` of a view that draws the closed bins too. */
Mark open_bin_mark(const Picture *picture, const Run *run, BinId bin);
/* Returns "pseudo " if some pseudo bin has several bins, since the invariants then count pseudo
 * bins. Otherwise returns "". */
const char *pseudo_prefix(const HistoryCursor *cursor);

/* Returns the theorem by which the view `paid` divides the run's bins, such as "Theorem 4.1".
 * Returns NULL if no theorem does. */
const char *charging_theorem_name(const Run *run);
/* Appends a blank and a sentence on what the latest item changed in the view `paid`, if there is
 * something to say. */
void paid_write_move(Text *text, const Run *run);

#endif
