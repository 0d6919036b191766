/* This file adds items of fractional size to an instance, where every size is a whole number of
 * units. When a new size needs a finer unit, the builder notes which span of items has the old
 * unit, and rescales those items later. `instance->unit` is the common denominator: the size 1 has
 * that many units. The `word` of a Size is its value if size_is_word() holds, and otherwise refers
 * to a big number in a SizePool. */
#include "chromabin/core/builder.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* The number of items times the bits of each size may not exceed this limit, which is 2 GiB. */
#define TOTAL_BIT_LIMIT (UINT64_C(1) << 34)

Builder builder_start(Instance *instance)
{
    return (Builder){.instance = instance,
                     .capacity = {instance->capacity, instance->unit},
                     .second = {instance->units_per_second, instance->unit}};
}

static bool within_limits(const Builder *builder, Size unit, uint64_t items, Error *error)
{
    Size capacity = builder->capacity.numerator;
    if (items > ITEM_LIMIT)
        return FAIL(error, "more than %d items, which is the limit; use fewer", ITEM_LIMIT);
    if (size_is_word(unit) && size_is_word(capacity))
        return true;
    size_t bits = MAX(size_bits(unit), size_bits(capacity));
    if (bits > DENOMINATOR_BIT_LIMIT || bits * items > TOTAL_BIT_LIMIT)
        return FAIL(error,
                    "exact sizes would take %zu bits each, which is over the limit for this many "
                    "items; round them",
                    bits);
    return true;
}

/* Makes the unit fine enough for `size`. Earlier items are rescaled later, and only once. */
static bool refine_unit(Builder *builder, Ratio size, Error *error)
{
    Instance *instance = builder->instance;
    SizePool scratch = {0};
    Size scaled = size_multiply(&scratch, size.numerator, instance->unit);
    Size factor =
        size_divide(&scratch, size.denominator, size_gcd(&scratch, scaled, size.denominator));
    Size finer = size_multiply(&scratch, instance->unit, factor);
    bool ok = within_limits(builder, finer, instance->count, error);
    if (ok && factor.word != 1) {
        RESERVE(builder->unit_spans, builder->unit_spans_allocated, builder->unit_span_count + 1);
        builder->unit_spans[builder->unit_span_count++] =
            (UnitSpan){instance->count, instance->unit};
        instance->unit = size_copy(&instance->pool, finer);
    }
    size_pool_free(&scratch);
    return ok;
}

/* Converts the size to the present unit. Returns false if the result is not a whole number. */
static bool in_units(Instance *instance, Ratio size, Size *units)
{
    SizePool scratch = {0};
    Size scaled = size_multiply(&scratch, size.numerator, instance->unit);
    Size quotient = size_divide(&scratch, scaled, size.denominator);
    bool whole = size_equal(size_multiply(&scratch, quotient, size.denominator), scaled);
    *units = size_copy(&instance->pool, quotient);
    size_pool_free(&scratch);
    return whole;
}

bool builder_add(Builder *builder, ColorId color, Ratio size, Error *error)
{
    Instance *instance = builder->instance;
    Item item = {.color = color};
    /* The first two cases are shortcuts for a denominator that equals or divides the unit. */
    bool may_take_shortcut = size_is_word(size.denominator) && instance->count < ITEM_LIMIT;
    if (may_take_shortcut && size.denominator.word == instance->unit.word &&
        size_is_word(size.numerator)) {
        instance_append(instance, (Item){size.numerator, color});
        return true;
    }
    if (may_take_shortcut && size_is_word(instance->unit) &&
        instance->unit.word % size.denominator.word == 0) {
        Size factor = size_of(instance->unit.word / size.denominator.word);
        item.size = size_multiply(&instance->pool, size.numerator, factor);
        instance_append(instance, item);
        return true;
    }
    while (!in_units(instance, size, &item.size))
        if (!refine_unit(builder, size, error))
            return false;
    instance_append(instance, item);
    return within_limits(builder, instance->unit, instance->count, error);
}

bool builder_set_capacity(Builder *builder, Ratio capacity, Error *error)
{
    SizePool *pool = &builder->instance->pool;
    if (size_is_zero(capacity.numerator))
        return FAIL(error, "the capacity is 0; a bin needs a positive one");
    builder->capacity =
        (Ratio){size_copy(pool, capacity.numerator), size_copy(pool, capacity.denominator)};
    return refine_unit(builder, capacity, error);
}

/* Declares that the sizes are durations, and that one second has the size `second`. */
bool builder_set_second(Builder *builder, Ratio second, Error *error)
{
    builder->second = second;
    return refine_unit(builder, second, error);
}

/* Brings the items from `start` on to the present unit. */
static void rescale_from(Builder *builder, size_t start)
{
    Instance *instance = builder->instance;
    size_t item = start;
    for (size_t i = 0; i < builder->unit_span_count; i++) {
        UnitSpan *span = &builder->unit_spans[i];
        if (span->end <= start)
            continue;
        Size factor = size_divide(&instance->pool, instance->unit, span->unit);
        for (; item < span->end; item++)
            instance->sizes[item] = size_multiply(&instance->pool, instance->sizes[item], factor);
        span->end = start;
    }
}

bool builder_repeat(Builder *builder, size_t start, uint64_t times, Error *error)
{
    Instance *instance = builder->instance;
    uint64_t added = (instance->count - start) * MIN(times, (uint64_t)ITEM_LIMIT);
    if (!within_limits(builder, instance->unit, instance->count + added, error))
        return false;
    rescale_from(builder, start);
    for (size_t i = 0; i < added; i++)
        instance_append(instance, instance_item(instance, start + i));
    return true;
}

void builder_finish(Builder *builder)
{
    Instance *instance = builder->instance;
    rescale_from(builder, 0);
    in_units(instance, builder->capacity, &instance->capacity);
    in_units(instance, builder->second, &instance->units_per_second);
    if (builder->unit_span_count > 0)
        instance_measure(instance);
    free(builder->unit_spans);
    *builder = builder_start(instance);
}
