/* The restricted offline optimum: the fewest bins when the items keep their order. */
#ifndef CHROMABIN_OPTIMUM_OPTIMUM_H
#define CHROMABIN_OPTIMUM_OPTIMUM_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/optimum/range.h"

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

#endif
