/* Rows of text, printed in aligned columns. */
#ifndef CHROMABIN_CLI_TEXT_TABLE_H
#define CHROMABIN_CLI_TEXT_TABLE_H

#include "chromabin/base/text.h"

#include <stdio.h>

/* Set `columns` and `numeric`, zero the rest, and add the cells row by row. */
typedef struct {
    size_t columns;
    unsigned numeric; /* a bit for each column that is aligned right */
    char **cells;
    size_t count, allocated;
} Table;

void table_add(Table *table, const char *format, ...) PRINTF_LIKE(2);
void table_print(const Table *table, FILE *out);
void table_free(Table *table);

#endif
