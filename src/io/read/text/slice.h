/* Pieces of a text, without copies. */
#ifndef CHROMABIN_IO_READ_TEXT_SLICE_H
#define CHROMABIN_IO_READ_TEXT_SLICE_H

#include "chromabin/base/text.h"
#include "io/read/text/slice.h"

#include <stdbool.h>
#include <string.h>
#include <strings.h>

/* Some characters of a longer text. */
typedef struct {
    const char *start;
    size_t length;
} Slice;

/* The bytes that a loop over a long text takes at once. */
enum { LANES = 16 };

/* For "%.*s" in a message: the slice, cut short if it is long. */
#define SHOWN(slice) (int)((slice).length < 40 ? (slice).length : 40), (slice).start

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

/* Ignores the case of ASCII letters. */
static inline bool slice_is(Slice slice, const char *word)
{
    return slice.length == strlen(word) &&
           (slice.length == 0 || (*slice.start | 0x20) == (*word | 0x20)) &&
           strncasecmp(slice.start, word, slice.length) == 0;
}

static inline Slice slice_from(Slice slice, size_t start)
{
    return (Slice){slice.start + start, slice.length - start};
}

static inline Slice slice_trimmed(Slice slice)
{
    while (slice.length > 0 && (is_blank(*slice.start) || *slice.start == '\n'))
        slice = slice_from(slice, 1);
    while (slice.length > 0 &&
           (is_blank(slice.start[slice.length - 1]) || slice.start[slice.length - 1] == '\n'))
        slice.length--;
    return slice;
}

Slice slice_of(const char *string);
/* Valid until the text changes. */
Slice slice_of_text(const Text *text);
bool slice_is_ascii(Slice slice);
/* Ignores the case of ASCII letters. */
bool slice_starts_with(Slice slice, const char *start);
size_t slice_count(Slice slice, char c);

/* Takes the next line, without its end, off the text. False at the end of the text. */
bool slice_next_line(Slice *text, Slice *line);
/* Takes the next run of non-blanks off the line. False if there is none. */
bool slice_next_word(Slice *line, Slice *word);

/* What a file's name tells of it. */

/* The name without folder and extension. */
Slice stem_of(const char *path);
/* The extension has its dot; case is ignored. */
bool has_extension(const char *path, const char *extension);

static inline bool is_named_as_table(const char *path)
{
    return has_extension(path, ".csv") || has_extension(path, ".tsv");
}

#endif
