/* This file writes a schedule, which is a CSV table with a row for each item: the item's own
 * cells, its bin, its position in the bin, and the level at which it starts. With
 * `is_like_input`, the schedule has the delimiter, the line endings and the encoding of the
 * input file. `rows` holds the cells of the input, and its `width` is 0 if the input is not a
 * table. */
#include "chromabin/io/write/writers.h"

#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/core/packing.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static const char *const added_columns[] = {"bin", "position", "start"};

struct Schedule {
    FILE *out;
    bool is_terminal, is_like_input;
    /* This converts to the input's encoding, and is opened when first needed. */
    iconv_t *encoder;
    const Instance *instance;
    const SourceRows *rows;
    /* If the input is not a table, these say which columns to write. */
    bool has_names, has_colors;
    bool omitted_a_name; /* An item had a name, but the schedule has no column for it. */

    Packing packing;   /* This holds the items whose rows have been written. */
    uint32_t *heights; /* This counts the items in each bin. */
    size_t heights_allocated;
    Text line, cell;
};

Schedule *schedule_open(FILE *out, const Instance *instance, const SourceRows *rows,
                        bool is_like_input)
{
    Schedule *schedule = NEW(Schedule, 1);
    *schedule = (Schedule){.out = out,
                           .is_terminal = isatty(fileno(out)),
                           .instance = instance,
                           .rows = rows,
                           .is_like_input = is_like_input,
                           .has_colors = !instance_is_uncolored(instance),
                           .packing = packing_new(instance, 0)};
    for (size_t i = 0; i < instance->count && !schedule->has_names; i++)
        schedule->has_names = instance_item_name(instance, i) != NULL;
    return schedule;
}

void schedule_close(Schedule *schedule)
{
    if (!schedule)
        return;
    if (schedule->encoder)
        iconv_close(*schedule->encoder);
    free(schedule->encoder);
    packing_free(&schedule->packing);
    free(schedule->heights);
    text_free(&schedule->line);
    text_free(&schedule->cell);
    free(schedule);
}

static char delimiter_of(const Schedule *schedule)
{
    char own = schedule->rows->dialect.delimiter;
    return (char)(schedule->is_like_input && own ? own : ',');
}

static void add_cell(Schedule *schedule, const char *cell)
{
    char delimiter = delimiter_of(schedule);
    if (schedule->is_like_input)
        csv_add_cell_between(&schedule->line, cell, delimiter);
    else
        csv_add_cell(&schedule->line, cell);
    text_add_bytes(&schedule->line, &delimiter, 1);
}

/* Writes the line in the input's encoding. From the first character that the encoding lacks, the
 * line stays UTF-8. That happens only with a stream of mixed encodings. */
static void put_encoded(Schedule *schedule, const char *encoding)
{
    iconv_t encoder = schedule->encoder ? *schedule->encoder : iconv_open(encoding, "UTF-8");
    char *in = schedule->line.chars;
    size_t left = schedule->line.length;
    if (!schedule->encoder && (intptr_t)encoder != -1)
        schedule->encoder = memory_copy(&encoder, 1, sizeof encoder);
    for (bool has_more = schedule->encoder != NULL; has_more;) {
        char block[1024], *out = block;
        size_t room = sizeof block;
        has_more = iconv(encoder, &in, &left, &out, &room) == (size_t)-1 && errno == E2BIG;
        fwrite(block, 1, sizeof block - room, schedule->out);
    }
    fwrite(in, 1, left, schedule->out);
}

/* Replaces the last delimiter by the line's ending, and writes the line. A terminal is sent only
 * what it can show. */
static void end_line(Schedule *schedule)
{
    const Dialect *dialect = &schedule->rows->dialect;
    bool is_like_input = schedule->is_like_input && !schedule->is_terminal && dialect->line_end;
    Text *line = &schedule->line;
    const char *end = is_like_input ? dialect->line_end : "\n";
    line->length--;
    text_add_bytes(line, end, strlen(end));
    if (schedule->is_terminal) {
        text_clear(&schedule->cell);
        text_add_printable(&schedule->cell, line->chars, !locale_is_utf8());
    }
    if (is_like_input && dialect->encoding)
        put_encoded(schedule, dialect->encoding);
    else
        fputs(schedule->is_terminal ? schedule->cell.chars : line->chars, schedule->out);
    text_clear(line);
}

/* Compares as a spreadsheet's lookup does, ignoring case and surrounding spaces. */
static bool is_named(const char *heading, const char *name)
{
    heading += strspn(heading, " ");
    size_t length = strlen(name);
    return strncasecmp(heading, name, length) == 0 &&
           !heading[length + strspn(heading + length, " ")];
}

static bool table_has(const SourceRows *rows, const char *name)
{
    for (size_t column = 0; column < rows->width; column++)
        if (is_named(source_rows_header(rows, column), name))
            return true;
    return false;
}

/* Sets `name` to the column's heading in the schedule, and returns whether the column was
 * renamed. */
static bool name_column(const SourceRows *rows, size_t column, Text *name)
{
    const char *heading = source_rows_header(rows, column);
    for (size_t i = 0; i < COUNT_OF(added_columns); i++) {
        if (!is_named(heading, added_columns[i]))
            continue;
        text_clear(name);
        text_add(name, "input_%s", added_columns[i]);
        for (size_t number = 2; table_has(rows, name->chars); number++) {
            text_clear(name);
            text_add(name, "input_%s_%zu", added_columns[i], number);
        }
        return true;
    }
    text_clear(name);
    text_add(name, "%s", heading);
    return false;
}

void schedule_write_header(Schedule *schedule)
{
    const Dialect *dialect = &schedule->rows->dialect;
    if (schedule->is_like_input && dialect->has_mark && !schedule->is_terminal)
        text_add(&schedule->line, "\xEF\xBB\xBF"); /* This is the byte-order mark. */
    if (schedule->is_like_input && dialect->states_delimiter)
        text_add(&schedule->line, "sep=%c%s", dialect->delimiter, dialect->line_end);
    for (size_t column = 0; column < schedule->rows->width; column++) {
        name_column(schedule->rows, column, &schedule->cell);
        add_cell(schedule, text_string(&schedule->cell));
    }
    if (schedule->rows->width == 0)
        text_add(&schedule->line, "%s%ssize,", schedule->has_names ? "name," : "",
                 schedule->has_colors ? "color," : "");
    for (size_t i = 0; i < COUNT_OF(added_columns); i++)
        add_cell(schedule, added_columns[i]);
    end_line(schedule);
}

void schedule_add_remarks(Text *text, const Schedule *schedule)
{
    Text name = {0};
    for (size_t column = 0; column < schedule->rows->width; column++)
        if (name_column(schedule->rows, column, &name))
            text_add(text, "%sits own column '%s' is written as '%s'", text->length > 0 ? "; " : "",
                     source_rows_header(schedule->rows, column), name.chars);
    if (schedule->omitted_a_name)
        text_add(text, "%snames are left out, as the first item had none",
                 text->length > 0 ? "; " : "");
    text_free(&name);
}

static void add_size(Schedule *schedule, Size size)
{
    text_clear(&schedule->cell);
    source_rows_write_size(&schedule->cell, schedule->rows, schedule->instance, size);
    add_cell(schedule, text_string(&schedule->cell));
}

static void add_table_cells(Schedule *schedule, size_t item)
{
    for (size_t column = 0; column < schedule->rows->width; column++)
        add_cell(schedule, source_rows_cell(schedule->rows, item, column));
}

static void add_item_cells(Schedule *schedule, size_t item)
{
    const Instance *instance = schedule->instance;
    const char *name = instance_item_name(instance, item);
    if (schedule->has_names)
        add_cell(schedule, name ? name : "");
    else if (name)
        schedule->omitted_a_name = true;
    if (schedule->has_colors)
        add_cell(schedule, instance_color_name(instance, instance->colors[item]));
    add_size(schedule, instance->sizes[item]);
}

void schedule_write_row(Schedule *schedule, BinId bin)
{
    Packing *packing = &schedule->packing;
    /* An instance that is still arriving may have gained colors, or a finer unit of size. */
    packing_catch_up(packing, schedule->instance);
    bool is_new = bin == packing->bin_count;
    RESERVE(schedule->heights, schedule->heights_allocated, (size_t)bin + 1);
    if (is_new)
        schedule->heights[bin] = 0;
    schedule->heights[bin]++;

    SizePool pool = {0};
    if (schedule->rows->width > 0)
        add_table_cells(schedule, packing->items);
    else
        add_item_cells(schedule, packing->items);
    text_add(&schedule->line, "%u%c%u%c", bin + 1, delimiter_of(schedule), schedule->heights[bin],
             delimiter_of(schedule));
    add_size(schedule, is_new ? size_of(0)
                              : size_subtract(&pool, packing->capacity, packing->bins[bin].room));
    end_line(schedule);
    size_pool_free(&pool);

    Choice choice = choice_of(bin, REASON_PLAN);
    packing_apply(packing, instance_item(schedule->instance, packing->items), &choice);
}
