/* Worst Fit puts each item into the emptiest bin that it fits. It does well on small items of two
 * colors (Theorem 5.3), but has no constant ratio for three colors (Proposition 4.3). */
#include "chromabin/algorithms/algorithm.h"

static Choice choose(const Packing *packing, Item item)
{
    ColorId avoid = color_to_avoid(item.color);
    BinId emptiest = room_index_roomiest(packing->room_index, item.size, avoid);
    return choice_of(emptiest, REASON_FIT);
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"among the bins that fit:", "  take the emptiest",
                                        "  if none, open a bin", NULL};
    listing_add_fit(listing, lines, move);
}

/* Returns a theorem's bound on the bins so far. LB₁ is the total size in bins, and LB₂ is the
 * discrepancy d. `third_color_from` is 0 if no third color ever comes. */
static Promise promise(const HistoryCursor *cursor)
{
    const Instance *instance = cursor->history->instance;
    bool at_most_two_colors = cursor->history->third_color_from == 0;
    bool sizes_at_most_half = size_scale_up(instance->largest, instance->capacity, 2) <= 1;
    if (at_most_two_colors && sizes_at_most_half)
        return promise_for_small_items(cursor, "Theorem 5.3", "k/(k−1)·LB₁ + LB₂ for sizes ≤ 1/k",
                                       cursor_d(cursor));
    return promise_for_two_colors(cursor, "Theorem 5.1", "no constant ratio from 3 colors on");
}

const Algorithm worst_fit = {
    .name = "wf",
    .title = "Worst Fit",
    .summary = "Worst Fit: the emptiest bin that fits",
    .picks = "the emptiest",
    .keeps = KEEP_ROOM_INDEX,
    .is_any_fit = true,
    .choose = choose,
    .promise = promise,
    .pseudocode = pseudocode,
    .ties = ties_on_level,
};
