#include "chromabin/core/room_index.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/instance.h"

#include <stdlib.h>
#include <string.h>

/* A tree with the contract of room_index.h: binary and portable, for sizes of any length.
 * Each subtree keeps its most room, and the most under another top color. */

typedef struct Tournament Tournament;

/* A tournament over the bins. Each node names the roomiest bin below it, and the roomiest with
 * another top color than that one. Whichever color is to be avoided, one of the two is the
 * roomiest bin that counts, so a search never enters a subtree in vain. */

typedef struct {
    BinId best, other;
} Winners;

struct Tournament {
    Item *bins;     /* the free room and top color of each */
    Winners *nodes; /* the root is 1; bin b is the leaf at leaves + b */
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

static inline BinId winner(const Tournament *tree, Winners node, ColorId avoid)
{
    return node.best == NO_BIN || tree->bins[node.best].color != avoid ? node.best : node.other;
}

static inline BinId roomier(const Tournament *tree, BinId older, BinId newer)
{
    if (older == NO_BIN || newer == NO_BIN)
        return MIN(older, newer);
    return size_less(tree->bins[older].size, tree->bins[newer].size) ? newer : older;
}

static inline Winners play_off(const Tournament *tree, size_t node)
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
    memset(nodes, 0xFF, 2 * leaves * sizeof *nodes);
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
        Winners old = tree->nodes[node], new = play_off(tree, node);
        if (new.best == old.best &&new.other == old.other &&new.best != bin &&new.other != bin)
            return;
        tree->nodes[node] = new;
    }
}

static inline bool has_room(const Tournament *tree, size_t node, Size size, ColorId avoid)
{
    BinId bin = winner(tree, tree->nodes[node], avoid);
    return bin != NO_BIN && !size_less(tree->bins[bin].size, size);
}

static BinId tournament_first(const Tournament *tree, BinId from, Size size, ColorId avoid)
{
    if (from >= tree->leaves)
        return NO_BIN;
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

/* A tree with the contract of room_index.h: sixteen children to a node, compared at once with
 * AVX2. Each subtree keeps its most room, and the most under another top color. */

typedef struct WideTree WideTree;

#if defined(__x86_64__) && defined(__GNUC__)
#define HAS_WIDE_TREE 1
#define PROCESSOR_WILL_DO __builtin_cpu_supports("avx2")
#else
#define HAS_WIDE_TREE 0
#define PROCESSOR_WILL_DO false
#endif

/* The tournament's idea in a shape that suits the processor: half a million bins are five levels
 * deep, and a step down is a handful of vector instructions with no branch. */

/* Whether a change reaches the lowest levels is a coin toss, so there it is cheaper not to ask. */

enum { EAGER_LEVELS = 3 };
enum { FANOUT = 16, SHIFT = 4, MOST_LEVELS = 8, NO_ROOM_AT_ALL = -1 };

/* What counts of a subtree: its most room, that bin's top, and the most under any other top. */
typedef struct {
    int32_t best, other;
    ColorId color;
} Summary;

static const Summary nothing = {NO_ROOM_AT_ALL, NO_ROOM_AT_ALL, NO_COLOR};

/* A node is the summaries of its children, a field to a cache line: BEST, COLOR and OTHER. A leaf's
 * children are bins, and it has no OTHER. */
typedef struct {
    int32_t values[FANOUT];
} Line;

enum { BEST, COLOR, OTHER, LEAF_LINES = 2, INNER_LINES = 3 };

typedef struct {
    Line *lines; /* aligned, within `block` */
    void *block;
    size_t allocated; /* nodes */
} Level;

struct WideTree {
    /* A leaf joins the tree when it is full. Until then it is the tail, where a new bin is cheap.
     */
    Summary root, tail;
    size_t bins, expected_bins;
    size_t height; /* levels[0] has the leaves, and levels[height - 1] one node */
    Level levels[MOST_LEVELS];
    uintptr_t next_read; /* only ever prefetched, so it may be stale */
    size_t next_read_per_leaf;
};

/* NULL if the processor lacks AVX2, or the capacity is over 31 bits. */
static WideTree *wide_tree_new(Size capacity, size_t expected_bins)
{
    if (capacity.word > INT32_MAX || !PROCESSOR_WILL_DO)
        return NULL;
    WideTree *tree = NEW(WideTree, 1);
    tree->root = tree->tail = nothing;
    tree->expected_bins = expected_bins;
    return tree;
}

static void wide_tree_precedes(WideTree *tree, const void *array, size_t element_size)
{
    tree->next_read = (uintptr_t)array;
    tree->next_read_per_leaf = FANOUT * element_size;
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

static inline Line *node_at(const WideTree *tree, size_t level, size_t node)
{
    return tree->levels[level].lines + node * lines_at(level);
}

static void enlarge(WideTree *tree, size_t level)
{
    Level old = tree->levels[level], *own = &tree->levels[level];
    size_t node_bytes = lines_at(level) * sizeof(Line), alignment = LEAF_LINES * sizeof(Line);
    own->allocated = MAX(2 * old.allocated, tree->expected_bins >> SHIFT * (level + 1)) + 1;
    own->block = memory_resize(NULL, own->allocated + 1, node_bytes);
    own->lines = (Line *)((char *)own->block + -(uintptr_t)own->block % alignment);
    if (old.block)
        memcpy(own->lines, old.lines, old.allocated * node_bytes);
    free(old.block);
}

/* Adds the nodes that the next bin is the first to need, and a new root if the tree is full. */
static void grow_wide_tree(WideTree *tree)
{
    size_t bins = tree->bins;
    bool is_full = bins == 0 || bins == (size_t)1 << SHIFT * tree->height;
    tree->height += is_full;
    for (size_t level = 0; level < tree->height; level++) {
        bool is_new_root = is_full && level + 1 == tree->height;
        size_t index = bins >> SHIFT * (level + 1);
        if (!is_new_root && index << SHIFT * (level + 1) != bins)
            break;
        if (index == tree->levels[level].allocated)
            enlarge(tree, level);
        Line *node = memset(node_at(tree, level, index), 0xFF, lines_at(level) * sizeof(Line));
        if (is_new_root && level > 0) {
            node[BEST].values[0] = tree->root.best;
            node[COLOR].values[0] = (int32_t)tree->root.color;
            node[OTHER].values[0] = tree->root.other;
        }
    }
}

/* A Line in registers. */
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

/* Each child's most room under a top other than `avoid`. */
VECTOR_CODE static inline Vector avoiding(Vector best, Vector color, Vector other, __m256i avoid)
{
    return (Vector){
        _mm256_blendv_epi8(best.low, other.low, _mm256_cmpeq_epi32(color.low, avoid)),
        _mm256_blendv_epi8(best.high, other.high, _mm256_cmpeq_epi32(color.high, avoid))};
}

/* A bit for each child that has room for the size. */
VECTOR_CODE static inline unsigned fitting(const Line *node, bool is_leaf, int32_t size,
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

/* The largest of the sixteen, in every lane. */
VECTOR_CODE static inline __m256i largest(Vector runs)
{
    __m256i most = _mm256_max_epi32(runs.low, runs.high);
    most = _mm256_max_epi32(most, _mm256_permute2x128_si256(most, most, 1));
    most = _mm256_max_epi32(most, _mm256_shuffle_epi32(most, 0x4E));
    return _mm256_max_epi32(most, _mm256_shuffle_epi32(most, 0xB1));
}

/* A Summary with each field in every lane. On its way up it never leaves the vector registers. */
typedef struct {
    __m256i best, other, color;
} Spread;

VECTOR_CODE static inline Summary gathered(Spread spread)
{
    return (Summary){_mm256_cvtsi256_si32(spread.best), _mm256_cvtsi256_si32(spread.other),
                     (ColorId)_mm256_cvtsi256_si32(spread.color)};
}

/* Puts the value in the chosen lane, in memory too, and returns all sixteen. */
VECTOR_CODE static inline Vector replace(Line *line, Vector chosen, __m256i value)
{
    Vector runs = load(line->values);
    runs = (Vector){_mm256_blendv_epi8(runs.low, value, chosen.low),
                    _mm256_blendv_epi8(runs.high, value, chosen.high)};
    _mm256_storeu_si256((__m256i *)line, runs.low);
    _mm256_storeu_si256((__m256i *)line + 1, runs.high);
    return runs;
}

/* Gives a child its new summary, and returns the node's. */
VECTOR_CODE static inline Spread update(Line *node, bool is_leaf, size_t child, Spread own)
{
    static const int32_t one_run[2 * FANOUT] = {[FANOUT] = -1};
    Vector chosen = load(one_run + FANOUT - child);
    Vector best = replace(&node[BEST], chosen, own.best),
           color = replace(&node[COLOR], chosen, own.color);
    Vector other = is_leaf ? no_rooms() : replace(&node[OTHER], chosen, own.other);
    __m256i most = largest(best);
    /* Of several colors with the most room, any will do. */
    __m256i leader =
        largest((Vector){_mm256_and_si256(color.low, _mm256_cmpeq_epi32(best.low, most)),
                         _mm256_and_si256(color.high, _mm256_cmpeq_epi32(best.high, most))});
    return (Spread){most, largest(avoiding(best, color, other, leader)), leader};
}

static inline bool has_child(const Line *node, size_t child, Summary summary)
{
    return ((node[BEST].values[child] ^ summary.best) |
            (node[OTHER].values[child] ^ summary.other) |
            (node[COLOR].values[child] ^ (int32_t)summary.color)) == 0;
}

static inline int32_t most_room(Summary summary, ColorId avoid)
{
    return MAX(summary.other, summary.best | -(summary.color == avoid));
}

static inline void append(WideTree *tree, int32_t room, ColorId top)
{
    if (tree->bins % FANOUT == 0)
        grow_wide_tree(tree);
    Line *leaf = node_at(tree, 0, tree->bins / FANOUT);
    leaf[BEST].values[tree->bins % FANOUT] = room;
    leaf[COLOR].values[tree->bins++ % FANOUT] = (int32_t)top;
    Summary old = tree->tail;
    ColorId leader = old.color ^ ((old.color ^ top) & -(ColorId)(room > old.best));
    int32_t other = most_room(old, leader);
    tree->tail = (Summary){MAX(old.best, room), MAX(other, room | -(top == leader)), leader};
}

static VECTOR_CODE void wide_tree_set(WideTree *tree, BinId bin, Size room, ColorId top)
{
    if (bin == tree->bins) {
        append(tree, (int32_t)room.word, top);
        if (tree->bins % FANOUT != 0)
            return;
        tree->tail = nothing;
    }
    Spread own = {_mm256_set1_epi32((int32_t)room.word), no_rooms().low,
                  _mm256_set1_epi32((int)top)};
    own = update(node_at(tree, 0, bin / FANOUT), true, bin % FANOUT, own);
    size_t child = bin / FANOUT;
    if (child == tree->bins / FANOUT) {
        tree->tail = gathered(own);
        return;
    }
    for (size_t level = 1; level < tree->height; level++, child /= FANOUT) {
        Line *node = node_at(tree, level, child / FANOUT);
        if (level >= EAGER_LEVELS && has_child(node, child % FANOUT, gathered(own)))
            return;
        own = update(node, false, child % FANOUT, own);
    }
    tree->root = gathered(own);
}

/* The oldest bin with that room below a node that is known to have one. */
VECTOR_CODE static inline BinId descend(const WideTree *tree, size_t level, size_t node,
                                        int32_t size, ColorId avoid)
{
    for (; level > 0; level--)
        node = FANOUT * node +
               (unsigned)__builtin_ctz(fitting(node_at(tree, level, node), false, size, avoid));

    for (size_t offset = 0; offset < tree->next_read_per_leaf; offset += sizeof(Line))
        __builtin_prefetch((const void *)(tree->next_read + node * tree->next_read_per_leaf +
                                          offset + sizeof(Line) / 2));
    return (BinId)(FANOUT * node) +
           (BinId)__builtin_ctz(fitting(node_at(tree, 0, node), true, size, avoid));
}

VECTOR_CODE static inline BinId first_of_all(const WideTree *tree, int32_t size, ColorId avoid)
{
    if (most_room(tree->root, avoid) >= size)
        return descend(tree, tree->height - 1, 0, size, avoid);
    return most_room(tree->tail, avoid) >= size ? descend(tree, 0, tree->bins / FANOUT, size, avoid)
                                                : NO_BIN;
}

static VECTOR_CODE BinId wide_tree_first(const WideTree *tree, BinId from, Size size, ColorId avoid)
{
    int32_t needed = (int32_t)size.word;
    if (from == 0)
        return first_of_all(tree, needed, avoid);
    if (from >= tree->bins)
        return NO_BIN;
    for (size_t level = 0, child = from; level < tree->height; level++, child /= FANOUT) {
        unsigned later = ~0U << (child % FANOUT + (level > 0));
        unsigned found =
            later & fitting(node_at(tree, level, child / FANOUT), level == 0, needed, avoid);
        size_t next = found ? child - child % FANOUT + (size_t)__builtin_ctz(found) : 0;
        if (found)
            return level == 0 ? (BinId)next : descend(tree, level - 1, next, needed, avoid);
    }
    bool tail_is_later = from / FANOUT < tree->bins / FANOUT;
    return tail_is_later && most_room(tree->tail, avoid) >= needed
               ? descend(tree, 0, tree->bins / FANOUT, needed, avoid)
               : NO_BIN;
}

static VECTOR_CODE BinId wide_tree_roomiest(const WideTree *tree, Size size, ColorId avoid)
{
    int32_t in_tree = most_room(tree->root, avoid), in_tail = most_room(tree->tail, avoid),
            most = MAX(in_tree, in_tail);
    return most < (int32_t)size.word ? NO_BIN : first_of_all(tree, most, avoid);
}
#endif

/* One of the two. */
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

void room_index_precedes(RoomIndex *index, const void *array, size_t element_size)
{
    if (index->wide)
        wide_tree_precedes(index->wide, array, element_size);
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
