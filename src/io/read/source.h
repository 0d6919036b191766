/* All the bytes of a file or a pipe. */
#ifndef CHROMABIN_IO_READ_SOURCE_H
#define CHROMABIN_IO_READ_SOURCE_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"

enum { FILE_LIMIT = 1 << 30, LINE_COUNT_LIMIT = 40000000 };

/* Reads to the end, but gives up as soon as the input is seen to be binary or over a limit. */
bool source_slurp(int descriptor, const char *path, const Progress *progress, Text *bytes,
                  Error *error);

#endif
