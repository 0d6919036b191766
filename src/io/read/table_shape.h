/* Finding a table's delimiter, header and columns, from its first rows. */
#ifndef CHROMABIN_IO_READ_TABLE_SHAPE_H
#define CHROMABIN_IO_READ_TABLE_SHAPE_H

#include "io/read/reader.h"
#include "io/read/rows.h"

typedef enum { COLOR_COLUMN, SIZE_COLUMN, COLUMN_ROLES } ColumnRole;

#define NO_COLUMN SIZE_MAX

typedef struct {
    char delimiter;
    Row header;        /* of width 0 if there is none */
    Row first_data;    /* of width 0 if there is none */
    unsigned naming;   /* how well the header names a color and a size; 0 if not at all */
    size_t regularity; /* sampled rows of the usual width */
} TableShape;

TableShape table_shape_find(const Reader *reader);
void table_shape_free(TableShape *shape);
/* The column for each role, or NO_COLUMN. Fails, listing the columns, where it would be a guess. */
bool table_shape_columns(const TableShape *shape, const ReadOptions *options,
                         size_t columns[COLUMN_ROLES], Error *error);

/* How well a header cell names a role. An option's name, if given, is the only one that counts. */
typedef enum { NAMED_NOT, NAMED_IN_PART, NAMED_BY_SYNONYM, NAMED_EXACTLY } Naming;

Naming column_naming(Slice cell, ColumnRole role, const ReadOptions *options);

#endif
