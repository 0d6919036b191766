/* Which columns hold the colors, the sizes, the copies and the names. */
#ifndef CHROMABIN_IO_READ_FORMATS_TABLE_COLUMNS_H
#define CHROMABIN_IO_READ_FORMATS_TABLE_COLUMNS_H

#include "io/read/formats/table/column_names.h"
#include "io/read/items/reader_state.h"
#include "io/read/text/rows.h"

#define NO_COLUMN SIZE_MAX

typedef struct {
    size_t of[COLUMN_ROLES]; /* NO_COLUMN where there is none */
} Columns;

/* Fails, listing the columns, where it would be a guess. `sample` is the first row of data,
 * cleaned; while it is NULL, only what no row could change is an error. */
bool columns_choose(const Reader *reader, const Row *header, const Row *sample, Columns *columns);
/* Says which were taken, and which left. */
void columns_remark(Reader *reader, const Row *header, const Columns *columns);

#endif
