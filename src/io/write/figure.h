/* The layout that SVG and TikZ share: a heading, the bins, the panel and a legend. */
#ifndef CHROMABIN_IO_WRITE_FIGURE_H
#define CHROMABIN_IO_WRITE_FIGURE_H

#include "chromabin/io/write/exhibit.h"
#include "io/write/shapes.h"

/* The caller frees it with figure_free(). */
Figure figure_of(const Exhibit *exhibit);

#endif
