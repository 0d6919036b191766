/* This header offers the rule of Balancing Any Fit (BAF) to the algorithms that build on it. In the
 * choices that these functions return, `bin` is the number of a pseudo bin. */
#ifndef CHROMABIN_ALGORITHMS_BAF_H
#define CHROMABIN_ALGORITHMS_BAF_H

#include "chromabin/algorithms/algorithm.h"

/* Returns BAF's choice for an item of this color. */
Choice baf_rule(const TwoCommonest *two_commonest, ColorId color);
/* Returns the choice of case 1, which covers the commonest top color other than the item's. */
Choice baf_case_1(const TwoCommonest *two_commonest, ColorId color);
/* These functions are an Algorithm's `ties` for the whole rule and for case 1 alone. */
bool baf_ties(const Packing *packing, Item item, BinId chosen, BinId other);
bool baf_case_1_ties(const Packing *packing, Item item, BinId chosen, BinId other);

void baf_case_1_pseudocode(Listing *listing, RecordedMove move);

#endif
