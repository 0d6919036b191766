/* This header offers an optimal offline packing of zero-size items (Theorem 2.3). It takes LB₂
 * bins, which is the most by which one color outnumbers all others in any interval of the items. */
#ifndef CHROMABIN_OPTIMUM_PACK_BY_COLOR_H
#define CHROMABIN_OPTIMUM_PACK_BY_COLOR_H

#include "chromabin/core/instance.h"

/* Packs the items from `start` to before `count` as if their sizes were zero, on top of the bins
 * that `assignment` has for the earlier items. Returns the number of bins, which is LB₂ if
 * `start` is 0 and the items have colors. This takes O(n log n) time. */
size_t pack_by_color(const Instance *instance, size_t start, size_t count, BinId *assignment);

#endif
