/* The unit of an instance's sizes, and bringing sizes and the capacity into it. The unit is the
 * first to turn up: a stated one, a size's own, or at a bare size that of the capacity. */
#ifndef CHROMABIN_IO_READ_NUMBERS_MEASURE_H
#define CHROMABIN_IO_READ_NUMBERS_MEASURE_H

#include "chromabin/core/builder.h"
#include "io/read/numbers/quantity.h"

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
