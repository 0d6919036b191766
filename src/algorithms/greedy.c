/* Pseudo-BAF without case 2. It is not in the paper: it shows what case 2 is for. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/algorithms/baf.h"
#include "chromabin/algorithms/next_fit_inside.h"

static Choice choose(const Packing *packing, Item item)
{
    Leaders leaders = packing_leaders(packing);
    return next_fit_inside(packing, item, baf_case_1(&leaders, item.color));
}

static void recite(Rule *rule, Taken move)
{
    static const char *const lines[] = {"whatever colors are heavy:", NULL};
    RuleLine *line = rule_add(rule, lines);
    if (move.record)
        rule_light(line, "%s", "");
    baf_recite_case_1(rule, move);
    next_fit_inside_recite(rule, move);
}

const Algorithm greedy = {
    .name = "greedy",
    .title = "Greedy",
    .summary = "always covers the commonest other color: no case 2",
    .keeps = KEEP_PSEUDO_BINS | KEEP_COUNTS | KEEP_OLDEST_TOPS,
    .choose = choose,
    .by_counts = baf_case_1,
    .recite = recite,
    .ties = baf_case_1_ties,
};
