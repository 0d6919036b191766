/* Which other answers an algorithm's rule allows. Our tie-break is always the oldest bin. */
#ifndef CHROMABIN_ALGORITHMS_TIES_H
#define CHROMABIN_ALGORITHMS_TIES_H

#include "chromabin/algorithms/algorithm.h"

/* Whether the rule, with some way to break ties, puts the item in `bin`; NO_BIN is a new one. */
bool algorithm_allows(const Algorithm *algorithm, const Packing *packing, Item item, BinId bin);

/* For an Algorithm's `ties`. */
bool ties_on_level(const Packing *packing, Item item, BinId chosen, BinId other);
bool ties_always(const Packing *packing, Item item, BinId chosen, BinId other);

#endif
