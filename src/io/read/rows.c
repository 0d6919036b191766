/* This file splits delimited text into rows of cells. A line without quotes is split directly. A
 * line with quotes goes to libcsv, first by the strict rules of RFC 4180, and then leniently if
 * those fail. A row's `count` is its number of cells, and its `width` leaves out the blank cells
 * at the end. The delimiter ' ' stands for any run of blanks. */
#include "io/read/rows.h"

#include "chromabin/base/memory.h"
#include "io/read/lines.h"

#include <csv.h>
#include <stdlib.h>

/* libcsv grows its buffer by this many bytes at a time. */
enum { CSV_BLOCK_BYTES = 1000 };

static inline void add_cell(Row *row, Slice cell)
{
    RESERVE(row->cells, row->allocated, row->count + 1);
    row->cells[row->count++] = cell;
}

/* Copies the cell into the row's text. That text may still move, so place_cells() sets the cell's
 * start later. */
static void add_own_cell(Row *row, Slice cell)
{
    text_add_bytes(&row->text, cell.start, cell.length);
    row->text.length++;
    add_cell(row, (Slice){NULL, cell.length});
}

static void place_cells(Row *row)
{
    for (size_t i = 0, start = 0; i < row->count; start += row->cells[i++].length + 1)
        row->cells[i].start = row->text.chars + start;
}

static inline void find_width(Row *row)
{
    row->width = row->count;
    while (row->width > 0 && slice_trimmed(row->cells[row->width - 1]).length == 0)
        row->width--;
}

Row row_tidied(const Row *row)
{
    Row copy = {.line = row->line};
    Text buffer = {0};
    for (size_t i = 0; i < row->count; i++)
        add_own_cell(&copy, tidy_cell(row->cells[i], &buffer));
    text_free(&buffer);
    place_cells(&copy);
    find_width(&copy);
    return copy;
}

Row row_of_numbered_columns(size_t count)
{
    Row row = {.width = count};
    for (size_t i = 1; i <= count; i++) {
        char name[32];
        snprintf(name, sizeof name, "column %zu", i);
        add_own_cell(&row, slice_of(name));
    }
    place_cells(&row);
    return row;
}

/* Returns whether the row is a line like "---" under a header, or a code fence, as in Markdown. */
bool row_is_ruling(const Row *row)
{
    size_t marks = 0;
    for (size_t column = 0; column < row->width; column++) {
        Slice cell = row_cell(row, column);
        for (size_t i = 0; i < cell.length; i++, marks++)
            if (!strchr("-=:`", cell.start[i]))
                return false;
    }
    return marks >= 3;
}

void row_free(Row *row)
{
    text_free(&row->text);
    free(row->cells);
    *row = (Row){0};
}

static void split_line(Row *row, Slice line, char delimiter)
{
    row->count = 0;
    if (delimiter == ' ') {
        for (Slice word; slice_next_word(&line, &word);)
            add_cell(row, word);
        return;
    }
    const char *start = line.start, *end = line.start + line.length;
    for (const char *at = start; at < end; at++)
        if (*at == delimiter) {
            add_cell(row, (Slice){start, (size_t)(at - start)});
            start = at + 1;
        }
    add_cell(row, (Slice){start, (size_t)(end - start)});
}

typedef struct {
    struct csv_parser parser;
    Row *row;
    bool by_blanks, is_whole;
    size_t cells; /* This many cells have ended. */
} CsvParse;

static void on_cell(void *bytes, size_t length, void *context)
{
    CsvParse *parse = context;
    parse->cells++;
    if (length > 0 || !parse->by_blanks)
        add_own_cell(parse->row, (Slice){bytes ? bytes : "", length});
}

static void on_row(int terminator, void *context)
{
    (void)terminator;
    CsvParse *parse = context;
    place_cells(parse->row);
    parse->is_whole = true;
}

static CsvParse parse_start(Row *row, char delimiter, unsigned char options)
{
    CsvParse parse = {.row = row, .by_blanks = delimiter == ' '};
    row->count = 0;
    text_clear(&row->text);
    csv_init(&parse.parser, options);
    csv_set_delim(&parse.parser, (unsigned char)delimiter);
    csv_set_blk_size(&parse.parser, CSV_BLOCK_BYTES);
    return parse;
}

static bool parse_bytes(CsvParse *parse, const char *bytes, size_t length)
{
    return csv_parse(&parse->parser, bytes, length, on_cell, on_row, parse) == length;
}

static int is_never_blank(unsigned char byte)
{
    (void)byte;
    return false;
}

/* Gives libcsv the line piece by piece, from one delimiter to the next. libcsv would trim the
 * blanks of every cell, but only blanks around quotes should be trimmed, so trimming is switched
 * for each cell. */
static bool parse_line(CsvParse *parse, Slice line, bool starts_row)
{
    char delimiter = (char)csv_get_delim(&parse->parser);
    char stop = parse->by_blanks ? '\t' : delimiter;
    for (bool starts_cell = starts_row;;) {
        const char *end = memchr(line.start, stop, line.length);
        Slice piece = {line.start, end ? (size_t)(end - line.start) : line.length};
        Slice trimmed = slice_trimmed(piece);
        bool is_quoted = trimmed.length > 0 && *trimmed.start == '"';
        size_t cells = parse->cells;
        if (starts_cell && !parse->by_blanks)
            csv_set_space_func(&parse->parser, is_quoted ? NULL : is_never_blank);
        if (!parse_bytes(parse, piece.start, piece.length) ||
            !parse_bytes(parse, end ? &delimiter : "\n", 1))
            return false;
        if (!end)
            return true;
        starts_cell = parse->cells > cells;
        line = slice_from(line, piece.length + 1);
    }
}

/* Reads a row by RFC 4180. The scanner advances only if the result is ROW_READ. ROW_NONE means
 * that the text ends inside a quote. A misplaced quote gives ROW_UNCLOSED in the first line, and
 * ROW_STRAY_QUOTE in a later line. */
static RowStatus scan_strictly(RowScanner *scanner, Row *row)
{
    CsvParse parse = parse_start(row, scanner->delimiter, CSV_STRICT);
    Slice rest = scanner->rest;
    size_t lines = 0;
    bool is_valid = true;
    for (Slice line; is_valid && !parse.is_whole && slice_next_line(&rest, &line); lines++)
        is_valid = parse_line(&parse, line, lines == 0);
    csv_free(&parse.parser);
    if (!parse.is_whole && is_valid)
        return ROW_NONE;
    if (!parse.is_whole)
        return lines > 1 ? ROW_STRAY_QUOTE : ROW_UNCLOSED;
    scanner->rest = rest;
    scanner->line += lines;
    return ROW_READ;
}

/* Splits one line, and returns false if a quote is left open. With tabs as delimiters no quote
 * counts as open, since plain TSV has no quoting. */
static bool split_leniently(Row *row, Slice line, char delimiter)
{
    CsvParse parse = parse_start(row, delimiter, 0);
    parse_line(&parse, line, true);
    csv_free(&parse.parser);
    if (parse.is_whole && (delimiter != '\t' || row->count == slice_count(line, '\t') + 1))
        return true;
    split_line(row, line, delimiter);
    return delimiter == '\t' || slice_count(line, '"') % 2 == 0;
}

/* Returns whether the line is a full row of plain TSV, although a quote in it could open a cell of
 * several lines. */
static bool is_plain_tsv(const RowScanner *scanner, Slice line, Slice rest)
{
    if (scanner->delimiter != '\t' || scanner->width < 2 || slice_count(line, '"') % 2 == 0 ||
        slice_count(line, '\t') + 1 < scanner->width)
        return false;
    size_t last_cell = line.length;
    while (line.start[last_cell - 1] != '\t')
        last_cell--;
    Slice next;
    return slice_count(slice_from(line, last_cell), '"') % 2 == 0 ||
           (slice_next_line(&rest, &next) && slice_count(next, '\t') + 1 >= scanner->width);
}

static RowStatus scan_quoted(RowScanner *scanner, Row *row)
{
    Slice rest = scanner->rest, line;
    slice_next_line(&rest, &line);
    RowStatus status = ROW_UNCLOSED;
    if (scanner->delimiter != ' ' && !is_plain_tsv(scanner, line, rest))
        status = scan_strictly(scanner, row);
    if (status == ROW_READ || (status == ROW_NONE && scanner->is_growing))
        return status;
    scanner->rest = rest;
    scanner->line++;
    if (split_leniently(row, line, scanner->delimiter))
        return ROW_READ;
    return status == ROW_NONE ? ROW_UNCLOSED : status;
}

/* Splits the next line and takes it, in one pass. Returns false if the line has a quote. */
static bool scan_unquoted(RowScanner *scanner, Row *row)
{
    const char *start = scanner->rest.start, *at = start, *end = start + scanner->rest.length;
    const char delimiter = scanner->delimiter;
    row->count = 0;
    for (; at < end && *at != '\n'; at++) {
        if (*at == '"')
            return false;
        if (*at == delimiter) {
            add_cell(row, (Slice){start, (size_t)(at - start)});
            start = at + 1;
        }
    }
    add_cell(row, (Slice){start, (size_t)(at - start)});
    if (delimiter == ' ')
        split_line(row, (Slice){scanner->rest.start, (size_t)(at - scanner->rest.start)}, ' ');
    if (at < end)
        at++;
    scanner->rest = (Slice){at, (size_t)(end - at)};
    scanner->line++;
    return true;
}

RowStatus row_scan(RowScanner *scanner, Row *row)
{
    if (scanner->rest.length == 0)
        return ROW_NONE;
    row->line = scanner->line + 1;
    RowStatus status = scan_unquoted(scanner, row) ? ROW_READ : scan_quoted(scanner, row);
    if (status != ROW_NONE)
        find_width(row);
    return status;
}
