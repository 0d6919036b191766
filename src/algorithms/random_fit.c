/* Random Fit stands for an arbitrary Any Fit algorithm (Theorem 5.1), which is one that opens a bin
 * only if the item fits nowhere. It runs First Fit from a random bin on, and wraps around after the
 * newest bin. Every bin that the item fits can be chosen, though not with equal probability. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/random.h"

static Choice choose(const Packing *packing, Item item)
{
    if (packing->bin_count == 0)
        return choice_of(NO_BIN, REASON_FIT);
    /* The draw depends on the seed and the item's number alone, so the rule keeps no state. */
    Random seeded = {packing->seed};
    Random random = {random_next(&seeded) ^ packing->items};
    BinId start = (BinId)random_below(&random, packing->bin_count);
    ColorId avoid = color_to_avoid(item.color);
    BinId bin = room_index_first(packing->room_index, start, item.size, avoid);
    if (bin == NO_BIN)
        bin = room_index_first(packing->room_index, 0, item.size, avoid);
    return choice_of(bin, REASON_FIT);
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"among the bins that fit:", "  take a random one",
                                        "  if none, open a bin", NULL};
    listing_add_fit(listing, lines, move);
}

/* Returns the theorem's bound on the bins so far, or the reason why there is none. */
static Promise promise(const HistoryCursor *cursor)
{
    return promise_for_two_colors(cursor, "Theorem 5.1", "no theorem for 3 or more colors");
}

const Algorithm random_fit = {
    .name = "random-fit",
    .title = "Random Fit",
    .summary = "a seeded choice among the bins that fit",
    .picks = "a random one",
    .keeps = KEEP_ROOM_INDEX,
    .is_any_fit = true,
    .is_random = true,
    .choose = choose,
    .promise = promise,
    .pseudocode = pseudocode,
    .ties = ties_always,
};
