#include "chromabin/theory/claims.h"

#include "chromabin/base/memory.h"
#include "theory/evidence.h"

static const Claim claims[] = {
    {"Lemma 2.2", "OPT >= LB2", check_lemma_2_2},
    {"Theorem 2.3", "zero sizes: OPT = LB2", check_theorem_2_3},
    {"Theorem 3.1", "any player can be forced to ceil(1.5 n) bins, OPT <= n", check_theorem_3_1},
    {"Theorem 3.2", "zero sizes: BAF <= ceil(1.5 OPT), invariants hold", check_theorem_3_2},
    {"Theorem 4.1", "Pseudo-BAF <= ceil(3.5 OPT), and that is tight", check_theorem_4_1},
    {"Theorem 4.1, parametric", "sizes <= 1/d: Pseudo-BAF <= ceil((1.5 + d/(d-1)) OPT)",
     check_theorem_4_1_parametric},
    {"Proposition 4.2", "First Fit and Best Fit have no constant ratio", check_proposition_4_2},
    {"Proposition 4.3", "Worst Fit has no constant ratio", check_proposition_4_3},
    {"Theorem 5.1", "two colors: Any Fit <= 3 OPT, and that is tight", check_theorem_5_1},
    {"Theorem 5.3", "two colors, sizes <= 1/d: WF <= (1 + d/(d-1)) OPT", check_theorem_5_3},
    {"Next Fit", "no constant ratio, even for two colors", check_next_fit},
    {"Reordering", "it can lower the optimum by any factor", check_reordering},
    {"Safe and lost", "lost exactly when an invariant is violated", check_safe_and_lost},
    {"Dosa and Epstein", "two colors: 2n-1 bins can be forced, OPT = n", check_ratio_2},
    {"Journal version", "three colors: ceil(2.5 n)-1 can be forced, OPT = n", check_ratio_2_5},
    {"Greedy", "it nears 4 OPT where Pseudo-BAF stays below 3.5", check_greedy_tight},
    {"rule:least-slack", "zero sizes: it keeps the bound (a search, no proof)", check_least_slack},
};

const Claim *claim_at(size_t index)
{
    return index < COUNT_OF(claims) ? &claims[index] : NULL;
}
