/* What SVG and TikZ both draw: a list of boxes, lines and labels. Lengths are in points, and y
 * grows downward. */
#ifndef CHROMABIN_EXPORT_SHAPES_H
#define CHROMABIN_EXPORT_SHAPES_H

#include "chromabin/base/text.h"

#include <stdint.h>

enum {
    INK_RGB = 0x1A1A1A,
    FAINT_RGB = 0x6B6B6B,
    OUTLINE_RGB = 0x333333,
    PAPER_RGB = 0xFFFFFF,
    HOLDS_RGB = 0x00753F,
    TIGHT_RGB = 0xA86400,
    VIOLATED_RGB = 0xC40000,
    POINTER_RGB = 0x0050C8,
};
enum { FONT_SIZE = 10, LINE_HEIGHT = 15, MARGIN = 14, LOWEST_TAGGED_BOX = 7 };

typedef enum { SHAPE_BOX, SHAPE_LINE, SHAPE_LABEL } ShapeKind;
typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

typedef struct {
    double x, y, width, height;
} Area;

typedef struct {
    ShapeKind kind;
    double x, y;          /* of a label: its anchor, at half its height */
    double width, height; /* of a line: to its other end; of a label: `height` is the font's size */
    uint32_t rgb;         /* a box's fill, or the ink */
    Anchor anchor;
    bool bold;
    bool is_formula; /* our own words, in which "_" starts a subscript; never a user's */
    char *text;      /* of a box: what it stands for, as a tooltip; or NULL */
} Shape;

/* A zeroed figure is empty. It grows to hold its shapes, with a margin. */
typedef struct {
    Shape *shapes;
    size_t count, allocated;
    double width, height;
} Figure;

void figure_free(Figure *figure);

/* Moves the shapes of `part`, shifted by (x, y), to the figure. That frees the part. */
void figure_paste(Figure *figure, Figure *part, double x, double y);
void figure_box(Figure *figure, Area area, uint32_t rgb);
void figure_line(Figure *figure, double x, double y, double width, double height);
/* The label is valid until the next shape. */
Shape *figure_label(Figure *figure, double x, double y, Anchor anchor, const char *format, ...)
    PRINTF_LIKE(5);
/* A box with a word in it, as large as fits; without it, below LOWEST_TAGGED_BOX. */
void figure_tagged_box(Figure *figure, Area area, uint32_t rgb, const char *tag);
/* An arrowhead such as "▲", centered there. */
void figure_pointer(Figure *figure, double x, double y, const char *arrow);
/* Wraps each line to the area's width, in a font of the area's height. Returns the next y. */
double figure_paragraph(Figure *figure, Area area, uint32_t rgb, const char *words);

/* About the width of the words at FONT_SIZE; rather more than less. */
double label_width(const char *words);

#endif
