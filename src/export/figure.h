#ifndef CHROMABIN_EXPORT_FIGURE_H
#define CHROMABIN_EXPORT_FIGURE_H

#include "chromabin/base/text.h"
#include "export/shapes.h"
#include "export/slides.h"

/* The layout that SVG, TikZ and HTML share: the tape, each run, a legend, and the words. */

/* A slide must fit it without being scaled down; in Beamer's frames, that is under a title. */
enum { SLIDE_WIDTH = 300, SLIDE_HEIGHT = 222 };

/* As large as it needs to be. The caller frees a figure with figure_free(). */
Figure figure_of(const Slide *slide, double type_width);

/* What had to go, so that the rest fits a slide. */
typedef struct {
    Parts parts;
    bool title, items, end_of_caption;
} LeftOut;

/* Adds to `left_out`. */
Figure figure_on_slide(const Slide *slide, double type_width, LeftOut *left_out);

/* The parts of a figure, for a page that sets them out by itself. */
void figure_add_tape(Figure *figure, const Picture *picture);
void figure_add_legend(Figure *figure, const Picture *picture, Marks marks);
void figure_add_panels(Figure *figure, const Picture *picture);
void figure_add_sentences(Figure *figure, const Picture *picture);

/* How large the figures of a request are, found before any is written. */

typedef struct {
    size_t most_shapes; /* of one figure */
    size_t shapes, slides;
    double height;    /* of the tallest */
    LeftOut left_out; /* of any */
    Text strange;     /* the first label that has a character which the test rejects */
} Extent;

/* How a format makes its figures. */
typedef struct {
    double type_width;
    bool is_slide;
    bool (*can_set)(Rune rune); /* NULL if it can set any */
} Medium;

Figure medium_figure(Medium medium, const Slide *slide, LeftOut *left_out);

/* It stops once `shapes` passes the limit, so a huge show costs no more than a large one. The
 * caller frees `strange`. */
Extent extent_of(const ExportRequest *request, Medium medium, size_t shape_limit);

#endif
