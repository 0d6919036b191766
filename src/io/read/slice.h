/* Pieces of a text, without copies. */
#ifndef CHROMABIN_IO_READ_SLICE_H
#define CHROMABIN_IO_READ_SLICE_H

#include <stdbool.h>
#include <string.h>
#include <strings.h>

/* Some characters of a longer text. */
typedef struct {
    const char *start;
    size_t length;
} Slice;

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

Slice slice_of(const char *string);
Slice slice_trimmed(Slice slice);

/* Takes the next line, without its end, off the text. False at the end of the text. */
bool slice_next_line(Slice *text, Slice *line);
/* Takes the next run of non-blanks off the line. False if there is none. */
bool slice_next_word(Slice *line, Slice *word);

#endif
