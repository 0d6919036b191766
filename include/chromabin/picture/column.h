/* A bin's items as bands, from the floor up.
 *
 * Every band can be seen, and stands for neighbors in the bin: one item, or a run that is too thin
 * to draw. So two items of one color never seem to touch. The scale bends where it must. */
#ifndef CHROMABIN_PICTURE_COLUMN_H
#define CHROMABIN_PICTURE_COLUMN_H

#include "chromabin/core/moment.h"
#include "chromabin/picture/looks.h"

typedef struct {
    ItemId item;  /* the topmost */
    size_t count; /* more than 1 for a run */
    int low, high;
} Band;

/* The caller frees `bands`. */
typedef struct {
    Band *bands;
    size_t count;
    bool is_bent; /* some band is not where its items' sizes would have it */
} Column;

/* What a medium can draw, in its own unit of height. */
typedef struct {
    int full;      /* the height that there is; to scale, that of a full bin */
    int row;       /* the least height that bears a label */
    int thinnest;  /* band that can be seen */
    bool has_grid; /* of rows, each of which two bands can share at most */
} Ruler;

/* Of the bin whose top item is `top`. */
Column column_to_scale(const History *history, const Looks *looks, ItemId top, Ruler ruler);

/* The `height` items under `top` and with it: those of its bin, or of its whole pseudo bin. */
typedef struct {
    ItemId top;
    size_t height;
    bool is_pseudo;
} Stack;

static inline Stack stack_of_bin(const History *history, ItemId top)
{
    return (Stack){top, history->records[top].height, false};
}

static inline Stack stack_of_pseudo(const Moment *moment, BinId pseudo)
{
    return (Stack){moment->top_of_pseudo[pseudo], moment_pseudo_height(moment, pseudo), true};
}

/* Each item is a row high. The lowest give way if they do not all fit. */
Column column_stacked(const History *history, Stack stack, Ruler ruler);

/* What a run bears: "+12", or "+12k" where that is wider than `width`; "+" if both are. */
void band_write_count(Text *text, Band band, size_t width);
/* What tells a color from all others: its letter, or past the lettered ones its number. */
void color_write_tag(Text *text, const Looks *looks, ColorId color);

#endif
