/* A show as a TikZ picture; a sequence has a Beamer overlay for each slide. */
#ifndef CHROMABIN_EXPORT_TIKZ_H
#define CHROMABIN_EXPORT_TIKZ_H

#include "chromabin/export/request.h"

#include <stdio.h>

bool export_tikz_check(const ExportRequest *request, Text *notes, Error *error);
void export_tikz(FILE *out, const ExportRequest *request);

#endif
