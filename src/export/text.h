/* A show as plain text. */
#ifndef CHROMABIN_EXPORT_TEXT_H
#define CHROMABIN_EXPORT_TEXT_H

#include "chromabin/export/request.h"

#include <stdio.h>

void export_text(FILE *out, const ExportRequest *request);

#endif
