/* The line that explains every mark on show that is not a word. */
#ifndef CHROMABIN_UI_VIEWS_LEGEND_H
#define CHROMABIN_UI_VIEWS_LEGEND_H

#include "chromabin/core/instance.h"
#include "ui/terminal/canvas.h"

typedef enum {
    MARK_SAME_COLOR,
    MARK_NO_ROOM,
    MARK_SAFE,
    MARK_LOSING,
    MARK_SEPARATED,
    MARK_LONE_BIG,
    MARK_SMALL,
    MARK_BIG,
    MARK_UNPAIRED,
    MARK_PARTNER,
    MARK_PARTNERED,
    MARK_HIDDEN,
    MARK_THIN,
    MARK_PSEUDO,
    MARK_LOST,
    MARK_SIZES_MATTER,
    MARK_LATEST,

    MARKS
} Mark;

/* A set: bit i is Mark i. What draws marks returns those that it drew. */
typedef unsigned Marks;

static inline Marks marks_of(Mark mark)
{
    return 1U << mark;
}

/* Centered on the line: the mark's word if that fits, or else its sign, which needs the legend. */
Marks draw_mark(Canvas *canvas, Rect line, Mark mark);
/* Then, if there is room, the capacity, where sizes are not fractions of a bin. */
void draw_legend(Canvas *canvas, Rect area, Marks marks, const Instance *instance);

#endif
