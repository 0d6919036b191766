/* A show as plain text. */
#ifndef CHROMABIN_IO_WRITE_EXPORT_TEXT_H
#define CHROMABIN_IO_WRITE_EXPORT_TEXT_H

#include "chromabin/io/write/show.h"

#include <stdio.h>

void export_text(FILE *out, const Show *show);

#endif
