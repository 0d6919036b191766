/* From the bytes of a file to plain text: UTF-8 without a mark, and lines that end in "\n".
 * Every reader starts from this. */
#ifndef CHROMABIN_IO_READ_SOURCE_H
#define CHROMABIN_IO_READ_SOURCE_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "io/read/slice.h"

enum { LINE_LIMIT = 8 << 20, FILE_LIMIT = 1 << 30, LINE_COUNT_LIMIT = 40000000 };

/* Reads to the end, but gives up as soon as the input is seen to be binary or over a limit. */
bool source_slurp(int descriptor, const char *path, const Progress *progress, Text *bytes,
                  Error *error);
/* Decodes in place. `guessed` is set to the name of an encoding that had to be assumed, or NULL. */
bool source_decode(Text *text, const char *path, const char **guessed, Error *error);
/* Whether bytes that start like this are UTF-16 or UTF-32. */
bool source_is_wide(Slice start);
/* Decodes one line of any other text. Leaves `guessed` as it is if the line is UTF-8. */
bool source_decode_line(Text *line, const char **guessed, Error *error);

#endif
