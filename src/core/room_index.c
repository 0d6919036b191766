/* A tournament over the bins. Each node names the roomiest bin below it, and the roomiest with
 * another top color than that one. Whichever color is to be avoided, one of the two is the
 * roomiest bin that counts, so a search never enters a subtree in vain. */
#include "chromabin/room_index.h"

#include "chromabin/memory.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    BinId best, other;
} Winners;

struct RoomIndex {
    Item *bins;     /* the free room and top color of each */
    Winners *nodes; /* the root is 1; bin b is the leaf at leaves + b */
    size_t leaves;
};

RoomIndex *room_index_new(Size capacity)
{
    return NEW(RoomIndex, 1);
}

void room_index_free(RoomIndex *index)
{
    if (!index)
        return;
    free(index->bins);
    free(index->nodes);
    free(index);
}

static inline BinId winner(const RoomIndex *index, Winners node, ColorId avoid)
{
    return node.best == NO_BIN || index->bins[node.best].color != avoid ? node.best : node.other;
}

static inline BinId roomier(const RoomIndex *index, BinId older, BinId newer)
{
    if (older == NO_BIN || newer == NO_BIN)
        return MIN(older, newer);
    return size_less(index->bins[older].size, index->bins[newer].size) ? newer : older;
}

static inline Winners play_off(const RoomIndex *index, size_t node)
{
    Winners left = index->nodes[2 * node], right = index->nodes[2 * node + 1];
    if (right.best == NO_BIN)
        return left;
    BinId best = roomier(index, left.best, right.best);
    ColorId color = index->bins[best].color;
    return (Winners){best, roomier(index, winner(index, left, color), winner(index, right, color))};
}

/* The old tree becomes the left half of one with twice the leaves. */
static void grow(RoomIndex *index)
{
    size_t leaves = MAX(2 * index->leaves, 1);
    Winners *nodes = memory_resize(NULL, 2 * leaves, sizeof *nodes);
    memset(nodes, 0xFF, 2 * leaves * sizeof *nodes);
    for (size_t width = 1; width <= index->leaves; width *= 2)
        memcpy(nodes + 2 * width, index->nodes + width, width * sizeof *nodes);
    if (index->leaves > 0)
        nodes[1] = nodes[2];
    free(index->nodes);
    index->nodes = nodes;
    index->bins = memory_resize(index->bins, leaves, sizeof *index->bins);
    index->leaves = leaves;
}

void room_index_set(RoomIndex *index, BinId bin, Size room, ColorId top)
{
    if (bin == index->leaves)
        grow(index);
    index->bins[bin] = (Item){room, top};
    size_t node = index->leaves + bin;
    index->nodes[node] = (Winners){bin, NO_BIN};
    while ((node /= 2) > 0) {
        Winners old = index->nodes[node], new = play_off(index, node);
        if (new.best == old.best &&new.other == old.other &&new.best != bin &&new.other != bin)
            return;
        index->nodes[node] = new;
    }
}

static inline bool has_room(const RoomIndex *index, size_t node, Size size, ColorId avoid)
{
    BinId bin = winner(index, index->nodes[node], avoid);
    return bin != NO_BIN && !size_less(index->bins[bin].size, size);
}

BinId room_index_first(const RoomIndex *index, BinId from, Size size, ColorId avoid)
{
    if (from >= index->leaves)
        return NO_BIN;
    size_t node = from == 0 ? 1 : index->leaves + from;
    for (; !has_room(index, node, size, avoid); node++) {
        while (node % 2 == 1)
            node /= 2;
        if (node == 0)
            return NO_BIN;
    }
    while (node < index->leaves)
        node = has_room(index, 2 * node, size, avoid) ? 2 * node : 2 * node + 1;
    return (BinId)(node - index->leaves);
}

BinId room_index_roomiest(const RoomIndex *index, Size size, ColorId avoid)
{
    if (index->leaves == 0 || !has_room(index, 1, size, avoid))
        return NO_BIN;
    return winner(index, index->nodes[1], avoid);
}
