/* This header has two tools for files. A FileStamp tells whether a file has been saved again, and
 * an AtomicFile writes a file so that it appears whole or not at all. */
#ifndef CHROMABIN_BASE_FILES_H
#define CHROMABIN_BASE_FILES_H

#include "chromabin/base/error.h"
#include "chromabin/base/text.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    bool exists, is_regular;
    uint64_t inode, size, nanoseconds;
} FileStamp;

FileStamp file_stamp(const char *path);

/* Returns whether a regular file is at the path and differs from the stamp. A missing file does not
 * count as changed, because an editor may be about to put the new version in its place. */
bool file_has_changed(const char *path, FileStamp stamp);

/* An AtomicFile is written under a temporary name beside `path`, and is then renamed. If the path
 * is a symbolic link, the link stays, and the file that it points to is replaced or created. */
typedef struct {
    FILE *stream;
    char *path, *temporary;
} AtomicFile;

bool atomic_open(AtomicFile *file, const char *path, Error *error);
/* Closes the file. If anything failed, what was at the path before is still there. */
bool atomic_commit(AtomicFile *file, Error *error);

#endif
