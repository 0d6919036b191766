/* From bytes to lines: UTF-8 without a byte-order mark, each ending in "\n". The bytes may come all
 * at once, as a file's do, or in any pieces. */
#ifndef CHROMABIN_IO_READ_TEXT_LINES_H
#define CHROMABIN_IO_READ_TEXT_LINES_H

#include "chromabin/base/error.h"
#include "io/read/text/slice.h"

#include <iconv.h>
#include <stdint.h>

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
