/* Which column holds the colors, and which the sizes. */
#ifndef CHROMABIN_IO_READ_TABLE_COLUMNS_H
#define CHROMABIN_IO_READ_TABLE_COLUMNS_H

#include "io/read/column_names.h"
#include "io/read/table_shape.h"

#define NO_COLUMN SIZE_MAX

/* The column for each role, or NO_COLUMN. Fails, listing the columns, where it would be a guess. */
bool table_shape_columns(const TableShape *shape, const ReadOptions *options,
                         size_t columns[COLUMN_ROLES], Error *error);

#endif
