/* This file reads the classical benchmarks. An OR-Library file starts with a number of instances,
 * and each instance has a name, a line "capacity items best", and its sizes. A BPPLIB file has a
 * number of rows, the capacity, and then rows with a size and perhaps its number of copies. */
#include "io/read/benchmark.h"

#include "chromabin/base/memory.h"
#include "io/read/directives.h"
#include "io/read/reader.h"

#include <inttypes.h>

enum { MOST_WORDS = 4 };

/* To detect BPPLIB, the sizes are compared with the capacity only up to this index. */
enum { LAST_CHECKED_SIZE = 1000 };

typedef struct {
    Slice rest;
    size_t line;
    Slice words[MOST_WORDS]; /* These are the words of the current row. */
    size_t count;            /* A row with more words also counts as MOST_WORDS. */
} WordLines;

/* Moves to the next line that is neither blank nor a comment. */
static bool next_row(WordLines *rows)
{
    rows->count = 0;
    for (Slice line; rows->count == 0 && slice_next_line(&rows->rest, &line);) {
        rows->line++;
        while (rows->count < MOST_WORDS && slice_next_word(&line, &rows->words[rows->count]) &&
               *rows->words[rows->count].start != '#')
            rows->count++;
    }
    return rows->count > 0;
}

static bool next_count(WordLines *rows, uint64_t *count)
{
    return next_row(rows) && rows->count == 1 && parse_count(rows->words[0], count);
}

/* Moves to the next row, and fails unless it has from `least` to `most` words. `what` names the
 * row in the error. */
static bool expect_row(Reader *reader, WordLines *rows, size_t least, size_t most, const char *what)
{
    bool found = next_row(rows);
    reader->line = rows->line;
    if (!found)
        return FAIL(reader->error, "the file ends where %s should follow; it may be cut short",
                    what);
    if (rows->count < least || rows->count > most)
        return FAIL(reader->error, "expected %s on this line; check it, and the counts above",
                    what);
    return true;
}

static bool expect_count(Reader *reader, Slice word, uint64_t *count)
{
    if (!parse_count(word, count))
        return FAIL(reader->error, "'%.*s' is not a count; write a whole number", SHOWN(word));
    return true;
}

static bool expect_end(Reader *reader, WordLines *rows)
{
    if (!next_row(rows))
        return true;
    reader->line = rows->line;
    return FAIL(reader->error,
                "the file goes on after the count that it states; correct the count");
}

/* Reads `count` rows of one size each. If `words` is 2, a number of copies may follow the size. */
static bool read_sizes(Reader *reader, WordLines *rows, uint64_t count, size_t words)
{
    for (uint64_t i = 0, copies = 1; i < count; i++) {
        if (!expect_row(reader, rows, 1, words, "a size") ||
            !reader_add(reader, (Slice){"", 0}, rows->words[0]))
            return false;
        if (rows->count != 2)
            continue;
        if (!expect_count(reader, rows->words[1], &copies) ||
            !reader_repeat(reader, reader->instance->count - 1, copies))
            return false;
    }
    return true;
}

bool looks_like_orlib(Slice text)
{
    WordLines rows = {.rest = text};
    uint64_t count;
    if (!next_count(&rows, &count) || !next_row(&rows) || number_is_meant(rows.words[0]))
        return false;
    return next_row(&rows) && rows.count >= 2 && number_is_meant(rows.words[0]) &&
           parse_count(rows.words[1], &count);
}

static bool read_orlib_instance(Reader *reader, WordLines *rows)
{
    if (!expect_row(reader, rows, 1, 1, "an instance's name") ||
        !reader_begin(reader, rows->words[0]))
        return false;
    if (!expect_row(reader, rows, 2, 3, "'capacity items best'") ||
        !reader_set_capacity(reader, rows->words[0]))
        return false;
    uint64_t items;
    if (!expect_count(reader, rows->words[1], &items) || !read_sizes(reader, rows, items, 1))
        return false;
    return reader_end(reader);
}

bool read_orlib(Reader *reader)
{
    WordLines rows = {.rest = reader->text};
    uint64_t count;
    if (!expect_row(reader, &rows, 1, 1, "the number of instances") ||
        !expect_count(reader, rows.words[0], &count))
        return false;
    for (uint64_t i = 0; i < MAX(count, 1); i++)
        if (!read_orlib_instance(reader, &rows))
            return false;
    return expect_end(reader, &rows);
}

bool read_bpplib(Reader *reader)
{
    WordLines rows = {.rest = reader->text};
    uint64_t count;
    if (!reader_begin(reader, slice_of("")))
        return false;
    notes_add(&reader->notes, "BPPLIB layout: a count, the capacity, the sizes");
    if (!expect_row(reader, &rows, 1, 1, "the number of items") ||
        !expect_count(reader, rows.words[0], &count))
        return false;
    if (!expect_row(reader, &rows, 1, 1, "the capacity") ||
        !reader_set_capacity(reader, rows.words[0]))
        return false;
    if (!read_sizes(reader, &rows, count, 2) || !expect_end(reader, &rows))
        return false;
    return reader_end(reader);
}

typedef enum { BELOW, EQUAL, ABOVE } Order;

/* Compares `a` with `b`. Returns ABOVE if either text is not a size. */
static Order compare_sizes(Slice a, Slice b)
{
    SizePool pool = {0};
    Number x, y;
    Order order = ABOVE;
    if (number_parse(a, 0, &pool, &x) == NUMBER_OK && number_parse(b, 0, &pool, &y) == NUMBER_OK) {
        Size left = size_multiply(&pool, x.value.numerator, y.value.denominator);
        Size right = size_multiply(&pool, y.value.numerator, x.value.denominator);
        if (size_less(left, right))
            order = BELOW;
        else if (size_equal(left, right))
            order = EQUAL;
    }
    size_pool_free(&pool);
    return order;
}

/* Sets the error for a text that may or may not be BPPLIB, and offers both layouts. */
static void report_unclear_layout(Reader *reader, uint64_t stated, uint64_t found)
{
    MissingOption *missing = reader->options->missing_option;
    reader->line = 1;
    missing_option_offer(missing, SETTING_LAYOUT,
                         "It starts like a benchmark, but could be a plain list.");
    missing_option_add(missing, "cbp", "a list", "every number is a size");
    missing_option_add(missing, "bpplib", "BPPLIB", "the count and the capacity come first");
    if (found == stated)
        error_set(reader->error, "the first two numbers could be sizes, or BPPLIB's count and "
                                 "capacity; give --layout cbp for sizes, or --layout bpplib");
    else
        error_set(reader->error,
                  "as a BPPLIB file this states %" PRIu64 " items, but %" PRIu64
                  " follow; correct the count, or for a plain list of sizes give a --capacity that "
                  "holds them all",
                  stated, found);
}

/* A list of whole numbers can start like a BPPLIB file by chance. Without --capacity, such a list
 * would not fit bins of capacity 1, so the text must be BPPLIB. With --capacity, the stated count
 * and the stated capacity decide. */
LayoutMatch match_bpplib(Reader *reader)
{
    WordLines rows = {.rest = reader->text};
    uint64_t stated, found = 0;
    if (!next_count(&rows, &stated))
        return LAYOUT_DIFFERS;
    Slice first = rows.words[0];
    if (!next_row(&rows) || rows.count != 1 || !number_is_meant(rows.words[0]))
        return LAYOUT_DIFFERS;
    Slice capacity = rows.words[0];
    Slice given = slice_of(reader->options->capacity ? reader->options->capacity : "1");
    bool has_copies = false, sizes_fit = true, has_directives = false;
    for (Slice name, value; next_row(&rows); found++) {
        has_copies |= rows.count == 2;
        has_directives |= directive_split(rows.words[0], &name, &value);
        if (sizes_fit && found <= LAST_CHECKED_SIZE && number_is_meant(rows.words[0]))
            sizes_fit = compare_sizes(rows.words[0], capacity) != ABOVE;
    }
    bool could_be_list =
        compare_sizes(first, given) != ABOVE && compare_sizes(capacity, given) != ABOVE;
    /* A directive, such as "capacity: 10", marks a .cbp file. */
    if (has_directives)
        return LAYOUT_DIFFERS;
    bool capacities_agree = reader->options->capacity && compare_sizes(capacity, given) == EQUAL;
    /* The count is right, and something else speaks against a plain list. */
    if (found == stated && (has_copies || !could_be_list || capacities_agree))
        return LAYOUT_MATCHES;
    /* A possible list is taken as a list, unless --capacity is given and BPPLIB fits it too. */
    if (could_be_list && (found != stated || !sizes_fit || !reader->options->capacity))
        return LAYOUT_DIFFERS;
    if (found != stated && !has_copies && !sizes_fit)
        return LAYOUT_DIFFERS;
    report_unclear_layout(reader, stated, found);
    return LAYOUT_UNCLEAR;
}
