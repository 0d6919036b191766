#include "io/read/rows.h"

#include "chromabin/base/memory.h"

#include <csv.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    RowVisitor *visit;
    void *context;
    bool skips_empty_cells, stopped;
    size_t line, cells;
    Row row;
} Walk;

Row row_copy(const Row *row)
{
    Row copy = {.line = row->line, .width = row->width};
    text_add_bytes(&copy.text, row->text.chars, row->text.length);
    copy.starts = memory_copy(row->starts, row->width + 1, sizeof *row->starts);
    return copy;
}

void row_free(Row *row)
{
    text_free(&row->text);
    free(row->starts);
    *row = (Row){0};
}

static inline void add_cell(Walk *walk, Slice cell)
{
    Row *row = &walk->row;
    cell = slice_trimmed(cell);
    if (cell.length == 0 && walk->skips_empty_cells)
        return;
    RESERVE(row->starts, row->allocated, walk->cells + 2);
    row->starts[walk->cells++] = row->text.length;
    text_add_bytes(&row->text, cell.start, cell.length);
    row->starts[walk->cells] = ++row->text.length;
    if (cell.length > 0)
        row->width = walk->cells;
}

static void on_cell(void *bytes, size_t length, void *context)
{
    add_cell(context, (Slice){bytes ? bytes : "", length});
}

/* A line under a header, or a code fence, as Markdown has them. */
static bool is_ruling(const Row *row)
{
    size_t marks = 0;
    for (size_t i = 0; i < row->text.length; i++) {
        char c = row->text.chars[i];
        if (c != '\0' && c != '-' && c != '=' && c != ':' && c != '`')
            return false;
        marks += c != '\0';
    }
    return marks >= 3;
}

static void on_row(int terminator, void *context)
{
    (void)terminator;
    Walk *walk = context;
    Row *row = &walk->row;
    row->spans_lines = walk->line > row->line;
    if (row->width > 0 && !walk->stopped && !is_ruling(row))
        walk->stopped = !walk->visit(walk->context, row);
    text_clear(&row->text);
    row->width = walk->cells = 0;
    row->line = walk->line + 1;
}

static void parse_line(struct csv_parser *parser, Walk *walk, Slice line)
{
    for (const char *tab;
         walk->skips_empty_cells && (tab = memchr(line.start, '\t', line.length));) {
        size_t length = (size_t)(tab - line.start);
        csv_parse(parser, line.start, length, on_cell, on_row, walk);
        csv_parse(parser, " ", 1, on_cell, on_row, walk);
        line = (Slice){tab + 1, line.length - length - 1};
    }
    csv_parse(parser, line.start, line.length, on_cell, on_row, walk);
}

/* A whole row without a quote needs no parser, and long tables are made of those. */
static void split_line(Walk *walk, Slice line, char delimiter)
{
    const char *start = line.start, *end = line.start + line.length;
    for (const char *at = start; at <= end; at++)
        if (at == end || *at == delimiter) {
            add_cell(walk, (Slice){start, (size_t)(at - start)});
            start = at + 1;
        }
    on_row('\n', walk);
}

size_t rows_visit(Slice text, char delimiter, RowVisitor *visit, void *context)
{
    Walk walk = {
        .visit = visit, .context = context, .skips_empty_cells = delimiter == ' ', .row.line = 1};
    struct csv_parser parser;
    csv_init(&parser, CSV_REPALL_NL);
    csv_set_delim(&parser, (unsigned char)delimiter);
    csv_set_blk_size(&parser, 1 << 16);
    for (Slice line; !walk.stopped && slice_next_line(&text, &line);) {
        walk.line++;
        if (walk.row.line == walk.line && delimiter != ' ' && !memchr(line.start, '"', line.length))
            split_line(&walk, line, delimiter);
        else
            parse_line(&parser, &walk, (Slice){line.start, (size_t)(text.start - line.start)});
    }
    /* A last newline ends the last row, unless that is still inside quotes. */
    csv_parse(&parser, "\n", 1, on_cell, on_row, &walk);
    size_t unclosed = !walk.stopped && walk.row.line <= walk.line ? walk.row.line : 0;
    csv_free(&parser);
    row_free(&walk.row);
    return unclosed;
}
