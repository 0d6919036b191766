#include "io/read/read_table.h"

#include "chromabin/base/memory.h"
#include "io/read/cbp_directives.h"
#include "io/read/table_columns.h"
#include "io/read/table_shape.h"

#include <string.h>

typedef struct {
    Reader *reader;
    TableShape shape;
    size_t columns[COLUMN_ROLES];
    size_t total_line; /* of the latest row, if it is labelled as a sum */
    bool ok;
} Table;

static bool repeats_header(const Table *table, const Row *row)
{
    const Row *header = &table->shape.header;
    size_t length = header->starts[header->width];
    return row->width == header->width && row->starts[row->width] == length &&
           memcmp(row->text.chars, header->text.chars, length) == 0;
}

/* A cell may span lines. But if it holds what looks like whole rows, a stray quote ate them. */
static bool swallows_rows(const Table *table, const Row *row)
{
    for (size_t column = 0; column < row->width; column++) {
        Slice cell = row_cell(row, column);
        size_t delimiters = 0;
        for (size_t i = 0; i < cell.length; i++)
            delimiters += cell.start[i] == table->shape.delimiter;
        if (memchr(cell.start, '\n', cell.length) && delimiters + 1 >= table->shape.header.width &&
            memchr(cell.start, '"', cell.length))
            return true;
    }
    return false;
}

static bool take_cell(const Table *table, const Row *row, ColumnRole role, Slice *cell)
{
    size_t column = table->columns[role];
    *cell = row_cell(row, column);
    if (column == NO_COLUMN || cell->length > 0)
        return true;
    return FAIL(table->reader->error,
                "column '%.*s' is empty in this row; fill it in, or remove the row",
                SHOWN(row_cell(&table->shape.header, column)));
}

static bool read_row(Table *table, const Row *row)
{
    Reader *reader = table->reader;
    const Row *header = &table->shape.header;
    Slice first = row_cell(row, 0), name, size;
    reader->line = row->line;
    if (row->line < header->line)
        return !directive_split(first, &name, &size) || !slice_is(name, "capacity") ||
               reader_set_capacity(reader,
                                   size.length > 0 ? slice_trimmed(size) : row_cell(row, 1));
    bool is_comment =
        *first.start == '#' && (row->width != header->width || table->shape.delimiter == ' ' ||
                                (header->width == 1 && first.length > 1 && first.start[1] == ' '));
    if (repeats_header(table, row) || is_comment)
        return true;
    if (row->spans_lines && swallows_rows(table, row))
        return FAIL(
            reader->error,
            "a quote opened here takes in the next rows; close it, or double a quote that is text");
    if (row->width > header->width)
        return FAIL(
            reader->error,
            "the row has %zu cells and the header %zu; put quotes around a cell that holds a '%c'",
            row->width, header->width, table->shape.delimiter);
    table->total_line =
        slice_is(first, "total") || slice_is(first, "grand total") || slice_is(first, "sum")
            ? row->line
            : 0;
    return take_cell(table, row, COLOR_COLUMN, &name) &&
           take_cell(table, row, SIZE_COLUMN, &size) && reader_add(reader, name, size);
}

static bool visit_row(void *context, const Row *row)
{
    Table *table = context;
    table->ok = read_row(table, row);
    return table->ok;
}

static void note_columns(const Table *table)
{
    static const char *const roles[] = {"colors", "sizes"};
    for (ColumnRole role = 0; role < COLUMN_ROLES; role++)
        if (table->columns[role] == NO_COLUMN)
            instance_note(table->reader->instance, "no %s", roles[role]);
        else
            instance_note(table->reader->instance, "%s from column '%.*s'", roles[role],
                          SHOWN(row_cell(&table->shape.header, table->columns[role])));
}

static bool read_rows(Table *table)
{
    Reader *reader = table->reader;
    reader->line = MAX(table->shape.header.line, 1);
    if (table->shape.header.width == 0)
        return FAIL(reader->error,
                    "found no header with the columns' names; add one, such as 'color,size'");
    if (!table_shape_columns(&table->shape, reader->options, table->columns, reader->error))
        return false;
    note_columns(table);
    reader->suspect_points = table->shape.delimiter == ';';
    size_t unclosed = rows_visit(reader->text, table->shape.delimiter, visit_row, table);
    if (!table->ok)
        return false;
    reader->line = unclosed > 0 ? unclosed : table->total_line;
    if (unclosed > 0)
        return FAIL(reader->error, "a quote in this row is never closed; add the second one");
    return table->total_line == 0 ||
           FAIL(reader->error, "the last row looks like a total, not an item; remove it");
}

bool read_table(Reader *reader)
{
    Table table = {.reader = reader, .shape = table_shape_find(reader), .ok = true};
    bool is_blank_file = slice_trimmed(reader->text).length == 0;
    bool ok = reader_begin(reader, slice_of("")) && (is_blank_file || read_rows(&table)) &&
              reader_end(reader);
    table_shape_free(&table.shape);
    return ok;
}
