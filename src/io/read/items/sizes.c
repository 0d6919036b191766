#include "io/read/items/sizes.h"

#include <stdio.h>
#include <string.h>

static void note_marks(Reader *reader, const Number *number, Slice spelling)
{
    reader->saw_point |= number->proves == '.';
    reader->saw_comma |= number->proves == ',';
    Doubt *doubt = number->doubtful == '.' ? &reader->on_point : &reader->on_comma;
    if (number->doubtful && doubt->spelling.length == 0) {
        text_add(&doubt->spelling, "%.*s", SHOWN(spelling));
        doubt->line = reader->line;
    }
}

static bool parse(Reader *reader, Slice text, SizePool *pool, Quantity *quantity)
{
    char mark = reader->mark;
    if (!mark && reader->is_live && reader->saw_point != reader->saw_comma)
        mark = reader->saw_point ? '.' : ',';
    NumberStatus status = quantity_parse(text, mark, pool, quantity);
    if (status != NUMBER_OK) {
        number_complain(status, text, reader->error);
        return false;
    }
    char doubtful = quantity->number.doubtful;
    if (reader->is_live && !mark && (doubtful == ',' || (doubtful && reader->suspect_points)))
        return FAIL(reader->error, MARK_DOUBT, SHOWN(text));
    return true;
}

static bool take_capacity(Reader *reader, Slice text, bool from_file)
{
    SizePool pool = {0};
    Quantity capacity;
    bool ok = parse(reader, text, &pool, &capacity);
    if (ok && from_file)
        note_marks(reader, &capacity.number, text);
    else if (ok && capacity.number.doubtful == ',' && !reader->options->decimal)
        ok = FAIL(reader->error, "'%.*s' could mean two numbers; write it without the comma",
                  SHOWN(text));
    ok = ok && measure_set_capacity(&reader->measure, &reader->builder, capacity, reader->error);
    size_pool_free(&pool);
    if (!ok)
        error_prefix(reader->error, from_file ? "capacity: " : "--capacity: ");
    return ok;
}

bool reader_set_capacity(Reader *reader, Slice capacity)
{
    if (reader->options->capacity)
        return true;
    if (reader->measure.has_capacity)
        return FAIL(reader->error, "a second capacity; all bins have the same, so keep one");
    if (reader->measure.has_percentages)
        return FAIL(reader->error,
                    "the capacity comes after a percentage of it; move it above the items");
    if (reader->is_live && reader->instance->count > 0)
        return FAIL(reader->error, "the capacity comes after items that are packed; send it first");
    return take_capacity(reader, capacity, true);
}

bool reader_set_unit(Reader *reader, const Unit *unit)
{
    if (reader->options->unit)
        return true;
    if (reader->measure.unit)
        return FAIL(reader->error, "the sizes have a unit already; state one, above the items");
    return measure_adopt(&reader->measure, &reader->builder, unit, UNIT_STATED, reader->error);
}

bool reader_take_options(Reader *reader)
{
    const ReadOptions *options = reader->options;
    const char *mark = options->decimal;
    if (mark && strcmp(mark, "point") != 0 && strcmp(mark, "comma") != 0)
        return FAIL(reader->error, "unknown --decimal '%.40s'; choose point or comma", mark);
    if (mark)
        reader->mark = *mark == 'p' ? '.' : ',';
    const Unit *unit = options->unit ? unit_named(slice_of(options->unit)) : NULL;
    if (options->unit && !unit)
        return FAIL(reader->error, "unknown --unit '%.40s'; " USUAL_UNITS, options->unit);
    return (!options->capacity ||
            take_capacity(reader, slice_trimmed(slice_of(options->capacity)), false)) &&
           measure_adopt(&reader->measure, &reader->builder, unit, UNIT_STATED, reader->error);
}

static void note_notation(const Reader *reader, Notation *notation, const Quantity *size,
                          Slice text, SizePool *pool)
{
    const Number *number = &size->number;
    if (reader->instance->count == 0) {
        size_t colons = slice_count(text, ':');
        notation->style = number->is_percent    ? SIZES_AS_PERCENTAGES
                          : colons == 0         ? SIZES_AS_NUMBERS
                          : colons == 2         ? SIZES_AS_HOURS_MINUTES_SECONDS
                          : number->colons == 2 ? SIZES_AS_HOURS_MINUTES
                                                : SIZES_AS_MINUTES_SECONDS;
        bool has_suffix = colons == 0 && !reader->measure.has_other_units;
        snprintf(notation->suffix, sizeof notation->suffix, "%.*s",
                 has_suffix && size->suffix.length < sizeof notation->suffix
                     ? (int)size->suffix.length
                     : 0,
                 size->suffix.start);
    }
    Size denominator = number->value.denominator;
    if (notation->parts != PARTS_UNSEEN ||
        size_equal(size_gcd(pool, number->value.numerator, denominator), denominator))
        return;
    notation->parts = number->is_mixed      ? PARTS_MIXED
                      : number->is_fraction ? PARTS_FRACTION
                                            : PARTS_DECIMAL;
    notation->decimal_comma =
        number->proves == ',' || number->doubtful == ',' || reader->mark == ',';
}

static bool measure_text(Reader *reader, Slice text, SizePool *pool, Ratio *value)
{
    Quantity size;
    if (!parse(reader, text, pool, &size))
        return false;
    note_marks(reader, &size.number, text);
    bool is_first_clock = size.number.colons == 1 && !reader->measure.unit;
    if (!measure_size(&reader->measure, &reader->builder, &size, pool, reader->error))
        return false;
    *value = size.number.value;
    /* A file that states its own capacity has written both in one way. */
    bool is_own_capacity = reader->measure.has_capacity && !reader->options->capacity;
    if (is_first_clock && !is_own_capacity && reader->instance->format == 0 &&
        size.suffix.length == 0) {
        Text seconds = {0};
        ratio_write_short(&seconds, *value);
        remarks_add(&reader->remarks, "'%.*s' is %s s, or with --unit h hours and minutes",
                    SHOWN(text), text_string(&seconds));
        text_free(&seconds);
    }
    if (reader->options->rows)
        note_notation(reader, &reader->options->rows->notation, &size, text, pool);
    return true;
}

bool reader_peek(const Reader *reader, Slice size, SizePool *pool, Ratio *value)
{
    Quantity quantity;
    const Unit *unit = reader->measure.unit;
    if (quantity_parse(size, reader->mark, pool, &quantity) != NUMBER_OK)
        return false;
    if (unit == unit_hours())
        quantity_take_as_hours(&quantity, pool);
    *value = quantity.number.value;
    if (unit && quantity.unit && unit->dimension == quantity.unit->dimension)
        *value = unit_convert(*value, quantity.unit, unit, pool);
    return true;
}

/* A whole file is judged at its end, since its capacity may come last. */
static bool admit_now(Reader *reader, Slice text, SizePool *pool, Ratio *size)
{
    Ratio capacity = reader->builder.capacity;
    if (reader->options->zero_sizes)
        *size = ratio_of(0, 1);
    if (!size_less(size_multiply(pool, capacity.numerator, size->denominator),
                   size_multiply(pool, size->numerator, capacity.denominator)))
        return true;
    Text limit = {0};
    ratio_write_short(&limit, capacity);
    error_set(reader->error, "the size %.*s is larger than a bin, whose capacity is %s; %s",
              SHOWN(text), text_string(&limit),
              reader->measure.has_capacity ? "correct the size, or raise --capacity"
                                           : "no capacity is stated, so give --capacity");
    text_free(&limit);
    return false;
}

bool reader_size(Reader *reader, Slice text, SizePool *pool, Ratio *size)
{
    return (text.length == 0 || measure_text(reader, text, pool, size)) &&
           (!reader->is_live || admit_now(reader, text, pool, size));
}
