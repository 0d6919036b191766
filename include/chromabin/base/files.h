#ifndef CHROMABIN_BASE_FILES_H
#define CHROMABIN_BASE_FILES_H

#include "chromabin/base/error.h"
#include "chromabin/base/text.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Tells whether a file has been saved again. */

typedef struct {
    bool exists, is_regular;
    uint64_t inode, size, nanoseconds;
} FileStamp;

FileStamp file_stamp(const char *path);

/* Whether a regular file is there now, and is another than the stamp's. A file that is gone has not
 * changed yet: an editor may be about to put the new one in its place. */
bool file_has_changed(const char *path, FileStamp stamp);

/* A file that appears whole or not at all: it is written beside `path`, then renamed. A
 * symbolic link stays, and the file that it points to is replaced or made. */

typedef struct {
    FILE *stream;
    char *path, *temporary;
} AtomicFile;

bool atomic_open(AtomicFile *file, const char *path, Error *error);
/* Closes the file. If anything failed, what was at the path before is still there. */
bool atomic_commit(AtomicFile *file, Error *error);

#endif
