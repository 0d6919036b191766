/* A show as one web page that needs no other file. Its script only turns the slides. */
#ifndef CHROMABIN_EXPORT_HTML_H
#define CHROMABIN_EXPORT_HTML_H

#include "chromabin/export/request.h"

#include <stdio.h>

bool export_html_check(const ExportRequest *request, Text *notes, Error *error);
void export_html(FILE *out, const ExportRequest *request);

#endif
