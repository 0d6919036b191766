/* A bin's items as bands, from the floor up.
 *
 * Every band can be seen, and stands for neighbors in the bin: one item, or a run that is too thin
 * to draw. So two items of one color never seem to touch. To scale, the bands end at the bin's
 * level. Thin items between thick ones are a hairline, and those at either end need no height. */
#ifndef CHROMABIN_PICTURE_COLUMN_H
#define CHROMABIN_PICTURE_COLUMN_H

#include "chromabin/core/history.h"
#include "chromabin/picture/legend.h"

typedef struct {
    ItemId item;  /* the topmost */
    size_t count; /* more than 1 for a run */
    int low, high;
    bool is_thin; /* Its items are too thin to draw, as opposed to too many for a stack. */
} Band;

/* The caller frees `bands`. */
typedef struct {
    Band *bands;
    size_t count;
    int outline; /* The bin is this high: as high as a full bin if to scale, else as its items. */
    bool has_walls; /* Walls show the free room. A stack is solid and needs none. */
} Column;

/* What a medium can draw, in its own unit of height. */
typedef struct {
    int full;      /* the height that there is; to scale, that of a full bin */
    int row;       /* the least height that bears a label */
    int thinnest;  /* band that can be seen */
    bool has_grid; /* of rows, each of which two bands can share at most */
    bool to_scale; /* else each item is a row high, and the lowest give way if not all fit */
    bool has_lid;  /* shows the top color, so a thin top item need not be seen */
} HeightScale;

/* Returns the column of the bin whose top item is `top`, which is NO_ITEM for an empty bin. */
Column column_of(const History *history, const Looks *looks, ItemId top, HeightScale height_scale);

static inline int column_height(const Column *column)
{
    return column->count > 0 ? column->bands[column->count - 1].high : 0;
}

/* Many bins as one, by an even sample of them. */
typedef struct {
    double level; /* on average, from 0 to 1; 1 if no item has a size */
    ColorId top;  /* the commonest */
} BinSummary;

/* Of the bins from `start` to before `end` in a list, or for NULL in their own order. */
BinSummary column_summary(const HistoryCursor *cursor, const BinId *bins, size_t start, size_t end);

/* Appends the longest of "12 items", "+12", "+12k" and "⋮" that fits `width` letters. Returns
 * the mark that the legend must explain, if any. */
Marks band_write_count(Text *text, Band band, size_t width);

#endif
