/* How large the figures of a request are, found before any is written. */
#ifndef CHROMABIN_EXPORT_EXTENT_H
#define CHROMABIN_EXPORT_EXTENT_H

#include "chromabin/base/unicode.h"
#include "export/figure.h"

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
