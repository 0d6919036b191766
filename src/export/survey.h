/* How large the figures of a show are, found before any is written. */
#ifndef CHROMABIN_EXPORT_SURVEY_H
#define CHROMABIN_EXPORT_SURVEY_H

#include "chromabin/export/show.h"
#include "export/figure.h"

typedef struct {
    size_t most_shapes; /* of one figure */
    size_t shapes, slides;
    Area all;                              /* holds any of the figures */
    Area by_count[SIDE_BY_SIDE_LIMIT + 1]; /* holds those with that many runs */
} Survey;

/* It stops once `shapes` passes the limit, so a huge show costs no more than a large one. */
Survey survey_of(const Show *show, Captions captions, size_t shape_limit);

#endif
