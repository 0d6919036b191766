/* Pseudo, by Balogh et al., first packs by color alone into pseudo bins, which have unlimited
 * capacity. It takes the oldest pseudo bin whose top has another color than the item. Next Fit then
 * cuts each pseudo bin into real bins. */
#include "chromabin/algorithms/algorithm.h"

static Choice choose(const Packing *packing, Item item)
{
    /* The index holds the pseudo bins, each with room 0, so a search for size 0 tests only
     * colors. */
    BinId oldest = room_index_first(packing->room_index, 0, size_of(0), color_to_avoid(item.color));
    ReasonKind reason = oldest == NO_BIN ? REASON_NO_OTHER_COLOR : REASON_OLDEST_OTHER;
    return next_fit_inside(packing, item, choice_of(oldest, reason));
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"of the other-colored pseudo bins:", "  take the oldest",
                                        "  if none, open one", NULL};
    ListingLine *line = listing_add(listing, lines);
    if (move.record) {
        bool opened_pseudo_bin = move.record->covered == NO_ITEM;
        listing_light(&line[0], "%s", "");
        listing_light(opened_pseudo_bin ? &line[2] : &line[1], "pseudo bin %u",
                      cursor_pseudo_of(move.before, move.record->bin) + 1);
    }
    next_fit_inside_pseudocode(listing, move);
}

static Promise promise(const HistoryCursor *cursor)
{
    return promise_for_two_colors(cursor, "Balogh et al., two colors",
                                  "no constant ratio from 3 colors on");
}

const Algorithm pseudo = {
    .name = "pseudo",
    .title = "Pseudo",
    .summary = "a pseudo bin of another top color, Next Fit inside it",
    .keeps = KEEP_PSEUDO_BINS | KEEP_ROOM_INDEX,
    .choose = choose,
    .promise = promise,
    .pseudocode = pseudocode,
    .ties = ties_always,
};
