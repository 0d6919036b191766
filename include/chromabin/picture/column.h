/* A Column is one bin as it is drawn: a list of bands from the floor up. A band is a stripe that
 * is thick enough to see, and it stands for one item or for several neighboring items that cannot
 * be drawn singly. So two items of one color never seem to touch. In a column that is drawn to
 * scale, the bands end at the bin's level. Thin items between thick items become a hairline, and
 * thin items at the top or the bottom need no height. */
#ifndef CHROMABIN_PICTURE_COLUMN_H
#define CHROMABIN_PICTURE_COLUMN_H

#include "chromabin/core/history.h"
#include "chromabin/picture/legend.h"

typedef struct {
    ItemId item;  /* This is the topmost item of the band. */
    size_t count; /* The band stands for this many items. */
    int low, high;
    bool is_thin; /* Its items are joined because they are thin, not because a stack is full. */
} Band;

/* The caller frees `bands`. */
typedef struct {
    Band *bands;
    size_t count;
    /* The bin is drawn this high. To scale, this is the height of a full bin, and otherwise it is
     * the height of the items. */
    int outline;
    bool has_walls; /* Walls show the free room. A stack is solid and needs none. */
} Column;

/* A HeightScale says what a medium (the screen, a figure or plain text) can draw, in the medium's
 * own unit of height. */
typedef struct {
    int full;      /* This much height is available. To scale, a full bin takes all of it. */
    int row;       /* This is the least height that can bear a label. */
    int thinnest;  /* This is the height of the thinnest band that can be seen. */
    bool has_grid; /* The medium has fixed rows, and at most two bands can share a row. */
    /* If this is false, each item is a row high, and the lowest items are joined when not all
     * fit. */
    bool to_scale;
    bool has_lid; /* A lid shows the bin's top color, so a thin top item need not be seen. */
} HeightScale;

/* Returns the column of the bin whose top item is `top`, which is NO_ITEM for an empty bin. */
Column column_of(const History *history, const Looks *looks, ItemId top, HeightScale height_scale);

static inline int column_height(const Column *column)
{
    return column->count > 0 ? column->bands[column->count - 1].high : 0;
}

/* A BinSummary describes many bins at once. It is made from an evenly spaced sample of them. */
typedef struct {
    double level; /* The average level is from 0 to 1. It is 1 if no item has a size. */
    ColorId top;  /* This is the commonest top color. */
} BinSummary;

/* Summarizes the bins from position `start` to before `end` in the list `bins`. If `bins` is NULL,
 * the positions are the bins' own numbers. */
BinSummary column_summary(const HistoryCursor *cursor, const BinId *bins, size_t start, size_t end);

/* Appends the longest of "12 items", "+12", "+12k" and "⋮" that fits `width` letters. Returns
 * the mark that the legend must explain, if any. */
Marks band_write_count(Text *text, Band band, size_t width);

#endif
