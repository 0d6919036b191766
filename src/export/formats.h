/* Each export format has a function that writes a request, and may have a function that first
 * checks the request. */
#ifndef CHROMABIN_EXPORT_FORMATS_H
#define CHROMABIN_EXPORT_FORMATS_H

#include "chromabin/export/request.h"
#include "export/figure.h"
#include "export/shapes.h"

#include <stdio.h>

/* An SVG image shows one step. */

/* This many shapes take about 10 MB, which a browser still opens at once. */
enum { SVG_SHAPE_LIMIT = 100000 };

extern const FigureSettings svg_settings;

bool export_svg_check(const ExportRequest *request, Text *notes, Error *error);
void export_svg(FILE *out, const ExportRequest *request);

/* Writes the <svg> element alone, with a margin. */
void svg_put_figure(FILE *out, const Figure *figure, double margin);
/* Writes the text, escaped as the content of an element of XML or HTML. */
void svg_put_text(FILE *out, const char *text);
/* Writes one character in the same way, and moves `at` past the character. */
void svg_put_rune(FILE *out, const char **at);

/* A TikZ picture shows one step, or has a Beamer overlay for each slide of a sequence. */

bool export_tikz_check(const ExportRequest *request, Text *notes, Error *error);
void export_tikz(FILE *out, const ExportRequest *request);

/* An HTML export is one web page that needs no other file. Its script only turns the slides. */

bool export_html_check(const ExportRequest *request, Text *notes, Error *error);
void export_html(FILE *out, const ExportRequest *request);

/* Plain text has no limits, so it needs no check. */

void export_text(FILE *out, const ExportRequest *request);

#endif
