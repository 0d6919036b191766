/* These functions read tables in CSV and similar formats. Each row becomes items, an error, or a
 * note that says why it was skipped. Rows of totals, which spreadsheets often have, are recognized
 * and skipped. */
#ifndef CHROMABIN_IO_READ_TABLE_H
#define CHROMABIN_IO_READ_TABLE_H

#include "io/read/columns.h"
#include "io/read/table_shape.h"

/* Totals keep the sum of the first `count` items, so that each item is added only once. A zeroed
 * structure is the empty sum. */
typedef struct {
    size_t count;
    Size sum, unit;
    size_t lookalikes; /* This many rows were labeled like totals, but were items. */
} Totals;

bool is_label_of_total(Slice cell);

/* Works like is_label_of_total(), but rejects most cells by their first letter. */
static inline bool could_label_total(Slice cell)
{
    char first = (char)(*cell.start | LOWERCASE_BIT);
    return cell.length >= 3 && (first == 't' || first == 's' || first == 'g') &&
           is_label_of_total(cell);
}

/* Returns whether the cleaned row is a total of the items above it. The first row that only looks
 * like a total gets a note. */
bool row_is_total(Totals *totals, Reader *reader, const Columns *columns, const Row *header,
                  const Row *row);

typedef struct {
    Reader *reader;
    TableShape shape;
    Columns columns;
    bool is_settled; /* A row of data has confirmed the columns. */
    /* A size that starts with a digit cannot be a repeated heading, and needs no unit from another
     * column. */
    bool has_plain_rows;
    bool is_stuck;    /* The error is about the header, so no row can be read. */
    const Unit *unit; /* A row under the header gave this unit. */
    Totals totals;
    Row row;
    Text color, size; /* These buffers hold cleaned cells. */
} TableReader;

/* Takes ownership of the shape, even if it fails. */
bool table_reader_start(TableReader *table, Reader *reader, TableShape shape);
RowScanner table_reader_scanner(const TableReader *table, Slice text, size_t lines_before);
/* Reads `table->row`, which was scanned with this status. */
bool table_reader_take_row(TableReader *table, RowStatus status);
bool table_reader_finish(TableReader *table);
void table_reader_free(TableReader *table);

/* Reads the reader's whole text. */
bool read_table(Reader *reader);

#endif
