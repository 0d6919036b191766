/* Adds items of any fractional size to an instance, and finds their common denominator.
 * Between builder_start() and builder_finish() the instance's sizes are in mixed units. */
#ifndef CHROMABIN_CORE_BUILDER_H
#define CHROMABIN_CORE_BUILDER_H

#include "chromabin/base/error.h"
#include "chromabin/core/instance.h"

enum { DENOMINATOR_BIT_LIMIT = 16384 };

/* The items before `end` that no earlier epoch holds are whole numbers of 1/unit. */
typedef struct {
    size_t end;
    Size unit;
} Epoch;

typedef struct {
    Instance *instance;
    Ratio capacity;
    Ratio second; /* 0 unless the sizes are durations */
    Epoch *epochs;
    size_t epoch_count, epochs_allocated;
} Builder;

Builder builder_start(Instance *instance);
/* These fail when the instance would pass a limit, on items or on the denominator. */
bool builder_add(Builder *builder, ColorId color, Ratio size, Error *error);
bool builder_set_capacity(Builder *builder, Ratio capacity, Error *error);
/* Makes the sizes durations, in which a second is this much. */
bool builder_set_second(Builder *builder, Ratio second, Error *error);
/* Adds the items from `start` on `times` times more. */
bool builder_repeat(Builder *builder, size_t start, uint64_t times, Error *error);
/* Must be called, also after a failure. The builder may then go on.
 * The caller checks that the items fit a bin. */
void builder_finish(Builder *builder);

#endif
