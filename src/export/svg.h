/* A show of one step as an SVG image. */
#ifndef CHROMABIN_EXPORT_SVG_H
#define CHROMABIN_EXPORT_SVG_H

#include "chromabin/export/request.h"
#include "export/extent.h"
#include "export/shapes.h"

#include <stdio.h>

/* About 10 MB, which a browser still opens at once. */
enum { SVG_SHAPE_LIMIT = 100000 };

extern const Medium svg_medium;

bool export_svg_check(const ExportRequest *request, Text *notes, Error *error);
void export_svg(FILE *out, const ExportRequest *request);

/* The <svg> element alone, with a margin. */
void svg_put_figure(FILE *out, const Figure *figure, double margin);
/* As the content of an element of XML or HTML. */
void svg_put_text(FILE *out, const char *text);

#endif
