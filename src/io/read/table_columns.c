#include "io/read/table_columns.h"

#include "chromabin/base/memory.h"

#include <ctype.h>
#include <string.h>

/* Later ones are offered by number, since telling names apart takes quadratic time. */
enum { NAMED_COLUMNS = 256 };

static const struct {
    const char *what, *option;
    ReadSetting setting;
    const char *without;
} roles[COLUMN_ROLES] = {
    {"colors", "--color-column", SETTING_COLOR_COLUMN, "the items have no colors"},
    {"sizes", "--size-column", SETTING_SIZE_COLUMN, "every item has size 0"},
};

/* Whether an option with the column's name would mean that column and no other. */
static bool has_own_name(const Row *header, size_t column)
{
    Slice name = row_cell(header, column);
    for (size_t other = 0; other < header->width; other++)
        if (other != column && slice_is(row_cell(header, other), name.start))
            return false;
    return name.length > 0 && !slice_is(name, "none");
}

static void offer_column(Remedy *remedy, const TableShape *shape, size_t column)
{
    Slice name = row_cell(&shape->header, column), sample = row_cell(&shape->first_data, column);
    bool by_name = column < NAMED_COLUMNS && has_own_name(&shape->header, column);
    Text value = {0}, label = {0}, detail = {0};
    text_add(&label, "%.*s", SHOWN(name));
    if (by_name) {
        text_add_bytes(&value, name.start, name.length);
    } else {
        text_add(&value, "%zu", column + 1);
        text_add(&label, "%s(column %zu)", name.length > 0 ? " " : "", column + 1);
    }
    if (sample.length > 0)
        text_add(&detail, "%.*s, …", SHOWN(sample));
    remedy_add(remedy, text_string(&value), text_string(&label), text_string(&detail));
    text_free(&value);
    text_free(&label);
    text_free(&detail);
}

static void offer_columns(Remedy *remedy, const TableShape *shape, ColumnRole role,
                          const char *problem)
{
    remedy_offer(remedy, roles[role].setting, "%c%s.", toupper((unsigned char)*problem),
                 problem + 1);
    for (size_t column = 0; remedy && column < shape->header.width; column++)
        offer_column(remedy, shape, column);
    remedy_add(remedy, "none", "none", roles[role].without);
}

static bool fail_listing(const TableShape *shape, const ReadOptions *options, ColumnRole role,
                         const char *problem, Error *error)
{
    const Row *header = &shape->header;
    offer_columns(options->remedy, shape, role, problem);
    Text list = {0};
    for (size_t column = 0; column < header->width && list.length < 600; column++)
        text_add(&list, "%s'%.*s'", column > 0 ? ", " : "", SHOWN(row_cell(header, column)));
    error_set(
        error, "%s; the columns are %s. Name one with %s, or give '%s none' for items without %s",
        problem, text_string(&list), roles[role].option, roles[role].option, roles[role].what);
    text_free(&list);
    return false;
}

static bool find_column(const TableShape *shape, ColumnRole role, const ReadOptions *options,
                        size_t *found, Error *error)
{
    const Row *header = &shape->header;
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
           fail_listing(shape, options, role, problem.message, error);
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
    columns[SIZE_COLUMN] = NO_COLUMN;
    bool wants_sizes = !options->zero_sizes || options->size_column;
    if (!find_column(shape, COLOR_COLUMN, options, &columns[COLOR_COLUMN], error) ||
        (wants_sizes && !find_column(shape, SIZE_COLUMN, options, &columns[SIZE_COLUMN], error)))
        return false;
    if (columns[COLOR_COLUMN] == NO_COLUMN && !options->color_column &&
        has_unused(shape, columns, COLOR_COLUMN))
        return fail_listing(shape, options, COLOR_COLUMN, "no column has a usual name for colors",
                            error);
    bool is_void = columns[COLOR_COLUMN] == NO_COLUMN;
    if (columns[SIZE_COLUMN] == NO_COLUMN && wants_sizes && !options->size_column &&
        (is_void || has_unused(shape, columns, SIZE_COLUMN)))
        return fail_listing(shape, options, SIZE_COLUMN, "no column has a usual name for sizes",
                            error);
    if (columns[SIZE_COLUMN] != NO_COLUMN && columns[SIZE_COLUMN] == columns[COLOR_COLUMN])
        return fail_listing(shape, options, SIZE_COLUMN,
                            "one column cannot hold both the colors and the sizes", error);
    return true;
}
