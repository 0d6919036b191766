/* The tournament's idea in a shape that suits the processor: half a million bins are five levels
 * deep, and a step down is a handful of vector instructions with no branch. */
#include "chromabin/memory.h"
#include "core/room_trees.h"

#include <stdlib.h>
#include <string.h>

enum { FANOUT = 16, SHIFT = 4, MOST_LEVELS = 8, NO_ROOM_AT_ALL = -1 };

/* What counts of a subtree: its most room, that bin's top, and the most under any other top. */
typedef struct {
    int32_t best, other;
    ColorId color;
} Summary;

/* The summaries of the children. In a leaf they are bins, and `other` is never read. */
typedef struct {
    int32_t best[FANOUT];
    ColorId color[FANOUT];
    int32_t other[FANOUT];
} Node;

struct WideTree {
    Summary root;
    size_t bins;
    size_t height; /* levels[0] has the leaves, and levels[height - 1] one node */
    Node *levels[MOST_LEVELS];
    size_t allocated[MOST_LEVELS];
};

WideTree *wide_tree_new(Size capacity)
{
#if HAS_WIDE_TREE
    if (capacity.word <= INT32_MAX && __builtin_cpu_supports("avx2")) {
        WideTree *tree = NEW(WideTree, 1);
        tree->root = (Summary){NO_ROOM_AT_ALL, NO_ROOM_AT_ALL, NO_COLOR};
        return tree;
    }
#endif
    (void)capacity;
    return NULL;
}

void wide_tree_free(WideTree *tree)
{
    for (size_t level = 0; tree && level < tree->height; level++)
        free(tree->levels[level]);
    free(tree);
}

#if HAS_WIDE_TREE
#include <immintrin.h>

#define VECTOR_CODE __attribute__((target("avx2")))

/* Sixteen numbers. */
typedef struct {
    __m256i low, high;
} Lanes;

VECTOR_CODE static inline Lanes load(const void *sixteen)
{
    return (Lanes){_mm256_loadu_si256(sixteen), _mm256_loadu_si256((const __m256i *)sixteen + 1)};
}

/* Each child's most room under a top other than `avoid`. */
VECTOR_CODE static inline Lanes usable_room(const Node *node, bool is_leaf, ColorId avoid)
{
    Lanes best = load(node->best), color = load(node->color);
    __m256i low = _mm256_cmpeq_epi32(color.low, _mm256_set1_epi32((int)avoid));
    __m256i high = _mm256_cmpeq_epi32(color.high, _mm256_set1_epi32((int)avoid));
    if (is_leaf)
        return (Lanes){_mm256_or_si256(best.low, low), _mm256_or_si256(best.high, high)};
    Lanes other = load(node->other);
    return (Lanes){_mm256_blendv_epi8(best.low, other.low, low),
                   _mm256_blendv_epi8(best.high, other.high, high)};
}

/* A bit for each lane that is at least `least`. */
VECTOR_CODE static inline unsigned at_least(Lanes lanes, int32_t least)
{
    __m256i below = _mm256_set1_epi32(least - 1);
    int low = _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(lanes.low, below)));
    int high = _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(lanes.high, below)));
    return (unsigned)(low | high << 8);
}

VECTOR_CODE static inline int32_t largest(Lanes lanes)
{
    __m256i eight = _mm256_max_epi32(lanes.low, lanes.high);
    __m128i four = _mm_max_epi32(_mm256_castsi256_si128(eight), _mm256_extracti128_si256(eight, 1));
    __m128i two = _mm_max_epi32(four, _mm_shuffle_epi32(four, 0x4E));
    return _mm_cvtsi128_si32(_mm_max_epi32(two, _mm_shuffle_epi32(two, 0xB1)));
}

VECTOR_CODE static inline Summary summarize(const Node *node, bool is_leaf)
{
    int32_t best = largest(load(node->best));
    ColorId color = node->color[__builtin_ctz(at_least(load(node->best), best))];
    return (Summary){best, largest(usable_room(node, is_leaf, color)), color};
}

static inline int32_t room_avoiding(Summary summary, ColorId avoid)
{
    return summary.color == avoid ? summary.other : summary.best;
}

static inline Summary child_of(const Node *node, size_t child)
{
    return (Summary){node->best[child], node->other[child], node->color[child]};
}

static inline void set_child(Node *node, size_t child, Summary summary)
{
    node->best[child] = summary.best;
    node->other[child] = summary.other;
    node->color[child] = summary.color;
}

/* Adds the nodes that the next bin is the first to need, and a new root if the tree is full. */
static void grow(WideTree *tree)
{
    size_t bins = tree->bins;
    bool is_full = bins == 0 || bins == (size_t)1 << SHIFT * tree->height;
    tree->height += is_full;
    for (size_t level = 0; level < tree->height; level++) {
        bool is_new_root = is_full && level + 1 == tree->height;
        size_t node = bins >> SHIFT * (level + 1);
        if (!is_new_root && node << SHIFT * (level + 1) != bins)
            break;
        RESERVE(tree->levels[level], tree->allocated[level], node + 1);
        memset(&tree->levels[level][node], 0xFF, sizeof(Node));
        if (is_new_root)
            set_child(&tree->levels[level][0], 0, tree->root);
    }
}

VECTOR_CODE void wide_tree_set(WideTree *tree, BinId bin, Size room, ColorId top)
{
    if (bin == tree->bins && bin % FANOUT == 0)
        grow(tree);
    tree->bins += bin == tree->bins;
    Node *leaf = &tree->levels[0][bin / FANOUT];
    leaf->best[bin % FANOUT] = (int32_t)room.word;
    leaf->color[bin % FANOUT] = top;
    Summary summary = summarize(leaf, true);
    size_t child = bin / FANOUT;
    for (size_t level = 1; level < tree->height; level++, child /= FANOUT) {
        Node *node = &tree->levels[level][child / FANOUT];
        Summary old = child_of(node, child % FANOUT);
        if (((old.best ^ summary.best) | (old.other ^ summary.other) |
             (int32_t)(old.color ^ summary.color)) == 0)
            return;
        set_child(node, child % FANOUT, summary);
        summary = summarize(node, false);
    }
    tree->root = summary;
}

/* The oldest bin with that room below a node that is known to have one. */
VECTOR_CODE static inline BinId descend(const WideTree *tree, size_t level, size_t node,
                                        int32_t size, ColorId avoid)
{
    for (; level > 0; level--)
        node = FANOUT * node + (size_t)__builtin_ctz(at_least(
                                   usable_room(&tree->levels[level][node], false, avoid), size));
    return (BinId)(FANOUT * node) +
           (BinId)__builtin_ctz(at_least(usable_room(&tree->levels[0][node], true, avoid), size));
}

VECTOR_CODE BinId wide_tree_first(const WideTree *tree, BinId from, Size size, ColorId avoid)
{
    int32_t needed = (int32_t)size.word;
    if (room_avoiding(tree->root, avoid) < needed || from >= tree->bins)
        return NO_BIN;
    if (from == 0)
        return descend(tree, tree->height - 1, 0, needed, avoid);
    for (size_t level = 0, child = from; level < tree->height; level++, child /= FANOUT) {
        unsigned later = ~0U << (child % FANOUT + (level > 0));
        unsigned found =
            later &
            at_least(usable_room(&tree->levels[level][child / FANOUT], level == 0, avoid), needed);
        size_t next = found ? child - child % FANOUT + (size_t)__builtin_ctz(found) : 0;
        if (found)
            return level == 0 ? (BinId)next : descend(tree, level - 1, next, needed, avoid);
    }
    return NO_BIN;
}

VECTOR_CODE BinId wide_tree_roomiest(const WideTree *tree, Size size, ColorId avoid)
{
    int32_t most = room_avoiding(tree->root, avoid);
    return most < (int32_t)size.word ? NO_BIN : descend(tree, tree->height - 1, 0, most, avoid);
}
#endif
