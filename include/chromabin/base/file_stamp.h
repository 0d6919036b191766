/* Tells whether a file has been saved again. */
#ifndef CHROMABIN_BASE_FILE_STAMP_H
#define CHROMABIN_BASE_FILE_STAMP_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    bool exists, is_regular;
    uint64_t inode, size, nanoseconds;
} FileStamp;

FileStamp file_stamp(const char *path);

/* Whether a regular file is there now, and is another than the stamp's. A file that is gone has not
 * changed yet: an editor may be about to put the new one in its place. */
bool file_has_changed(const char *path, FileStamp stamp);

#endif
