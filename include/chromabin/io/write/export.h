/* A picture of one step, with its panel, for use outside the terminal. */
#ifndef CHROMABIN_IO_WRITE_EXPORT_H
#define CHROMABIN_IO_WRITE_EXPORT_H

#include "chromabin/io/write/exhibit.h"

#include <stdio.h>

typedef struct {
    const char *name, *extension, *summary;
    void (*write)(FILE *out, const Exhibit *exhibit);
} ExportFormat;

/* NULL past the last. */
const ExportFormat *export_format_at(size_t index);

#endif
