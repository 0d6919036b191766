/* This file counts the bins of each top color, and ranks the colors by that count, N. A binary heap
 * of the colors gives the commonest colors, and a pairing heap for each color gives its oldest bin.
 * The oldest bins are kept only if `by_age` is set. */
#include "chromabin/core/tops.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

Tops tops_new(size_t color_slots, bool by_age)
{
    return (Tops){.colors = NEW(TopColor, color_slots), .by_age = by_age};
}

void tops_free(Tops *tops)
{
    free(tops->colors);
    free(tops->ranking);
    free(tops->links);
    *tops = (Tops){0};
}

/* The bins of one color form a pairing heap with the oldest at the root. */

/* Joins two heaps, either of which may be NO_BIN, and returns the new root. */
static BinId meld(AgeLink *links, BinId a, BinId b)
{
    /* An older bin has a lower number, and NO_BIN is higher than every number. */
    BinId root = MIN(a, b), child = MAX(a, b);
    if (child == NO_BIN)
        return root;
    BinId sibling = links[root].child;
    links[child].next = sibling;
    links[child].previous = root;
    if (sibling != NO_BIN)
        links[sibling].previous = child;
    links[root].child = child;
    return root;
}

/* Melds siblings in pairs from the left, then the pairs from the right. */
static BinId meld_siblings(AgeLink *links, BinId first)
{
    BinId pairs = NO_BIN;
    while (first != NO_BIN) {
        BinId second = links[first].next;
        BinId rest = second == NO_BIN ? NO_BIN : links[second].next;
        BinId pair = meld(links, first, second);
        links[pair].next = pairs;
        pairs = pair;
        first = rest;
    }
    BinId root = NO_BIN;
    while (pairs != NO_BIN) {
        BinId rest = links[pairs].next;
        root = meld(links, root, pairs);
        pairs = rest;
    }
    return root;
}

/* Removes the bin from the heap, and returns the new root. */
static BinId without_bin(AgeLink *links, BinId root, BinId bin)
{
    AgeLink own = links[bin];
    if (bin == root)
        return meld_siblings(links, own.child);
    /* `previous` is the parent of a first child, and the left sibling of any other child. */
    if (links[own.previous].child == bin)
        links[own.previous].child = own.next;
    else
        links[own.previous].next = own.next;
    if (own.next != NO_BIN)
        links[own.next].previous = own.previous;
    return meld(links, root, meld_siblings(links, own.child));
}

/* The ranking is a binary heap with the largest key at the root. */

static void put_rank(Tops *tops, size_t place, Rank rank)
{
    tops->ranking[place] = rank;
    tops->colors[rank.color].place = (uint32_t)place;
}

/* Stores `rank`, starting at `place` and moving up or down until the heap is in order. */
static void sift(Tops *tops, size_t place, Rank rank)
{
    const Rank *ranking = tops->ranking;
    for (; place > 0 && ranking[(place - 1) / 2].key < rank.key; place = (place - 1) / 2)
        put_rank(tops, place, ranking[(place - 1) / 2]);
    for (size_t child = 2 * place + 1; child < tops->ranked; child = 2 * place + 1) {
        bool right_is_larger =
            child + 1 < tops->ranked && ranking[child + 1].key > ranking[child].key;
        child += right_is_larger;
        if (ranking[child].key <= rank.key)
            break;
        put_rank(tops, place, ranking[child]);
        place = child;
    }
    put_rank(tops, place, rank);
}

/* Moves the color to its right place in the ranking, or removes the color if its N is 0. */
static void rerank(Tops *tops, ColorId color)
{
    const TopColor *own = &tops->colors[color];
    if (own->n > 0) {
        /* The key has N in its high half, and a tie goes to the color with the oldest bin. */
        BinId age = ~own->oldest;
        uint64_t key = own->n * (UINT64_C(1) << 32) + age;
        sift(tops, own->place, (Rank){key, color});
        return;
    }
    tops->ranked--;
    if (own->place < tops->ranked)
        sift(tops, own->place, tops->ranking[tops->ranked]);
}

static void remove_top(Tops *tops, BinId bin, ColorId color)
{
    TopColor *own = &tops->colors[color];
    own->n--;
    if (tops->by_age)
        own->oldest = without_bin(tops->links, own->oldest, bin);
    rerank(tops, color);
}

static void add_top(Tops *tops, BinId bin, ColorId color)
{
    TopColor *own = &tops->colors[color];
    if (tops->by_age) {
        RESERVE(tops->links, tops->links_allocated, (size_t)bin + 1);
        tops->links[bin].child = NO_BIN;
        own->oldest = meld(tops->links, own->n > 0 ? own->oldest : NO_BIN, bin);
    }
    if (own->n++ == 0) {
        RESERVE(tops->ranking, tops->ranking_allocated, tops->ranked + 1);
        own->place = (uint32_t)tops->ranked++;
    }
    rerank(tops, color);
}

/* Records a change of the bin's top color. For a new bin, `from` is NO_COLOR. */
void tops_change(Tops *tops, BinId bin, ColorId from, ColorId to)
{
    if (from != NO_COLOR)
        remove_top(tops, bin, from);
    add_top(tops, bin, to);
}

/* Returns N of the third commonest color, or 0 if there is none. */
uint32_t tops_third_n(const Tops *tops)
{
    /* The third largest key is in the first three levels of the heap. */
    enum { PLACES_IN_THREE_LEVELS = 7 };
    size_t second = tops_second_place(tops);
    uint64_t third = 0;
    for (size_t place = 1; place < MIN(tops->ranked, PLACES_IN_THREE_LEVELS); place++)
        if (place != second)
            third = MAX(third, tops->ranking[place].key);
    return (uint32_t)(third >> 32);
}
