#include "io/read/quantity.h"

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
