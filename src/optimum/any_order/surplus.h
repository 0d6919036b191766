/* The rule of colors for a set of items: they can share a bin if their surplus is at most 1. */
#ifndef CHROMABIN_OPTIMUM_ANY_ORDER_SURPLUS_H
#define CHROMABIN_OPTIMUM_ANY_ORDER_SURPLUS_H

#include "chromabin/core/instance.h"

/* By how many items one color outnumbers all the others; 0 if none does. */
size_t color_surplus(const ColorId *colors, const ItemId *items, size_t count);

#endif
