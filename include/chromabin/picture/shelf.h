/* A color's shelf has ⌈d/2⌉ gray places and CD_c blue ones, and on it stand the (pseudo) bins that
 * the color tops, the oldest first. So the main invariant says that every bin has a place. */
#ifndef CHROMABIN_PICTURE_SHELF_H
#define CHROMABIN_PICTURE_SHELF_H

#include "chromabin/picture/legend.h"

typedef struct {
    ColorId color;
    int32_t bins, gray, blue;
    bool loses_place; /* its last, to the next item; false unless that is to be shown */
    bool is_lit;      /* its bins on blue and its empty places count for the secondary invariant */
} Shelf;

Shelf shelf_of(const Picture *picture, const Lane *lane, ColorId color);
/* As it is right before, or right after, the latest item or the next. */
Shelf shelf_before(const Lane *lane, ColorId color, ItemId item);
Shelf shelf_after(const Lane *lane, ColorId color, ItemId item);

static inline int32_t shelf_places(Shelf shelf)
{
    return shelf.gray + shelf.blue;
}

/* The places to keep free for it, so that its neighbors stand still while it grows. */
int32_t shelf_room(const Picture *picture, ColorId color);

/* Its pseudo bins, from the left. The caller frees them. O(bins). */
BinId *shelf_bins(const Moment *moment, ColorId color);
/* Whether the bin, as the open one of its pseudo bin, is to be marked as past the end of its shelf.
 */
bool shelf_lacks_place(const Picture *picture, const Moment *moment, BinId bin);

/* What a place bears, where the invariants are counted: ✗ under a bin with no place, ● under a bin
 * on blue, ○ in an empty place and two in a gray one. `mark` is MARKS for nothing. */
typedef struct {
    Mark mark;
    int count;
} Tally;

Tally shelf_tally(const Picture *picture, Shelf shelf, int32_t place);

/* Where the parts of a shelf end, in cells from its left. At any scale they compare as the true
 * numbers do, so a single bin too many always shows. */
typedef struct {
    int pitch;                    /* the cells of a place; 0 if there are more places than cells */
    int gray, kept, places, bins; /* `kept` are the places that the next item leaves */
} ShelfCells;

enum { LEAST_SHELF_CELLS = 4 };

/* For `room` places in `width` cells, each `widest` at most. */
ShelfCells shelf_cells(Shelf shelf, int32_t room, int width, int widest);
/* In plain text, with a cell to a place: "[##|#.]", and after that any bins with no place. It takes
 * three more cells than the shelf does. */
void shelf_write(Text *text, ShelfCells cells);

typedef enum { FIGURE_N, FIGURE_CD, FIGURE_ALPHA, FIGURES } ShelfFigure;

Part figure_part(ShelfFigure figure);
/* "α −1"; nothing if that figure is hidden. */
void shelf_write_figure(Text *text, const Picture *picture, Shelf shelf, ShelfFigure figure);
/* "slack 2", "tight" or "1 too many"; nothing where that is hidden, or does not apply. */
Role shelf_write_state(Text *text, const Picture *picture, const Lane *lane, Shelf shelf);
/* The color's name, after its letter where that is not the initial. */
void shelf_write_name(Text *text, const Picture *picture, ColorId color);
/* The largest N, ⌈d/2⌉ and CD of the whole run, by which labels are sized so that they stand still.
 */
Shelf shelf_largest(const Picture *picture);
/* "pseudo " where some pseudo bin has several bins, so that the invariants do not count bins. */
const char *pseudo_prefix(const Moment *moment);

/* "21 more colors, on 12 bins" */
void shelves_write_rest(Text *text, const Lane *lane, const Shortlist *list);

#endif
