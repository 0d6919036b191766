/* The classical lower bounds, which know nothing of colors or order. */
#ifndef CHROMABIN_OPTIMUM_SIZE_BOUNDS_H
#define CHROMABIN_OPTIMUM_SIZE_BOUNDS_H

#include "chromabin/core/instance.h"

/* The best bound that the sizes alone give: ⌈LB₁⌉, Martello and Toth's L2, Fekete and Schepers'. */
size_t size_lower_bound(const Instance *instance, size_t count);

#endif
