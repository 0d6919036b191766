#include "bench/bench.h"
#include "chromabin/base/memory.h"

#include <stdlib.h>

/* Going down a tree by branches is the faster way here, as the processor then loads ahead. This
 * stops the compiler from making them conditional moves, which would flatter our side. */
#define KEEP_BRANCH __asm__ volatile("")

/* A segment tree of the most room, over as many bins as there are items, all empty at first. */
size_t baseline_first_fit(const int32_t *sizes, size_t count, int32_t capacity, BinId *assignment)
{
    size_t leaves = 1, bins = 0;
    while (leaves < count)
        leaves *= 2;
    int32_t *room = NEW(int32_t, 2 * leaves);
    for (size_t node = 1; node < 2 * leaves; node++)
        room[node] = capacity;
    for (size_t i = 0; i < count; i++) {
        size_t node = 1;
        while (node < leaves) {
            node *= 2;
            if (room[node] < sizes[i]) {
                node++;
                KEEP_BRANCH;
            }
        }
        assignment[i] = (BinId)(node - leaves);
        bins = MAX(bins, node - leaves + 1);
        room[node] -= sizes[i];
        while ((node /= 2) > 0 && room[node] != MAX(room[2 * node], room[2 * node + 1]))
            room[node] = MAX(room[2 * node], room[2 * node + 1]);
    }
    free(room);
    return bins;
}

/* An AVL tree of the bins by room, then age, in one array. Node 0 is the empty tree. */
typedef struct {
    int32_t room, height;
    BinId child[2];
} Avl;

static void measure(Avl *nodes, BinId node)
{
    nodes[node].height =
        1 + MAX(nodes[nodes[node].child[0]].height, nodes[nodes[node].child[1]].height);
}

static BinId rotate(Avl *nodes, BinId node, int rising)
{
    BinId top = nodes[node].child[rising];
    nodes[node].child[rising] = nodes[top].child[!rising];
    nodes[top].child[!rising] = node;
    measure(nodes, node);
    measure(nodes, top);
    return top;
}

static int32_t lean(const Avl *nodes, BinId node)
{
    return nodes[nodes[node].child[1]].height - nodes[nodes[node].child[0]].height;
}

static BinId balance(Avl *nodes, BinId node)
{
    measure(nodes, node);
    if (abs(lean(nodes, node)) < 2)
        return node;
    int heavy = lean(nodes, node) > 0;
    BinId *child = &nodes[node].child[heavy];
    if (lean(nodes, *child) == (heavy ? -1 : 1))
        *child = rotate(nodes, *child, !heavy);
    return rotate(nodes, node, heavy);
}

static int side_of(const Avl *nodes, BinId node, BinId bin)
{
    return nodes[node].room != nodes[bin].room ? nodes[node].room < nodes[bin].room : node < bin;
}

static BinId insert(Avl *nodes, BinId node, BinId bin)
{
    if (node == 0)
        return bin;
    BinId *child = &nodes[node].child[side_of(nodes, node, bin)];
    *child = insert(nodes, *child, bin);
    return balance(nodes, node);
}

static BinId erase(Avl *nodes, BinId node, BinId bin)
{
    if (node != bin) {
        BinId *child = &nodes[node].child[side_of(nodes, node, bin)];
        *child = erase(nodes, *child, bin);
        return balance(nodes, node);
    }
    BinId next = nodes[node].child[1];
    if (next == 0)
        return nodes[node].child[0];
    while (nodes[next].child[0] != 0)
        next = nodes[next].child[0];
    nodes[next].child[1] = erase(nodes, nodes[node].child[1], next);
    nodes[next].child[0] = nodes[node].child[0];
    return balance(nodes, next);
}

size_t baseline_best_fit(const int32_t *sizes, size_t count, int32_t capacity, BinId *assignment)
{
    Avl *nodes = NEW(Avl, count + 1);
    BinId root = 0, bins = 0;
    for (size_t i = 0; i < count; i++) {
        BinId best = 0;
        for (BinId node = root; node != 0;) {
            if (nodes[node].room < sizes[i]) {
                node = nodes[node].child[1];
                KEEP_BRANCH;
            } else {
                best = node;
                node = nodes[node].child[0];
            }
        }
        if (best != 0)
            root = erase(nodes, root, best);
        else
            nodes[best = ++bins].room = capacity;
        nodes[best] = (Avl){nodes[best].room - sizes[i], 1, {0, 0}};
        root = insert(nodes, root, best);
        assignment[i] = best - 1;
    }
    free(nodes);
    return bins;
}
