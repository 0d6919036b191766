/* Next Fit tries only the newest bin, and opens a bin if the item does not fit there. It has no
 * constant ratio, even for two colors. */
#include "chromabin/algorithms/algorithm.h"

static Choice choose(const Packing *packing, Item item)
{
    BinId newest = (BinId)packing->bin_count - 1;
    bool fits = packing->bin_count > 0 && packing_fit(packing, item, newest) == FITS;
    return choice_of(fits ? newest : NO_BIN, REASON_LAST_BIN);
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"try only the newest bin:", "  if it fits, take it",
                                        "  else open a bin", NULL};
    listing_add_fit(listing, lines, move);
}

/* Returns a bound on the bins so far, until a second color comes. LB₁ is the total size in bins,
 * and LB₂ is the discrepancy d. */
static Promise promise(const HistoryCursor *cursor)
{
    if (cursor_has_passed(cursor, cursor->history->second_color_from))
        return no_promise("no constant ratio, even for 2 colors");
    return promise_of(cursor, "one color: a bin for each item", "2·LB₁ + LB₂", cursor_d(cursor));
}

const Algorithm next_fit = {
    .name = "nf",
    .title = "Next Fit",
    .summary = "Next Fit: the newest bin, or a new one",
    .choose = choose,
    .promise = promise,
    .pseudocode = pseudocode,
};
