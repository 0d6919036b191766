/* These functions parse sizes exactly, in the ways that people write them: 0.25, .25, 0,25, 1/4, 2
 * 1/2, 2½, 25%, 2.5e-1, 1,234,567 and 3:45. A Quantity is a number with an optional unit. A Measure
 * brings all sizes of an instance, and its capacity, into one unit. */
#ifndef CHROMABIN_IO_READ_NUMBERS_H
#define CHROMABIN_IO_READ_NUMBERS_H

#include "chromabin/base/error.h"
#include "chromabin/core/builder.h"
#include "chromabin/core/instance.h"
#include "chromabin/core/size.h"
#include "io/read/lines.h"

enum { DIGIT_LIMIT = 5000, EXPONENT_LIMIT = 1000 };

/* A whole number of up to this many digits always fits in 63 bits. */
enum { WORD_DIGITS = 18 };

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
    unsigned char colons; /* A duration has 1 or 2 colons, and its value is in seconds. */
    /* This is '.' or ',' if the spelling proves that to be the decimal mark, and otherwise 0. */
    char proven_mark;
    /* If "1,234" or "1.234" was read as a decimal, this is its mark, and otherwise 0. */
    char ambiguous_mark;
} Number;

/* `mark` is the decimal mark if it is known, else 0. */
NumberStatus number_parse(Slice text, char mark, SizePool *pool, Number *number);
/* Returns whether the text is meant as a number, even if it is negative or too long. */
bool number_is_meant(Slice text);
/* Sets the error for a status other than NUMBER_OK. */
void number_set_error(NumberStatus status, Slice text, Error *error);

/* Reads a whole number, which saturates at UINT64_MAX. Returns false if the text is anything
 * else. */
static inline bool parse_count(Slice text, uint64_t *count)
{
    *count = 0;
    for (size_t i = 0; i < text.length; i++) {
        if (!is_digit(text.start[i]))
            return false;
        if (*count >= UINT64_MAX / 10)
            *count = UINT64_MAX;
        else
            *count = 10 * *count + (uint64_t)(text.start[i] - '0');
    }
    return text.length > 0;
}

#define USUAL_UNITS "choose one like ms, s, min, h, mm, cm, m, in, ft, g, kg, lb or MB"

typedef enum { NO_DIMENSION, TIME, LENGTH, MASS, DATA } Dimension;

typedef struct {
    const char *symbol;
    Dimension dimension;
    uint64_t base_units; /* The unit equals this many of a tiny base unit of its dimension. */
    /* These are accepted besides the symbol. A word may also take an s. */
    const char *spellings[5];
} Unit;

/* Returns NULL if no unit has this name. Case and a final dot are ignored. */
const Unit *unit_named(Slice name);
const Unit *unit_seconds(void);
const Unit *unit_hours(void);
/* Returns the unit of time that a size of 1 stands for, or NULL if the instance's sizes are not
 * durations. */
const Unit *unit_of_durations(const Instance *instance);
/* Returns the unit unchanged, except that "m" means minutes among durations. */
const Unit *unit_among(const Unit *unit, Dimension dimension);
/* Both units must have the same dimension. */
Ratio unit_convert(Ratio value, const Unit *from, const Unit *to, SizePool *pool);

/* A quantity is written like 0.25, 3:45, 1200mm, 2 h, 1h 30min or 5' 3 1/2". */

typedef struct {
    Number number;
    const Unit *unit; /* This is the last unit written, or seconds for 3:45, or else NULL. */
    Slice suffix;     /* This text follows the last number. */
} Quantity;

NumberStatus quantity_parse(Slice text, char mark, SizePool *pool, Quantity *quantity);
/* Returns whether the text is meant as a quantity, even if it is negative or too long. */
bool quantity_is_meant(Slice text);
/* Returns NULL if the text has no unit, or is not a quantity. */
const Unit *quantity_unit(Slice text);
/* Reinterprets m:ss as h:mm, so that 1:30 is an hour and a half. */
void quantity_take_as_hours(Quantity *quantity, SizePool *pool);

/* The unit of an instance's sizes is the first that turns up. It may be stated, or come with a
 * size. At a bare size, which is a size without a unit, the capacity's unit is taken. */

typedef enum { UNIT_STATED, UNIT_OF_A_SIZE, UNIT_OF_A_CLOCK, UNIT_OF_THE_CAPACITY } UnitSource;

/* A zeroed Measure has no unit and no capacity. */
typedef struct {
    const Unit *unit; /* The unit is NULL until one turns up, and then never changes. */
    UnitSource source;
    Dimension expected; /* The name of the size column suggests this dimension. */
    Quantity capacity;  /* The capacity is kept as it was stated, without its suffix. */
    bool has_capacity, has_percentages, has_bare_sizes, has_other_units;
} Measure;

/* Returns the dimension that the sizes must have, as far as that is known. */
Dimension measure_dimension(const Measure *measure);
/* Makes this the unit of the sizes. Does nothing if they have a unit already, or if `unit` is
 * NULL. */
bool measure_adopt(Measure *measure, Builder *builder, const Unit *unit, UnitSource source,
                   Error *error);
bool measure_set_capacity(Measure *measure, Builder *builder, Quantity capacity, Error *error);
/* Converts the size's value in place. */
bool measure_size(Measure *measure, Builder *builder, Quantity *size, SizePool *pool, Error *error);
/* Adds a note to the instance that names the unit, and says what was assumed about it. */
void measure_note(const Measure *measure, Instance *instance);

#endif
