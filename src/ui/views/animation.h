/* An Animation is one frame of a row of bins. During a step, each bin stands between its position
 * before the step and its position after the step. */
#ifndef CHROMABIN_UI_VIEWS_ANIMATION_H
#define CHROMABIN_UI_VIEWS_ANIMATION_H

#include "ui/views/bin.h"

/* A BinRow records where the visible bins of a run stand at one step. */
typedef struct {
    const Picture *picture;
    const Run *run;
    ShelfList shelf_list;
    BinId *bins; /* The visible bins are listed from left to right. */
    int *xs;
    size_t starts[SHELF_LIMIT + 1]; /* The bins of shelf i start at bins[starts[i]]. */
    size_t count;
} BinRow;

/* While nothing moves, `before` and `after` point to the same row. */
typedef struct {
    Canvas *canvas;
    const BinLayout *bin_layout;
    BinRow own;  /* This is the row at the layout's step. */
    BinRow left; /* This is the row at the step that the motion started from. */
    const BinRow *before, *after;
    const BinRow *reached; /* Labels and marks are taken from this row. */
    double bins_progress;  /* The bins have moved this fraction of their way. */
    FallingItem falling_item;
    double sideways_progress; /* The item has moved this fraction of its way sideways. */
    BinId target;             /* The moving item goes into this bin. It is NO_BIN at rest. */
    bool is_still;            /* No bin is between two places. */
    Marks marks, spelled_out; /* A mark that is spelled out needs no legend. */
} Animation;

/* The Animation points into itself, so it must not be copied. `tape_x` is the x of the latest item
 * on the tape. */
void animation_open(Animation *animation, Canvas *canvas, const BinLayout *bin_layout, int tape_x);
void animation_close(Animation *animation);

/* Returns the x of a bin's items, or `otherwise` if the bin is not visible. */
int bin_row_x(const BinRow *row, BinId bin, int otherwise);
/* Returns the x in this frame of the bin after->bins[index]. */
int animation_x(const Animation *animation, size_t index);

static inline int between(int from, int to, double progress)
{
    return (int)(from + progress * (to - from) + 0.5);
}

static inline bool animation_is_at_rest(const Animation *animation)
{
    return animation->before == animation->after;
}

/* Returns a line for text over or under a bin. The line is narrower than the pitch, so that the
 * words of neighboring bins do not run together. */
static inline Rect row_line_at(const BinLayout *bin_layout, int x, int y)
{
    int width = bin_layout->pitch > 3 ? bin_layout->pitch - 1 : 1;
    return (Rect){x + (bin_layout->width - width + 1) / 2, y, width, 1};
}

/* Draws the levels, shares and brackets under the bins' numbers. */
void draw_row_notes(Animation *animation);
void draw_row_shelf(Animation *animation, size_t index);
/* Draws the view's level line behind the items, and labels the line, the lids and the capacity in
 * the gutter. */
void draw_row_scale(Animation *animation);

#endif
