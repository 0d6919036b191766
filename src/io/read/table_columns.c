#include "io/read/table_columns.h"

#include "chromabin/base/memory.h"

#include <string.h>

static const struct {
    const char *what, *option;
} roles[COLUMN_ROLES] = {
    {"colors", "--color-column"},
    {"sizes", "--size-column"},
};

static bool fail_listing(const Row *header, ColumnRole role, const char *problem, Error *error)
{
    Text list = {0};
    for (size_t column = 0; column < header->width && list.length < 600; column++)
        text_add(&list, "%s'%.*s'", column > 0 ? ", " : "", SHOWN(row_cell(header, column)));
    error_set(
        error, "%s; the columns are %s. Name one with %s, or give '%s none' for items without %s",
        problem, text_string(&list), roles[role].option, roles[role].option, roles[role].what);
    text_free(&list);
    return false;
}

static bool find_column(const Row *header, ColumnRole role, const ReadOptions *options,
                        size_t *found, Error *error)
{
    Naming best = NAMED_NOT;
    size_t rival = NO_COLUMN;
    *found = NO_COLUMN;
    for (size_t column = 0; column < header->width; column++) {
        Naming naming = column_naming(row_cell(header, column), role, options);
        if (naming > best) {
            best = naming;
            *found = column;
            rival = NO_COLUMN;
        } else if (naming == best && best != NAMED_NOT) {
            rival = column;
        }
    }
    const char *name = column_requested(options, role);
    uint64_t number;
    Error problem;
    if (rival != NO_COLUMN)
        error_set(&problem, "both column %zu and column %zu could hold the %s", *found + 1,
                  rival + 1, roles[role].what);
    else if (*found != NO_COLUMN || !name || strcmp(name, "none") == 0)
        return true;
    else if (parse_count(slice_of(name), &number) && number >= 1 && number <= header->width)
        *found = (size_t)number - 1;
    else
        error_set(&problem, "there is no column '%.40s'", name);
    return (rival == NO_COLUMN && *found != NO_COLUMN) ||
           fail_listing(header, role, problem.message, error);
}

/* Whether a column that nothing uses could be meant for the role: text for colors, numbers for
 * sizes. To read on without it would be a guess. */
static bool has_unused(const TableShape *shape, const size_t columns[COLUMN_ROLES], ColumnRole role)
{
    for (size_t column = 0; column < shape->header.width; column++) {
        Slice cell = row_cell(&shape->first_data, column);
        bool used = column == columns[COLOR_COLUMN] || column == columns[SIZE_COLUMN];
        bool is_numeric = cell.length > 0 && (number_is_meant(cell) || is_digit(*cell.start));
        if (!used && (cell.length == 0      ? row_cell(&shape->header, column).length > 0
                      : role == SIZE_COLUMN ? is_numeric
                                            : !number_is_meant(cell)))
            return true;
    }
    return false;
}

bool table_shape_columns(const TableShape *shape, const ReadOptions *options,
                         size_t columns[COLUMN_ROLES], Error *error)
{
    const Row *header = &shape->header;
    columns[SIZE_COLUMN] = NO_COLUMN;
    bool wants_sizes = !options->zero_sizes || options->size_column;
    if (!find_column(header, COLOR_COLUMN, options, &columns[COLOR_COLUMN], error) ||
        (wants_sizes && !find_column(header, SIZE_COLUMN, options, &columns[SIZE_COLUMN], error)))
        return false;
    if (columns[COLOR_COLUMN] == NO_COLUMN && !options->color_column &&
        has_unused(shape, columns, COLOR_COLUMN))
        return fail_listing(header, COLOR_COLUMN, "no column has a usual name for colors", error);
    bool is_void = columns[COLOR_COLUMN] == NO_COLUMN;
    if (columns[SIZE_COLUMN] == NO_COLUMN && wants_sizes && !options->size_column &&
        (is_void || has_unused(shape, columns, SIZE_COLUMN)))
        return fail_listing(header, SIZE_COLUMN, "no column has a usual name for sizes", error);
    if (columns[SIZE_COLUMN] != NO_COLUMN && columns[SIZE_COLUMN] == columns[COLOR_COLUMN])
        return fail_listing(header, SIZE_COLUMN,
                            "one column cannot hold both the colors and the sizes", error);
    return true;
}
