#ifndef CHROMABIN_IO_READ_LINES_H
#define CHROMABIN_IO_READ_LINES_H

#include "chromabin/base/error.h"
#include "chromabin/base/text.h"

#include <iconv.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <strings.h>

/* Pieces of a text, without copies. */

/* Some characters of a longer text. */
typedef struct {
    const char *start;
    size_t length;
} Slice;

/* The bytes that a loop over a long text takes at once. */
enum { RUNS = 16 };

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

/* Cleaning text: one kind of space, no invisible marks, and ASCII for its full-width forms. */

Slice tidy_copy(Slice cell, Text *buffer);

/* A cell, cleaned and trimmed. The result may lie in the buffer, whose old content is lost. */
static inline Slice tidy_cell(Slice cell, Text *buffer)
{
    for (size_t i = 0; i < cell.length; i++)
        if ((unsigned char)cell.start[i] >= 0x80)
            return tidy_copy(cell, buffer);
    return slice_trimmed(cell);
}

/* In place. The names of a .cbp file's items, as in @"name", stay as they are. */
void tidy_lines(Text *text);

/* From bytes to lines: UTF-8 without a byte-order mark, each ending in "\n". The bytes may come all
 * at once, as a file's do, or in any pieces. */

enum { LINE_LIMIT = 8 << 20 };

/* A zeroed one is not ready: see lines_open(). */
typedef struct {
    Text text; /* whole lines from `start` to `end`, and then a part of the next */
    size_t start, end;
    size_t count;         /* of whole lines so far */
    const char *encoding; /* as iconv names it; NULL for UTF-8 */
    bool is_stated, is_guessed, is_settled, has_mark;
    iconv_t *converter;
    Text raw;       /* what cannot be decoded until more comes */
    int returns;    /* CRs just before, which a LF would join */
    uint8_t *notes; /* by line, up to the last unusual one: its end and its flaw */
    size_t noted, notes_allocated;
    size_t first_flawed; /* a line's number, or 0 */
} Lines;

/* The encoding is borrowed, and NULL if it is to be guessed. lines_free() is due either way. */
bool lines_open(Lines *lines, const char *encoding, Error *error);
void lines_free(Lines *lines);

/* Takes the bytes, and leaves the text empty. After the last, a line needs no end. */
void lines_give(Lines *lines, Text *bytes, bool is_last);

/* The same for all of a file, whose encoding can be guessed from the whole. Sets the line at fault.
 */
bool lines_give_all(Lines *lines, Text *bytes, size_t *line, Error *error);

/* The whole line that starts `offset` bytes after those that were dropped, with its "\n". */
bool lines_peek(const Lines *lines, size_t offset, Slice *line);
void lines_drop(Lines *lines, size_t count);

/* Lines count from 1. Fails for one that could not be decoded, which is left empty. */
bool lines_check(const Lines *lines, size_t line, Error *error);

/* As the line ended in the input: "\r\n", say. */
const char *lines_end_of(const Lines *lines, size_t line);

/* Fails if the start of an input, and what has come since `fresh`, cannot be text. */
bool bytes_are_text(const Text *bytes, size_t fresh, Error *error);

#endif
