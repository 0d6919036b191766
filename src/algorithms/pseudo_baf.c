/* Pseudo-BAF (section 4.1) packs items of any size into at most ⌈3.5 OPT⌉ bins (Theorem 4.1). BAF
 * ignores the item's size and chooses a pseudo bin, which has unlimited capacity. Next Fit then
 * cuts each pseudo bin into real bins. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/algorithms/baf.h"

static Choice choose(const Packing *packing, Item item)
{
    return next_fit_inside(packing, item, baf.choose(packing, item));
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    baf.pseudocode(listing, move);
    next_fit_inside_pseudocode(listing, move);
}

/* Returns the theorem's bound on the bins so far. LB₁ is the total size in bins, and LB₂ is the
 * discrepancy d. */
static Promise promise(const HistoryCursor *cursor)
{
    const Instance *instance = cursor->history->instance;
    size_t by_color = ceil_three_halves(cursor_d(cursor));
    bool sizes_below_half = size_scale_down(instance->largest, instance->capacity, 2) == 0;
    if (sizes_below_half)
        return promise_for_small_items(cursor, "Theorem 4.1",
                                       "k/(k−1)·LB₁ + ⌈1.5·LB₂⌉ for sizes ≤ 1/k", by_color);
    return promise_of(cursor, "Theorem 4.1", "2·LB₁ + ⌈1.5·LB₂⌉", by_color);
}

const Algorithm pseudo_baf = {
    .name = "pseudo-baf",
    .title = "Pseudo-BAF",
    .summary = "BAF picks a pseudo bin, Next Fit packs inside it",
    .keeps = KEEP_PSEUDO_BINS | KEEP_COUNTS | KEEP_OLDEST_TOPS,
    .choose = choose,
    .by_counts = baf_rule,
    .promise = promise,
    .pseudocode = pseudocode,
    .ties = baf_ties,
};
