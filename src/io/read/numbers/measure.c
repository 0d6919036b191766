#include "io/read/numbers/measure.h"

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

bool measure_adopt(Measure *measure, Builder *builder, const Unit *unit, UnitSource source,
                   Error *error)
{
    if (measure->unit || !unit)
        return true;
    measure->unit = unit_among(unit, measure_dimension(measure));
    measure->source = source;
    if (measure->capacity.unit && !apply_capacity(measure, builder, error))
        return false;
    return measure->unit->dimension != TIME ||
           builder_set_second(builder, ratio_of(unit_seconds()->worth, measure->unit->worth),
                              error);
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
