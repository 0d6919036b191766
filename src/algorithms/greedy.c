/* Greedy is Pseudo-BAF without case 2: it always covers the commonest top color other than the
 * item's. It is not in the paper. It is here to show why BAF needs case 2. To cover a color is to
 * put the item on top of it. Greedy chooses a pseudo bin, a group of bins that counts as one, and
 * Next Fit packs inside it. BAF is in case 2 when two colors are heavy, that is, have α_c > 0. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/algorithms/baf.h"

static Choice choose(const Packing *packing, Item item)
{
    TwoCommonest two_commonest = packing_two_commonest(packing);
    return next_fit_inside(packing, item, baf_case_1(&two_commonest, item.color));
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"whatever colors are heavy:", NULL};
    ListingLine *line = listing_add(listing, lines);
    if (move.record)
        listing_light(line, "%s", "");
    baf_case_1_pseudocode(listing, move);
    next_fit_inside_pseudocode(listing, move);
}

/* Returns a bound on the bins so far. LB₁ is the total size in bins, and LB₂ is the discrepancy
 * d. */
static Promise promise(const HistoryCursor *cursor)
{
    return promise_of(cursor, "observed, not proved", "2·LB₁ + 2·LB₂ − 1",
                      2 * cursor_d(cursor) - 1);
}

const Algorithm greedy = {
    .name = "greedy",
    .title = "Greedy",
    .summary = "always takes the most common other top color: no case 2",
    .keeps = KEEP_PSEUDO_BINS | KEEP_COUNTS | KEEP_OLDEST_TOPS,
    .choose = choose,
    .by_counts = baf_case_1,
    .promise = promise,
    .pseudocode = pseudocode,
    .ties = baf_case_1_ties,
};
