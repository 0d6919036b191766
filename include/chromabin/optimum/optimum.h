/* The restricted offline optimum: the fewest bins when the items keep their order. */
#ifndef CHROMABIN_OPTIMUM_OPTIMUM_H
#define CHROMABIN_OPTIMUM_OPTIMUM_H

#include "chromabin/players/player.h"

enum { DEFAULT_TIME_LIMIT = 10 };
/* The exact search is not tried on more items than this. */
enum { SEARCH_ITEM_LIMIT = 4000 };

/* lower ≤ OPT ≤ upper, both proved. Only when they meet is the number OPT. */
typedef struct {
    size_t lower, upper;
    BinId *assignment; /* a packing into `upper` bins, numbered as they open; the caller frees it */
} Optimum;

/* Solves the first `count` items. The bounds and one packing are always computed; the search for
 * better ones ends after `seconds`, or when `progress` says so. Without either of those stops,
 * the result is the same on every run. */
Optimum optimum_solve(const Instance *instance, size_t count, double seconds,
                      const Progress *progress);

/* The player who follows the packing, which it borrows: "opt", or "best-found" if unproved. */
Player optimum_player(const Optimum *optimum, size_t count);

/* "OPT 4", or "OPT 4–5" while it is not proved. */
void optimum_write_range(Text *text, size_t lower, size_t upper);

/* The best bound that the sizes alone give: ⌈LB₁⌉, Martello and Toth's L2, Fekete and Schepers'. */
size_t size_lower_bound(const Instance *instance, size_t count);

/* Theorem 2.3. Packs the items from `start` to before `count` as if their sizes were zero, on top
 * of the bins that `assignment` has for those before. Returns the number of bins: LB₂, if `start`
 * is 0 and the items have colors. O(n log n). */
size_t pack_by_color(const Instance *instance, size_t start, size_t count, BinId *assignment);

/* OPT by trying every packing, for a dozen items or so. It shares nothing with the above. */
size_t optimum_by_brute_force(const Instance *instance);

#endif
