/* These functions split a delimited text, such as CSV, into rows of cells. A row is read by RFC
 * 4180 if possible. Otherwise it is read as one line, in which a quote that encloses no cell is
 * ordinary text. */
#ifndef CHROMABIN_IO_READ_ROWS_H
#define CHROMABIN_IO_READ_ROWS_H

#include "io/read/lines.h"

enum { NO_DELIMITER = '\1' };

/* A zeroed row is empty. */
typedef struct {
    size_t line;
    /* The cells are not trimmed. They point into `text` or into the scanned input. */
    Slice *cells;
    size_t count, allocated;
    size_t width; /* This is `count` without the blank cells at the end. */
    Text text;
} Row;

/* Returns the cell trimmed, or an empty slice if the column is past the row's end. */
static inline Slice row_cell(const Row *row, size_t column)
{
    return column < row->width ? slice_trimmed(row->cells[column]) : (Slice){"", 0};
}

/* Returns a copy that owns its cells. Each cell is cleaned and ends in NUL. */
Row row_tidied(const Row *row);
/* Returns a header whose cells are "column 1", "column 2" and so on. */
Row row_of_numbered_columns(size_t count);
/* Returns whether the row is a line under a header, or a code fence, as in Markdown. */
bool row_is_ruling(const Row *row);
void row_free(Row *row);

typedef struct {
    Slice rest;
    size_t line;     /* This is the number of the last line taken. */
    char delimiter;  /* If this is ' ', any run of blanks is one delimiter. */
    size_t width;    /* A full row has this many cells. It is 0 while that is unknown. */
    bool is_growing; /* More text may follow. */
} RowScanner;

typedef enum {
    ROW_READ,
    ROW_NONE,        /* Nothing was taken, because the text has ended or must grow first. */
    ROW_UNCLOSED,    /* One line was taken. It has a quote that nothing closes. */
    ROW_STRAY_QUOTE, /* As for ROW_UNCLOSED, but a quote in a later row seems to close it. */
} RowStatus;

RowStatus row_scan(RowScanner *scanner, Row *row);

#endif
