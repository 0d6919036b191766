/* The online algorithms. Each only chooses: from the packing before an item, a bin and a reason.
 * A new one is a file that defines an Algorithm, and a row in src/algorithms/table.c. */
#ifndef CHROMABIN_ALGORITHMS_ALGORITHM_H
#define CHROMABIN_ALGORITHMS_ALGORITHM_H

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
    /* Whether only the tie-break prefers the pseudo bin `chosen` to `other`, whose top color also
     * suits the item. NULL if the rule has no ties. */
    bool (*ties)(const Packing *packing, Item item, BinId chosen, BinId other);
} Algorithm;

extern const Algorithm baf, pseudo_baf, pseudo, greedy, first_fit, best_fit, worst_fit, next_fit,
    random_fit;

/* NULL past the last. */
const Algorithm *algorithm_at(size_t index);
/* NULL if there is none of that name. */
const Algorithm *algorithm_named(const char *name);
const Algorithm *algorithm_default(const Instance *instance);
bool algorithm_suits(const Algorithm *algorithm, const Instance *instance);
/* Whether the rule, with some way to break ties, puts the item in `bin`; NO_BIN is a new one. */
bool algorithm_allows(const Algorithm *algorithm, const Packing *packing, Item item, BinId bin);

/* The pieces that algorithms share. In the choices of the first two, `bin` is a pseudo bin. */

Choice baf_rule(const Leaders *leaders, ColorId color);
Choice baf_case_1(const Leaders *leaders, ColorId color);
bool baf_ties(const Packing *packing, Item item, BinId chosen, BinId other);
bool baf_case_1_ties(const Packing *packing, Item item, BinId chosen, BinId other);
/* Turns the choice of a pseudo bin into that of a bin, by Next Fit inside the pseudo bin. */
Choice next_fit_inside(const Packing *packing, Item item, Choice of_pseudo);
bool ties_on_level(const Packing *packing, Item item, BinId chosen, BinId other);
bool ties_always(const Packing *packing, Item item, BinId chosen, BinId other);

#endif
