/* These functions turn the whole content of a file into instances. They decode the bytes, detect
 * the layout (.cbp, table, playlist or benchmark) and decide on the decimal mark. chromabin(5)
 * describes the formats and their limits. */
#ifndef CHROMABIN_IO_READ_CONTENT_H
#define CHROMABIN_IO_READ_CONTENT_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"

/* Input that comes from standard input is given this path. */
#define STANDARD_INPUT "stdin"

/* Reads content in any encoding. Adds at least one instance to the list, or fails and adds none.
 * Every error starts with "file:line: ", or with "file: " where no line is to blame. */
bool read_bytes(const char *path, const char *bytes, size_t length, const ReadOptions *options,
                InstanceList *list, Error *error);
/* Works like read_bytes(), but decodes the bytes in place instead of copying them, and frees
 * them. */
bool read_and_free_bytes(const char *path, Text *bytes, const ReadOptions *options,
                         InstanceList *list, Error *error);

#endif
