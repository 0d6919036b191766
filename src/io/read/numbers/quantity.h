/* The units that sizes come in, exact conversion between them, and numbers that have one. */
#ifndef CHROMABIN_IO_READ_NUMBERS_QUANTITY_H
#define CHROMABIN_IO_READ_NUMBERS_QUANTITY_H

#include "chromabin/core/instance.h"
#include "io/read/numbers/number.h"
#include "io/read/numbers/quantity.h"
#include "io/read/text/slice.h"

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

#endif
