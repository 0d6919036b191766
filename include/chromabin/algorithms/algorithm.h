/* The online algorithms. Each only chooses: from the packing before an item, a bin and a reason.
 * A new one is a file that defines an Algorithm, and a row below. */
#ifndef CHROMABIN_ALGORITHMS_ALGORITHM_H
#define CHROMABIN_ALGORITHMS_ALGORITHM_H

#include "chromabin/algorithms/listing.h"
#include "chromabin/algorithms/promise.h"
#include "chromabin/core/invariants.h"

typedef struct {
    const char *name;    /* on the command line */
    const char *title;   /* in a sentence */
    const char *summary; /* its rule, in a line */
    const char *picks;   /* for a fit rule, which of the bins that fit: "the fullest" */
    unsigned keeps;      /* of Keep: what `choose` reads */
    bool zero_sizes_only;
    bool is_any_fit; /* opens a bin only when the item fits nowhere */
    bool is_random;  /* depends on the seed and the item's number */
    Choice (*choose)(const Packing *packing, Item item);
    /* If `choose` reads only the leaders when items have no size: that rule, which picks a pseudo
     * bin. Else NULL. */
    Choice (*by_counts)(const Leaders *leaders, ColorId color);
    /* What a theorem says of this algorithm, for the items so far. NULL if none does. */
    Promise (*promise)(const Moment *moment);
    /* Adds its pseudocode to the listing, and lights the lines that the move took. May be NULL. */
    void (*recite)(Listing *listing, Taken move);
    /* Whether only the tie-break prefers the pseudo bin `chosen` to `other`, whose top color also
     * suits the item. NULL if the rule has no ties. */
    bool (*ties)(const Packing *packing, Item item, BinId chosen, BinId other);
} Algorithm;

/* A row for each algorithm, in the order of the menus. */
#define ALGORITHMS(ROW)                                                                            \
    ROW(baf)                                                                                       \
    ROW(pseudo_baf)                                                                                \
    ROW(pseudo)                                                                                    \
    ROW(greedy)                                                                                    \
    ROW(first_fit)                                                                                 \
    ROW(best_fit)                                                                                  \
    ROW(worst_fit)                                                                                 \
    ROW(next_fit)                                                                                  \
    ROW(random_fit)

#define DECLARE_ALGORITHM(name) extern const Algorithm name;
ALGORITHMS(DECLARE_ALGORITHM)

#endif
