/* How to read an input, where its content does not say. */
#ifndef CHROMABIN_IO_READ_READ_OPTIONS_H
#define CHROMABIN_IO_READ_READ_OPTIONS_H

#include "chromabin/base/progress.h"
#include "chromabin/io/read/remedy.h"
#include "chromabin/io/read/source_rows.h"

/* The input options as typed; NULL where one was not given. */
typedef struct {
    const char *capacity;
    const char *color_column, *size_column, *count_column, *name_column;
    const char *unit;     /* of the sizes that name none */
    const char *instance; /* the one to take, of a file with many */
    const char *layout;   /* instead of telling it from the content */
    const char *decimal;  /* "point" or "comma" */
    const char *encoding; /* as iconv names it */
    bool zero_sizes;
    bool skips_runs; /* a lesson's live values are not tried, since they will not be shown */
    const Progress *progress;
    Remedy *remedy;   /* if not NULL, set by an error that one of the options would settle */
    SourceRows *rows; /* if not NULL, an empty one that is filled; the caller frees it */
} ReadOptions;

#endif
