#include "io/read/numbers/quantity.h"

#include "chromabin/base/memory.h"

enum { SECONDS, MINUTES, HOURS, METRES };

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
    name.length -= name.length > 1 && name.start[name.length - 1] == '.';
    const Unit *unit = unit_spelled(name);
    bool is_plural = name.length > 2 && (name.start[name.length - 1] | 0x20) == 's';
    return unit || !is_plural ? unit : unit_spelled((Slice){name.start, name.length - 1});
}

const Unit *unit_seconds(void)
{
    return &units[SECONDS];
}

const Unit *unit_hours(void)
{
    return &units[HOURS];
}

const Unit *unit_of_durations(const Instance *instance)
{
    SizePool pool = {0};
    const Unit *found = NULL;
    Size one = size_multiply(&pool, instance->unit, size_of(units[SECONDS].worth));
    for (size_t i = 0; i < COUNT_OF(units) && !found; i++)
        if (units[i].dimension == TIME &&
            size_equal(size_multiply(&pool, instance->second, size_of(units[i].worth)), one))
            found = &units[i];
    size_pool_free(&pool);
    return found;
}

const Unit *unit_among(const Unit *unit, Dimension dimension)
{
    return unit == &units[METRES] && dimension == TIME ? &units[MINUTES] : unit;
}

Ratio unit_convert(Ratio value, const Unit *from, const Unit *to, SizePool *pool)
{
    if (from == to)
        return value;
    uint64_t common = size_gcd(pool, size_of(from->worth), size_of(to->worth)).word;
    return (Ratio){size_multiply(pool, value.numerator, size_of(from->worth / common)),
                   size_multiply(pool, value.denominator, size_of(to->worth / common))};
}

static bool is_letter(char c)
{
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
}

/* The e of 2e3 and the apostrophe of 1'200 are part of their numbers. */
static bool starts_unit(Slice rest)
{
    size_t digits = 0;
    while (1 + digits < rest.length && is_digit(rest.start[1 + digits]))
        digits++;
    if (*rest.start == '\'')
        return digits != 3;
    if ((unsigned char)*rest.start >= 0x80)
        return rest.length >= 3 && unit_named((Slice){rest.start, 3});
    return *rest.start == '"' || (is_letter(*rest.start) && (*rest.start | 0x20) != 'e');
}

void quantity_take_as_hours(Quantity *quantity, SizePool *pool)
{
    Number *number = &quantity->number;
    if (number->colons == 1) {
        number->value.numerator = size_multiply(pool, number->value.numerator, size_of(60));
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
    *text =
        slice_trimmed(slice_from(*text, end + (end + 1 < text->length && text->start[end] == '-')));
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

/* False unless the part is in a smaller unit of the same kind. */
static bool add_part(Quantity *sum, Quantity part, SizePool *pool)
{
    const Unit *larger = unit_among(sum->unit, part.unit->dimension);
    part.unit = unit_among(part.unit, larger->dimension);
    if (larger->dimension != part.unit->dimension || larger->worth <= part.unit->worth)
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
    if (status != NOT_A_NUMBER || text.length == 0 || is_letter(*text.start))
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
