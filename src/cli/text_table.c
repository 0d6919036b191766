#include "cli/text_table.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/unicode.h"

#include <stdlib.h>
#include <string.h>

void table_add(Table *table, const char *format, ...)
{
    Text raw = {0}, cell = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&raw, format, arguments);
    va_end(arguments);
    text_add_printable(&cell, text_string(&raw), !locale_is_utf8());
    RESERVE(table->cells, table->allocated, table->count + 1);
    table->cells[table->count++] = string_copy(text_string(&cell));
    text_free(&raw);
    text_free(&cell);
}

void table_print(const Table *table, FILE *out)
{
    size_t *widths = NEW(size_t, table->columns), owed = 0;
    for (size_t i = 0; i < table->count; i++)
        widths[i % table->columns] = MAX(widths[i % table->columns], utf8_width(table->cells[i]));
    for (size_t i = 0; i < table->count; i++) {
        size_t column = i % table->columns, padding = widths[column] - utf8_width(table->cells[i]);
        bool right = table->numeric >> column & 1;
        /* Blanks are owed until text follows them, so no line ends in any. */
        owed += right ? padding : 0;
        if (*table->cells[i]) {
            fprintf(out, "%*s%s", (int)owed, "", table->cells[i]);
            owed = 0;
        }
        owed += 2 + (right ? 0 : padding);
        if (column + 1 == table->columns) {
            putc('\n', out);
            owed = 0;
        }
    }
    free(widths);
}

void table_free(Table *table)
{
    for (size_t i = 0; i < table->count; i++)
        free(table->cells[i]);
    free(table->cells);
}
