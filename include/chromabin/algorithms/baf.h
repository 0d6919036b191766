/* BAF's rule, for those who build on it. In its choices, `bin` is a pseudo bin. */
#ifndef CHROMABIN_ALGORITHMS_BAF_H
#define CHROMABIN_ALGORITHMS_BAF_H

#include "chromabin/algorithms/algorithm.h"

Choice baf_rule(const Leaders *leaders, ColorId color);
Choice baf_case_1(const Leaders *leaders, ColorId color);
bool baf_ties(const Packing *packing, Item item, BinId chosen, BinId other);
bool baf_case_1_ties(const Packing *packing, Item item, BinId chosen, BinId other);

void baf_case_1_pseudocode(Listing *listing, RecordedMove move);

#endif
