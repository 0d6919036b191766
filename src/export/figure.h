/* The layout that SVG, TikZ and HTML share: the tape, each run, a legend, and the words. */
#ifndef CHROMABIN_EXPORT_FIGURE_H
#define CHROMABIN_EXPORT_FIGURE_H

#include "export/shapes.h"
#include "export/slides.h"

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

#endif
