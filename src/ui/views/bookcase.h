/* Shelves one above the other, with each bin no more than its top. That is how they are drawn in
 * small, and where there are too many bins or colors for a row. A shelf's plank and its label look
 * the same in a row, so they are here too. */
#ifndef CHROMABIN_UI_VIEWS_BOOKCASE_H
#define CHROMABIN_UI_VIEWS_BOOKCASE_H

#include "chromabin/picture/shelf.h"
#include "ui/views/scene.h"

typedef enum { SMALL_SHELVES, LARGE_SHELVES } ShelfSize;

typedef struct {
    Rect area;
    Shortlist list;
    int32_t room;                      /* places, of the longest shelf */
    int rows;                          /* of each color */
    bool is_inline;                    /* the label is beside the shelf, not under it */
    bool has_planks;                   /* or only labels */
    int name, figures[FIGURES], state; /* widths */
} Bookcase;

/* `wanted` gets a shelf whatever else must go; it may be NO_COLOR. */
Bookcase bookcase_layout(const Canvas *canvas, const Picture *picture, Rect area, ColorId wanted,
                         ShelfSize size);
/* The least rows of a color at that width. */
int bookcase_rows_each(const Canvas *canvas, const Picture *picture, int width);
/* `marked` is a bin, or NO_BIN. */
Marks draw_bookcase(Canvas *canvas, const Bookcase *bookcase, const Picture *picture,
                    const Lane *lane, BinId marked, Motion motion);
/* NO_BIN if no one bin is there. */
BinId bookcase_bin_at(const Bookcase *bookcase, const Picture *picture, const Lane *lane, int x,
                      int y);

/* From `x` on. With `is_thick`, it also takes the lower half of the row above. */
Marks draw_plank(Canvas *canvas, int x, int y, ShelfCells cells, bool is_thick);
/* Centered on the line, which is as wide as a bin. */
Marks draw_tally(Canvas *canvas, Tally tally, Rect line);
/* A shelf's name, state and figures in 2 rows, or narrower in 3. */
int shelf_label_width(const Canvas *canvas, const Picture *picture, const Shortlist *list,
                      int rows);
void draw_shelf_label(Canvas *canvas, const Picture *picture, const Lane *lane, ColorId color,
                      Rect area);

#endif
