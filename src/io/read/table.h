#ifndef CHROMABIN_IO_READ_TABLE_H
#define CHROMABIN_IO_READ_TABLE_H

#include "io/read/columns.h"
#include "io/read/table_shape.h"

/* Telling a table's rows of totals from its items. */

/* The sum of the first `count` items, kept so that each is added once. A zeroed one is empty. */
typedef struct {
    size_t count;
    Size sum, unit;
    size_t lookalikes; /* rows with a label that were items */
} Totals;

bool is_label_of_total(Slice cell);

/* The same, and quick to say no. */
static inline bool could_label_total(Slice cell)
{
    char first = (char)(*cell.start | 0x20);
    return cell.length >= 3 && (first == 't' || first == 's' || first == 'g') &&
           is_label_of_total(cell);
}

/* Whether the cleaned row sums up the items above it. One that only looks so gets a remark. */
bool row_is_total(Totals *totals, Reader *reader, const Columns *columns, const Row *header,
                  const Row *row);

/* Tables: CSV and its relatives. Each row becomes items, an error, or a remark. */

typedef struct {
    Reader *reader;
    TableShape shape;
    Columns columns;
    bool is_settled;     /* a row of data has confirmed the columns */
    bool has_plain_rows; /* a size that starts with a digit is neither a heading nor in want of a
                            unit */
    bool is_stuck;       /* the error is about the header, so no row can be read */
    const Unit *unit;    /* from a row under the header */
    Totals totals;
    Row row;
    Text color, size; /* buffers for cleaned cells */
} TableReader;

/* Takes the shape over, also if it fails. */
bool table_reader_start(TableReader *table, Reader *reader, TableShape shape);
RowScanner table_reader_scanner(const TableReader *table, Slice text, size_t lines_before);
/* Takes `table->row`, which was scanned with this status. */
bool table_reader_take_row(TableReader *table, RowStatus status);
bool table_reader_finish(TableReader *table);
void table_reader_free(TableReader *table);

/* Reads the reader's whole text. */
bool read_table(Reader *reader);

#endif
