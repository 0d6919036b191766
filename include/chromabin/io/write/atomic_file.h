/* A file that appears whole or not at all: it is written beside `path`, then renamed. A
 * symbolic link stays, and the file that it points to is replaced or made. */
#ifndef CHROMABIN_IO_WRITE_ATOMIC_FILE_H
#define CHROMABIN_IO_WRITE_ATOMIC_FILE_H

#include "chromabin/base/error.h"
#include "chromabin/base/text.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    char *path, *temporary;
} AtomicFile;

bool atomic_open(AtomicFile *file, const char *path, Error *error);
/* Closes the file. If anything failed, what was at the path before is still there. */
bool atomic_commit(AtomicFile *file, Error *error);

#endif
