/* This header has the text tools that all readers share. A Slice refers to a part of a text without
 * copying it. The tidy functions clean up unusual Unicode characters. Lines decodes bytes in any
 * encoding into lines of UTF-8. */
#ifndef CHROMABIN_IO_READ_LINES_H
#define CHROMABIN_IO_READ_LINES_H

#include "chromabin/base/error.h"
#include "chromabin/base/text.h"

#include <iconv.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <strings.h>

/* A slice does not own its characters, and need not end in NUL. */
typedef struct {
    const char *start;
    size_t length;
} Slice;

/* Loops over a long text take this many bytes at once, so that compilers can vectorize them. */
enum { VECTOR_BYTES = 16 };

/* Setting this bit turns an ASCII capital into its lowercase letter. */
enum { LOWERCASE_BIT = 0x20 };

/* SHOWN() gives the two arguments of "%.*s" in a message, and cuts a long slice short. */
enum { SHOWN_LIMIT = 40 };
#define SHOWN(slice)                                                                               \
    (int)((slice).length < SHOWN_LIMIT ? (slice).length : SHOWN_LIMIT), (slice).start

static inline bool is_ascii_byte(char c)
{
    return (unsigned char)c < 0x80;
}

static inline bool is_ascii_letter(char c)
{
    return (c | LOWERCASE_BIT) >= 'a' && (c | LOWERCASE_BIT) <= 'z';
}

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
           (slice.length == 0 || (*slice.start | LOWERCASE_BIT) == (*word | LOWERCASE_BIT)) &&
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
/* The slice is valid until the text changes. */
Slice slice_of_text(const Text *text);
bool slice_is_ascii(Slice slice);
/* Ignores the case of ASCII letters. */
bool slice_starts_with(Slice slice, const char *start);
size_t slice_count(Slice slice, char c);

/* Takes the next line, without its newline, off the text. Returns false at the end of the text. */
bool slice_next_line(Slice *text, Slice *line);
/* Takes the next run of non-blanks off the line. Returns false if only blanks are left. */
bool slice_next_word(Slice *line, Slice *word);

/* Returns the file's name without its folder and extension. */
Slice stem_of(const char *path);
/* `extension` must include its dot. Case is ignored. */
bool has_extension(const char *path, const char *extension);

static inline bool is_named_as_table(const char *path)
{
    return has_extension(path, ".csv") || has_extension(path, ".tsv");
}

/* To clean a text is to replace Unicode spaces by the plain space, remove invisible marks, and
 * replace full-width forms by ASCII. */

/* Copies the cell into the buffer, and returns the copy cleaned and trimmed. */
Slice tidy_copy(Slice cell, Text *buffer);

/* Returns the cell cleaned and trimmed. The result may lie in the buffer, whose old content is
 * lost. */
static inline Slice tidy_cell(Slice cell, Text *buffer)
{
    for (size_t i = 0; i < cell.length; i++)
        if (!is_ascii_byte(cell.start[i]))
            return tidy_copy(cell, buffer);
    return slice_trimmed(cell);
}

/* Cleans the text in place. The names of a .cbp file's items, as in @"name", stay as they are. */
void tidy_lines(Text *text);

/* Lines turns bytes into lines of UTF-8, each ending in "\n", without a byte-order mark. The bytes
 * may come all at once, as a file's do, or in pieces of any length. */

enum { LINE_LIMIT = 8 << 20 };

/* This structure must be set up by lines_open(). */
typedef struct {
    Text text; /* Whole lines lie from `start` to `end`, and a part of the next line follows. */
    size_t start, end;
    size_t count;         /* This many whole lines have come so far. */
    const char *encoding; /* This is iconv's name for the encoding, or NULL for UTF-8. */
    bool is_stated;       /* The user named the encoding. */
    bool is_guessed;      /* The text was not UTF-8, so a code page was assumed. */
    bool is_settled;      /* The first bytes have been checked for UTF-16 and UTF-32. */
    bool has_mark;        /* The input began with a byte-order mark. */
    iconv_t *converter;
    Text raw;    /* These bytes cannot be decoded until more come. */
    int returns; /* This many CRs came last. A following LF would belong to them. */
    /* For each line up to the last unusual line, a byte records its ending and any flaw. */
    uint8_t *flags;
    size_t flag_count, flags_allocated;
    size_t first_flawed; /* This is the first line that could not be decoded, or 0. */
} Lines;

/* The encoding is borrowed, and is NULL if it should be guessed. Call lines_free() even after a
 * failure. */
bool lines_open(Lines *lines, const char *encoding, Error *error);
void lines_free(Lines *lines);

/* Takes over the bytes, and leaves `bytes` empty. If `is_last` is set, the last line needs no
 * newline. */
void lines_give(Lines *lines, Text *bytes, bool is_last);

/* Works like lines_give() for a whole file, whose encoding can be guessed from all of its bytes. On
 * failure, `line` is the line at fault. */
bool lines_give_all(Lines *lines, Text *bytes, size_t *line, Error *error);

/* Finds the whole line, with its "\n", that starts `offset` bytes after the dropped lines. Returns
 * false if that line has not come yet. */
bool lines_peek(const Lines *lines, size_t offset, Slice *line);
void lines_drop(Lines *lines, size_t count);

/* Fails if the line could not be decoded, in which case it was left empty. Lines count from 1. */
bool lines_check(const Lines *lines, size_t line, Error *error);

/* Returns the ending that the line had in the input, such as "\r\n". */
const char *lines_end_of(const Lines *lines, size_t line);

/* Fails if the start of the input, or the bytes from the offset `fresh` on, cannot be text. */
bool bytes_are_text(const Text *bytes, size_t fresh, Error *error);

#endif
