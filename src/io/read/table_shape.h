/* Finding a table's delimiter and header, from its first rows. */
#ifndef CHROMABIN_IO_READ_TABLE_SHAPE_H
#define CHROMABIN_IO_READ_TABLE_SHAPE_H

#include "io/read/reader.h"
#include "io/read/rows.h"

typedef struct {
    char delimiter;
    Row header;        /* cleaned; of width 0 if this is no table */
    bool is_headless;  /* the header is made up, and its line is that of the first row */
    bool is_split;     /* the next row has as many cells as the header, and more than one */
    unsigned naming;   /* how well the header names a color and a size; 0 if not at all */
    size_t regularity; /* sampled rows of the usual width */
} TableShape;

TableShape table_shape_find(const Reader *reader);
void table_shape_free(TableShape *shape);

/* Whether a delimiter other than blanks parts the cells. */
bool table_shape_is_delimited(const TableShape *shape);
/* Takes note of a first line "sep=;", which spreadsheets write. */
void table_note_separator(Reader *reader);

/* Whether that line or the options say that the text is a table. */
bool table_is_demanded(const Reader *reader);
/* Whether the text of this shape is to be read as a table. */
bool looks_like_table(const Reader *reader, const TableShape *shape);

#endif
