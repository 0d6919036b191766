/* The rows of a delimited text, as libcsv reads them, with the line on which each starts. */
#ifndef CHROMABIN_IO_READ_ROWS_H
#define CHROMABIN_IO_READ_ROWS_H

#include "io/read/number.h"

enum { NO_DELIMITER = '\1' };

typedef struct {
    size_t line;
    Text text;      /* the cells, trimmed, each with its NUL */
    size_t *starts; /* one more than there are cells */
    size_t width;   /* cells, without the empty ones at the end */
    size_t allocated;
    bool spans_lines;
} Row;

/* Empty past the row's end. */
static inline Slice row_cell(const Row *row, size_t column)
{
    if (column >= row->width)
        return (Slice){"", 0};
    return (Slice){row->text.chars + row->starts[column],
                   row->starts[column + 1] - row->starts[column] - 1};
}

Row row_copy(const Row *row);
void row_free(Row *row);

/* Returns false to stop. The row is valid during the call. */
typedef bool RowVisitor(void *context, const Row *row);

/* Visits each row that is not blank or a mere line. With ' ' as the delimiter, any run of blanks is
 * one. Returns the line of a quote that is never closed, or 0. */
size_t rows_visit(Slice text, char delimiter, RowVisitor *visit, void *context);

#endif
