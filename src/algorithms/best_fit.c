/* Best Fit puts each item into the fullest bin that it fits. It is 3-competitive for two colors
 * (Theorem 5.1), but has no constant ratio for three colors (Proposition 4.2). */
#include "chromabin/algorithms/algorithm.h"

static Choice choose(const Packing *packing, Item item)
{
    ColorId avoid = color_to_avoid(item.color);
    BinId fullest = room_order_tightest(packing->room_order, item.size, avoid);
    return choice_of(fullest, REASON_FIT);
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"among the bins that fit:", "  take the fullest",
                                        "  if none, open a bin", NULL};
    listing_add_fit(listing, lines, move);
}

/* Returns the theorem's bound on the bins so far, or the reason why there is none. */
static Promise promise(const HistoryCursor *cursor)
{
    return promise_for_two_colors(cursor, "Theorem 5.1", "no constant ratio from 3 colors on");
}

const Algorithm best_fit = {
    .name = "bf",
    .title = "Best Fit",
    .summary = "Best Fit: the fullest bin that fits",
    .picks = "the fullest",
    .keeps = KEEP_ROOM_ORDER,
    .is_any_fit = true,
    .choose = choose,
    .promise = promise,
    .pseudocode = pseudocode,
    .ties = ties_on_level,
};
