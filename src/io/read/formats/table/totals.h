/* Telling a table's rows of totals from its items. */
#ifndef CHROMABIN_IO_READ_FORMATS_TABLE_TOTALS_H
#define CHROMABIN_IO_READ_FORMATS_TABLE_TOTALS_H

#include "io/read/formats/table/columns.h"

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

#endif
