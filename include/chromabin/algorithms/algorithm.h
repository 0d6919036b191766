/* The online algorithms. Each only chooses: from the packing before an item, a bin and a reason.
 * A new one is a file that defines an Algorithm, and a row in src/algorithms/table.c. */
#ifndef CHROMABIN_ALGORITHMS_ALGORITHM_H
#define CHROMABIN_ALGORITHMS_ALGORITHM_H

#include "chromabin/algorithms/rule.h"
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
    /* Adds its pseudocode to the rule, and lights the lines that the move took. */
    void (*recite)(Rule *rule, Taken move);
    /* Whether only the tie-break prefers the pseudo bin `chosen` to `other`, whose top color also
     * suits the item. NULL if the rule has no ties. */
    bool (*ties)(const Packing *packing, Item item, BinId chosen, BinId other);
} Algorithm;

extern const Algorithm baf, pseudo_baf, pseudo, greedy, first_fit, best_fit, worst_fit, next_fit,
    random_fit;

#endif
