#include "io/read/table_shape.h"

#include "chromabin/base/memory.h"
#include "io/read/cbp_directives.h"
#include "io/read/column_names.h"
#include "io/read/file_name.h"

#include <string.h>

enum { SAMPLE_ROWS = 60, SAMPLE_BYTES = 1 << 18 };
/* What a cell that is a usual name, and nothing else, adds to a header's naming. */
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

/* Keeps the row, unless it is a directive or has a comment. */
static bool sample_row(void *context, const Row *row)
{
    Sample *sample = context;
    Slice name, value;
    if (!has_comment(row, sample->by_blanks) &&
        !(directive_split(row_cell(row, 0), &name, &value) && directive_is_known(name)))
        sample->rows[sample->count++] = row_copy(row);
    return sample->count < SAMPLE_ROWS;
}

static bool has_number(const Row *row)
{
    for (size_t column = 0; column < row->width; column++)
        if (number_is_meant(row_cell(row, column)))
            return true;
    return false;
}

/* The commonest width, the larger among equals, and how many rows have it. */
static size_t usual_width(const Sample *sample, size_t *rows)
{
    size_t usual = 0;
    *rows = 0;
    for (size_t i = 0; i < sample->count; i++) {
        size_t width = sample->rows[i].width, alike = 0;
        for (size_t j = 0; j < sample->count; j++)
            alike += sample->rows[j].width == width;
        if (alike > *rows || (alike == *rows && width > usual)) {
            usual = width;
            *rows = alike;
        }
    }
    return usual;
}

static unsigned header_naming(const Row *row, const ReadOptions *options)
{
    Naming best[COLUMN_ROLES] = {NAMED_NOT, NAMED_NOT};
    for (size_t column = 0; column < row->width; column++)
        for (ColumnRole role = 0; role < COLUMN_ROLES; role++)
            best[role] = MAX(best[role], column_naming(row_cell(row, column), role, options));
    /* A whole name in one cell counts for more than parts of names in two. */
    static const unsigned worth[] = {0, 1, WHOLE_NAME, WHOLE_NAME + 1};
    return worth[best[COLOR_COLUMN]] + worth[best[SIZE_COLUMN]];
}

/* The header is the first full row, unless that is a title and a row with better names follows
 * before the data. A first row that names nothing is a header only above a row with numbers. */
static size_t find_header(const Sample *sample, size_t width, const ReadOptions *options,
                          unsigned *naming)
{
    size_t header = sample->count, full_rows = 0, data_rows = 0;
    *naming = 0;
    for (size_t i = 0; i < sample->count && data_rows < 2; i++) {
        const Row *row = &sample->rows[i];
        if (row->width < width || (sample->by_blanks && row->width > width))
            continue;
        unsigned own = header_naming(row, options);
        bool numeric = has_number(row), is_first = full_rows++ == 0;
        bool above_numbers = i + 1 < sample->count && has_number(&sample->rows[i + 1]);
        bool fits_better =
            header < sample->count && row->width == width && sample->rows[header].width != width;
        if (is_first
                ? own >= (numeric ? 2 : 1) * WHOLE_NAME || (!numeric && (own > 0 || above_numbers))
                : own + fits_better > *naming && own >= WHOLE_NAME && !numeric) {
            header = i;
            *naming = own;
        }
        data_rows += numeric;
    }
    return header;
}

static TableShape shape_with(const Reader *reader, char delimiter)
{
    Sample sample = {.by_blanks = delimiter == ' '};
    TableShape shape = {.delimiter = delimiter};
    rows_visit((Slice){reader->text.start, MIN(reader->text.length, SAMPLE_BYTES)}, delimiter,
               sample_row, &sample);
    size_t width = usual_width(&sample, &shape.regularity);
    bool is_named = reader->options->color_column || reader->options->size_column;
    size_t header = find_header(&sample, delimiter == NO_DELIMITER ? 1 : MAX(width, 2),
                                reader->options, &shape.naming);
    /* Columns given by number name no header; then it is the first row, if that has no number. */
    if (header == sample.count && is_named && sample.count > 0 && sample.rows[0].width > 1 &&
        !has_number(&sample.rows[0]))
        header = 0;
    if (header < sample.count)
        shape.header = row_copy(&sample.rows[header]);
    if (header + 1 < sample.count)
        shape.first_data = row_copy(&sample.rows[header + 1]);
    if (delimiter != NO_DELIMITER && shape.first_data.width == 1 && width == 1 &&
        shape.naming < 2 * WHOLE_NAME)
        table_shape_free(&shape);
    for (size_t i = 0; i < sample.count; i++)
        row_free(&sample.rows[i]);
    return shape;
}

void table_shape_free(TableShape *shape)
{
    row_free(&shape->header);
    row_free(&shape->first_data);
    *shape = (TableShape){0};
}

static bool is_better(const TableShape *shape, const TableShape *best)
{
    if (shape->header.width == 0 || best->header.width == 0)
        return shape->header.width > 0;
    /* Blanks, or nothing, split any text somehow, so they only win by names that it would lose. */
    if (shape->delimiter == ' ' || shape->delimiter == NO_DELIMITER)
        return best->naming == 0 && shape->naming >= WHOLE_NAME;
    return shape->naming != best->naming ? shape->naming > best->naming
                                         : shape->regularity > best->regularity;
}

TableShape table_shape_find(const Reader *reader)
{
    static const char delimiters[] = {'\t', ';', ',', '|', ' ', NO_DELIMITER};
    TableShape best = {0};
    for (size_t i = 0; i < COUNT_OF(delimiters); i++) {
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

bool looks_like_table(const Reader *reader)
{
    const ReadOptions *options = reader->options;
    if (options->color_column || options->size_column)
        return true;
    TableShape shape = table_shape_find(reader);
    bool is_split = shape.header.width > 1 && shape.first_data.width == shape.header.width;
    bool is_table;
    if (has_extension(reader->path, ".cbp"))
        is_table = shape.naming >= 2 * WHOLE_NAME;
    else if (is_named_as_table(reader->path))
        is_table = shape.header.width > 0;
    else
        is_table = shape.naming >= WHOLE_NAME ||
                   (is_split && (shape.delimiter != ' ' || shape.naming > 0));
    table_shape_free(&shape);
    return is_table;
}
