/* This file keeps the bins in a B+ tree, sorted by free room and then by age, for Best Fit. An
 * entry of an inner node stands for a subtree. The entry's key is at least every key in the
 * subtree, and its color is the top color that all those bins share, or MIXED. A search can
 * therefore skip a whole subtree of bins with the avoided color. A node is split when it is full
 * and dropped when it is empty, but nodes are never merged. */
#include "chromabin/core/room_order.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { FANOUT = 32 };
#define MIXED (NO_COLOR - 1)

typedef struct {
    Size room;
    BinId bin;
    ColorId top;
} Entry;

typedef struct Node {
    size_t count;
    Entry entries[FANOUT];
    struct Node *children[]; /* Only inner nodes have children. */
} Node;

struct RoomOrder {
    Node *root;
    size_t height; /* The height is 0 while the root is a leaf. */
};

static Node *node_new(size_t height)
{
    return memory_zeroed(1, sizeof(Node) + (height > 0 ? sizeof(Node *[FANOUT]) : 0));
}

static void node_free(Node *node, size_t height)
{
    for (size_t i = 0; height > 0 && i < node->count; i++)
        node_free(node->children[i], height - 1);
    free(node);
}

RoomOrder *room_order_new(void)
{
    RoomOrder *order = NEW(RoomOrder, 1);
    order->root = node_new(0);
    return order;
}

void room_order_free(RoomOrder *order)
{
    if (order)
        node_free(order->root, order->height);
    free(order);
}

/* Returns whether `a` has less room than `b`, or equal room and an older bin. The `word` of a Size
 * is its value if size_is_word() holds; otherwise the word is 2^63 or more. */
static inline bool precedes(const Entry *a, Entry b)
{
    if (!size_is_word(b.room))
        return size_equal(a->room, b.room) ? a->bin < b.bin : size_less(a->room, b.room);
    /* This compares without a branch. Adding 1 lets an older bin precede at equal room too. */
    return a->room.word < b.room.word + (a->bin < b.bin);
}

/* Returns how many entries precede the key. It counts whole groups of entries first, and then the
 * entries within one group. Unlike the comparisons of a binary search, the comparisons of each
 * round need not wait for each other. */
static inline size_t position(const Node *node, Entry key)
{
    enum { GROUP = 4 };
    size_t groups = 0;
    for (size_t i = GROUP - 1; i < node->count; i += GROUP)
        groups += precedes(&node->entries[i], key);
    size_t start = groups * GROUP;
    size_t at = start;
    for (size_t i = start; i < MIN(start + GROUP - 1, node->count); i++)
        at += precedes(&node->entries[i], key);
    return at;
}

static ColorId shared_top(const Node *node)
{
    for (size_t i = 1; i < node->count; i++)
        if (node->entries[i].top != node->entries[0].top)
            return MIXED;
    return node->entries[0].top;
}

/* Returns the entry that stands for the node in its parent. */
static Entry summary(const Node *node)
{
    Entry entry = node->entries[node->count - 1];
    entry.top = shared_top(node);
    return entry;
}

/* Moves the entries from `from` on, with their children, to the place `to` of `target`. */
static void move_entries(Node *target, size_t to, Node *source, size_t from, size_t height)
{
    size_t count = source->count - from;
    memmove(target->entries + to, source->entries + from, count * sizeof(Entry));
    if (height > 0)
        memmove(target->children + to, source->children + from, count * sizeof(Node *[1]));
    source->count = from;
    target->count = to + count;
}

static void split_child(Node *node, size_t at, size_t height)
{
    Node *left = node->children[at], *right = node_new(height - 1);
    move_entries(right, 0, left, FANOUT / 2, height - 1);
    move_entries(node, at + 1, node, at, height);
    node->entries[at] = summary(left);
    node->entries[at + 1].top = shared_top(right);
    node->children[at + 1] = right;
}

void room_order_insert(RoomOrder *order, BinId bin, Size room, ColorId top)
{
    Entry entry = {room, bin, top};
    if (order->root->count == FANOUT) {
        Node *root = node_new(++order->height);
        root->entries[0] = summary(order->root);
        root->children[root->count++] = order->root;
        order->root = root;
    }
    Node *node = order->root;
    for (size_t height = order->height; height > 0; height--) {
        size_t at = position(node, entry);
        if (at == node->count) {
            at--;
            node->entries[at] = (Entry){room, bin, node->entries[at].top};
        }
        if (node->children[at]->count == FANOUT) {
            split_child(node, at, height);
            at += precedes(&node->entries[at], entry);
        }
        if (node->entries[at].top != top)
            node->entries[at].top = MIXED;
        node = node->children[at];
    }
    size_t at = position(node, entry);
    move_entries(node, at + 1, node, at, 0);
    node->entries[at] = entry;
}

/* Removes the key from the subtree. Returns whether the node's entries changed, in which case its
 * entry in the parent may have to change too. */
static bool remove_below(Node *node, size_t height, Entry key)
{
    size_t at = position(node, key);
    if (height > 0) {
        Node *child = node->children[at];
        if (!remove_below(child, height - 1, key))
            return false;
        if (child->count > 0) {
            ColorId before = node->entries[at].top;
            node->entries[at].top = shared_top(child);
            return node->entries[at].top != before;
        }
        free(child);
    }
    move_entries(node, at, node, at + 1, height);
    return true;
}

void room_order_remove(RoomOrder *order, BinId bin, Size room)
{
    remove_below(order->root, order->height, (Entry){.room = room, .bin = bin});
    if (order->root->count == 0)
        order->height = 0;
}

/* Returns the fullest bin of the subtree that the item fits, or NO_BIN. The key's `room` is the
 * item's size, and its `top` is the color to avoid. */
static BinId tightest_below(const Node *node, size_t height, Entry key)
{
    for (size_t at = position(node, key); at < node->count; at++) {
        if (node->entries[at].top == key.top)
            continue;
        BinId bin = height == 0 ? node->entries[at].bin
                                : tightest_below(node->children[at], height - 1, key);
        if (bin != NO_BIN)
            return bin;
    }
    return NO_BIN;
}

BinId room_order_tightest(const RoomOrder *order, Size size, ColorId avoid)
{
    /* With bin 0, the key precedes every other bin that has exactly enough room. */
    return tightest_below(order->root, order->height,
                          (Entry){.room = size, .bin = 0, .top = avoid});
}
