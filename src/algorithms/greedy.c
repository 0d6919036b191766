/* Pseudo-BAF without case 2. It is not in the paper: it shows what case 2 is for. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/algorithms/baf.h"
#include "chromabin/algorithms/next_fit_inside.h"

static Choice choose(const Packing *packing, Item item)
{
    Leaders leaders = packing_leaders(packing);
    return next_fit_inside(packing, item, baf_case_1(&leaders, item.color));
}

const Algorithm greedy = {
    .name = "greedy",
    .title = "Greedy",
    .summary = "always covers the commonest other color: no case 2",
    .keeps = KEEP_PSEUDO_BINS | KEEP_COUNTS | KEEP_OLDEST_TOPS,
    .choose = choose,
    .ties = baf_case_1_ties,
};
