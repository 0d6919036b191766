/* SourceRows keep the original cells of a table, and the way in which its file writes rows and
 * sizes, so that a schedule can be written in the same form. */
#ifndef CHROMABIN_IO_READ_SOURCE_ROWS_H
#define CHROMABIN_IO_READ_SOURCE_ROWS_H

#include "chromabin/core/instance.h"

typedef enum {
    SIZES_AS_NUMBERS,
    SIZES_AS_PERCENTAGES,
    SIZES_AS_MINUTES_SECONDS,
    SIZES_AS_HOURS_MINUTES,
    SIZES_AS_HOURS_MINUTES_SECONDS
} SizeStyle;

/* This says how a file writes the fractional part of a size: as in 2.5, in 5/2, or in 2 1/2. */
typedef enum { PARTS_UNSEEN, PARTS_DECIMAL, PARTS_FRACTION, PARTS_MIXED } PartStyle;

/* A Notation says how a file writes its sizes. It is taken from the first sizes, so later rows
 * never change how an earlier sum is written. */
typedef struct {
    SizeStyle style; /* The first size sets the style. */
    char suffix[16]; /* This is the unit after the first size, with any blank before it. */
    PartStyle parts; /* The first size that is not whole sets this field and the next. */
    bool decimal_comma;
} Notation;

/* A Dialect says how a file writes its rows. */
typedef struct {
    char delimiter;        /* The delimiter is 0 if the file is not a table. */
    bool states_delimiter; /* The file starts with a line like "sep=;". */
    bool has_mark;         /* The file starts with a byte-order mark. */
    const char *encoding;  /* This is iconv's name for the encoding, or NULL for UTF-8. */
    const char *line_end;
} Dialect;

/* Zeroed SourceRows are empty. A file that is not a table sets only the dialect and the
 * notation. */
typedef struct {
    size_t width; /* Each row has this many cells. The width is 0 if there is no table. */
    Dialect dialect;
    Notation notation;

    Text cells;     /* The cells are stored row by row from the header on, each ending in NUL. */
    size_t *starts; /* Each cell starts at this offset in `cells`. */
    size_t cell_count, cells_allocated;
    uint32_t *item_rows; /* Each item came from this row. The header is row 0. */
    size_t item_count, items_allocated;
} SourceRows;

/* The strings that these two functions return are valid until a row is added. The columns of a
 * table without a header are named "column 1" and so on. */
const char *source_rows_header(const SourceRows *rows, size_t column);
const char *source_rows_cell(const SourceRows *rows, size_t item, size_t column);
/* Appends a size or a level exactly, in the file's notation and unit. */
void source_rows_write_size(Text *text, const SourceRows *rows, const Instance *instance,
                            Size size);
/* Frees the contents and leaves the rows empty. */
void source_rows_free(SourceRows *rows);

/* A reader adds the `width` cells of a row, and then lets the row claim all items that no earlier
 * row has claimed. */
void source_rows_add_cell(SourceRows *rows, const char *cell, size_t length);
void source_rows_claim_items(SourceRows *rows, size_t item_count);

#endif
