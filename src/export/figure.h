/* A figure is the vector drawing of one step, which SVG, TikZ and HTML share. It shows the tape of
 * items, each run, a legend, the panels and the words. `type_width` is the width of the format's
 * font relative to DejaVu Sans. */
#ifndef CHROMABIN_EXPORT_FIGURE_H
#define CHROMABIN_EXPORT_FIGURE_H

#include "chromabin/base/text.h"
#include "export/shapes.h"
#include "export/slides.h"

/* A slide's figure must fit this many points unscaled. Beamer has that room under a frame's title.
 */
enum { SLIDE_WIDTH = 300, SLIDE_HEIGHT = 222 };

/* Returns a figure that is as large as it needs to be. The caller frees it with figure_free(). */
Figure figure_of(const Slide *slide, double type_width);

/* LeftOut records what had to go so that the rest fits a slide. */
typedef struct {
    Parts parts;
    bool title, items, end_of_caption;
} LeftOut;

/* Returns a figure that is cut down to fit a slide, and adds what was cut to `left_out`. */
Figure figure_on_slide(const Slide *slide, double type_width, LeftOut *left_out);

/* These functions add single parts of a figure, for a page that arranges the parts by itself. */
void figure_add_tape(Figure *figure, const Picture *picture);
void figure_add_legend(Figure *figure, const Picture *picture, Marks marks);
void figure_add_panels(Figure *figure, const Picture *picture);
void figure_add_sentences(Figure *figure, const Picture *picture);

/* An ExportSize says how large the figures of a request are, before any of them is written. */
typedef struct {
    size_t most_shapes; /* The largest figure has this many shapes. */
    size_t shapes, slides;
    double height;          /* The tallest figure is this high. */
    LeftOut left_out;       /* At least one slide leaves each of these things out. */
    Text unprintable_label; /* This is the first label with a character that the format cannot set.
                             */
} ExportSize;

/* These settings say how a format makes its figures. */
typedef struct {
    double type_width;
    bool is_slide;
    bool (*can_set)(Rune rune); /* This is NULL if the format can set any character. */
} FigureSettings;

Figure figure_with_settings(FigureSettings settings, const Slide *slide, LeftOut *left_out);

/* Stops measuring once `shapes` passes the limit, so a huge export costs no more than a large one.
 * The caller frees `unprintable_label`. */
ExportSize measure_export(const ExportRequest *request, FigureSettings settings,
                          size_t shape_limit);

#endif
