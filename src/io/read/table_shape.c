/* This file finds a table's delimiter and header. It splits a sample of the first rows with each
 * possible delimiter, and looks for a header in each result. The delimiter wins whose header
 * best names a color and a size, and among equals the one whose rows are most regular. A row's
 * `count` is its number of cells, and its `width` leaves out the blank cells at the end. A role
 * is what a column holds, such as the colors or the sizes. */
#include "io/read/table_shape.h"

#include "chromabin/base/memory.h"
#include "io/read/columns.h"
#include "io/read/directives.h"
#include "io/read/lines.h"

#include <ctype.h>
#include <string.h>

enum { SAMPLE_ROWS = 60, SAMPLE_BYTES = 1 << 18 };
/* A cell that is exactly a usual name adds at least this much to a header's score. */
enum { WHOLE_NAME = 3 };

typedef struct {
    Row rows[SAMPLE_ROWS];
    size_t count;
    bool by_blanks;
} Sample;

/* A first column may be headed "#"; any other # that starts a word starts a comment. */
static bool has_comment(const Row *row, bool by_blanks)
{
    for (size_t column = 0; column < row->width; column++) {
        const char *cell = row_cell(row, column).start;
        bool is_heading = strcmp(cell, "#") == 0 && row->width > 1 && !by_blanks;
        if ((*cell == '#' && !is_heading && (column == 0 || by_blanks)) || strstr(cell, " # "))
            return true;
    }
    return false;
}

/* Collects the first rows, except blank rows, rulings, directives and rows with a comment. */
static void take_sample(Sample *sample, Slice text, char delimiter)
{
    RowScanner scanner = {.rest = {text.start, MIN(text.length, SAMPLE_BYTES)},
                          .delimiter = delimiter};
    /* The cut must not fall within a character. */
    while (scanner.rest.length < text.length && (text.start[scanner.rest.length] & 0xC0) == 0x80)
        scanner.rest.length--;
    Row scanned = {0};
    while (sample->count < SAMPLE_ROWS && row_scan(&scanner, &scanned) != ROW_NONE) {
        Row row = row_tidied(&scanned);
        Slice name, value;
        scanner.width = MAX(scanner.width, row.count);
        if (row.width > 0 && !row_is_ruling(&row) && !has_comment(&row, sample->by_blanks) &&
            !(directive_split(row_cell(&row, 0), &name, &value) && directive_is_known(name)))
            sample->rows[sample->count++] = row;
        else
            row_free(&row);
    }
    row_free(&scanned);
}

static bool has_number(const Row *row)
{
    for (size_t column = 0; column < row->width; column++)
        if (quantity_is_meant(row_cell(row, column)))
            return true;
    return false;
}

/* A row must reach the last column that the options give by its number. */
static size_t least_width(const ReadOptions *options)
{
    uint64_t least = 0, number;
    for (ColumnRole role = 0; role <= NAME_COLUMN; role++)
        if (column_number(options, role, &number))
            least = MAX(least, number);
    return (size_t)least;
}

/* Returns the commonest width, or the larger among equals, and sets `rows` to the number of rows
 * that have it. Rows of a single cell count only if one cell may be enough, or if there are no
 * other rows. */
static size_t usual_width(const Sample *sample, size_t least, size_t *rows)
{
    size_t usual = 0;
    *rows = 0;
    for (size_t i = 0; i < sample->count; i++) {
        size_t width = sample->rows[i].width, alike = 0;
        for (size_t j = 0; j < sample->count; j++)
            alike += sample->rows[j].width == width;
        bool is_short = width == 1 && least > 1;
        bool was_short = usual == 0 || (usual == 1 && least > 1);
        bool is_commoner = alike > *rows || (alike == *rows && width > usual);
        if (is_short == was_short ? is_commoner : was_short) {
            usual = width;
            *rows = alike;
        }
    }
    return usual;
}

/* Returns whether the role's option is the number of one of the row's columns. A cell that holds
 * that number then does not count as the column's name. */
static bool is_by_number(const Row *row, ColumnRole role, const ReadOptions *options)
{
    uint64_t number;
    return column_number(options, role, &number) && number <= row->count;
}

/* Rates how well the row names a color column and a size column. From 2 * WHOLE_NAME on, it
 * clearly names both. A row that names only the copies or the items' names scores 1. */
static unsigned header_score(const Row *row, const ReadOptions *options)
{
    NameMatch best[COLUMN_ROLES] = {NAME_MATCH_NONE};
    for (ColumnRole role = 0; role <= NAME_COLUMN; role++)
        for (size_t column = 0; column < row->width; column++) {
            NameMatch own = is_by_number(row, role, options)
                                ? column_name_match(row_cell(row, column), role, &(ReadOptions){0})
                                : column_name_match(row_cell(row, column), role, options);
            best[role] = MAX(best[role], own);
        }
    /* A whole name in one cell counts for more than parts of names in two. */
    static const unsigned points[] = {[NAME_MATCH_NONE] = 0,
                                      [NAME_MATCH_PARTIAL] = 1,
                                      [NAME_MATCH_SYNONYM] = WHOLE_NAME,
                                      [NAME_MATCH_EXACT] = WHOLE_NAME + 1};
    unsigned name_score = points[best[COLOR_COLUMN]] + points[best[SIZE_COLUMN]];
    if (name_score > 0)
        return name_score;
    return MAX(best[COUNT_COLUMN], best[NAME_COLUMN]) >= NAME_MATCH_SYNONYM ? 1 : 0;
}

/* Returns whether the row has enough cells to be the header. Unless blanks are the delimiter, a
 * shorter row will do if it clearly names both a color and a size. */
static bool is_full_row(const Sample *sample, const Row *row, size_t width, unsigned score)
{
    if (sample->by_blanks)
        return row->width == width;
    return row->width >= width || (score >= 2 * WHOLE_NAME && row->width >= 2);
}

/* Returns the index of the header, or the sample's count if there is no header. The header is the
 * first full row, unless that is a title and a row with better names follows before the data. A
 * first row that names nothing is a header only above a row with numbers. */
static size_t find_header(const Sample *sample, size_t width, const ReadOptions *options,
                          unsigned *name_score)
{
    size_t header = sample->count, full_rows = 0, data_rows = 0;
    *name_score = 0;
    for (size_t i = 0; i < sample->count && data_rows < 2; i++) {
        const Row *row = &sample->rows[i];
        unsigned own = header_score(row, options);
        if (!is_full_row(sample, row, width, own))
            continue;
        bool numeric = has_number(row);
        bool is_first = full_rows == 0;
        full_rows++;
        bool above_numbers = i + 1 < sample->count && has_number(&sample->rows[i + 1]);
        bool fits_better =
            header < sample->count && row->width == width && sample->rows[header].width != width;
        /* Of two rows with the same score, the row with the table's usual width wins. */
        bool is_header;
        if (!is_first)
            is_header = !numeric && own >= WHOLE_NAME && own + fits_better > *name_score;
        else if (numeric)
            is_header = own >= 2 * WHOLE_NAME;
        else
            is_header = own > 0 || above_numbers;
        if (is_header) {
            header = i;
            *name_score = own;
        }
        data_rows += numeric;
    }
    return header;
}

/* If --color-column gives a number, returns whether a later row has this row's color in that
 * column. */
static bool color_recurs(const Sample *sample, size_t row, const ReadOptions *options)
{
    uint64_t number;
    if (!column_number(options, COLOR_COLUMN, &number) || number == 0)
        return false;
    Slice color = row_cell(&sample->rows[row], (size_t)number - 1);
    for (size_t later = row + 1; later < sample->count; later++)
        if (color.length > 0 &&
            slice_is(row_cell(&sample->rows[later], (size_t)number - 1), color.start))
            return true;
    return false;
}

/* Even if no row names a column, the options or the file's name may call for a table. Returns the
 * row at which that table starts, or the sample's count if there is no table. The first full row is
 * the header, unless it could be an item. In that case, shorter rows above it that have a number
 * are items too. */
static size_t find_start(const Reader *reader, const Sample *sample, size_t width,
                         bool *is_headless)
{
    size_t first = 0;
    while (first < sample->count && sample->rows[first].width < width)
        first++;
    if (first == sample->count || width < 2)
        return sample->count;
    *is_headless = has_number(&sample->rows[first]) || color_recurs(sample, first, reader->options);
    for (size_t row = first; *is_headless && row-- > 0;)
        if (sample->rows[row].width > 1 && has_number(&sample->rows[row]))
            first = row;
    bool has_rows = first + 1 < sample->count || reader->is_live;
    bool is_named =
        is_named_as_table(reader->path) && !*is_headless && has_rows && !sample->by_blanks;
    return table_is_requested(reader) || is_named ? first : sample->count;
}

static size_t most_cells(const Sample *sample, size_t usual)
{
    size_t most = usual;
    for (size_t i = 0; i < sample->count; i++)
        if (sample->rows[i].width <= usual)
            most = MAX(most, sample->rows[i].count);
    return most;
}

/* Returns the shape that this delimiter gives. Its header has width 0 if no table is found. */
static TableShape shape_with(const Reader *reader, char delimiter)
{
    Sample sample = {.by_blanks = delimiter == ' '};
    TableShape shape = {.delimiter = delimiter};
    take_sample(&sample, reader->text, delimiter);
    size_t width = usual_width(&sample, least_width(reader->options), &shape.regularity);
    size_t header = find_header(&sample, delimiter == NO_DELIMITER ? 1 : MAX(width, 2),
                                reader->options, &shape.name_score);
    if (header == sample.count)
        header = find_start(reader, &sample, width, &shape.is_headless);
    if (header < sample.count) {
        const Row *row = &sample.rows[header];
        size_t next_width = header + 1 < sample.count ? row[1].width : 0;
        shape.header = shape.is_headless ? row_of_numbered_columns(most_cells(&sample, width))
                                         : row_tidied(row);
        shape.header.line = row->line;
        bool next_agrees = next_width == row->width ||
                           (next_width > 1 && delimiter != ' ' && row[1].count == row->count);
        /* In a stream, the next row has not come yet. */
        bool names_suffice = reader->is_live && shape.name_score > 0 && delimiter != ' ';
        shape.is_split = row->width > 1 && (next_agrees || names_suffice);
        /* A delimiter that splits only the header is a character of its text, so the shape is
         * emptied, unless the header clearly names two columns. */
        if (delimiter != NO_DELIMITER && next_width == 1 && width == 1 &&
            shape.name_score < 2 * WHOLE_NAME)
            table_shape_free(&shape);
    }
    for (size_t i = 0; i < sample.count; i++)
        row_free(&sample.rows[i]);
    return shape;
}

void table_shape_free(TableShape *shape)
{
    row_free(&shape->header);
    *shape = (TableShape){0};
}

bool table_shape_is_delimited(const TableShape *shape)
{
    return shape->header.width > 0 && shape->delimiter != ' ' && shape->delimiter != NO_DELIMITER;
}

static bool is_better(const TableShape *shape, const TableShape *best)
{
    if (shape->header.width == 0 || best->header.width == 0)
        return shape->header.width > 0;
    /* Any text can be split at blanks or not at all, so those two choices win only if they find
     * names where the best delimiter finds none. */
    if (!table_shape_is_delimited(shape))
        return best->name_score == 0 && shape->name_score >= WHOLE_NAME;
    if (shape->name_score != best->name_score)
        return shape->name_score > best->name_score;
    return shape->regularity > best->regularity;
}

TableShape table_shape_find(const Reader *reader)
{
    static const char delimiters[] = {'\t', ';', ',', '|', ' ', NO_DELIMITER};
    TableShape best = reader->separator ? shape_with(reader, reader->separator) : (TableShape){0};
    if (best.header.width > 0 && !slice_starts_with(row_cell(&best.header, 0), "sep="))
        return best;
    table_shape_free(&best);
    for (size_t i = 0; i < COUNT_OF(delimiters) && !(reader->separator && reader->is_live); i++) {
        TableShape shape = shape_with(reader, delimiters[i]);
        if (is_better(&shape, &best)) {
            table_shape_free(&best);
            best = shape;
        } else {
            table_shape_free(&shape);
        }
    }
    return best;
}

void table_note_separator(Reader *reader)
{
    Slice rest = reader->text, line;
    if (!slice_next_line(&rest, &line) || line.length != strlen("sep=;") ||
        !slice_starts_with(line, "sep="))
        return;
    char separator = line.start[strlen("sep=")];
    if (!isalnum((unsigned char)separator) && separator != '"')
        reader->separator = separator;
}

bool table_is_requested(const Reader *reader)
{
    const ReadOptions *options = reader->options;
    if (options->layout)
        return strcmp(options->layout, "table") == 0;
    return reader->separator || options->color_column || options->size_column ||
           options->count_column || options->name_column;
}

bool looks_like_table(const Reader *reader, const TableShape *shape)
{
    if (reader->options->layout || table_is_requested(reader))
        return table_is_requested(reader);
    if (has_extension(reader->path, ".cbp"))
        return shape->name_score >= 2 * WHOLE_NAME;
    if (is_named_as_table(reader->path))
        return shape->header.width > 0;
    return shape->name_score >= WHOLE_NAME ||
           (shape->is_split && (shape->delimiter != ' ' || shape->name_score > 0));
}
