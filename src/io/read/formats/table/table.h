/* Tables: CSV and its relatives. Each row becomes items, an error, or a remark. */
#ifndef CHROMABIN_IO_READ_FORMATS_TABLE_TABLE_H
#define CHROMABIN_IO_READ_FORMATS_TABLE_TABLE_H

#include "io/read/formats/table/shape.h"
#include "io/read/formats/table/totals.h"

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
