/* This header states the invariants of Balancing Any Fit (section 3.2). They are computed from a
 * packing alone, so they can be checked for any player. N_c counts the pseudo bins with top color
 * c, CD_c is the current discrepancy of c, d is the largest discrepancy so far, and α_c = N_c −
 * ⌈d/2⌉. A color is heavy if α_c > 0, and its slack is CD_c − α_c. */
#ifndef CHROMABIN_CORE_INVARIANTS_H
#define CHROMABIN_CORE_INVARIANTS_H

#include "chromabin/core/packing.h"

/* These are the numbers of one color at one step. */
typedef struct {
    ColorId color; /* This is NO_COLOR, with N = 0, where there is no such color. */
    int32_t n, cd, alpha;
    BinId oldest;      /* This is the oldest pseudo bin with this top color. */
    uint32_t appeared; /* The color's first item came at this step. */
} ColorStats;

/* These are the two commonest top colors. If they are equally common, the color with the older bin
 * comes first. */
typedef struct {
    ColorStats first, second;
} TwoCommonest;

/* Returns the two colors in the order in which they first came, as the paper's b and w. */
static inline TwoCommonest two_commonest_in_order(const TwoCommonest *two_commonest)
{
    bool is_in_order = two_commonest->first.appeared < two_commonest->second.appeared;
    return is_in_order ? *two_commonest
                       : (TwoCommonest){two_commonest->second, two_commonest->first};
}

typedef enum { HOLDS, TIGHT, VIOLATED, DOES_NOT_APPLY } Verdict;

/* This is the inequality left ≤ right, with its verdict. TIGHT means that the sides are equal. */
typedef struct {
    Verdict verdict;
    int32_t left, right;
} Inequality;

typedef enum { INVARIANT_MAIN, INVARIANT_SECONDARY, INVARIANT_BOUND, INVARIANTS } Invariant;

/* In a set of invariants, bit i stands for Invariant i. */
typedef uint8_t InvariantSet;

static inline bool invariant_set_has(InvariantSet broken, Invariant invariant)
{
    return broken >> invariant & 1;
}

/* Returns ⌈d/2⌉. */
static inline int32_t ceil_half(size_t d)
{
    return (int32_t)((d + 1) / 2);
}

/* Returns ⌈1.5 d⌉, the bound of Theorem 3.2 on the number of bins. */
static inline size_t ceil_three_halves(size_t d)
{
    return d + (d + 1) / 2;
}

static inline bool is_heavy(ColorStats stats)
{
    return stats.alpha > 0;
}

/* Returns how far the color is from breaking the main invariant. The slack is negative if the color
 * breaks the invariant. */
static inline int32_t slack_of(ColorStats stats)
{
    return stats.cd - stats.alpha;
}

/* Returns max(⌈LB₁⌉, LB₂), but at least 1 if there are items. */
size_t simple_lower_bound(Ratio lb1, size_t lb2, size_t items);

const char *invariant_name(Invariant invariant);

/* Checks whether left ≤ right. */
Inequality inequality_of(int32_t left, int32_t right);
/* Checks α_c ≤ CD_c, which is inequality (1) of the paper. */
Inequality main_invariant(ColorStats stats);
/* Checks 2α_b + 2α_w ≤ CD_b + CD_w + 1, which is inequality (2). It applies only while b and w are
 * both strictly more common than the third color, whose N is `third_n`. */
Inequality secondary_invariant(const TwoCommonest *two_commonest, int32_t third_n);

/* A report holds the numbers of a position that the invariants depend on, and the verdicts. */
typedef struct {
    TwoCommonest two_commonest;
    /* This is N of the third commonest color. */
    int32_t third_n;
    ColorStats tightest; /* If any color breaks the main invariant, this color does. */
    Inequality invariants[INVARIANTS];
} InvariantReport;

/* Fills in the report's `invariants` from its other fields, and returns the violated invariants.
 * Every position is checked by this function. */
InvariantSet check_invariants(InvariantReport *invariant_report, size_t pseudo_bins, size_t d);

/* This function and the next three need a packing that was made with KEEP_COUNTS. */
static inline ColorStats packing_stats(const Packing *packing, ColorId color)
{
    const TopColor *top = &packing->tops.colors[color];
    int32_t n = (int32_t)top->n, cd = (int32_t)discrepancy_of(&packing->discrepancy, color);
    return (ColorStats){
        .color = color,
        .n = n,
        .cd = cd,
        .alpha = n - ceil_half(packing->discrepancy.d),
        .oldest = top->oldest,
        .appeared = packing->discrepancy.colors[color].first,
    };
}

/* Returns the numbers of the color at an index of the ranking, which is a binary heap by N. */
static inline ColorStats packing_stats_at(const Packing *packing, size_t place)
{
    if (place < packing->tops.ranked)
        return packing_stats(packing, packing->tops.ranking[place].color);
    return (ColorStats){
        .color = NO_COLOR, .alpha = -ceil_half(packing->discrepancy.d), .oldest = NO_BIN};
}

static inline TwoCommonest packing_two_commonest(const Packing *packing)
{
    return (TwoCommonest){packing_stats_at(packing, 0),
                          packing_stats_at(packing, tops_second_place(&packing->tops))};
}

/* Returns the invariants that the packing violates, in O(log n). Items without colors violate
 * nothing. */
InvariantSet packing_violations(const Packing *packing);

#endif
