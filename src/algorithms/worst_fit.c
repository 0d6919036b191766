/* Worst Fit: good on small items of two colors (Theorem 5.3), unbounded for three
 * (Proposition 4.3). */
#include "chromabin/algorithms/algorithm.h"

static Choice choose(const Packing *packing, Item item)
{
    return choice_of(
        room_index_roomiest(packing->room_index, item.size, color_to_avoid(item.color)),
        REASON_FIT);
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"among the bins that fit:", "  take the emptiest",
                                        "  if none, open a bin", NULL};
    listing_add_fit(listing, lines, move);
}

static Promise promise(const HistoryCursor *cursor)
{
    const Instance *instance = cursor->history->instance;
    if (cursor->history->third_color_from == 0 &&
        size_scale_up(instance->largest, instance->capacity, 2) <= 1)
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
