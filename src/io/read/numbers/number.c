#include "io/read/numbers/number.h"

#include "chromabin/base/memory.h"

#include <string.h>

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

/* "1,234,567": groups of three after a first that does not start with 0. */
static bool is_grouped(Slice text, char separator)
{
    if (text.length < 5 || text.length % 4 == 0 || text.start[0] == '0')
        return false;
    for (size_t i = 0; i < text.length; i++)
        if ((text.length - i) % 4 == 0 ? text.start[i] != separator : !is_digit(text.start[i]))
            return false;
    return true;
}

/* `value` followed by the digits of the text; other characters are passed over. */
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

/* Where the decimal mark is, or NULL. Notes what the spelling says about marks. */
static const char *find_mark(Slice text, char known, Number *number)
{
    const char *last = last_of(text, ".,");
    if (!last)
        return NULL;
    char opposite = *last == '.' ? ',' : '.';
    bool could_group = is_grouped(text, *last);
    if (could_group && (text.length > 7 || known == opposite)) {
        number->proves = opposite;
        return NULL;
    }
    if (could_group)
        number->doubtful = *last;
    else
        number->proves = *last;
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
    number->doubtful = 0;
    uint64_t exponent =
        digits.length <= 9 ? with_digits(pool, size_of(0), digits).word : UINT64_MAX;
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
    if (divisor.doubtful)
        number->doubtful = divisor.doubtful;
    number->value.numerator =
        size_multiply(pool, number->value.numerator, divisor.value.denominator);
    number->value.denominator =
        size_multiply(pool, number->value.denominator, divisor.value.numerator);
    return NUMBER_OK;
}

/* Adds the whole number in front to a proper fraction. */
static bool mix(Slice whole, Ratio part, SizePool *pool, Number *number)
{
    if (!all_digits(whole) || whole.length > DIGIT_LIMIT ||
        !size_less(part.numerator, part.denominator))
        return false;
    Size scaled = size_multiply(pool, with_digits(pool, size_of(0), whole), part.denominator);
    number->value = (Ratio){size_add(pool, scaled, part.numerator), part.denominator};
    number->is_fraction = number->is_mixed = true;
    return true;
}

/* "23 1/2" and "23-1/2". */
static bool parse_mixed(Slice text, const char *slash, SizePool *pool, Number *number)
{
    const char *gap = last_of(before(text, slash), " -");
    if (!gap || gap[1] == '0')
        return false;
    Slice whole = slice_trimmed(before(text, gap)), top = after(before(text, slash), gap);
    uint64_t numerator, denominator;
    return whole.length > 0 && parse_count(top, &numerator) &&
           parse_count(after(text, slash), &denominator) && denominator < INT64_MAX &&
           numerator < denominator && mix(whole, ratio_of(numerator, denominator), pool, number);
}

/* "23½" and "¾". */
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
            return mix(slice_trimmed((Slice){text.start, text.length - length}),
                       ratio_of(signs[i].numerator, signs[i].denominator), pool, number);
    }
    return false;
}

static bool starts_below_sixty(Slice text)
{
    return text.length >= 2 && text.start[0] >= '0' && text.start[0] <= '5' &&
           is_digit(text.start[1]) && (text.length == 2 || !is_digit(text.start[2]));
}

/* m:ss or h:mm:ss, in seconds, which may have decimals. */
static NumberStatus parse_duration(Slice text, const char *colon, SizePool *pool, Number *number)
{
    Slice seconds = after(text, colon), minutes = before(text, colon), hours = {text.start, 0};
    const char *first_colon = last_of(minutes, ":");
    if (first_colon) {
        hours = before(minutes, first_colon);
        minutes = after(minutes, first_colon);
    }
    if (!starts_below_sixty(seconds) || minutes.length == 0 || !all_digits(minutes) ||
        !all_digits(hours) ||
        (first_colon && (hours.length == 0 || !starts_below_sixty(minutes))) ||
        parse_plain(seconds, 0, pool, number) != NUMBER_OK)
        return NOT_A_NUMBER;
    if (text.length > DIGIT_LIMIT)
        return NUMBER_TOO_LONG;
    Size total = size_multiply(pool, with_digits(pool, size_of(0), hours), size_of(60));
    total = size_multiply(pool, size_add(pool, total, with_digits(pool, size_of(0), minutes)),
                          size_of(60));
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
        number->value.denominator = size_multiply(pool, number->value.denominator, size_of(100));
    return status;
}

/* Most files hold only these: a few digits, alone or after "0.". */
static bool parse_common(Slice text, Number *number)
{
    bool decimal = text.length > 2 && text.start[0] == '0' && text.start[1] == '.';
    if (text.length == 0 || text.length > 18)
        return false;
    uint64_t value = 0, scale = 1;
    for (size_t i = decimal ? 2 : 0; i < text.length; i++) {
        if (!is_digit(text.start[i]))
            return false;
        value = 10 * value + (uint64_t)(text.start[i] - '0');
        scale *= 10;
    }
    number->value = ratio_of(value, decimal ? scale : 1);
    number->proves = decimal ? '.' : '\0';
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

void number_complain(NumberStatus status, Slice text, Error *error)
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
