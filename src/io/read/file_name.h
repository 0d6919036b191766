/* What a file's name tells of it. */
#ifndef CHROMABIN_IO_READ_FILE_NAME_H
#define CHROMABIN_IO_READ_FILE_NAME_H

#include "io/read/slice.h"

/* The name without folder and extension. */
Slice stem_of(const char *path);
/* The extension has its dot; case is ignored. */
bool has_extension(const char *path, const char *extension);

static inline bool is_named_as_table(const char *path)
{
    return has_extension(path, ".csv") || has_extension(path, ".tsv");
}

#endif
