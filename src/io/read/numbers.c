/* This file turns written sizes into exact ratios. The first part parses numbers, the second
 * lists the units, and the third parses quantities, which are numbers with units. The last part
 * implements Measure, which converts all sizes of an instance and its capacity to one unit. A
 * Size is a whole number of any length, and its `.word` is its value if that is below 2^63. A
 * parameter `char mark` or `char known` is the decimal mark, or 0 if that is unknown. */
#include "io/read/numbers.h"

#include "chromabin/base/memory.h"

#include <string.h>

enum { SECONDS_PER_MINUTE = 60, MINUTES_PER_HOUR = 60, PERCENT = 100 };

/* An exponent with more digits than this is refused without being evaluated. */
enum { EXPONENT_DIGITS = 9 };

static Slice before(Slice text, const char *at)
{
    return (Slice){text.start, (size_t)(at - text.start)};
}

static Slice after(Slice text, const char *at)
{
    return (Slice){at + 1, (size_t)(text.start + text.length - at - 1)};
}

static const char *last_of(Slice text, const char *characters)
{
    for (size_t i = text.length; i-- > 0;)
        if (!is_digit(text.start[i]) && strchr(characters, text.start[i]))
            return &text.start[i];
    return NULL;
}

static bool all_digits(Slice text)
{
    for (size_t i = 0; i < text.length; i++)
        if (!is_digit(text.start[i]))
            return false;
    return true;
}

/* Returns whether the text is like "1,234,567": groups of three digits follow a first group that
 * does not start with 0. */
static bool is_grouped(Slice text, char separator)
{
    if (text.length < 5 || text.length % 4 == 0 || text.start[0] == '0')
        return false;
    for (size_t i = 0; i < text.length; i++) {
        bool is_between_groups = (text.length - i) % 4 == 0;
        if (is_between_groups ? text.start[i] != separator : !is_digit(text.start[i]))
            return false;
    }
    return true;
}

/* Returns `value` with the digits of the text appended. Other characters are skipped. */
static Size with_digits(SizePool *pool, Size value, Slice text)
{
    for (size_t i = 0; i < text.length;) {
        uint64_t block = 0, scale = 1;
        for (; i < text.length && scale < UINT64_C(1000000000000000000); i++)
            if (is_digit(text.start[i])) {
                block = 10 * block + (uint64_t)(text.start[i] - '0');
                scale *= 10;
            }
        value = size_add(pool, size_multiply(pool, value, size_of(scale)), size_of(block));
    }
    return value;
}

/* Returns the place of the decimal mark, or NULL if the number has none. Records in `number` what
 * the spelling shows about the mark. */
static const char *find_mark(Slice text, char known, Number *number)
{
    const char *last = last_of(text, ".,");
    if (!last)
        return NULL;
    char opposite = *last == '.' ? ',' : '.';
    bool could_group = is_grouped(text, *last);
    if (could_group && (text.length > strlen("123,456") || known == opposite)) {
        number->proven_mark = opposite;
        return NULL;
    }
    if (could_group)
        number->ambiguous_mark = *last;
    else
        number->proven_mark = *last;
    return last;
}

static NumberStatus parse_plain(Slice text, char known, SizePool *pool, Number *number)
{
    const char *mark = find_mark(text, known, number);
    Slice whole = mark ? before(text, mark) : text;
    Slice fraction = mark ? after(text, mark) : (Slice){text.start, 0};
    const char *separator = last_of(whole, "., '");
    bool whole_ok = separator ? is_grouped(whole, *separator) && (!mark || *mark != *separator)
                              : all_digits(whole);
    if (!whole_ok || !all_digits(fraction) || whole.length + fraction.length == 0)
        return NOT_A_NUMBER;
    if (text.length > DIGIT_LIMIT)
        return NUMBER_TOO_LONG;
    number->value.numerator = with_digits(pool, with_digits(pool, size_of(0), whole), fraction);
    number->value.denominator = size_power_of_ten(pool, (unsigned)fraction.length);
    return NUMBER_OK;
}

static NumberStatus parse_scientific(Slice text, char known, SizePool *pool, Number *number)
{
    const char *e = last_of(text, "eE");
    if (!e)
        return parse_plain(text, known, pool, number);
    Slice digits = after(text, e);
    bool negative = digits.length > 0 && *digits.start == '-';
    if (negative || (digits.length > 0 && *digits.start == '+'))
        digits = after(digits, digits.start);
    if (digits.length == 0 || !all_digits(digits))
        return NOT_A_NUMBER;
    NumberStatus status = parse_plain(before(text, e), 0, pool, number);
    if (status != NUMBER_OK)
        return status;
    number->ambiguous_mark = 0;
    if (digits.length > EXPONENT_DIGITS)
        return NUMBER_TOO_LONG;
    uint64_t exponent = with_digits(pool, size_of(0), digits).word;
    if (exponent > EXPONENT_LIMIT)
        return NUMBER_TOO_LONG;
    Size *scaled = negative ? &number->value.denominator : &number->value.numerator;
    *scaled = size_multiply(pool, *scaled, size_power_of_ten(pool, (unsigned)exponent));
    return NUMBER_OK;
}

static NumberStatus parse_fraction(Slice text, const char *slash, char known, SizePool *pool,
                                   Number *number)
{
    Number divisor = {0};
    NumberStatus status = parse_scientific(slice_trimmed(before(text, slash)), known, pool, number);
    if (status == NUMBER_OK)
        status = parse_scientific(slice_trimmed(after(text, slash)), known, pool, &divisor);
    if (status != NUMBER_OK)
        return status;
    if (size_is_zero(divisor.value.numerator))
        return NUMBER_DIVIDED_BY_ZERO;
    number->is_fraction = true;
    if (divisor.ambiguous_mark)
        number->ambiguous_mark = divisor.ambiguous_mark;
    number->value.numerator =
        size_multiply(pool, number->value.numerator, divisor.value.denominator);
    number->value.denominator =
        size_multiply(pool, number->value.denominator, divisor.value.numerator);
    return NUMBER_OK;
}

/* Adds the whole number in front to a proper fraction. */
static bool add_whole_part(Slice whole, Ratio part, SizePool *pool, Number *number)
{
    if (!all_digits(whole) || whole.length > DIGIT_LIMIT ||
        !size_less(part.numerator, part.denominator))
        return false;
    Size scaled = size_multiply(pool, with_digits(pool, size_of(0), whole), part.denominator);
    number->value = (Ratio){size_add(pool, scaled, part.numerator), part.denominator};
    number->is_fraction = number->is_mixed = true;
    return true;
}

/* Parses a mixed number like "23 1/2" or "23-1/2". */
static bool parse_mixed(Slice text, const char *slash, SizePool *pool, Number *number)
{
    const char *gap = last_of(before(text, slash), " -");
    if (!gap || gap[1] == '0')
        return false;
    Slice whole = slice_trimmed(before(text, gap)), top = after(before(text, slash), gap);
    uint64_t numerator, denominator;
    if (whole.length == 0 || !parse_count(top, &numerator) ||
        !parse_count(after(text, slash), &denominator))
        return false;
    if (denominator >= INT64_MAX || numerator >= denominator)
        return false;
    return add_whole_part(whole, ratio_of(numerator, denominator), pool, number);
}

/* Parses a number that ends in a fraction sign, like "23½" or "¾". */
static bool parse_fraction_sign(Slice text, SizePool *pool, Number *number)
{
    static const struct {
        const char *sign;
        uint64_t numerator, denominator;
    } signs[] = {{"½", 1, 2}, {"⅓", 1, 3}, {"⅔", 2, 3}, {"¼", 1, 4}, {"¾", 3, 4},
                 {"⅛", 1, 8}, {"⅜", 3, 8}, {"⅝", 5, 8}, {"⅞", 7, 8}};
    for (size_t i = 0; i < COUNT_OF(signs); i++) {
        size_t length = strlen(signs[i].sign);
        if (text.length >= length &&
            slice_is(slice_from(text, text.length - length), signs[i].sign))
            return add_whole_part(slice_trimmed((Slice){text.start, text.length - length}),
                                  ratio_of(signs[i].numerator, signs[i].denominator), pool, number);
    }
    return false;
}

static bool starts_below_sixty(Slice text)
{
    return text.length >= 2 && text.start[0] >= '0' && text.start[0] <= '5' &&
           is_digit(text.start[1]) && (text.length == 2 || !is_digit(text.start[2]));
}

/* Parses m:ss or h:mm:ss into seconds. The seconds may have decimals. */
static NumberStatus parse_duration(Slice text, const char *colon, SizePool *pool, Number *number)
{
    Slice seconds = after(text, colon), minutes = before(text, colon), hours = {text.start, 0};
    const char *first_colon = last_of(minutes, ":");
    if (first_colon) {
        hours = before(minutes, first_colon);
        minutes = after(minutes, first_colon);
    }
    if (!starts_below_sixty(seconds) || minutes.length == 0 || !all_digits(minutes))
        return NOT_A_NUMBER;
    if (first_colon && (hours.length == 0 || !all_digits(hours) || !starts_below_sixty(minutes)))
        return NOT_A_NUMBER;
    if (parse_plain(seconds, 0, pool, number) != NUMBER_OK)
        return NOT_A_NUMBER;
    if (text.length > DIGIT_LIMIT)
        return NUMBER_TOO_LONG;
    Size total =
        size_multiply(pool, with_digits(pool, size_of(0), hours), size_of(MINUTES_PER_HOUR));
    total = size_add(pool, total, with_digits(pool, size_of(0), minutes));
    total = size_multiply(pool, total, size_of(SECONDS_PER_MINUTE));
    Ratio value = number->value;
    value.numerator =
        size_add(pool, value.numerator, size_multiply(pool, total, value.denominator));
    *number = (Number){.value = value, .colons = first_colon ? 2 : 1};
    return NUMBER_OK;
}

static NumberStatus parse_unsigned(Slice text, char mark, SizePool *pool, Number *number)
{
    const char *colon = last_of(text, ":");
    if (colon)
        return parse_duration(text, colon, pool, number);
    if (text.length > 0 && text.start[text.length - 1] == '%') {
        text = slice_trimmed((Slice){text.start, text.length - 1});
        number->is_percent = true;
    }
    const char *slash = last_of(text, "/");
    NumberStatus status = NUMBER_OK;
    if (slash && !parse_mixed(text, slash, pool, number))
        status = parse_fraction(text, slash, mark, pool, number);
    else if (!slash && (slice_is_ascii(text) || !parse_fraction_sign(text, pool, number)))
        status = parse_scientific(text, mark, pool, number);
    if (status == NUMBER_OK && number->is_percent)
        number->value.denominator =
            size_multiply(pool, number->value.denominator, size_of(PERCENT));
    return status;
}

/* This is the fast path for what most files hold: a few digits, alone or after "0.". */
static bool parse_common(Slice text, Number *number)
{
    bool decimal = text.length > 2 && text.start[0] == '0' && text.start[1] == '.';
    if (text.length == 0 || text.length > WORD_DIGITS)
        return false;
    uint64_t value = 0, scale = 1;
    for (size_t i = decimal ? 2 : 0; i < text.length; i++) {
        if (!is_digit(text.start[i]))
            return false;
        value = 10 * value + (uint64_t)(text.start[i] - '0');
        scale *= 10;
    }
    number->value = ratio_of(value, decimal ? scale : 1);
    number->proven_mark = decimal ? '.' : '\0';
    return true;
}

NumberStatus number_parse(Slice text, char mark, SizePool *pool, Number *number)
{
    static const char typeset_minus[] = "−";
    *number = (Number){0};
    if (parse_common(text, number))
        return NUMBER_OK;
    size_t sign = text.length > 0 && (*text.start == '-' || *text.start == '+');
    if (text.length >= strlen(typeset_minus) &&
        memcmp(text.start, typeset_minus, strlen(typeset_minus)) == 0)
        sign = strlen(typeset_minus);
    NumberStatus status =
        parse_unsigned((Slice){text.start + sign, text.length - sign}, mark, pool, number);
    bool negative = status == NUMBER_OK && sign > 0 && *text.start != '+' &&
                    !size_is_zero(number->value.numerator);
    return negative ? NUMBER_NEGATIVE : status;
}

bool number_is_meant(Slice text)
{
    SizePool pool = {0};
    Number number;
    NumberStatus status = number_parse(text, 0, &pool, &number);
    size_pool_free(&pool);
    return status != NOT_A_NUMBER;
}

void number_set_error(NumberStatus status, Slice text, Error *error)
{
    if (status == NUMBER_NEGATIVE)
        error_set(error, "'%.*s' is negative; a size is 0 or more", SHOWN(text));
    else if (status == NUMBER_DIVIDED_BY_ZERO)
        error_set(error, "'%.*s' divides by zero; correct the denominator", SHOWN(text));
    else if (status == NUMBER_TOO_LONG)
        error_set(error, "'%.*s' is over the limit of %d digits or an exponent of %d; round it",
                  SHOWN(text), DIGIT_LIMIT, EXPONENT_LIMIT);
    else
        error_set(error, "'%.*s' is not a number; write a size like 0.25, 1/4, 25%%, 3:45 or 90mm",
                  SHOWN(text));
}

enum { SECONDS, MINUTES, HOURS, METRES };

/* A row has a symbol, a dimension, the size in base units, and other spellings. The base units
 * are the millisecond, the micrometer, the nanogram and the byte. */
static const Unit units[] = {
    [SECONDS] = {"s", TIME, 1000, {"sec", "second"}},
    [MINUTES] = {"min", TIME, 60000, {"minute"}},
    [HOURS] = {"h", TIME, 3600000, {"hr", "hour"}},
    [METRES] = {"m", LENGTH, 1000000, {"meter", "metre"}},
    {"ms", TIME, 1, {"msec", "milli", "millisec", "millisecond"}},
    {"mm", LENGTH, 1000, {"millimeter", "millimetre"}},
    {"cm", LENGTH, 10000, {"centimeter", "centimetre"}},
    {"km", LENGTH, 1000000000, {"kilometer", "kilometre"}},
    {"inches", LENGTH, 25400, {"in", "inch", "\"", "″", "”"}},
    {"ft", LENGTH, 304800, {"foot", "feet", "'", "′", "’"}},
    {"yd", LENGTH, 914400, {"yard"}},
    {"mg", MASS, 1000000, {"milligram"}},
    {"g", MASS, 1000000000, {"gram"}},
    {"kg", MASS, 1000000000000, {"kilo", "kilogram"}},
    {"t", MASS, 1000000000000000, {"tonne"}},
    {"oz", MASS, 28349523125, {"ounce"}},
    {"lb", MASS, 453592370000, {"lbs", "pound"}},
    {"bytes", DATA, 1, {"byte"}},
    {"kB", DATA, 1000, {"kilobyte"}},
    {"MB", DATA, 1000000, {"megabyte"}},
    {"GB", DATA, 1000000000, {"gigabyte"}},
    {"TB", DATA, 1000000000000, {"terabyte"}},
    {"KiB", DATA, UINT64_C(1) << 10, {0}},
    {"MiB", DATA, UINT64_C(1) << 20, {0}},
    {"GiB", DATA, UINT64_C(1) << 30, {0}},
    {"TiB", DATA, UINT64_C(1) << 40, {0}},
};

static bool is_spelled(const Unit *unit, Slice name)
{
    for (size_t i = 0; i < COUNT_OF(unit->spellings) && unit->spellings[i]; i++)
        if (slice_is(name, unit->spellings[i]))
            return true;
    return slice_is(name, unit->symbol);
}

static const Unit *unit_spelled(Slice name)
{
    for (size_t i = 0; i < COUNT_OF(units); i++)
        if (is_spelled(&units[i], name))
            return &units[i];
    return NULL;
}

const Unit *unit_named(Slice name)
{
    if (name.length > 1 && name.start[name.length - 1] == '.')
        name.length--;
    const Unit *unit = unit_spelled(name);
    bool is_plural = name.length > 2 && (name.start[name.length - 1] | LOWERCASE_BIT) == 's';
    if (!unit && is_plural)
        return unit_spelled((Slice){name.start, name.length - 1});
    return unit;
}

const Unit *unit_seconds(void)
{
    return &units[SECONDS];
}

const Unit *unit_hours(void)
{
    return &units[HOURS];
}

/* Returns the unit of time in which the instance's sizes were written, or NULL if there is none.
 * `instance->unit` is the Size that stands for the written number 1. */
const Unit *unit_of_durations(const Instance *instance)
{
    SizePool pool = {0};
    const Unit *found = NULL;
    Size one = size_multiply(&pool, instance->unit, size_of(units[SECONDS].base_units));
    for (size_t i = 0; i < COUNT_OF(units) && !found; i++)
        if (units[i].dimension == TIME &&
            size_equal(
                size_multiply(&pool, instance->units_per_second, size_of(units[i].base_units)),
                one))
            found = &units[i];
    size_pool_free(&pool);
    return found;
}

/* Returns the unit unchanged, except that "m" means minutes among durations. */
const Unit *unit_among(const Unit *unit, Dimension dimension)
{
    return unit == &units[METRES] && dimension == TIME ? &units[MINUTES] : unit;
}

Ratio unit_convert(Ratio value, const Unit *from, const Unit *to, SizePool *pool)
{
    if (from == to)
        return value;
    uint64_t common = size_gcd(pool, size_of(from->base_units), size_of(to->base_units)).word;
    return (Ratio){size_multiply(pool, value.numerator, size_of(from->base_units / common)),
                   size_multiply(pool, value.denominator, size_of(to->base_units / common))};
}

/* The e of 2e3 and the apostrophe of 1'200 are part of their numbers. */
static bool starts_unit(Slice rest)
{
    size_t digits = 0;
    while (1 + digits < rest.length && is_digit(rest.start[1 + digits]))
        digits++;
    if (*rest.start == '\'')
        return digits != 3;
    if (!is_ascii_byte(*rest.start))
        return rest.length >= 3 && unit_named((Slice){rest.start, 3});
    return *rest.start == '"' ||
           (is_ascii_letter(*rest.start) && (*rest.start | LOWERCASE_BIT) != 'e');
}

void quantity_take_as_hours(Quantity *quantity, SizePool *pool)
{
    Number *number = &quantity->number;
    if (number->colons == 1) {
        number->value.numerator =
            size_multiply(pool, number->value.numerator, size_of(MINUTES_PER_HOUR));
        number->colons = 2;
    }
}

/* Takes a number and its unit off the text. */
static NumberStatus take_part(Slice *text, char mark, SizePool *pool, Quantity *part)
{
    size_t start = 0;
    while (start < text->length && !starts_unit(slice_from(*text, start)))
        start++;
    size_t end = start;
    while (end < text->length && !is_digit(text->start[end]) && !is_blank(text->start[end]) &&
           text->start[end] != '-')
        end++;
    Slice digits = slice_trimmed((Slice){text->start, start});
    part->unit = unit_named((Slice){text->start + start, end - start});
    part->suffix = (Slice){text->start + digits.length, end - digits.length};
    /* A hyphen may join two parts, as in 5'-3". */
    if (end + 1 < text->length && text->start[end] == '-')
        end++;
    *text = slice_trimmed(slice_from(*text, end));
    if (!part->unit)
        return NOT_A_NUMBER;
    NumberStatus status = number_parse(digits, mark, pool, &part->number);
    if (status != NUMBER_OK || part->number.colons == 0)
        return part->number.is_percent ? NOT_A_NUMBER : status;
    if (unit_among(part->unit, TIME)->dimension != TIME)
        return NOT_A_NUMBER;
    if (part->unit == unit_hours())
        quantity_take_as_hours(part, pool);
    part->unit = unit_seconds();
    return NUMBER_OK;
}

/* Adds the part to the sum. Returns false unless the part is in a smaller unit of the same
 * dimension. */
static bool add_part(Quantity *sum, Quantity part, SizePool *pool)
{
    const Unit *larger = unit_among(sum->unit, part.unit->dimension);
    part.unit = unit_among(part.unit, larger->dimension);
    if (larger->dimension != part.unit->dimension || larger->base_units <= part.unit->base_units)
        return false;
    Ratio a = unit_convert(sum->number.value, larger, part.unit, pool), b = part.number.value;
    part.number.value = (Ratio){size_add(pool, size_multiply(pool, a.numerator, b.denominator),
                                         size_multiply(pool, b.numerator, a.denominator)),
                                size_multiply(pool, a.denominator, b.denominator)};
    *sum = part;
    return true;
}

NumberStatus quantity_parse(Slice text, char mark, SizePool *pool, Quantity *quantity)
{
    NumberStatus status = number_parse(text, mark, pool, &quantity->number);
    quantity->unit = quantity->number.colons > 0 ? unit_seconds() : NULL;
    quantity->suffix = (Slice){"", 0};
    if (status != NOT_A_NUMBER || text.length == 0 || is_ascii_letter(*text.start))
        return status;
    status = take_part(&text, mark, pool, quantity);
    while (status == NUMBER_OK && text.length > 0) {
        Quantity part = {0};
        if (take_part(&text, mark, pool, &part) != NUMBER_OK || !add_part(quantity, part, pool))
            return NOT_A_NUMBER;
    }
    return status;
}

static NumberStatus parse_for_kind(Slice text, const Unit **unit)
{
    SizePool pool = {0};
    Quantity quantity;
    NumberStatus status = quantity_parse(text, 0, &pool, &quantity);
    size_pool_free(&pool);
    *unit = status == NUMBER_OK ? quantity.unit : NULL;
    return status;
}

bool quantity_is_meant(Slice text)
{
    const Unit *unit;
    return parse_for_kind(text, &unit) != NOT_A_NUMBER;
}

const Unit *quantity_unit(Slice text)
{
    const Unit *unit;
    parse_for_kind(text, &unit);
    return unit;
}

/* The rest of this file implements Measure, which remembers the one unit to which all the sizes of
 * an instance are converted. That `unit` is NULL until the input gives one, and `source` tells
 * where it came from. `expected` is the dimension, such as time, that the name of the size column
 * suggests. It decides what an ambiguous unit such as "m" means. */

Dimension measure_dimension(const Measure *measure)
{
    const Unit *unit = measure->unit ? measure->unit : measure->capacity.unit;
    return unit ? unit_among(unit, measure->expected)->dimension : measure->expected;
}

static bool convert(const Measure *measure, Quantity *quantity, const char *what, SizePool *pool,
                    Error *error)
{
    if (!quantity->unit || !measure->unit)
        return true;
    const Unit *unit = unit_among(quantity->unit, measure->unit->dimension);
    if (unit->dimension != measure->unit->dimension)
        return FAIL(
            error,
            "%s is in %s, which cannot be converted to the %s of the sizes; use units of one kind",
            what, unit->symbol, measure->unit->symbol);
    if (measure->unit == unit_hours())
        quantity_take_as_hours(quantity, pool);
    quantity->number.value = unit_convert(quantity->number.value, unit, measure->unit, pool);
    return true;
}

static bool apply_capacity(const Measure *measure, Builder *builder, Error *error)
{
    SizePool pool = {0};
    Quantity capacity = measure->capacity;
    bool ok = convert(measure, &capacity, "the capacity", &pool, error) &&
              builder_set_capacity(builder, capacity.number.value, error);
    size_pool_free(&pool);
    return ok;
}

/* Makes this the unit of all sizes, unless they have one already or `unit` is NULL. */
bool measure_adopt(Measure *measure, Builder *builder, const Unit *unit, UnitSource source,
                   Error *error)
{
    if (measure->unit || !unit)
        return true;
    measure->unit = unit_among(unit, measure_dimension(measure));
    measure->source = source;
    if (measure->capacity.unit && !apply_capacity(measure, builder, error))
        return false;
    if (measure->unit->dimension != TIME)
        return true;
    return builder_set_second(
        builder, ratio_of(unit_seconds()->base_units, measure->unit->base_units), error);
}

bool measure_set_capacity(Measure *measure, Builder *builder, Quantity capacity, Error *error)
{
    SizePool *pool = &builder->instance->pool;
    Ratio *value = &capacity.number.value;
    *value = (Ratio){size_copy(pool, value->numerator), size_copy(pool, value->denominator)};
    capacity.suffix = (Slice){"", 0};
    measure->capacity = capacity;
    measure->has_capacity = true;
    return apply_capacity(measure, builder, error);
}

/* Converts the size in place. A percentage becomes that share of the capacity. */
bool measure_size(Measure *measure, Builder *builder, Quantity *size, SizePool *pool, Error *error)
{
    Ratio *value = &size->number.value;
    if (size->unit) {
        UnitSource source = size->number.colons > 0 ? UNIT_OF_A_CLOCK : UNIT_OF_A_SIZE;
        if (!measure_adopt(measure, builder, size->unit, source, error))
            return false;
        measure->has_other_units |= source == UNIT_OF_A_SIZE && size->unit != measure->unit;
        return convert(measure, size, "this size", pool, error);
    }
    if (size_is_zero(value->numerator))
        return true;
    if (!measure_adopt(measure, builder, measure->capacity.unit, UNIT_OF_THE_CAPACITY, error))
        return false;
    if (size->number.is_percent)
        *value = (Ratio){size_multiply(pool, value->numerator, builder->capacity.numerator),
                         size_multiply(pool, value->denominator, builder->capacity.denominator)};
    measure->has_percentages |= size->number.is_percent;
    measure->has_bare_sizes |= !size->number.is_percent;
    return true;
}

void measure_note(const Measure *measure, Instance *instance)
{
    if (!measure->unit)
        return;
    const char *symbol = measure->unit->symbol;
    bool is_assumed = measure->has_bare_sizes && measure->source != UNIT_STATED;
    if (is_assumed && measure->unit == unit_seconds())
        instance_note(instance,
                      "sizes without a colon are seconds, unless --unit names another unit");
    else if (is_assumed)
        instance_note(instance, "sizes without a unit are in %s, unless --unit names another",
                      symbol);
    else if (measure->has_other_units)
        instance_note(instance, "sizes converted to %s%s", symbol,
                      measure->capacity.unit ? "" : ", which is also the capacity's unit");
    else if (measure->source == UNIT_STATED || measure->source == UNIT_OF_A_SIZE)
        instance_note(instance, "sizes in %s", symbol);
}
