/* From the bytes of a file to plain text: UTF-8 without a mark, lines that end in "\n", and one
 * kind of space. Every reader starts from this. */
#ifndef CHROMABIN_IO_READ_SOURCE_H
#define CHROMABIN_IO_READ_SOURCE_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/base/text.h"

enum { LINE_LIMIT = 8 << 20, FILE_LIMIT = 1 << 30, LINE_COUNT_LIMIT = 40000000 };

/* Reads to the end, but gives up as soon as the input is seen to be binary or over a limit. */
bool source_slurp(int descriptor, const char *path, const Progress *progress, Text *bytes,
                  Error *error);
/* How many of the bytes are `end`. */
size_t source_count(const char *bytes, size_t length, char end);
/* Decodes in place. `guessed` is set to the name of an encoding that had to be assumed, or NULL. */
bool source_decode(Text *text, const char *path, const char **guessed, Error *error);

#endif
