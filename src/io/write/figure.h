/* The layout that SVG and TikZ share: a list of boxes, lines and labels. Lengths are in points,
 * and y grows downward. */
#ifndef CHROMABIN_IO_WRITE_FIGURE_H
#define CHROMABIN_IO_WRITE_FIGURE_H

#include "chromabin/io/write/exhibit.h"

typedef enum { SHAPE_BOX, SHAPE_LINE, SHAPE_LABEL } ShapeKind;
typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

typedef struct {
    ShapeKind kind;
    double x, y;          /* of a label: its anchor, at half its height */
    double width, height; /* of a line: to its other end; of a label: `height` is the font's size */
    uint32_t rgb;         /* a box's fill, or the ink */
    Anchor anchor;
    bool bold;
    bool is_formula; /* our own words, in which "_" starts a subscript; never a user's */
    char *text;
} Shape;

typedef struct {
    Shape *shapes;
    size_t count, allocated;
    double width, height;
} Figure;

#define OUTLINE_RGB 0x333333

Figure figure_of(const Exhibit *exhibit);
void figure_free(Figure *figure);

#endif
