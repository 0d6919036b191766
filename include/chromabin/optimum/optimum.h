#ifndef CHROMABIN_OPTIMUM_OPTIMUM_H
#define CHROMABIN_OPTIMUM_OPTIMUM_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/history.h"
#include "chromabin/core/instance.h"
#include "chromabin/optimum/bounds.h"

/* The restricted offline optimum: the fewest bins when the items keep their order. */

enum { DEFAULT_TIME_LIMIT = 10 };
/* The exact search is not tried on more items than this. */
enum { SEARCH_ITEM_LIMIT = 4000 };

/* Solves the first `count` items. The bounds and one packing are always computed; the search for
 * better ones ends after `seconds`, or when `progress` says so. Without either of those stops,
 * the result is the same on every run. */
Optimum optimum_solve(const Instance *instance, size_t count, double seconds,
                      const Progress *progress);

/* As player_record(), for any player: "opt" gets the best packing that is found in that time, and
 * the name that goes with it. */
History *optimum_record(Player *player, const Instance *instance, double seconds, Error *error);

/* What is proved about the OPT of each prefix of an instance: the items so far, at any step. */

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

/* A check on the solver, with which it shares nothing. */

/* OPT by trying every packing, for a dozen items or so. */
size_t optimum_by_brute_force(const Instance *instance);

#endif
