/* The two trees behind room_index.h, each with its contract. Both keep, for every subtree, the
 * most room and the most room under another top color. */
#ifndef CHROMABIN_CORE_TREES_ROOM_TREES_H
#define CHROMABIN_CORE_TREES_ROOM_TREES_H

#include "chromabin/core/instance.h"

/* Binary and portable, for sizes of any length. */
typedef struct Tournament Tournament;

Tournament *tournament_new(void);
void tournament_free(Tournament *tree);
void tournament_set(Tournament *tree, BinId bin, Size room, ColorId top);
BinId tournament_first(const Tournament *tree, BinId from, Size size, ColorId avoid);
BinId tournament_roomiest(const Tournament *tree, Size size, ColorId avoid);

/* Sixteen children to a node, compared at once with AVX2. */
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
