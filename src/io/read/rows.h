/* The rows of a delimited text. A row is read by RFC 4180 if it can be; else as one line, in which
 * a quote that encloses no cell is text. */
#ifndef CHROMABIN_IO_READ_ROWS_H
#define CHROMABIN_IO_READ_ROWS_H

#include "io/read/lines.h"

enum { NO_DELIMITER = '\1' };

/* A zeroed row is empty. */
typedef struct {
    size_t line;
    Slice *cells; /* as they were; in `text`, or in what was scanned */
    size_t count, allocated;
    size_t width; /* `count` without the blank cells at the end */
    Text text;
} Row;

/* Trimmed; empty past the row's end. */
static inline Slice row_cell(const Row *row, size_t column)
{
    return column < row->width ? slice_trimmed(row->cells[column]) : (Slice){"", 0};
}

/* A copy that owns its cells, each cleaned and with a NUL after it. */
Row row_tidied(const Row *row);
/* Cells of their own, named "column 1" and so on. */
Row row_of_numbers(size_t count);
/* A line under a header, or a code fence, as Markdown has them. */
bool row_is_ruling(const Row *row);
void row_free(Row *row);

typedef struct {
    Slice rest;
    size_t line;     /* the last one taken */
    char delimiter;  /* if ' ', any run of blanks is one */
    size_t width;    /* the cells of a full row; 0 while that is unknown */
    bool is_growing; /* more text may follow */
} RowScanner;

typedef enum {
    ROW_READ,
    ROW_NONE,        /* the text is at its end, or must grow first; nothing was taken */
    ROW_UNCLOSED,    /* one line was taken, with a quote that nothing closes */
    ROW_STRAY_QUOTE, /* the same, and a later row's quote would seem to */
} RowStatus;

RowStatus row_scan(RowScanner *scanner, Row *row);

#endif
