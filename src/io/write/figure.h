/* The layout that SVG, TikZ and HTML share: a title, each run with its panel, and a legend. */
#ifndef CHROMABIN_IO_WRITE_FIGURE_H
#define CHROMABIN_IO_WRITE_FIGURE_H

#include "io/write/shapes.h"
#include "io/write/slides.h"

typedef enum { WITHOUT_CAPTIONS, WITH_CAPTIONS } Captions;

/* The caller frees it with figure_free(). */
Figure figure_of(const Slide *slide, Captions captions);

#endif
