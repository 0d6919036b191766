/* The items in a few kinds, by color and by size on a grid. Sizes are rounded down, and if there
 * are too many kinds, all colors but the commonest become UNCOLORED. So every real bin is a legal
 * bin of kinds. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_KINDS_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_KINDS_H

#include "chromabin/core/instance.h"

typedef struct {
    size_t size; /* in steps */
    ColorId color;
    size_t count;
} Kind;

typedef struct {
    size_t steps; /* in a bin */
    Kind *list;   /* by rising size */
    size_t count;
    size_t zeros;      /* the kinds of size 0 */
    uint32_t *of_item; /* each item's place in the list */
} Kinds;

Kinds kinds_of(const Instance *instance);
void kinds_free(Kinds *kinds);

#endif
