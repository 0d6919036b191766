/* This file finds the oldest or the roomiest bin that an item fits, for First Fit and Worst Fit. A
 * tree over the bins keeps two values for each subtree: the most room in any bin, and the most room
 * in a bin with another top color than that bin. Whichever color must be avoided, one of the two
 * values is the most room that the item can use, so a search never enters a subtree in vain. There
 * are two such trees: a portable binary tree, and a faster 16-way tree that needs AVX2 and a
 * capacity of at most 31 bits. The `word` of a Size is its value as an integer, if that is below
 * 2^63. */
#include "chromabin/core/room_index.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/instance.h"

#include <stdlib.h>
#include <string.h>

/* The first tree is a binary tournament. It is portable, and takes sizes of any length. */

typedef struct Tournament Tournament;

/* In a subtree, `best` is the roomiest bin, and `other` is the roomiest bin whose top color differs
 * from that of `best`. Either may be NO_BIN. */
typedef struct {
    BinId best, other;
} Winners;

struct Tournament {
    Item *bins;     /* Each Item holds a bin's free room and top color. */
    Winners *nodes; /* The root is node 1, and bin b is node leaves + b. */
    size_t leaves;
};

static Tournament *tournament_new(void)
{
    return NEW(Tournament, 1);
}

static void tournament_free(Tournament *tree)
{
    if (!tree)
        return;
    free(tree->bins);
    free(tree->nodes);
    free(tree);
}

/* Returns the subtree's roomiest bin whose top color is not `avoid`, or NO_BIN. */
static inline BinId winner(const Tournament *tree, Winners node, ColorId avoid)
{
    return node.best == NO_BIN || tree->bins[node.best].color != avoid ? node.best : node.other;
}

static inline BinId roomier(const Tournament *tree, BinId older, BinId newer)
{
    /* NO_BIN is higher than every bin, so MIN picks the real bin if there is one. */
    if (older == NO_BIN || newer == NO_BIN)
        return MIN(older, newer);
    return size_less(tree->bins[older].size, tree->bins[newer].size) ? newer : older;
}

/* Computes a node's winners from the winners of its two children. */
static inline Winners winners_of(const Tournament *tree, size_t node)
{
    Winners left = tree->nodes[2 * node], right = tree->nodes[2 * node + 1];
    if (right.best == NO_BIN)
        return left;
    BinId best = roomier(tree, left.best, right.best);
    ColorId color = tree->bins[best].color;
    return (Winners){best, roomier(tree, winner(tree, left, color), winner(tree, right, color))};
}

/* The old tree becomes the left half of one with twice the leaves. */
static void grow_tournament(Tournament *tree)
{
    size_t leaves = MAX(2 * tree->leaves, 1);
    Winners *nodes = memory_resize(NULL, 2 * leaves, sizeof *nodes);
    memset(nodes, 0xFF, 2 * leaves * sizeof *nodes); /* Every winner becomes NO_BIN. */
    for (size_t width = 1; width <= tree->leaves; width *= 2)
        memcpy(nodes + 2 * width, tree->nodes + width, width * sizeof *nodes);
    if (tree->leaves > 0)
        nodes[1] = nodes[2];
    free(tree->nodes);
    tree->nodes = nodes;
    tree->bins = memory_resize(tree->bins, leaves, sizeof *tree->bins);
    tree->leaves = leaves;
}

static void tournament_set(Tournament *tree, BinId bin, Size room, ColorId top)
{
    if (bin == tree->leaves)
        grow_tournament(tree);
    tree->bins[bin] = (Item){room, top};
    size_t node = tree->leaves + bin;
    tree->nodes[node] = (Winners){bin, NO_BIN};
    while ((node /= 2) > 0) {
        Winners old = tree->nodes[node];
        Winners updated = winners_of(tree, node);
        bool is_unchanged = updated.best == old.best && updated.other == old.other;
        if (is_unchanged && updated.best != bin && updated.other != bin)
            return;
        tree->nodes[node] = updated;
    }
}

static inline bool has_room(const Tournament *tree, size_t node, Size size, ColorId avoid)
{
    BinId bin = winner(tree, tree->nodes[node], avoid);
    return bin != NO_BIN && !size_less(tree->bins[bin].size, size);
}

/* Returns the oldest bin from `from` on that has room for `size` and whose top color is not
 * `avoid`, or NO_BIN. wide_tree_first() does the same. */
static BinId tournament_first(const Tournament *tree, BinId from, Size size, ColorId avoid)
{
    if (from >= tree->leaves)
        return NO_BIN;
    /* The search moves up and right to the first subtree with room, and then down to its oldest bin
     * with room. */
    size_t node = from == 0 ? 1 : tree->leaves + from;
    for (; !has_room(tree, node, size, avoid); node++) {
        while (node % 2 == 1)
            node /= 2;
        if (node == 0)
            return NO_BIN;
    }
    while (node < tree->leaves)
        node = has_room(tree, 2 * node, size, avoid) ? 2 * node : 2 * node + 1;
    return (BinId)(node - tree->leaves);
}

static BinId tournament_roomiest(const Tournament *tree, Size size, ColorId avoid)
{
    if (tree->leaves == 0 || !has_room(tree, 1, size, avoid))
        return NO_BIN;
    return winner(tree, tree->nodes[1], avoid);
}

/* The second tree is wide: each node has sixteen children, which AVX2 compares at once. Half a
 * million bins need only five levels, and a step down is a few vector instructions with no
 * branch. */

typedef struct WideTree WideTree;

#if defined(__x86_64__) && defined(__GNUC__)
#define HAS_WIDE_TREE 1
#define PROCESSOR_HAS_AVX2 __builtin_cpu_supports("avx2")
#else
#define HAS_WIDE_TREE 0
#define PROCESSOR_HAS_AVX2 false
#endif

/* An update always rewrites this many of the lowest levels. The processor cannot predict whether a
 * change reaches them, so a test would cost more than it saves. */
enum { EAGER_LEVELS = 3 };
enum { FANOUT = 16, FANOUT_BITS = 4, MOST_LEVELS = 8, NO_ROOM_AT_ALL = -1 };

/* A summary of a subtree gives its most room, the top color of the bin with that room, and the most
 * room under any other top color. */
typedef struct {
    int32_t best, other;
    ColorId color;
} Summary;

static const Summary empty_summary = {NO_ROOM_AT_ALL, NO_ROOM_AT_ALL, NO_COLOR};

/* A node holds the summaries of its children, with one cache line for each field: BEST, COLOR and
 * OTHER. The children of a leaf are bins, so a leaf has no OTHER. */
typedef struct {
    int32_t values[FANOUT];
} CacheLine;

enum { BEST, COLOR, OTHER, LEAF_LINES = 2, INNER_LINES = 3 };

typedef struct {
    CacheLine *lines; /* The lines start at an aligned address within `block`. */
    void *block;
    size_t allocated; /* The block has space for this many nodes. */
} Level;

struct WideTree {
    /* A leaf joins the tree only when it is full. Until then it is the tail and has a summary of
     * its own, which makes it cheap to add a bin. */
    Summary root, tail;
    size_t bins, expected_bins;
    size_t height; /* The leaves are in levels[0], and the root is in levels[height - 1]. */
    Level levels[MOST_LEVELS];
    uintptr_t prefetch_array; /* This address is only prefetched, so it may be stale. */
    size_t prefetch_bytes_per_leaf;
};

/* Returns NULL if the processor lacks AVX2, or if the capacity needs more than 31 bits. */
static WideTree *wide_tree_new(Size capacity, size_t expected_bins)
{
    if (capacity.word > INT32_MAX || !PROCESSOR_HAS_AVX2)
        return NULL;
    WideTree *tree = NEW(WideTree, 1);
    tree->root = tree->tail = empty_summary;
    tree->expected_bins = expected_bins;
    return tree;
}

static void wide_tree_set_prefetch(WideTree *tree, const void *array, size_t element_size)
{
    tree->prefetch_array = (uintptr_t)array;
    tree->prefetch_bytes_per_leaf = FANOUT * element_size;
}

static void wide_tree_free(WideTree *tree)
{
    for (size_t level = 0; tree && level < tree->height; level++)
        free(tree->levels[level].block);
    free(tree);
}

#if HAS_WIDE_TREE
#include <immintrin.h>

#define VECTOR_CODE __attribute__((target("avx2")))

static inline size_t lines_at(size_t level)
{
    return level == 0 ? LEAF_LINES : INNER_LINES;
}

static inline CacheLine *node_at(const WideTree *tree, size_t level, size_t node)
{
    return tree->levels[level].lines + node * lines_at(level);
}

static void enlarge(WideTree *tree, size_t level)
{
    Level old = tree->levels[level], *own = &tree->levels[level];
    size_t node_bytes = lines_at(level) * sizeof(CacheLine),
           alignment = LEAF_LINES * sizeof(CacheLine);
    own->allocated = MAX(2 * old.allocated, tree->expected_bins >> FANOUT_BITS * (level + 1)) + 1;
    own->block = memory_resize(NULL, own->allocated + 1, node_bytes);
    own->lines = (CacheLine *)((char *)own->block + -(uintptr_t)own->block % alignment);
    if (old.block)
        memcpy(own->lines, old.lines, old.allocated * node_bytes);
    free(old.block);
}

/* Adds the nodes that the next bin is the first to need, and a new root if the tree is full. */
static void grow_wide_tree(WideTree *tree)
{
    size_t bins = tree->bins;
    bool is_full = bins == 0 || bins == (size_t)1 << FANOUT_BITS * tree->height;
    tree->height += is_full;
    for (size_t level = 0; level < tree->height; level++) {
        bool is_new_root = is_full && level + 1 == tree->height;
        size_t index = bins >> FANOUT_BITS * (level + 1);
        if (!is_new_root && index << FANOUT_BITS * (level + 1) != bins)
            break;
        if (index == tree->levels[level].allocated)
            enlarge(tree, level);
        /* With all bits set, every child has NO_ROOM_AT_ALL and NO_COLOR. */
        CacheLine *node =
            memset(node_at(tree, level, index), 0xFF, lines_at(level) * sizeof(CacheLine));
        if (is_new_root && level > 0) {
            node[BEST].values[0] = tree->root.best;
            node[COLOR].values[0] = (int32_t)tree->root.color;
            node[OTHER].values[0] = tree->root.other;
        }
    }
}

/* A Vector holds a CacheLine in registers. */
typedef struct {
    __m256i low, high;
} Vector;

VECTOR_CODE static inline Vector load(const int32_t *sixteen)
{
    return (Vector){_mm256_loadu_si256((const __m256i *)sixteen),
                    _mm256_loadu_si256((const __m256i *)sixteen + 1)};
}

VECTOR_CODE static inline Vector no_rooms(void)
{
    return (Vector){_mm256_set1_epi32(NO_ROOM_AT_ALL), _mm256_set1_epi32(NO_ROOM_AT_ALL)};
}

/* Returns each child's most room under a top color other than `avoid`. */
VECTOR_CODE static inline Vector avoiding(Vector best, Vector color, Vector other, __m256i avoid)
{
    return (Vector){
        _mm256_blendv_epi8(best.low, other.low, _mm256_cmpeq_epi32(color.low, avoid)),
        _mm256_blendv_epi8(best.high, other.high, _mm256_cmpeq_epi32(color.high, avoid))};
}

/* Returns a mask with a bit for each child that has room for the size. */
VECTOR_CODE static inline unsigned fitting(const CacheLine *node, bool is_leaf, int32_t size,
                                           ColorId avoid)
{
    Vector room =
        avoiding(load(node[BEST].values), load(node[COLOR].values),
                 is_leaf ? no_rooms() : load(node[OTHER].values), _mm256_set1_epi32((int)avoid));
    __m256i below = _mm256_set1_epi32(size - 1);
    int low = _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(room.low, below)));
    int high = _mm256_movemask_ps(_mm256_castsi256_ps(_mm256_cmpgt_epi32(room.high, below)));
    return (unsigned)(low | high << 8);
}

/* Returns the largest of the sixteen values, in every lane. */
VECTOR_CODE static inline __m256i largest(Vector lanes)
{
    enum { SWAP_PAIRS = 0x4E, SWAP_NEIGHBORS = 0xB1 };
    __m256i most = _mm256_max_epi32(lanes.low, lanes.high);
    most = _mm256_max_epi32(most, _mm256_permute2x128_si256(most, most, 1));
    most = _mm256_max_epi32(most, _mm256_shuffle_epi32(most, SWAP_PAIRS));
    return _mm256_max_epi32(most, _mm256_shuffle_epi32(most, SWAP_NEIGHBORS));
}

/* This is a Summary with each field repeated in every lane, so that an update can carry it up the
 * tree without leaving the vector registers. */
typedef struct {
    __m256i best, other, color;
} VectorSummary;

VECTOR_CODE static inline Summary to_summary(VectorSummary summary)
{
    return (Summary){_mm256_cvtsi256_si32(summary.best), _mm256_cvtsi256_si32(summary.other),
                     (ColorId)_mm256_cvtsi256_si32(summary.color)};
}

/* Stores the value in the chosen lane of the line, and returns all sixteen lanes. */
VECTOR_CODE static inline Vector replace(CacheLine *line, Vector chosen, __m256i value)
{
    Vector lanes = load(line->values);
    lanes = (Vector){_mm256_blendv_epi8(lanes.low, value, chosen.low),
                     _mm256_blendv_epi8(lanes.high, value, chosen.high)};
    _mm256_storeu_si256((__m256i *)line, lanes.low);
    _mm256_storeu_si256((__m256i *)line + 1, lanes.high);
    return lanes;
}

/* Gives a child its new summary, and returns the summary of the whole node. */
VECTOR_CODE static inline VectorSummary update(CacheLine *node, bool is_leaf, size_t child,
                                               VectorSummary own)
{
    static const int32_t one_lane[2 * FANOUT] = {[FANOUT] = -1};
    Vector chosen = load(one_lane + FANOUT - child);
    Vector best = replace(&node[BEST], chosen, own.best),
           color = replace(&node[COLOR], chosen, own.color);
    Vector other = is_leaf ? no_rooms() : replace(&node[OTHER], chosen, own.other);
    __m256i most = largest(best);
    /* Of several colors with the most room, any will do. */
    __m256i best_color =
        largest((Vector){_mm256_and_si256(color.low, _mm256_cmpeq_epi32(best.low, most)),
                         _mm256_and_si256(color.high, _mm256_cmpeq_epi32(best.high, most))});
    return (VectorSummary){most, largest(avoiding(best, color, other, best_color)), best_color};
}

/* Returns whether the node already holds this summary for the child. */
static inline bool child_has_summary(const CacheLine *node, size_t child, Summary summary)
{
    return ((node[BEST].values[child] ^ summary.best) |
            (node[OTHER].values[child] ^ summary.other) |
            (node[COLOR].values[child] ^ (int32_t)summary.color)) == 0;
}

/* Returns the most room under a top color other than `avoid`. To spare a branch, a mask of all ones
 * turns `best` into NO_ROOM_AT_ALL if its color is avoided. */
static inline int32_t most_room(Summary summary, ColorId avoid)
{
    return MAX(summary.other, summary.best | -(summary.color == avoid));
}

/* Adds a bin to the tail. */
static inline void append(WideTree *tree, int32_t room, ColorId top)
{
    if (tree->bins % FANOUT == 0)
        grow_wide_tree(tree);
    CacheLine *leaf = node_at(tree, 0, tree->bins / FANOUT);
    leaf[BEST].values[tree->bins % FANOUT] = room;
    leaf[COLOR].values[tree->bins++ % FANOUT] = (int32_t)top;
    Summary old = tree->tail;
    /* The new bin's color becomes the best color if it has more room. Masks spare the branches. */
    ColorId best_color = old.color ^ ((old.color ^ top) & -(ColorId)(room > old.best));
    int32_t other = most_room(old, best_color);
    tree->tail =
        (Summary){MAX(old.best, room), MAX(other, room | -(top == best_color)), best_color};
}

static VECTOR_CODE void wide_tree_set(WideTree *tree, BinId bin, Size room, ColorId top)
{
    if (bin == tree->bins) {
        append(tree, (int32_t)room.word, top);
        if (tree->bins % FANOUT != 0)
            return;
        tree->tail = empty_summary;
    }
    VectorSummary own = {_mm256_set1_epi32((int32_t)room.word), no_rooms().low,
                         _mm256_set1_epi32((int)top)};
    own = update(node_at(tree, 0, bin / FANOUT), true, bin % FANOUT, own);
    size_t child = bin / FANOUT;
    if (child == tree->bins / FANOUT) {
        tree->tail = to_summary(own);
        return;
    }
    for (size_t level = 1; level < tree->height; level++, child /= FANOUT) {
        CacheLine *node = node_at(tree, level, child / FANOUT);
        if (level >= EAGER_LEVELS && child_has_summary(node, child % FANOUT, to_summary(own)))
            return;
        own = update(node, false, child % FANOUT, own);
    }
    tree->root = to_summary(own);
}

/* Returns the oldest bin that the item fits, below a node that is known to have such a bin. */
VECTOR_CODE static inline BinId descend(const WideTree *tree, size_t level, size_t node,
                                        int32_t size, ColorId avoid)
{
    for (; level > 0; level--)
        node = FANOUT * node +
               (unsigned)__builtin_ctz(fitting(node_at(tree, level, node), false, size, avoid));

    /* The caller will soon read its own data on one of this leaf's bins, so that is fetched now. */
    for (size_t offset = 0; offset < tree->prefetch_bytes_per_leaf; offset += sizeof(CacheLine))
        __builtin_prefetch((const void *)(tree->prefetch_array +
                                          node * tree->prefetch_bytes_per_leaf + offset +
                                          sizeof(CacheLine) / 2));
    return (BinId)(FANOUT * node) +
           (BinId)__builtin_ctz(fitting(node_at(tree, 0, node), true, size, avoid));
}

VECTOR_CODE static inline BinId first_of_all(const WideTree *tree, int32_t size, ColorId avoid)
{
    if (most_room(tree->root, avoid) >= size)
        return descend(tree, tree->height - 1, 0, size, avoid);
    if (most_room(tree->tail, avoid) >= size)
        return descend(tree, 0, tree->bins / FANOUT, size, avoid);
    return NO_BIN;
}

static VECTOR_CODE BinId wide_tree_first(const WideTree *tree, BinId from, Size size, ColorId avoid)
{
    int32_t needed = (int32_t)size.word;
    if (from == 0)
        return first_of_all(tree, needed, avoid);
    if (from >= tree->bins)
        return NO_BIN;
    for (size_t level = 0, child = from; level < tree->height; level++, child /= FANOUT) {
        /* In a leaf the bin `from` itself counts. Higher up, only the later children count. */
        unsigned later = ~0U << (child % FANOUT + (level > 0));
        unsigned found =
            later & fitting(node_at(tree, level, child / FANOUT), level == 0, needed, avoid);
        if (!found)
            continue;
        size_t next = child - child % FANOUT + (size_t)__builtin_ctz(found);
        return level == 0 ? (BinId)next : descend(tree, level - 1, next, needed, avoid);
    }
    bool tail_is_later = from / FANOUT < tree->bins / FANOUT;
    if (tail_is_later && most_room(tree->tail, avoid) >= needed)
        return descend(tree, 0, tree->bins / FANOUT, needed, avoid);
    return NO_BIN;
}

static VECTOR_CODE BinId wide_tree_roomiest(const WideTree *tree, Size size, ColorId avoid)
{
    int32_t in_tree = most_room(tree->root, avoid);
    int32_t in_tail = most_room(tree->tail, avoid);
    int32_t most = MAX(in_tree, in_tail);
    return most < (int32_t)size.word ? NO_BIN : first_of_all(tree, most, avoid);
}
#endif

/* An index has exactly one of the two trees, and the other pointer is NULL. */
struct RoomIndex {
    WideTree *wide;
    Tournament *tournament;
};

/* Calls the function of that name on the tree that the index has. */
#if HAS_WIDE_TREE
#define ON_TREE(index, function, ...)                                                              \
    ((index)->wide ? wide_tree_##function((index)->wide, __VA_ARGS__)                              \
                   : tournament_##function((index)->tournament, __VA_ARGS__))
#else
#define ON_TREE(index, function, ...) tournament_##function((index)->tournament, __VA_ARGS__)
#endif

RoomIndex *room_index_new(Size capacity, size_t expected_bins)
{
    RoomIndex *index = NEW(RoomIndex, 1);
    index->wide = wide_tree_new(capacity, expected_bins);
    index->tournament = index->wide ? NULL : tournament_new();
    return index;
}

void room_index_free(RoomIndex *index)
{
    if (!index)
        return;
    wide_tree_free(index->wide);
    tournament_free(index->tournament);
    free(index);
}

void room_index_set_prefetch(RoomIndex *index, const void *array, size_t element_size)
{
    if (index->wide)
        wide_tree_set_prefetch(index->wide, array, element_size);
}

void room_index_set(RoomIndex *index, BinId bin, Size room, ColorId top)
{
    ON_TREE(index, set, bin, room, top);
}

BinId room_index_first(const RoomIndex *index, BinId from, Size size, ColorId avoid)
{
    return ON_TREE(index, first, from, size, avoid);
}

BinId room_index_roomiest(const RoomIndex *index, Size size, ColorId avoid)
{
    return ON_TREE(index, roomiest, size, avoid);
}
