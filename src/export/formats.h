/* The formats of an export, a file for each. */
#ifndef CHROMABIN_EXPORT_FORMATS_H
#define CHROMABIN_EXPORT_FORMATS_H

#include "chromabin/export/request.h"
#include "export/figure.h"
#include "export/shapes.h"

#include <stdio.h>

/* A show of one step as an SVG image. */

/* About 10 MB, which a browser still opens at once. */
enum { SVG_SHAPE_LIMIT = 100000 };

extern const Medium svg_medium;

bool export_svg_check(const ExportRequest *request, Text *notes, Error *error);
void export_svg(FILE *out, const ExportRequest *request);

/* The <svg> element alone, with a margin. */
void svg_put_figure(FILE *out, const Figure *figure, double margin);
/* As the content of an element of XML or HTML. */
void svg_put_text(FILE *out, const char *text);
/* The same for one character, which it steps over. */
void svg_put_rune(FILE *out, const char **at);

/* A show as a TikZ picture; a sequence has a Beamer overlay for each slide. */

bool export_tikz_check(const ExportRequest *request, Text *notes, Error *error);
void export_tikz(FILE *out, const ExportRequest *request);

/* A show as one web page that needs no other file. Its script only turns the slides. */

bool export_html_check(const ExportRequest *request, Text *notes, Error *error);
void export_html(FILE *out, const ExportRequest *request);

/* A show as plain text. */

void export_text(FILE *out, const ExportRequest *request);

#endif
