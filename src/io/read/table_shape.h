/* These functions find a table's shape, which is its delimiter and its header, from its first
 * rows. */
#ifndef CHROMABIN_IO_READ_TABLE_SHAPE_H
#define CHROMABIN_IO_READ_TABLE_SHAPE_H

#include "io/read/reader.h"
#include "io/read/rows.h"

typedef struct {
    char delimiter;
    Row header;          /* The header is cleaned. Its width is 0 if the text is not a table. */
    bool is_headless;    /* The header is made up, and has the line number of the first row. */
    bool is_split;       /* The header has several cells, and the next row has as many. */
    unsigned name_score; /* This rates how well the header names a color and a size, from 0 up. */
    size_t regularity;   /* This many sampled rows have the usual width. */
} TableShape;

TableShape table_shape_find(const Reader *reader);
void table_shape_free(TableShape *shape);

/* Returns whether a delimiter other than blanks separates the cells. */
bool table_shape_is_delimited(const TableShape *shape);
/* Takes note of a first line "sep=;", which spreadsheets write. */
void table_note_separator(Reader *reader);

/* Returns whether the options, or a first line like "sep=;", say that the text is a table. */
bool table_is_requested(const Reader *reader);
/* Returns whether a text of this shape should be read as a table. */
bool looks_like_table(const Reader *reader, const TableShape *shape);

#endif
