/* What a theorem promises of a run's real bins, with sizes or without. */
#ifndef CHROMABIN_ALGORITHMS_PROMISE_H
#define CHROMABIN_ALGORITHMS_PROMISE_H

#include "chromabin/core/moment.h"

/* The strings are static. */
typedef struct {
    const char *source;  /* "Theorem 4.1"; or why nothing is promised. At most 36 characters */
    const char *formula; /* "2·LB₁ + ⌈1.5·LB₂⌉"; NULL if nothing is promised */
    size_t limit;        /* the formula rounded down, exactly */
} Promise;

static inline Promise no_promise(const char *reason)
{
    return (Promise){.source = reason};
}

/* For a formula that is 2·LB₁ + `by_color`. */
Promise promise_of(const Moment *moment, const char *source, const char *formula, size_t by_color);

/* The same for k/(k − 1)·LB₁ + `by_color`, where 1/k is the largest size and k is at least 2. */
Promise promise_for_small_items(const Moment *moment, const char *source, const char *formula,
                                size_t by_color);

/* 2·LB₁ + LB₂ while at most two colors have come; then nothing, for the reason `beyond`. */
Promise promise_for_two_colors(const Moment *moment, const char *source, const char *beyond);

#endif
