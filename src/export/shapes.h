/* A Figure is a list of boxes and labels, which SVG and TikZ both draw. It has a fixed width and
 * grows downward. Lengths are in points. All text but subscripts has one size, so that no text can
 * become too small. */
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
    Area area;        /* A label is anchored at (x, y), at half its height. A flat box is a line. */
    uint32_t rgb;     /* This is a label's ink, or a box's fill, which may be NO_RGB. */
    uint32_t outline; /* A box without an outline has NO_RGB here. */
    bool is_dashed, is_bold, is_math;
    Anchor anchor;
    char *text; /* The text of a box is a tooltip, and may be NULL. */
} Shape;

/* Set `width` and `type_width`, and zero the rest. */
typedef struct {
    Shape *shapes;
    size_t count, allocated;
    double width, height;
    double type_width; /* This is the width of the font relative to DejaVu Sans. */
    double pen;  /* The last line is filled up to this x, which is 0 once the line has ended. */
    Marks marks; /* The figure uses these marks, so the legend must explain them. */
} Figure;

uint32_t role_rgb(Role role);

/* Returns an empty figure in the same font. */
Figure figure_like(const Figure *figure, double width);
void figure_free(Figure *figure);
/* Moves the shapes of `part` to (x, y) in the figure, and frees the part. */
void figure_paste(Figure *figure, Figure *part, double x, double y);

/* The returned shape is valid until the next shape is added. */
Shape *figure_box(Figure *figure, Area area, uint32_t fill, uint32_t outline);
Shape *figure_label(Figure *figure, double x, double y, Anchor anchor, Role role,
                    const char *words);
/* Adds a box in an item's color, with the words in it if they fit. Returns whether they fit. */
bool figure_chip(Figure *figure, Area area, Look look, const char *words);

/* Estimates the width of the words, and errs on the wide side. */
double figure_text_width(const Figure *figure, const char *words);
Typeface figure_typeface(const Figure *figure);
/* Adds the printout under what the figure has. `leading` is the room between two rows, and a row
 * of headings gets more of it. */
void figure_add_printout(Figure *figure, const Printout *printout, const Looks *looks,
                         double leading);
/* Appends the words to the text, cut with an ellipsis if they are wider than `width`. */
void figure_fit_text(const Figure *figure, Text *text, const char *words, double width);

/* Takes room on the last line, or on a new line if the last is full. Returns the x of the room. The
 * middle of the room is half a line above the figure's height. */
double figure_take(Figure *figure, double width);
/* Adds words after what the last line has, over as many lines as they need. */
void figure_write(Figure *figure, Role role, const char *words);
/* Ends the line, and leaves that much room under it. */
void figure_skip(Figure *figure, double points);

#endif
