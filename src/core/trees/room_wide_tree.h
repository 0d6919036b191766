/* A tree with the contract of room_index.h: sixteen children to a node, compared at once with
 * AVX2. Each subtree keeps its most room, and the most under another top color. */
#ifndef CHROMABIN_CORE_TREES_ROOM_WIDE_TREE_H
#define CHROMABIN_CORE_TREES_ROOM_WIDE_TREE_H

#include "chromabin/core/instance.h"

typedef struct WideTree WideTree;

#if defined(__x86_64__) && defined(__GNUC__)
#define HAS_WIDE_TREE 1
#define PROCESSOR_WILL_DO __builtin_cpu_supports("avx2")
#else
#define HAS_WIDE_TREE 0
#define PROCESSOR_WILL_DO false
#endif

/* NULL if the processor lacks AVX2, or the capacity is over 31 bits. */
WideTree *wide_tree_new(Size capacity, size_t expected_bins);

void wide_tree_precedes(WideTree *tree, const void *array, size_t element_size);
void wide_tree_free(WideTree *tree);
void wide_tree_set(WideTree *tree, BinId bin, Size room, ColorId top);
BinId wide_tree_first(const WideTree *tree, BinId from, Size size, ColorId avoid);
BinId wide_tree_roomiest(const WideTree *tree, Size size, ColorId avoid);

#endif
