/* These functions find the restricted offline optimum, OPT, which is the fewest bins when the
 * items keep their order. They also bound the OPT of each prefix, that is, of the items up to
 * each step. */
#ifndef CHROMABIN_OPTIMUM_OPTIMUM_H
#define CHROMABIN_OPTIMUM_OPTIMUM_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/history.h"
#include "chromabin/core/instance.h"
#include "chromabin/optimum/bounds.h"

enum { DEFAULT_TIME_LIMIT = 10 };
/* The exact search is not tried on more items than this. */
enum { SEARCH_ITEM_LIMIT = 4000 };

/* Solves the first `count` items. The bounds and one packing are always computed. The search for
 * better results ends after `seconds`, or when `progress` says so. If neither stops the search,
 * the result is the same on every run. */
Optimum optimum_solve(const Instance *instance, size_t count, double seconds,
                      const Progress *progress);

/* Acts like player_record(), but for any player. "opt" follows the best packing that is found in
 * `seconds`, and is renamed "best-found" if that packing is not proved optimal. */
History *optimum_record(Player *player, const Instance *instance, double seconds, Error *error);

/* This is what is proved about the OPT of each prefix. A zeroed PrefixBounds knows nothing. */
typedef struct {
    Optimum whole;
    uint32_t *lower, *upper; /* Both arrays are indexed by step. */
} PrefixBounds;

typedef struct {
    size_t lower, upper;
} Range;

/* Derives bounds for each prefix from the result for all `count` items, and takes ownership of
 * that result. */
PrefixBounds prefix_bounds_of(Optimum whole, size_t count);
/* Solves each prefix whose bounds differ, for about `seconds` in all. */
void prefix_bounds_tighten(PrefixBounds *bounds, const Instance *instance, double seconds,
                           const Progress *progress);
/* A callback of this type takes ownership of the bounds. `finished` tells that no better bounds
 * will come. */
typedef void Publish(void *context, PrefixBounds bounds, bool finished);
/* Solves the instance and its prefixes for a screen. If a search is needed, the bounds that are
 * known at once are published first. `publish` gets the context of `progress`. */
void prefix_bounds_search(const Instance *instance, double seconds, const Progress *progress,
                          Publish *publish);
/* Returns the bounds at a step, combined with what a history of the same items shows. */
Range prefix_bounds_at(const PrefixBounds *bounds, const History *history, size_t step);
void prefix_bounds_free(PrefixBounds *bounds);

/* Returns OPT by trying every packing, which is feasible for a dozen items or so. It shares no
 * code with the solver, and so serves as a check on it. */
size_t optimum_by_brute_force(const Instance *instance);

#endif
