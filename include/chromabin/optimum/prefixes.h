/* What is proved about the OPT of each prefix of an instance: the items so far, at any step. */
#ifndef CHROMABIN_OPTIMUM_PREFIXES_H
#define CHROMABIN_OPTIMUM_PREFIXES_H

#include "chromabin/core/history.h"
#include "chromabin/optimum/optimum.h"

/* A zeroed one knows nothing. */
typedef struct {
    Optimum whole;
    uint32_t *lower, *upper; /* by step */
} PrefixBounds;

typedef struct {
    size_t lower, upper;
} Range;

/* What follows from the result for all `count` items, which it takes over. */
PrefixBounds prefix_bounds_of(Optimum whole, size_t count);
/* Solves each prefix whose bounds differ, for about `seconds` in all. */
void prefix_bounds_tighten(PrefixBounds *bounds, const Instance *instance, double seconds,
                           const Progress *progress);
/* Takes the bounds over. `finished` tells that no better will come. */
typedef void Publish(void *context, PrefixBounds bounds, bool finished);
/* Both of the above, for a screen: what is known at once is published first. The context is that
 * of `progress`. */
void prefix_bounds_search(const Instance *instance, double seconds, const Progress *progress,
                          Publish *publish);
/* The bounds at a step, together with what a run of the same items shows. */
Range prefix_bounds_at(const PrefixBounds *bounds, const History *history, size_t step);
void prefix_bounds_free(PrefixBounds *bounds);

#endif
