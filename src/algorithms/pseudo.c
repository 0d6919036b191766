/* Pseudo, by Balogh et al.: pack by color alone, then cut each pseudo bin up by Next Fit. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/algorithms/next_fit_inside.h"
#include "chromabin/algorithms/ties.h"

static Choice choose(const Packing *packing, Item item)
{
    BinId oldest = room_index_first(packing->room_index, 0, size_of(0), color_to_avoid(item.color));
    ReasonKind reason = oldest == NO_BIN ? REASON_NO_OTHER_COLOR : REASON_OLDEST_OTHER;
    return next_fit_inside(packing, item, choice_of(oldest, reason));
}

const Algorithm pseudo = {
    .name = "pseudo",
    .title = "Pseudo",
    .summary = "a pseudo bin of another top color, Next Fit inside it",
    .keeps = KEEP_PSEUDO_BINS | KEEP_ROOM_INDEX,
    .choose = choose,
    .ties = ties_always,
};
