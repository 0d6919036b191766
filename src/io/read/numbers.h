#ifndef CHROMABIN_IO_READ_NUMBERS_H
#define CHROMABIN_IO_READ_NUMBERS_H

#include "chromabin/base/error.h"
#include "chromabin/core/builder.h"
#include "chromabin/core/instance.h"
#include "chromabin/core/size.h"
#include "io/read/lines.h"

/* Sizes as people write them: 0.25, .25, 0,25, 1/4, 2 1/2, 2½, 25%, 2.5e-1, 1,234,567 and 3:45. */

enum { DIGIT_LIMIT = 5000, EXPONENT_LIMIT = 1000 };

typedef enum {
    NUMBER_OK,
    NOT_A_NUMBER,
    NUMBER_NEGATIVE,
    NUMBER_TOO_LONG,
    NUMBER_DIVIDED_BY_ZERO
} NumberStatus;

typedef struct {
    Ratio value;
    bool is_percent, is_fraction, is_mixed;
    unsigned char colons; /* of a duration, whose value is in seconds */
    char proves;          /* '.' or ',' if the spelling shows that to be the decimal mark, else 0 */
    char doubtful; /* the mark of "1,234" or "1.234" if it was taken as a decimal one, else 0 */
} Number;

/* `mark` is the decimal mark if it is known, else 0. */
NumberStatus number_parse(Slice text, char mark, SizePool *pool, Number *number);
/* Whether the text is meant as a number, be it a negative or an overlong one. */
bool number_is_meant(Slice text);
/* Sets the error for a status other than NUMBER_OK. */
void number_complain(NumberStatus status, Slice text, Error *error);

/* Reads a whole number, which saturates at UINT64_MAX. False if the text is anything else. */
static inline bool parse_count(Slice text, uint64_t *count)
{
    *count = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (!is_digit(text.start[i]))
            return false;
        *count =
            *count >= UINT64_MAX / 10 ? UINT64_MAX : 10 * *count + (uint64_t)(text.start[i] - '0');
    }
    return text.length > 0;
}

/* The units that sizes come in, exact conversion between them, and numbers that have one. */

#define USUAL_UNITS "choose one like ms, s, min, h, mm, cm, m, in, ft, g, kg, lb or MB"

typedef enum { NO_DIMENSION, TIME, LENGTH, MASS, DATA } Dimension;

typedef struct {
    const char *symbol;
    Dimension dimension;
    uint64_t worth;           /* in a least unit that its dimension shares */
    const char *spellings[5]; /* beside the symbol; a word may also take an s */
} Unit;

/* NULL if there is none. Case and a final dot are ignored. */
const Unit *unit_named(Slice name);
const Unit *unit_seconds(void);
const Unit *unit_hours(void);
/* What a duration of 1 is in the instance; NULL if its sizes are no durations. */
const Unit *unit_of_durations(const Instance *instance);
/* The unit itself, except that among durations "m" is minutes. */
const Unit *unit_among(const Unit *unit, Dimension dimension);
/* Both are of one dimension. */
Ratio unit_convert(Ratio value, const Unit *from, const Unit *to, SizePool *pool);

/* A number with its unit, if it has one: 0.25, 3:45, 1200mm, 2 h, 1h 30min and 5' 3 1/2". */

typedef struct {
    Number number;
    const Unit *unit; /* or NULL; of several the last; seconds for 3:45 */
    Slice suffix;     /* what follows the last number */
} Quantity;

NumberStatus quantity_parse(Slice text, char mark, SizePool *pool, Quantity *quantity);
/* Whether the text is meant as one, be it a negative or an overlong one. */
bool quantity_is_meant(Slice text);
/* NULL if the text has none, or is no quantity. */
const Unit *quantity_unit(Slice text);
/* Among hours, 1:30 is an hour and a half. */
void quantity_take_as_hours(Quantity *quantity, SizePool *pool);

/* The unit of an instance's sizes, and bringing sizes and the capacity into it. The unit is the
 * first to turn up: a stated one, a size's own, or at a bare size that of the capacity. */

typedef enum { UNIT_STATED, UNIT_OF_A_SIZE, UNIT_OF_A_CLOCK, UNIT_OF_THE_CAPACITY } UnitSource;

/* A zeroed one has no unit and no capacity. */
typedef struct {
    const Unit *unit; /* NULL until one turns up; then it stays */
    UnitSource source;
    Dimension expected; /* by the name of the sizes' column */
    Quantity capacity;  /* as it was stated, without its suffix */
    bool has_capacity, has_percentages, has_bare_sizes, has_other_units;
} Measure;

/* What the sizes must measure, as far as that is known. */
Dimension measure_dimension(const Measure *measure);
/* Does nothing if there is a unit already. */
bool measure_adopt(Measure *measure, Builder *builder, const Unit *unit, UnitSource source,
                   Error *error);
bool measure_set_capacity(Measure *measure, Builder *builder, Quantity capacity, Error *error);
/* Converts the size's value in place. */
bool measure_size(Measure *measure, Builder *builder, Quantity *size, SizePool *pool, Error *error);
/* Notes the unit, and what was assumed about it. */
void measure_note(const Measure *measure, Instance *instance);

#endif
