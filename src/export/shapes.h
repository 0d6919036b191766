/* What SVG and TikZ both draw: a list of boxes and labels, which grows downward in a fixed width.
 * Lengths are in points. All text but subscripts has one size, so that none can become too small.
 */
#ifndef CHROMABIN_EXPORT_SHAPES_H
#define CHROMABIN_EXPORT_SHAPES_H

#include "chromabin/picture/legend.h"
#include "chromabin/picture/panel.h"

enum { FONT_SIZE = 8, LINE_HEIGHT = 10, PAPER_RGB = 0xFFFFFF, NO_RGB = 0x1000000 };

typedef enum { SHAPE_BOX, SHAPE_LABEL } ShapeKind;
typedef enum { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END } Anchor;

typedef struct {
    double x, y, width, height;
} Area;

typedef struct {
    ShapeKind kind;
    Area area;        /* of a label: its anchor, at half its height. A box may be a mere line */
    uint32_t rgb;     /* a box's fill, or NO_RGB; a label's ink */
    uint32_t outline; /* of a box, or NO_RGB */
    bool is_dashed, is_bold, is_math;
    Anchor anchor;
    char *text; /* of a box: what it stands for, as a tooltip; or NULL */
} Shape;

/* Set `width` and `type_width`, and zero the rest. */
typedef struct {
    Shape *shapes;
    size_t count, allocated;
    double width, height;
    double type_width; /* of its font, against DejaVu Sans */
    double pen;        /* how far the last line of words is filled; 0 once it has ended */
    Marks marks;       /* that it uses */
} Figure;

uint32_t role_rgb(Role role);

/* An empty one in the same font. */
Figure figure_like(const Figure *figure, double width);
void figure_free(Figure *figure);
/* Moves the shapes of `part` to (x, y) in the figure. That frees the part. */
void figure_paste(Figure *figure, Figure *part, double x, double y);

/* The shape is valid until the next. */
Shape *figure_box(Figure *figure, Area area, uint32_t fill, uint32_t outline);
Shape *figure_label(Figure *figure, double x, double y, Anchor anchor, Role role,
                    const char *words);
/* A box in an item's color, with the words in it if they fit. Returns whether they do. */
bool figure_chip(Figure *figure, Area area, Look look, const char *words);

/* Rather more than less. */
double figure_text_width(const Figure *figure, const char *words);
Typeface figure_typeface(const Figure *figure);
/* Adds the printout under what the figure has. `leading` is the room between two rows, and a row
 * of headings gets more of it. */
void figure_add_printout(Figure *figure, const Printout *printout, const Looks *looks,
                         double leading);
/* Appends the words to the text, cut with an ellipsis if they are wider than that. */
void figure_fit_text(const Figure *figure, Text *text, const char *words, double width);

/* Takes room for something on the last line, or on a new one. Returns its x; its middle is half a
 * line above the figure's height. */
double figure_take(Figure *figure, double width);
/* Words that go on from there, over as many lines as they need. */
void figure_write(Figure *figure, Role role, const char *words);
/* Ends the line, and leaves that much room under it. */
void figure_skip(Figure *figure, double points);

#endif
