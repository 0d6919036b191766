/* A show as a TikZ picture; a sequence has a Beamer overlay for each slide. */
#ifndef CHROMABIN_EXPORT_TIKZ_H
#define CHROMABIN_EXPORT_TIKZ_H

#include "chromabin/export/show.h"

#include <stdio.h>

bool export_tikz_check(const Show *show, Text *notes, Error *error);
void export_tikz(FILE *out, const Show *show);

#endif
