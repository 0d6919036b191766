#include "io/read/formats/cbp/item.h"

/* A count and a capacity come within this many numbers. */
enum { HEAD_NUMBERS = 3 };

typedef struct {
    size_t lines;
    size_t head;         /* the lines of one number that come first */
    size_t crowded_line; /* the first with several, or 0 */
    size_t width;        /* of that line */
    bool is_even;        /* so are all later ones */
} Outline;

static Outline outline_of(const Reader *reader)
{
    Outline outline = {.is_even = true};
    for (size_t start = 0, end = 0; start < reader->instance->count; start = end) {
        while (end < reader->instance->count && reader->lines[end] == reader->lines[start])
            end++;
        outline.lines++;
        if (outline.crowded_line > 0) {
            outline.is_even &= end - start == outline.width;
        } else if (end - start > 1) {
            outline.crowded_line = reader->lines[start];
            outline.width = end - start;
        } else {
            outline.head++;
        }
    }
    return outline;
}

static bool item_is(const Instance *instance, size_t item, size_t number)
{
    SizePool pool = {0};
    bool is =
        size_equal(instance->sizes[item], size_multiply(&pool, instance->unit, size_of(number)));
    size_pool_free(&pool);
    return is;
}

void offer_table(Remedy *remedy, const char *problem)
{
    remedy_offer(remedy, SETTING_LAYOUT, "%s", problem);
    remedy_add(remedy, "table", "a table", "each row is one item");
    remedy_add(remedy, "cbp", "a list", "every number is a size");
}

static bool fail_as_table(Reader *reader, size_t line, const char *problem)
{
    reader->line = line;
    offer_table(reader->options->remedy, "Its numbers could be a table's rows, or a plain list.");
    return FAIL(reader->error,
                "%s; if each row is one item, name its columns, as in --color-column 1 "
                "--size-column 2; if it is a size and its copies, give --size-column 1 "
                "--count-column 2; if every number is a size, give --layout cbp",
                problem);
}

static void remark_on_head(Reader *reader)
{
    const Instance *instance = reader->instance;
    for (size_t i = 0; i < HEAD_NUMBERS && i + 2 < instance->count; i++) {
        size_t rest = instance->count - i - 1;
        if (item_is(instance, i, rest) || (i == 0 && item_is(instance, i, rest - 1)))
            remarks_add(
                &reader->remarks,
                "the %s number counts the rest, but is taken as a size; remove it if it is none",
                (const char *[]){"first", "second", "third"}[i]);
        else if (i < 2 && reader->measure.has_capacity &&
                 size_equal(instance->sizes[i], instance->capacity))
            remarks_add(&reader->remarks,
                        "the %s number equals the capacity, but is taken as a size; remove it if "
                        "it is none",
                        i == 0 ? "first" : "second");
    }
}

bool bare_numbers_check(Reader *reader)
{
    builder_finish(&reader->builder);
    Outline outline = outline_of(reader);
    size_t rows = outline.lines - outline.head;
    if (rows > 1 && outline.is_even && outline.head == 0 && outline.width == 2)
        return fail_as_table(reader, outline.crowded_line, "each line has two numbers");
    for (size_t i = 0;
         rows > 1 && outline.is_even && outline.head <= HEAD_NUMBERS && i < outline.head; i++)
        if (item_is(reader->instance, i, rows))
            return fail_as_table(reader, reader->lines[i], "this number counts the rows below it");
    if (outline.lines > 1 && rows > 0)
        remarks_add(&reader->remarks, "line %zu has %zu numbers%s; every number is taken as a size",
                    outline.crowded_line, outline.width,
                    outline.head > 0 || !outline.is_even ? ", unlike others" : "");
    remark_on_head(reader);
    return true;
}
