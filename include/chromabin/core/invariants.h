/* The invariants of Balancing Any Fit (section 3.2). They are computed from a packing alone, so
 * they judge any player. */
#ifndef CHROMABIN_CORE_INVARIANTS_H
#define CHROMABIN_CORE_INVARIANTS_H

#include "chromabin/core/packing.h"

/* One color's figures at one step. */
typedef struct {
    ColorId color; /* NO_COLOR for a missing one, whose N is 0 */
    int32_t n, cd, alpha;
    BinId oldest;      /* pseudo bin with this top */
    uint32_t appeared; /* the step of the color's first item */
} ColorStats;

/* The two commonest top colors; between equals, the one with the older bin comes first. */
typedef struct {
    ColorStats first, second;
} Leaders;

/* Returns the two colors in the order in which they first came, as the paper's b and w. */
static inline Leaders leaders_in_order(const Leaders *leaders)
{
    bool is_in_order = leaders->first.appeared < leaders->second.appeared;
    return is_in_order ? *leaders : (Leaders){leaders->second, leaders->first};
}

typedef enum { HOLDS, TIGHT, VIOLATED, DOES_NOT_APPLY } Verdict;

/* left ≤ right, judged. */
typedef struct {
    Verdict verdict;
    int32_t left, right;
} Inequality;

typedef enum { INVARIANT_MAIN, INVARIANT_SECONDARY, INVARIANT_BOUND, INVARIANTS } Invariant;

/* A set of invariants: bit i is Invariant i. */
typedef uint8_t Broken;

static inline bool broken_has(Broken broken, Invariant invariant)
{
    return broken >> invariant & 1;
}

/* ⌈d/2⌉ */
static inline int32_t half_of(size_t d)
{
    return (int32_t)((d + 1) / 2);
}

/* ⌈1.5 d⌉ */
static inline size_t bound_of(size_t d)
{
    return d + (d + 1) / 2;
}

static inline bool is_heavy(ColorStats stats)
{
    return stats.alpha > 0;
}

/* How far the color is from breaking the main invariant; negative once it has. */
static inline int32_t slack_of(ColorStats stats)
{
    return stats.cd - stats.alpha;
}

/* max(⌈LB₁⌉, LB₂), and at least 1 if there are items. */
size_t simple_lower_bound(Ratio lb1, size_t lb2, size_t items);

const char *invariant_name(Invariant invariant);

/* Judges left ≤ right. */
Inequality inequality_of(int32_t left, int32_t right);
/* α_c ≤ CD_c, inequality (1). */
Inequality main_invariant(ColorStats stats);
/* 2α_b + 2α_w ≤ CD_b + CD_w + 1, inequality (2), while b and w are strictly the most common. */
Inequality secondary_invariant(const Leaders *leaders, int32_t third_n);

/* All that the invariants ask of a position, and what they say. */
typedef struct {
    Leaders leaders;
    int32_t third_n;
    ColorStats tightest; /* a color that breaks the main invariant, if any does */
    Inequality invariants[INVARIANTS];
} Judgement;

/* The one place where a position is judged. It fills in the invariants. */
Broken judge_position(Judgement *judgement, size_t pseudo_bins, size_t d);

/* This and the next three need KEEP_COUNTS. */
static inline ColorStats packing_stats(const Packing *packing, ColorId color)
{
    const TopColor *top = &packing->tops.colors[color];
    int32_t n = (int32_t)top->n, cd = (int32_t)discrepancy_of(&packing->discrepancy, color);
    return (ColorStats){color,       n,
                        cd,          n - half_of(packing->discrepancy.d),
                        top->oldest, packing->discrepancy.colors[color].first};
}

/* The color at a place of the ranking. */
static inline ColorStats packing_stats_at(const Packing *packing, size_t place)
{
    if (place < packing->tops.ranked)
        return packing_stats(packing, packing->tops.ranking[place].color);
    return (ColorStats){
        .color = NO_COLOR, .alpha = -half_of(packing->discrepancy.d), .oldest = NO_BIN};
}

static inline Leaders packing_leaders(const Packing *packing)
{
    return (Leaders){packing_stats_at(packing, 0),
                     packing_stats_at(packing, tops_second_place(&packing->tops))};
}

/* What is violated now, in O(log n). Nothing is, for items with no color. */
Broken packing_broken(const Packing *packing);

#endif
