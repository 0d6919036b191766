/* The layout that SVG, TikZ and HTML share: a title, each run with its panel, and a legend. */
#ifndef CHROMABIN_EXPORT_FIGURE_H
#define CHROMABIN_EXPORT_FIGURE_H

#include "export/shapes.h"
#include "export/slides.h"

typedef enum { WITHOUT_CAPTIONS, WITH_CAPTIONS } Captions;

/* The caller frees it with figure_free(). */
Figure figure_of(const Slide *slide, Captions captions);

#endif
