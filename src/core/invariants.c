/* This file checks the invariants of Balancing Any Fit (section 3.2): the main invariant α_c ≤
 * CD_c, the secondary invariant on the two commonest top colors, and the bound of ⌈1.5 d⌉ pseudo
 * bins. Here α_c = N_c − ⌈d/2⌉. A color is heavy if α_c > 0, and its slack is CD_c − α_c. A pseudo
 * bin is a group of bins that counts as one bin of unlimited capacity. LB₁ is the total size in
 * bins, and LB₂ is the discrepancy d. */
#include "chromabin/core/invariants.h"

#include "chromabin/base/memory.h"

size_t simple_lower_bound(Ratio lb1, size_t lb2, size_t items)
{
    size_t by_size = (size_t)size_scale_up(lb1.numerator, lb1.denominator, 1);
    return MAX(MAX(by_size, lb2), (size_t)(items > 0));
}

const char *invariant_name(Invariant invariant)
{
    static const char *const names[] = {"main", "secondary", "bound"};
    return names[invariant];
}

Inequality inequality_of(int32_t left, int32_t right)
{
    if (left > right)
        return (Inequality){VIOLATED, left, right};
    if (left == right)
        return (Inequality){TIGHT, left, right};
    return (Inequality){HOLDS, left, right};
}

Inequality main_invariant(ColorStats stats)
{
    return inequality_of(stats.alpha, stats.cd);
}

/* Checks 2α_b + 2α_w ≤ CD_b + CD_w + 1 for the two commonest top colors, b and w. It applies only
 * while both are more common than the third color, whose N is `third_n`. */
Inequality secondary_invariant(const TwoCommonest *two_commonest, int32_t third_n)
{
    const ColorStats *b = &two_commonest->first, *w = &two_commonest->second;
    if (w->n <= third_n)
        return (Inequality){.verdict = DOES_NOT_APPLY};
    return inequality_of(2 * b->alpha + 2 * w->alpha, b->cd + w->cd + 1);
}

/* Fills in the verdicts, and returns a set with a bit for each violated invariant. */
InvariantSet check_invariants(InvariantReport *invariant_report, size_t pseudo_bins, size_t d)
{
    Inequality *invariants = invariant_report->invariants;
    invariants[INVARIANT_MAIN] = main_invariant(invariant_report->tightest);
    invariants[INVARIANT_SECONDARY] =
        secondary_invariant(&invariant_report->two_commonest, invariant_report->third_n);
    /* Theorem 3.2 says that BAF uses at most ⌈1.5 d⌉ bins. */
    invariants[INVARIANT_BOUND] =
        inequality_of((int32_t)pseudo_bins, (int32_t)ceil_three_halves(d));
    unsigned broken = 0;
    for (Invariant i = 0; i < INVARIANTS; i++)
        if (invariants[i].verdict == VIOLATED)
            broken |= 1U << i;
    return (InvariantSet)broken;
}

/* Looks for the heavy color with the least slack, in the ranking's heap from `place` down, and
 * stops at the first violation. Only a heavy color can break the main invariant, and a heavy color
 * that keeps the invariant has CD > 0. At most log₂ n colors have CD > 0 at once, because each such
 * color is the majority in some suffix of the items. So the walk is short. */
static void find_tightest(const Packing *packing, size_t place, ColorStats *tightest)
{
    ColorStats stats = packing_stats_at(packing, place);
    if (!is_heavy(stats) || slack_of(*tightest) < 0)
        return;
    if (slack_of(stats) < slack_of(*tightest))
        *tightest = stats;
    find_tightest(packing, 2 * place + 1, tightest);
    find_tightest(packing, 2 * place + 2, tightest);
}

InvariantSet packing_violations(const Packing *packing)
{
    if (packing->discrepancy.d == 0)
        return 0;
    InvariantReport invariant_report;
    invariant_report.two_commonest = packing_two_commonest(packing);
    invariant_report.third_n = (int32_t)tops_third_n(&packing->tops);
    invariant_report.tightest = invariant_report.two_commonest.first;
    find_tightest(packing, 0, &invariant_report.tightest);
    return check_invariants(&invariant_report, packing->pseudo_count, packing->discrepancy.d);
}
