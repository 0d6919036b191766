/* First Fit puts each item into the oldest bin that it fits. It is 3-competitive for two colors
 * (Theorem 5.1), but has no constant ratio for three colors (Proposition 4.2). */
#include "chromabin/algorithms/algorithm.h"

static Choice choose(const Packing *packing, Item item)
{
    ColorId avoid = color_to_avoid(item.color);
    BinId from_bin = 0;
    BinId oldest = room_index_first(packing->room_index, from_bin, item.size, avoid);
    return choice_of(oldest, REASON_FIT);
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"among the bins that fit:", "  take the oldest",
                                        "  if none, open a bin", NULL};
    listing_add_fit(listing, lines, move);
}

/* Returns the theorem's bound on the bins so far, or the reason why there is none. */
static Promise promise(const HistoryCursor *cursor)
{
    return promise_for_two_colors(cursor, "Theorem 5.1", "no constant ratio from 3 colors on");
}

const Algorithm first_fit = {
    .name = "ff",
    .title = "First Fit",
    .summary = "First Fit: the oldest bin that fits",
    .picks = "the oldest",
    .keeps = KEEP_ROOM_INDEX,
    .is_any_fit = true,
    .choose = choose,
    .promise = promise,
    .pseudocode = pseudocode,
};
