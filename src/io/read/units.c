#include "io/read/units.h"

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
