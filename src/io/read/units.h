/* The units that sizes come in, and exact conversion between them. */
#ifndef CHROMABIN_IO_READ_UNITS_H
#define CHROMABIN_IO_READ_UNITS_H

#include "chromabin/core/instance.h"
#include "io/read/slice.h"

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

#endif
