/* A shelf is a row of places, with bins on them from the left. Lengths are in places, and each
 * medium scales them. */
#ifndef CHROMABIN_PICTURE_SHELF_H
#define CHROMABIN_PICTURE_SHELF_H

#include "chromabin/picture/legend.h"

/* Some words of a shelf's label. `widest` is as long as they get in the run, so that labels stand
 * still. Both are empty for what is hidden. */
typedef struct {
    char text[48], widest[48];
    Role role;
    bool is_pointed_at;
} Phrase;

enum { PHRASE_LIMIT = 4, SHELF_LIMIT = 24 };

struct Shelf {
    ColorId color;     /* that tops its bins, and names it; or NO_COLOR */
    const char *title; /* else; NULL for the bare floor */
    bool is_unseen;    /* its color has yet to come: it gets room, but is not drawn */
    size_t bins;
    size_t room; /* the places to keep free for it, so that its neighbors stand still */

    /* Where its gray places end, those that the next item leaves, and all. */
    double gray, kept, places;
    bool reserves; /* then they are: the open places, one that is reserved next, and the reserved */
    Role plank;    /* of those that are not gray */
    Mark overflow; /* under a bin with no place; MARKS for none */
    bool is_lit;   /* its bins on blue and its empty places count for the secondary invariant */

    Phrase state, phrases[PHRASE_LIMIT];
};

/* All the shelves of a lane. */
struct Shelving {
    Shelf shelves[SHELF_LIMIT];
    size_t count;
    char rest[64];       /* "21 more colors, on 12 bins"; empty if none is left out */
    double level;        /* of a line across the bins, from 0 to 1; 0 for none */
    char level_name[16]; /* "half" */
};

/* Sets the text, and `widest` too unless that is set. */
void phrase_set(Phrase *phrase, Role role, const char *format, ...) PRINTF_LIKE(3);

/* The title, or the color's name after its letter where that is not the initial. */
void shelf_write_name(Text *text, const Picture *picture, const Shelf *shelf);
/* The room for what needs `now` places, and `most` in the whole run. Up to `steady` places it is
 * the same throughout; beyond, and in a run whose end is open, it grows in a few stages. */
size_t shelf_room(const Picture *picture, size_t now, size_t most, size_t steady);
/* Whether it is short enough to be gone through for each picture. */
bool run_is_short(const History *history);

/* What a place bears: a mark under a bin with no place, and where the secondary invariant is
 * counted, ● for a bin on blue, ○ in an empty place and two in a gray one. MARKS is nothing. */
typedef struct {
    Mark mark;
    int count;
} Tally;

Tally shelf_tally(const Shelf *shelf, size_t place);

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

/* Neighbors with the same `id` share a bracket, which bears the longest of the names that fits. */
struct Group {
    BinId id; /* NO_BIN for none */
    char names[2][32];
    Role role;
    Mark mark; /* that explains the short name; or MARKS */
};

/* Of the view `shelves`: a color's shelf has ⌈d/2⌉ gray places and CD_c blue ones, and on it stand
 * the (pseudo) bins that the color tops. So the main invariant says that every bin has a place.
 * The optimum has the shelves of core/reserve.h instead. */
Shelf shelf_of_color(const Picture *picture, const Lane *lane, ColorId color);
/* Whether the bin, as the open one of its pseudo bin, is to be marked as past the end of that. */
bool shelf_lacks_place(const Picture *picture, const Moment *moment, BinId bin);
/* "pseudo " where some pseudo bin has several bins, so that the invariants do not count bins. */
const char *pseudo_prefix(const Moment *moment);

/* Of the view `paid`: the bins that have no place. */
size_t paid_overflow(const Lane *lane);
/* "Theorem 4.1"; NULL if the lane's bins are sorted by none. */
const char *paid_theorem(const Lane *lane);
/* A sentence on what the latest item did to the accounts, after a blank; or nothing. */
void paid_write_move(Text *text, const Lane *lane);

#endif
