/* Next Fit: only the newest bin is open. Unbounded already for two colors. */
#include "chromabin/algorithms/algorithm.h"

static Choice choose(const Packing *packing, Item item)
{
    BinId newest = (BinId)packing->bin_count - 1;
    bool fits = packing->bin_count > 0 && packing_fit(packing, item, newest) == FITS;
    return choice_of(fits ? newest : NO_BIN, REASON_LAST_BIN);
}

static void recite(Rule *rule, Taken move)
{
    static const char *const lines[] = {"try only the newest bin:", "  if it fits, take it",
                                        "  else open a bin", NULL};
    rule_add_fit(rule, lines, move);
}

const Algorithm next_fit = {
    .name = "nf",
    .title = "Next Fit",
    .summary = "Next Fit: the newest bin, or a new one",
    .choose = choose,
    .recite = recite,
};
