/* An export writes pictures of runs, with their panels, for use outside the terminal. */
#ifndef CHROMABIN_EXPORT_EXPORT_H
#define CHROMABIN_EXPORT_EXPORT_H

#include "chromabin/base/error.h"
#include "chromabin/export/request.h"

#include <stdio.h>

typedef struct {
    const char *name, *extension, *summary;
    bool is_sequence; /* The format has all the steps, unless the user asks for fewer. */
    /* Fails if the format's reader could not open the export. It is NULL if there is no limit. */
    bool (*check)(const ExportRequest *request, Text *notes, Error *error);
    void (*write)(FILE *out, const ExportRequest *request);
} ExportFormat;

/* Returns NULL past the last format. */
const ExportFormat *export_format_at(size_t index);
/* Returns whether the request may be written. If not, the error says what to do. Warnings for the
 * user are appended to `notes`, one to a line. */
bool export_check(const ExportFormat *format, const ExportRequest *request, Text *notes,
                  Error *error);

#endif
