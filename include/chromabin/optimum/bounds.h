/* What is known of OPT: a range, and a packing that attains its top. */
#ifndef CHROMABIN_OPTIMUM_BOUNDS_H
#define CHROMABIN_OPTIMUM_BOUNDS_H

#include "chromabin/core/instance.h"
#include "chromabin/players/player.h"

/* lower ≤ OPT ≤ upper, both proved. Only when they meet is the number OPT. */
typedef struct {
    size_t lower, upper;
    BinId *assignment; /* a packing into `upper` bins, numbered as they open; the caller frees it */
} Optimum;

/* The player who follows the packing, which it borrows: "opt", or "best-found" if unproved. */
Player optimum_player(const Optimum *optimum, size_t count);

/* "OPT 4", or "OPT 4–5" while it is not proved. */
void optimum_write_range(Text *text, size_t lower, size_t upper);

/* The best bound that the sizes alone give: ⌈LB₁⌉, Martello and Toth's L2, Fekete and Schepers'. */
size_t size_lower_bound(const Instance *instance, size_t count);

#endif
