/* One frame of a row of bins: where each stands, between its places before a step and after it. */
#ifndef CHROMABIN_UI_VIEWS_ANIMATION_H
#define CHROMABIN_UI_VIEWS_ANIMATION_H

#include "ui/views/bin.h"

/* Where a lane's bins stand at one step. */
typedef struct {
    const Picture *picture;
    const Run *run;
    ShelfList shelf_list;
    BinId *bins; /* those in sight, from the left */
    int *xs;
    size_t starts[SHELF_LIMIT + 1]; /* of each shelf's among them */
    size_t count;
} BinRow;

/* A row as it is being drawn. At rest, `before` and `after` are the same. */
typedef struct {
    Canvas *canvas;
    const BinLayout *bin_layout;
    BinRow own, left; /* at the stage's step, and at the one that a motion has left */
    const BinRow *before, *after, *reached;
    double walked; /* from 0 to 1 */
    Drop drop;
    double traveled; /* from 0 to 1, on the way from the tape */
    BinId target;    /* of the moving item, or NO_BIN */
    bool is_still;   /* no bin is between two places */
    Marks marks, spelled_out;
} Animation;

/* The film must not move until it is closed. `tape_x` is as for draw_row(). */
void animation_open(Animation *animation, Canvas *canvas, const BinLayout *bin_layout, int tape_x);
void animation_close(Animation *animation);

/* Where a bin's items are, or `otherwise` if it is not in sight. */
int bin_row_x(const BinRow *row, BinId bin, int otherwise);
/* Where those of `after`'s bin at that index are in this frame. */
int animation_x(const Animation *animation, size_t index);

static inline int between(int from, int to, double progress)
{
    return (int)(from + progress * (to - from) + 0.5);
}

static inline bool animation_is_at_rest(const Animation *animation)
{
    return animation->before == animation->after;
}

/* One cell less than the pitch, so that the words of neighbors do not run together. */
static inline Rect row_line_at(const BinLayout *bin_layout, int x, int y)
{
    int width = bin_layout->pitch > 3 ? bin_layout->pitch - 1 : 1;
    return (Rect){x + (bin_layout->width - width + 1) / 2, y, width, 1};
}

/* What stands under the numbers. */
void draw_row_notes(Animation *animation);
void draw_row_shelf(Animation *animation, size_t index);
/* The line runs behind the bins' items, and the gutter names it, the lids and the brim. */
void draw_row_scale(Animation *animation);

#endif
