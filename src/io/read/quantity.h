/* A number with its unit, if it has one: 0.25, 3:45, 1200mm, 2 h, 1h 30min and 5' 3 1/2". */
#ifndef CHROMABIN_IO_READ_QUANTITY_H
#define CHROMABIN_IO_READ_QUANTITY_H

#include "io/read/number.h"
#include "io/read/units.h"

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
