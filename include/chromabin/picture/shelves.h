/* A shelf is a row of places, with bins on them from the left. Lengths are in places, and each
 * medium scales them. */
#ifndef CHROMABIN_PICTURE_SHELVES_H
#define CHROMABIN_PICTURE_SHELVES_H

#include "chromabin/picture/column.h"
#include "chromabin/picture/picture.h"

/* Some words of a shelf's label, in one style. */
typedef struct {
    char text[64];
    Role role;
} Phrase;

enum { PHRASE_LIMIT = 5, SHELF_LIMIT = COLOR_LIST_LIMIT };

typedef enum {
    SHELF_OF_COLOR,      /* It has the ⌈d/2⌉ gray places and the CD_c blue places of a color. */
    SHELF_OF_RESERVES,   /* It has the open and the reserved places of a color in the optimum. */
    SHELF_PAID_BY_SIZE,  /* LB₁ limits the number of its bins. */
    SHELF_PAID_BY_COLOR, /* LB₂ limits the number of its bins. */
    SHELF_PLAIN,         /* Its places are all alike. This kind is for any other view. */
    SHELF_FLOOR,         /* It has neither places nor a label. */
} ShelfKind;

struct Shelf {
    ShelfKind kind;
    ColorId color;  /* that tops its bins; or NO_COLOR */
    size_t index;   /* among the view's shelves */
    bool is_unseen; /* its color has yet to come: it gets room, but is not drawn */
    size_t bins;
    size_t room; /* the places to keep free for it, so that its neighbors stand still */

    /* The gray places, the places that the next item leaves, and all the places end here. On a
     * shelf of reserves, the open places, the place that is reserved next, and the reserved places
     * end here. */
    double gray, kept, places;
    Role plank;    /* of its places, unless it is a color's shelf */
    Mark overflow; /* under a bin with no place; MARKS for none */
    bool has_dots; /* an older lesson counts it for the secondary invariant */

    Phrase label[PHRASE_LIMIT]; /* One follows another after a blank. The floor has none. */
    Phrase short_label;         /* It stands in for the label where that does not fit. */
    Phrase note;                /* It stands under the label, if there is room. */
    char widest_label[96];      /* It is as long as the label gets in the run. */
};

/* All the shelves of a lane. */
struct ShelfList {
    Shelf shelves[SHELF_LIMIT];
    size_t count;
    char rest[64];       /* "21 more colors, on 12 bins"; empty if none is left out */
    double level;        /* of a line across the bins, from 0 to 1; 0 for none */
    char level_name[16]; /* "half" */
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
BinPositions shelf_bins_behind(const Shelf *shelf, const Run *run, BinId bin);

void phrase_set(Phrase *phrase, Role role, const char *format, ...) PRINTF_LIKE(3);
/* Appends the whole label as plain text. */
void shelf_write_label(Text *text, const Shelf *shelf);

/* The room for what needs `now` places, and `most` in the whole run. Up to `steady` places it is
 * the same throughout; beyond, and in a run whose end is open, it grows in a few stages. */
size_t shelf_room(const Picture *picture, size_t now, size_t most, size_t steady);
/* Sums up the bins of the shelf from `start` to before `end`, for its compact form. */
BinSummary shelf_summary(const Shelf *shelf, const HistoryCursor *cursor, const BinId *bins,
                         size_t start, size_t end);
/* Whether it is short enough to be gone through for each picture. */
bool run_is_short(const History *history);

/* What a place bears: a mark under a bin with no place, and where the secondary invariant is
 * counted, ● for a bin on blue, ○ in an empty place and two in a gray one. MARKS is nothing. */
typedef struct {
    Mark mark;
    int count;
} PlaceMark;

PlaceMark shelf_place_mark(const Shelf *shelf, size_t place);

/* Where the parts of a shelf end, in cells from its left. At any scale they compare as the true
 * numbers do, so a single bin too many always shows. */
typedef struct {
    int pitch; /* the cells of a place; 0 if there are more places than cells */
    int gray, kept, places, bins;
} ShelfCells;

enum { LEAST_SHELF_CELLS = 4 };

/* Of the plank at a cell before `cells.places`. */
Mark shelf_mark(const Shelf *shelf, ShelfCells cells, int cell);
Role shelf_role(const Shelf *shelf, Mark mark);
/* What the legend says of the plank at every step, so that it stands still. */
Marks shelf_marks(const Shelf *shelf);

/* For `room` places in `width` cells, each `widest` at most. */
ShelfCells shelf_cells(const Shelf *shelf, size_t room, int width, int widest);
/* In plain text, with a cell to a place: "[##|#.]", and after that any bins with no place. An empty
 * reserved place is ":". It takes
 * three more cells than the shelf does. */
void shelf_write(Text *text, const Shelf *shelf, ShelfCells cells);

enum { GROUP_NAMES = 3 };

/* Neighbors with the same `id` share a bracket, which bears the longest of the names that fits. */
struct Group {
    BinId id; /* NO_BIN for none */
    char names[GROUP_NAMES][40];
    Role role;
    Mark mark; /* that explains the shortest name */
};

/* Of the view `shelves`: a color's shelf has ⌈d/2⌉ gray places and CD_c blue ones, and on it stand
 * the (pseudo) bins that the color tops. So the main invariant says that every bin has a place.
 * The optimum has the shelves of core/reserve.h instead. */
Shelf shelf_of_color(const Picture *picture, const Run *run, ColorId color);
/* Whether the bin, as the open one of its pseudo bin, is to be marked as past the end of that. */
bool shelf_lacks_place(const Picture *picture, const HistoryCursor *cursor, BinId bin);
/* Returns MARK_OPEN_BIN for the open bin of a pseudo bin, and MARKS for any other bin. It can serve
 * as the `bin_mark` of a view that draws the closed bins too. */
Mark open_bin_mark(const Picture *picture, const Run *run, BinId bin);
/* "pseudo " where some pseudo bin has several bins, so that the invariants do not count bins. */
const char *pseudo_prefix(const HistoryCursor *cursor);

/* Of the view `paid`: "Theorem 4.1"; NULL if the lane's bins are sorted by none. */
const char *paid_theorem(const Run *run);
/* A sentence on what the latest item did to the accounts, after a blank; or nothing. */
void paid_write_move(Text *text, const Run *run);

#endif
