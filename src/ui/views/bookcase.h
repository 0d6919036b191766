/* Shelves one above the other, with each bin no more than its top and its level. That is how they
 * are drawn in small, and where there are too many bins or colors for a row. */
#ifndef CHROMABIN_UI_VIEWS_BOOKCASE_H
#define CHROMABIN_UI_VIEWS_BOOKCASE_H

#include "chromabin/picture/views.h"
#include "ui/terminal/canvas.h"

typedef enum { SMALL_SHELVES, LARGE_SHELVES } ShelfSize;

typedef struct {
    Rect area;
    const View *view;
    size_t limit;                           /* of the shelves */
    ColorId wanted;                         /* gets one whatever else must go; may be NO_COLOR */
    size_t room;                            /* places, of the longest */
    int rows;                               /* of each */
    bool is_inline;                         /* the label is beside the shelf, not under it */
    bool has_planks;                        /* or only labels */
    int name, phrases[PHRASE_LIMIT], state; /* widths */
} Bookcase;

Bookcase bookcase_layout(const Canvas *canvas, const Picture *picture, const View *view, Rect area,
                         ColorId wanted, ShelfSize size);
/* The least rows of a color's shelf at that width. */
int bookcase_rows_each(const Canvas *canvas, const Picture *picture, int width);
Marks draw_bookcase(Canvas *canvas, const Bookcase *bookcase, const Picture *picture,
                    const Lane *lane);
/* The cells of a bin; empty if it is on no shelf that is on show. */
Rect bookcase_place_of(const Bookcase *bookcase, const Picture *picture, const Lane *lane,
                       BinId bin);
/* NO_BIN if no bin is there. */
BinId bookcase_bin_at(const Bookcase *bookcase, const Picture *picture, const Lane *lane, int x,
                      int y);

#endif
