/* A tournament over the bins. Each node names the roomiest bin below it, and the roomiest with
 * another top color than that one. Whichever color is to be avoided, one of the two is the
 * roomiest bin that counts, so a search never enters a subtree in vain. */
#include "core/trees/room_tournament.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    BinId best, other;
} Winners;

struct Tournament {
    Item *bins;     /* the free room and top color of each */
    Winners *nodes; /* the root is 1; bin b is the leaf at leaves + b */
    size_t leaves;
};

Tournament *tournament_new(void)
{
    return NEW(Tournament, 1);
}

void tournament_free(Tournament *tree)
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
static void grow(Tournament *tree)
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

void tournament_set(Tournament *tree, BinId bin, Size room, ColorId top)
{
    if (bin == tree->leaves)
        grow(tree);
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

BinId tournament_first(const Tournament *tree, BinId from, Size size, ColorId avoid)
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

BinId tournament_roomiest(const Tournament *tree, Size size, ColorId avoid)
{
    if (tree->leaves == 0 || !has_room(tree, 1, size, avoid))
        return NO_BIN;
    return winner(tree, tree->nodes[1], avoid);
}
