/* OPT is the fewest bins that can hold the items. This header describes what is known of OPT: a
 * range, and a packing that attains the upper end of the range. */
#ifndef CHROMABIN_OPTIMUM_BOUNDS_H
#define CHROMABIN_OPTIMUM_BOUNDS_H

#include "chromabin/core/instance.h"
#include "chromabin/players/player.h"

/* Both bounds in lower ≤ OPT ≤ upper are proved. OPT is known only when they meet. */
typedef struct {
    size_t lower, upper;
    /* This is a packing into `upper` bins, numbered as they open. The caller frees it. */
    BinId *assignment;
} Optimum;

/* Returns a player that borrows the packing and follows it. The player is named "opt", or
 * "best-found" if the packing is not proved optimal. */
Player optimum_player(const Optimum *optimum, size_t count);

/* Appends "OPT 4", or a range such as "OPT 4–5" while the bounds differ. */
void optimum_write_range(Text *text, size_t lower, size_t upper);

/* Returns the best of three bounds that use only the sizes of the first `count` items: ⌈LB₁⌉,
 * Martello and Toth's L2, and Fekete and Schepers' bound. */
size_t size_lower_bound(const Instance *instance, size_t count);

#endif
