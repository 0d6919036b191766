/* A Builder adds items of any fractional size to an instance, and finds a common denominator for
 * the sizes, which is the instance's `unit`. Between builder_start() and builder_finish(), the
 * instance's sizes may be in different units. */
#ifndef CHROMABIN_CORE_BUILDER_H
#define CHROMABIN_CORE_BUILDER_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

enum { DENOMINATOR_BIT_LIMIT = 16384 };

/* A span is a run of items that were added under an earlier unit. Their sizes are whole numbers of
 * 1/unit. The span starts after the earlier spans, and stops before the item `end`. */
typedef struct {
    size_t end;
    Size unit;
} UnitSpan;

typedef struct {
    Instance *instance;
    Ratio capacity;
    Ratio second; /* This is the size of one second, or 0 if the sizes are not durations. */
    UnitSpan *unit_spans;
    size_t unit_span_count, unit_spans_allocated;
} Builder;

Builder builder_start(Instance *instance);
/* These functions fail if the instance would pass the limit on items or on the denominator. */
bool builder_add(Builder *builder, ColorId color, Ratio size, Error *error);
bool builder_set_capacity(Builder *builder, Ratio capacity, Error *error);
/* Declares that the sizes are durations, and that one second has the size `second`. */
bool builder_set_second(Builder *builder, Ratio second, Error *error);
/* Appends `times` more copies of the items from `start` on. */
bool builder_repeat(Builder *builder, size_t start, uint64_t times, Error *error);
/* Brings all the sizes to one unit. It must be called even after a failure, and the builder can be
 * used again afterward. The caller must check that the items fit in a bin. */
void builder_finish(Builder *builder);

#endif
