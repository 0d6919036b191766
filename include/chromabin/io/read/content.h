/* From a file's content to its instances: decode it, tell its layout, and settle its decimal mark.
 * chromabin(5) describes the formats and the limits. */
#ifndef CHROMABIN_IO_READ_CONTENT_H
#define CHROMABIN_IO_READ_CONTENT_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"

/* The path of what comes from standard input. */
#define STANDARD_INPUT "stdin"

/* Reads content in any encoding. Adds at least one instance to the list, or fails and adds none.
 * Every error starts with "file:line: ", or with "file: " where no line is to blame. */
bool read_bytes(const char *path, const char *bytes, size_t length, const ReadOptions *options,
                InstanceList *list, Error *error);
/* The same without a copy: the bytes are decoded in place. */
bool read_and_free_bytes(const char *path, Text *bytes, const ReadOptions *options,
                         InstanceList *list, Error *error);

#endif
