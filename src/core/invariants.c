#include "chromabin/core/invariants.h"

#include "chromabin/base/memory.h"

size_t simple_lower_bound(Ratio lb1, size_t lb2, size_t items)
{
    size_t by_size = size_scale_up(lb1.numerator, lb1.denominator, 1);
    return MAX(MAX(by_size, lb2), (size_t)(items > 0));
}

const char *invariant_name(Invariant invariant)
{
    static const char *const names[] = {"main", "secondary", "bound"};
    return names[invariant];
}

static Inequality judge(int32_t left, int32_t right)
{
    return (Inequality){left > right ? VIOLATED : left == right ? TIGHT : HOLDS, left, right};
}

Inequality main_invariant(Standing standing)
{
    return judge(standing.alpha, standing.cd);
}

Inequality secondary_invariant(const Leaders *leaders, int32_t third_n)
{
    const Standing *b = &leaders->first, *w = &leaders->second;
    if (w->n <= third_n)
        return (Inequality){.verdict = DOES_NOT_APPLY};
    return judge(2 * b->alpha + 2 * w->alpha, b->cd + w->cd + 1);
}

Inequality bound_invariant(size_t pseudo_bins, size_t d)
{
    return judge((int32_t)pseudo_bins, (int32_t)bound_of(d));
}

/* Only a heavy color can break the main invariant, and a heavy color that keeps it has CD > 0.
 * At most log₂ n colors have that at once, as each outnumbers all the items after it. So this
 * walk down the ranking is short. */
static bool main_is_broken_from(const Packing *packing, size_t place)
{
    Standing standing = packing_standing_at(packing, place);
    if (!is_heavy(standing))
        return false;
    return main_invariant(standing).verdict == VIOLATED ||
           main_is_broken_from(packing, 2 * place + 1) ||
           main_is_broken_from(packing, 2 * place + 2);
}

Broken packing_broken(const Packing *packing)
{
    size_t d = packing->discrepancy.d;
    if (d == 0)
        return 0;
    Leaders leaders = packing_leaders(packing);
    Verdict secondary =
        secondary_invariant(&leaders, (int32_t)tops_third_n(&packing->tops)).verdict;
    Verdict bound = bound_invariant(packing->pseudo_count, d).verdict;
    return (Broken)(main_is_broken_from(packing, 0) << INVARIANT_MAIN |
                    (secondary == VIOLATED) << INVARIANT_SECONDARY |
                    (bound == VIOLATED) << INVARIANT_BOUND);
}
