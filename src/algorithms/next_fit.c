/* Next Fit: only the newest bin is open. Unbounded already for two colors. */
#include "chromabin/algorithms/algorithm.h"

static Choice choose(const Packing *packing, Item item)
{
    BinId newest = (BinId)packing->bin_count - 1;
    bool fits = packing->bin_count > 0 && packing_fit(packing, item, newest) == FITS;
    return choice_of(fits ? newest : NO_BIN, REASON_LAST_BIN);
}

const Algorithm next_fit = {
    .name = "nf",
    .title = "Next Fit",
    .summary = "Next Fit: the newest bin, or a new one",
    .choose = choose,
};
