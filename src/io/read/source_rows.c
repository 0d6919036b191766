/* This file stores the original cells of a table, and writes sizes in the notation of the input
 * file: as decimals, fractions, percentages or times. A Size is a whole number of any length,
 * and its `.word` is its value if that is below 2^63. A Ratio is a fraction of two Sizes. */
#include "chromabin/io/read/source_rows.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { SECONDS_PER_MINUTE = 60, MINUTES_PER_HOUR = 60, SECONDS_PER_HOUR = 3600, PERCENT = 100 };

const char *source_rows_header(const SourceRows *rows, size_t column)
{
    return rows->cells.chars + rows->starts[column];
}

const char *source_rows_cell(const SourceRows *rows, size_t item, size_t column)
{
    return rows->cells.chars + rows->starts[rows->item_rows[item] * rows->width + column];
}

void source_rows_add_cell(SourceRows *rows, const char *cell, size_t length)
{
    RESERVE(rows->starts, rows->cells_allocated, rows->cell_count + 1);
    rows->starts[rows->cell_count++] = rows->cells.length;
    text_add_bytes(&rows->cells, cell, length);
    rows->cells.length++;
}

/* Records that the latest row gave the items below `item_count` that have no row yet. */
void source_rows_claim_items(SourceRows *rows, size_t item_count)
{
    RESERVE(rows->item_rows, rows->items_allocated, item_count);
    while (rows->item_count < item_count)
        rows->item_rows[rows->item_count++] = (uint32_t)(rows->cell_count / rows->width - 1);
}

void source_rows_free(SourceRows *rows)
{
    text_free(&rows->cells);
    free(rows->starts);
    free(rows->item_rows);
    *rows = (SourceRows){0};
}

/* Takes the whole part off the value, and returns it. */
static Size take_whole(Ratio *value, SizePool *pool)
{
    Size whole = size_divide(pool, value->numerator, value->denominator);
    value->numerator =
        size_subtract(pool, value->numerator, size_multiply(pool, whole, value->denominator));
    return whole;
}

static Ratio times(Ratio value, uint64_t factor, SizePool *pool)
{
    return (Ratio){size_multiply(pool, value.numerator, size_of(factor)), value.denominator};
}

static void write_whole(Text *text, Size whole)
{
    ratio_write(text, (Ratio){whole, size_of(1)});
}

/* Returns whether the denominator, in lowest terms, has no prime factors but 2 and 5. */
static bool has_finite_decimals(Ratio value, SizePool *pool)
{
    Size rest =
        size_divide(pool, value.denominator, size_gcd(pool, value.numerator, value.denominator));
    Size common = size_gcd(pool, rest, size_of(10));
    while (common.word != 1) {
        rest = size_divide(pool, rest, common);
        common = size_gcd(pool, rest, size_of(10));
    }
    return rest.word == 1;
}

/* Writes the decimal mark and the decimals of `part`, which must be below 1 and have finitely many
 * decimals. Writes nothing for 0. */
static void write_decimals(Text *text, Ratio part, const Notation *notation, SizePool *pool)
{
    if (!size_is_zero(part.numerator))
        text_add_bytes(text, notation->decimal_comma ? "," : ".", 1);
    while (!size_is_zero(part.numerator)) {
        part = times(part, 10, pool);
        text_add_bytes(text, &"0123456789"[take_whole(&part, pool).word], 1);
    }
}

static void write_number(Text *text, Ratio value, const Notation *notation, SizePool *pool)
{
    Ratio part = value;
    Size whole = take_whole(&part, pool);
    bool prefers_decimals = notation->parts == PARTS_UNSEEN || notation->parts == PARTS_DECIMAL;
    if (size_is_zero(part.numerator) || (prefers_decimals && has_finite_decimals(part, pool))) {
        write_whole(text, whole);
        write_decimals(text, part, notation, pool);
    } else if (notation->parts == PARTS_MIXED && !size_is_zero(whole)) {
        write_whole(text, whole);
        text_add_bytes(text, " ", 1);
        ratio_write(text, part);
    } else {
        ratio_write(text, value);
    }
}

static void write_clock(Text *text, Ratio seconds, const Notation *notation, SizePool *pool)
{
    Ratio rest = {seconds.numerator,
                  size_multiply(pool, seconds.denominator, size_of(SECONDS_PER_HOUR))};
    Size hours = take_whole(&rest, pool);
    rest = times(rest, MINUTES_PER_HOUR, pool);
    unsigned minutes = (unsigned)take_whole(&rest, pool).word;
    if (size_is_zero(hours) && notation->style == SIZES_AS_MINUTES_SECONDS) {
        text_add(text, "%u", minutes);
    } else {
        write_whole(text, hours);
        text_add(text, ":%02u", minutes);
    }
    if (notation->style == SIZES_AS_HOURS_MINUTES && size_is_zero(rest.numerator))
        return;
    rest = times(rest, SECONDS_PER_MINUTE, pool);
    text_add(text, ":%02u", (unsigned)take_whole(&rest, pool).word);
    write_decimals(text, rest, notation, pool);
}

void source_rows_write_size(Text *text, const SourceRows *rows, const Instance *instance, Size size)
{
    const Notation *notation = &rows->notation;
    SizePool pool = {0};
    Ratio seconds = {size, instance->units_per_second};
    if (notation->style == SIZES_AS_PERCENTAGES) {
        write_number(text, times((Ratio){size, instance->capacity}, PERCENT, &pool), notation,
                     &pool);
        text_add_bytes(text, "%", 1);
    } else if (notation->style != SIZES_AS_NUMBERS && !size_is_zero(instance->units_per_second) &&
               has_finite_decimals(seconds, &pool)) {
        write_clock(text, seconds, notation, &pool);
    } else {
        write_number(text, (Ratio){size, instance->unit}, notation, &pool);
        text_add_bytes(text, notation->suffix, strlen(notation->suffix));
    }
    size_pool_free(&pool);
}
