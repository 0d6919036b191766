/* An optimal packing of zero-size items. */
#ifndef CHROMABIN_OPTIMUM_PACK_BY_COLOR_H
#define CHROMABIN_OPTIMUM_PACK_BY_COLOR_H

#include "chromabin/core/instance.h"

/* Theorem 2.3. Packs the items from `start` to before `count` as if their sizes were zero, on top
 * of the bins that `assignment` has for those before. Returns the number of bins: LB₂, if `start`
 * is 0 and the items have colors. O(n log n). */
size_t pack_by_color(const Instance *instance, size_t start, size_t count, BinId *assignment);

#endif
