/* Finding a table's delimiter and header, from its first rows. */
#ifndef CHROMABIN_IO_READ_TABLE_SHAPE_H
#define CHROMABIN_IO_READ_TABLE_SHAPE_H

#include "io/read/reader.h"
#include "io/read/rows.h"

typedef struct {
    char delimiter;
    Row header;        /* of width 0 if there is none */
    Row first_data;    /* of width 0 if there is none */
    unsigned naming;   /* how well the header names a color and a size; 0 if not at all */
    size_t regularity; /* sampled rows of the usual width */
} TableShape;

TableShape table_shape_find(const Reader *reader);
void table_shape_free(TableShape *shape);

/* Whether the text is a table with a header. */
bool looks_like_table(const Reader *reader);

#endif
