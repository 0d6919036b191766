/* Pictures of runs, with their panels, for use outside the terminal. */
#ifndef CHROMABIN_EXPORT_EXPORT_H
#define CHROMABIN_EXPORT_EXPORT_H

#include "chromabin/base/error.h"
#include "chromabin/export/request.h"

#include <stdio.h>

typedef struct {
    const char *name, *extension, *summary;
    bool is_sequence; /* it has all the steps unless some are asked for */
    /* Fails if the format's reader could not take the show. NULL if it takes any. */
    bool (*check)(const ExportRequest *request, Text *notes, Error *error);
    void (*write)(FILE *out, const ExportRequest *request);
} ExportFormat;

/* NULL past the last. */
const ExportFormat *export_format_at(size_t index);
/* Whether the show may be written. If not, the error says what to do. What the user should
 * know all the same is appended to `notes`, a line each. */
bool export_check(const ExportFormat *format, const ExportRequest *request, Text *notes,
                  Error *error);

#endif
