/* A table's own cells, kept so that its rows can be written back. */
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

typedef enum { PARTS_UNSEEN, PARTS_DECIMAL, PARTS_FRACTION, PARTS_MIXED } PartStyle;

/* How a file writes its sizes. Later rows never change how an earlier sum is written. */
typedef struct {
    SizeStyle style;    /* of the first size */
    char suffix[16];    /* the unit after the first size, with its blank */
    PartStyle parts;    /* of the first size that is not whole */
    bool decimal_comma; /* of that size too */
} Notation;

/* How a file writes its rows. */
typedef struct {
    char delimiter;        /* 0 if there is no table */
    bool states_delimiter; /* in a first line "sep=;" */
    bool has_mark;         /* of byte order */
    const char *encoding;  /* as iconv names it; NULL for UTF-8 */
    const char *line_end;
} Dialect;

/* A zeroed one is empty. A layout that is no table sets only the dialect and the notation. */
typedef struct {
    size_t width; /* the cells of each row; 0 if there is no table */
    Dialect dialect;
    Notation notation;

    Text cells;     /* row by row from the header on, each with its NUL */
    size_t *starts; /* of the cells */
    size_t cell_count, cells_allocated;
    uint32_t *item_rows; /* the header is row 0 */
    size_t item_count, items_allocated;
} SourceRows;

/* Both are valid until a row is added. The columns of a table without a header are "column 1"
 * and so on. */
const char *source_rows_header(const SourceRows *rows, size_t column);
const char *source_rows_cell(const SourceRows *rows, size_t item, size_t column);
/* Appends a size or a level exactly, in the file's notation and unit. */
void source_rows_write_size(Text *text, const SourceRows *rows, const Instance *instance,
                            Size size);
/* Leaves it empty. */
void source_rows_free(SourceRows *rows);

/* For readers: each row is `width` cells, and then owns the items that no earlier row does. */
void source_rows_add_cell(SourceRows *rows, const char *cell, size_t length);
void source_rows_claim_items(SourceRows *rows, size_t item_count);

#endif
