/* This file reads the rows of a table. The first part recognizes rows of totals. The second part
 * turns each row into items, or skips it with a note if it is a title, a comment, a ruling, a
 * repeated header, a row of units or a total. `columns.of[role]` is the index of the column with
 * that role, or NO_COLUMN. A cleaned row has its unusual Unicode characters replaced or dropped.
 * A table `is_settled` once its first row of data has confirmed the columns. */
#include "io/read/table.h"

#include "chromabin/base/memory.h"
#include "io/read/directives.h"
#include "io/read/lines.h"
#include "io/read/reader.h"

/* A cell may label its row as a total, as "Total time", "Total" and "Subtotal" do, in this
 * order. */
typedef enum { NO_LABEL, LABEL_AND_MORE, LABEL_OF_ALL, LABEL_OF_SOME } TotalLabel;

/* Returns whether the words name a quantity, as the "time" of "Total time" does, and the "Recall"
 * of "Total Recall" does not. */
static bool names_quantity(Slice words)
{
    return words.length > 0 &&
           (strchr("([0123456789", *words.start) || column_is_named_as_time(words) ||
            column_name_match(words, SIZE_COLUMN, &(ReadOptions){0}) != NAME_MATCH_NONE);
}

static TotalLabel label_of(Slice cell)
{
    static const struct {
        const char *word;
        TotalLabel label;
    } labels[] = {{"total", LABEL_OF_ALL},       {"totals", LABEL_OF_ALL},
                  {"grand total", LABEL_OF_ALL}, {"sum", LABEL_OF_ALL},
                  {"summe", LABEL_OF_ALL},       {"gesamt", LABEL_OF_ALL},
                  {"subtotal", LABEL_OF_SOME},   {"sub-total", LABEL_OF_SOME}};
    if (cell.length > 0 && cell.start[cell.length - 1] == ':')
        cell.length--;
    for (size_t i = 0; i < COUNT_OF(labels); i++)
        if (slice_is(cell, labels[i].word))
            return labels[i].label;
    if (slice_starts_with(cell, "total ") &&
        names_quantity(slice_trimmed(slice_from(cell, strlen("total ")))))
        return LABEL_AND_MORE;
    return NO_LABEL;
}

bool is_label_of_total(Slice cell)
{
    return label_of(cell) != NO_LABEL;
}

/* This summarizes the cells of a row other than its size, its unit and its numbers. */
typedef struct {
    TotalLabel label;
    size_t blanks, words;
} RowText;

static RowText row_text_of(const Row *row, const Columns *columns, size_t width)
{
    RowText row_text = {.label = NO_LABEL};
    for (size_t column = 0; column < width; column++) {
        Slice cell = row_cell(row, column);
        if (column == columns->of[SIZE_COLUMN] || column == columns->of[UNIT_COLUMN] ||
            is_digit(*cell.start))
            continue;
        if (row_text.label == NO_LABEL && label_of(cell) != NO_LABEL)
            row_text.label = label_of(cell);
        else if (cell.length > 0 && !slice_is(cell, "-"))
            row_text.words++;
        else
            row_text.blanks += column != columns->of[COUNT_COLUMN];
    }
    return row_text;
}

/* Returns the total size of all items so far. `totals` keeps the sum of the first `count` items,
 * which is rescaled because the instance's unit may have become finer since. */
static Size sum_so_far(Totals *totals, Instance *instance)
{
    SizePool *pool = &instance->pool;
    if (totals->count > 0)
        totals->sum =
            size_multiply(pool, totals->sum, size_divide(pool, instance->unit, totals->unit));
    totals->sum =
        size_add(pool, totals->sum, instance_load(instance, totals->count, instance->count, pool));
    totals->count = instance->count;
    totals->unit = instance->unit;
    return totals->sum;
}

/* A track or an artist may be named "Total", so the size must confirm the label. The size does so
 * if it is the sum of the items above. It also does so if no item is larger, and either it fits no
 * bin or the row has blank cells. A row without a label must hold the sum of at least two items. */
static bool size_is_total(Totals *totals, Reader *reader, Slice cell, RowText row_text)
{
    Instance *instance = reader->instance;
    SizePool pool = {0};
    Ratio size;
    bool is_total = row_text.label != NO_LABEL;
    if (row_text.label != LABEL_OF_SOME && reader_peek_size(reader, cell, &pool, &size)) {
        builder_finish(&reader->builder);
        Size own = size_multiply(&pool, size.numerator, instance->unit);
        bool is_sum =
            !size_is_zero(own) &&
            size_equal(own, size_multiply(&pool, sum_so_far(totals, instance), size.denominator));
        bool is_largest =
            !size_less(own, size_multiply(&pool, instance->largest, size.denominator));
        bool is_oversized =
            size_less(size_multiply(&pool, instance->capacity, size.denominator), own);
        if (row_text.label == NO_LABEL)
            is_total = is_sum && instance->count > 1;
        else
            is_total = is_sum || (is_largest && (is_oversized || row_text.blanks > 0));
    }
    size_pool_free(&pool);
    return is_total;
}

bool row_is_total(Totals *totals, Reader *reader, const Columns *columns, const Row *header,
                  const Row *row)
{
    RowText row_text = row_text_of(row, columns, header->width);
    bool is_unlabelled = columns->of[NAME_COLUMN] != NO_COLUMN &&
                         row_cell(row, columns->of[NAME_COLUMN]).length == 0 &&
                         row_cell(row, columns->of[COLOR_COLUMN]).length == 0;
    if (reader->instance->count == 0 || row_text.words > 0 ||
        (row_text.label == NO_LABEL && !is_unlabelled))
        return false;
    if (size_is_total(totals, reader, row_cell(row, columns->of[SIZE_COLUMN]), row_text))
        return true;
    if (row_text.label != NO_LABEL && totals->lookalikes++ == 0)
        notes_add(&reader->notes, "line %zu is not the sum of those above, so it is an item",
                  row->line);
    return false;
}

static bool fail_at_header(TableReader *table)
{
    table->reader->line = MAX(table->shape.header.line, 1);
    table->is_stuck = true;
    return false;
}

/* Stores the cell with the line endings that it had in the file. `line` is the line on which the
 * cell starts, and is advanced past those endings. */
static void keep_cell(const Reader *reader, Slice cell, size_t *line)
{
    Text whole = {0};
    while (reader->source) {
        const char *end = memchr(cell.start, '\n', cell.length);
        if (!end)
            break;
        text_add(&whole, "%.*s%s", (int)(end - cell.start), cell.start,
                 lines_end_of(reader->source, (*line)++));
        cell = slice_from(cell, (size_t)(end - cell.start) + 1);
    }
    if (whole.length > 0) {
        text_add_bytes(&whole, cell.start, cell.length);
        cell = slice_of_text(&whole);
    }
    source_rows_add_cell(reader->options->rows, cell.start, cell.length);
    text_free(&whole);
}

/* Stores the row's cells. Each copy of the row is written back separately, so the cell in
 * `copies_column` becomes 1. */
static void keep_cells(const TableReader *table, const Row *row, size_t copies_column)
{
    SourceRows *rows = table->reader->options->rows;
    if (!rows)
        return;
    rows->width = table->shape.header.count;
    rows->dialect.delimiter = table->shape.delimiter == NO_DELIMITER ? ',' : table->shape.delimiter;
    size_t line = row->line;
    for (size_t column = 0; column < rows->width; column++) {
        Slice cell = slice_of("");
        if (column == copies_column)
            cell = slice_of("1");
        else if (column < row->count)
            cell = row->cells[column];
        keep_cell(table->reader, cell, &line);
    }
    source_rows_claim_items(rows, table->reader->instance->count);
}

bool table_reader_start(TableReader *table, Reader *reader, TableShape shape)
{
    *table = (TableReader){.reader = reader, .shape = shape};
    reader->points_may_group = shape.delimiter == ';';
    if (shape.header.width == 0) {
        error_set(reader->error,
                  "found no header with the columns' names; add one, such as 'color,size'");
        return fail_at_header(table);
    }
    if (shape.is_headless)
        keep_cells(table, &shape.header, NO_COLUMN);
    if (!columns_choose(reader, &shape.header, NULL, &table->columns))
        return fail_at_header(table);
    return true;
}

RowScanner table_reader_scanner(const TableReader *table, Slice text, size_t lines_before)
{
    return (RowScanner){.rest = text,
                        .line = lines_before,
                        .delimiter = table->shape.delimiter,
                        .width = table->shape.header.count};
}

static bool take_stated_unit(TableReader *table, const Row *sample)
{
    Reader *reader = table->reader;
    size_t column = table->columns.of[SIZE_COLUMN];
    Slice name = row_cell(&table->shape.header, column);
    const Unit *unit = table->unit ? table->unit : column_unit(name);
    if (column_could_measure(name, TIME) && !column_could_measure(name, LENGTH))
        reader->measure.expected = TIME;
    if (unit && slice_starts_with(name, "duration"))
        unit = unit_among(unit, TIME);
    /* A size like 3:45 means the same under the heading "min" as under "s". */
    if (!unit || (unit != unit_hours() && slice_count(row_cell(sample, column), ':') > 0))
        return true;
    return reader_set_unit(reader, unit);
}

static bool confirm_columns(TableReader *table, const Row *sample)
{
    Reader *reader = table->reader;
    if (!columns_choose(reader, &table->shape.header, sample, &table->columns))
        return fail_at_header(table);
    const size_t *of = table->columns.of;
    table->is_settled = true;
    table->has_plain_rows = of[UNIT_COLUMN] == NO_COLUMN &&
                            !is_digit(*row_cell(&table->shape.header, of[SIZE_COLUMN]).start);
    if (table->shape.is_headless)
        notes_add(&reader->notes, "no header");
    columns_add_notes(reader, &table->shape.header, &table->columns);
    if (!take_stated_unit(table, sample))
        return fail_at_header(table);
    return true;
}

static bool take_row_above(TableReader *table, const Row *row)
{
    Slice name, value;
    if (directive_split(row_cell(row, 0), &name, &value) && slice_is(name, "capacity"))
        return reader_set_capacity(table->reader,
                                   value.length > 0 ? slice_trimmed(value) : row_cell(row, 1));
    notes_add_line(&table->reader->notes, LINE_ABOVE_TABLE, row->line);
    return true;
}

static bool repeats_header(const Row *header, const Row *row)
{
    for (size_t column = 0; column < header->width; column++)
        if (strcmp(row_cell(row, column).start, row_cell(header, column).start) != 0)
            return false;
    return row->width == header->width;
}

/* A row that starts with # is a comment only if it cannot be an item. */
static bool is_comment(const TableReader *table, const Row *row)
{
    Slice first = row_cell(row, 0);
    size_t cells = table->shape.header.count, size = table->columns.of[SIZE_COLUMN];
    if (*first.start != '#')
        return false;
    if (row->width > cells || (table->shape.delimiter == ' ' && first.length == 1))
        return true;
    if (size != NO_COLUMN)
        return !quantity_is_meant(row_cell(row, size));
    return row->count < cells || (cells == 1 && (first.length == 1 || first.start[1] == ' '));
}

/* Returns why a cleaned row is not an item, or LINE_KINDS if it is an item. */
static LineKind kind_of(TableReader *table, const Row *row)
{
    const Unit *unit;
    if (row_is_ruling(row))
        return LINE_OF_RULING;
    if (repeats_header(&table->shape.header, row))
        return LINE_OF_HEADER;
    if (is_comment(table, row))
        return LINE_OF_COMMENT;
    Slice size = row_cell(row, table->columns.of[SIZE_COLUMN]);
    bool is_dash =
        slice_is(size, "-") && row_cell(row, table->columns.of[COLOR_COLUMN]).length == 0;
    if (!table->is_settled && (cell_is_unit(size, &unit) || is_dash)) {
        table->unit = unit;
        return LINE_OF_UNITS;
    }
    if (row_is_total(&table->totals, table->reader, &table->columns, &table->shape.header, row))
        return LINE_OF_TOTALS;
    return LINE_KINDS;
}

/* Reads a number of copies, such as "4", "4.0", "4x" or "4 pcs". */
static bool read_copies(const TableReader *table, Slice cell, uint64_t *copies)
{
    static const char *const endings[] = {"",  ".0", ",0", ".00", ",00",
                                          "x", "×",  "pc", "pcs", "ea"};
    size_t digits = 0;
    while (digits < cell.length && is_digit(cell.start[digits]))
        digits++;
    for (size_t i = 0; i < COUNT_OF(endings); i++)
        if (slice_is(slice_trimmed(slice_from(cell, digits)), endings[i]) &&
            parse_count((Slice){cell.start, digits}, copies))
            return true;
    return FAIL(
        table->reader->error,
        "'%.*s' is not a number of copies; write a whole number, or give '--count-column none'",
        SHOWN(cell));
}

/* Returns the row's size. If a column of units gives its unit, the unit is appended. */
static Slice size_of_row(TableReader *table, const Row *row)
{
    Slice size = row_cell(row, table->columns.of[SIZE_COLUMN]),
          unit = row_cell(row, table->columns.of[UNIT_COLUMN]);
    if (unit.length == 0 || !number_is_meant(size))
        return size;
    text_clear(&table->size);
    text_add(&table->size, "%.*s %.*s", (int)size.length, size.start, SHOWN(unit));
    return slice_of_text(&table->size);
}

/* Adds the row's item and its copies. The color, the size and the row's count must be clean. */
static bool add_items(TableReader *table, const Row *row, Slice color, Slice size)
{
    Reader *reader = table->reader;
    const size_t *of = table->columns.of;
    Slice count = row_cell(row, of[COUNT_COLUMN]);
    size_t start = reader->instance->count;
    uint64_t copies = 1;
    if (count.length > 0 && !read_copies(table, count, &copies))
        return false;
    if (copies == 0) {
        notes_add_line(&reader->notes, LINE_WITHOUT_COPIES, row->line);
        return true;
    }
    if (size.length == 0 && of[SIZE_COLUMN] != NO_COLUMN)
        return FAIL(reader->error,
                    "column '%.*s' is empty in this row; fill it in, or remove the row",
                    SHOWN(row_cell(&table->shape.header, of[SIZE_COLUMN])));
    bool lacks_color = color.length == 0 && of[COLOR_COLUMN] != NO_COLUMN;
    if (!reader_add(reader, lacks_color ? slice_of(BLANK_COLOR) : color, size))
        return false;
    if (of[NAME_COLUMN] != NO_COLUMN)
        reader_name(reader, row_cell(&table->row, of[NAME_COLUMN]));
    if (copies > 1 && !reader_repeat(reader, start, copies))
        return false;
    if (lacks_color)
        notes_add_line(&reader->notes, LINE_WITHOUT_COLOR, row->line);
    if (count.length == 0 && of[COUNT_COLUMN] != NO_COLUMN)
        notes_add_line(&reader->notes, LINE_WITHOUT_COUNT, row->line);
    if (reader->options->rows)
        keep_cells(table, &table->row, count.length > 0 ? of[COUNT_COLUMN] : NO_COLUMN);
    return true;
}

static bool take_cleaned(TableReader *table, const Row *row)
{
    Reader *reader = table->reader;
    const Row *header = &table->shape.header;
    if (row->width == 0)
        return true;
    if (row->line < header->line)
        return take_row_above(table, row);
    if (row->line == header->line && !table->shape.is_headless) {
        keep_cells(table, &table->row, NO_COLUMN);
        return true;
    }
    LineKind kind = kind_of(table, row);
    if (kind != LINE_KINDS) {
        notes_add_line(&reader->notes, kind, row->line);
        return true;
    }
    if (!table->is_settled && !confirm_columns(table, row))
        return false;
    if (row->width > header->count)
        return FAIL(
            reader->error,
            "the row has %zu cells and the header %zu; put quotes around a cell that holds a '%c'",
            row->width, header->count, table->shape.delimiter);
    return add_items(table, row, row_cell(row, table->columns.of[COLOR_COLUMN]),
                     size_of_row(table, row));
}

static inline bool is_clean_number(Slice cell)
{
    unsigned char bits = 0;
    for (size_t i = 0; i < cell.length; i++)
        bits |= (unsigned char)cell.start[i];
    return cell.length > 0 && is_digit(*cell.start) && bits < 0x80;
}

/* Most rows are plainly items, and need no cleaned copy. Returns whether this row is one, and if
 * so sets its color and size. Whatever could be a comment or a total takes the slow path. */
static inline bool is_plain_item(TableReader *table, const Row *row, Slice *color, Slice *size)
{
    const size_t *of = table->columns.of;
    *size = row_cell(row, of[SIZE_COLUMN]);
    if (!table->has_plain_rows || row->width > table->shape.header.count ||
        !is_clean_number(*size) ||
        (of[COUNT_COLUMN] != NO_COLUMN && !is_clean_number(row_cell(row, of[COUNT_COLUMN]))))
        return false;
    Slice first = row_cell(row, 0);
    if (*first.start == '#' || could_label_total(first))
        return false;
    if (of[COLOR_COLUMN] == NO_COLUMN) {
        Slice name = row_cell(row, of[NAME_COLUMN]);
        *color = (Slice){"", 0};
        return of[NAME_COLUMN] == NO_COLUMN || (name.length > 0 && !could_label_total(name));
    }
    *color =
        tidy_cell(of[COLOR_COLUMN] == 0 ? first : row_cell(row, of[COLOR_COLUMN]), &table->color);
    return color->length > 0 && (color->start == first.start || !could_label_total(*color));
}

bool table_reader_take_row(TableReader *table, RowStatus status)
{
    Reader *reader = table->reader;
    Slice color, size;
    reader->line = table->row.line;
    if (status == ROW_UNCLOSED && reader->line >= table->shape.header.line)
        return FAIL(reader->error, "a quote in this row is never closed; add the second one");
    if (status == ROW_STRAY_QUOTE && reader->line >= table->shape.header.line)
        return FAIL(
            reader->error,
            "a quote opened here takes in the next rows; close it, or double a quote that is text");
    if (is_plain_item(table, &table->row, &color, &size))
        return add_items(table, &table->row, color, size);
    Row cleaned = row_tidied(&table->row);
    bool ok = take_cleaned(table, &cleaned);
    row_free(&cleaned);
    return ok;
}

bool table_reader_finish(TableReader *table)
{
    return table->is_settled || confirm_columns(table, &(Row){0});
}

void table_reader_free(TableReader *table)
{
    table_shape_free(&table->shape);
    row_free(&table->row);
    text_free(&table->color);
    text_free(&table->size);
}

static bool read_rows(Reader *reader)
{
    TableReader table;
    bool ok = table_reader_start(&table, reader, table_shape_find(reader));
    RowScanner scanner = table_reader_scanner(&table, reader->text, 0);
    while (ok) {
        RowStatus status = row_scan(&scanner, &table.row);
        if (status == ROW_NONE)
            break;
        ok = table_reader_take_row(&table, status);
    }
    ok = ok && table_reader_finish(&table);
    table_reader_free(&table);
    return ok;
}

bool read_table(Reader *reader)
{
    bool is_blank_file = slice_trimmed(reader->text).length == 0;
    if (!reader_begin(reader, slice_of("")))
        return false;
    if (!is_blank_file && !read_rows(reader))
        return false;
    return reader_end(reader);
}
