/* This file puts the items of an instance into other orders: by size, at random, or bin by bin
 * with alternating colors. An order is an array that lists each item once. */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/optimum/any_order.h"
#include "optimum/any_order/methods.h"

#include <stdlib.h>

/* Returns by how many items one color outnumbers all the others together, or 0 if none does.
 * Boyer and Moore's vote finds the only color that can have a majority. */
size_t color_surplus(const ColorId *colors, const ItemId *items, size_t count)
{
    ColorId leader = UNCOLORED;
    size_t lead = 0, own = 0;
    for (size_t i = 0; i < count; i++) {
        if (lead == 0)
            leader = colors[items[i]];
        if (colors[items[i]] == leader)
            lead++;
        else
            lead--;
    }
    if (leader == UNCOLORED || lead == 0)
        return 0;
    for (size_t i = 0; i < count; i++)
        own += colors[items[i]] == leader;
    return 2 * own > count ? 2 * own - count : 0;
}

typedef struct {
    Size size;
    ItemId item;
} SizedItem;

static int smaller_first(const void *left, const void *right)
{
    const SizedItem *a = left, *b = right;
    if (size_equal(a->size, b->size))
        return (a->item > b->item) - (a->item < b->item);
    return size_less(a->size, b->size) ? -1 : 1;
}

static int larger_first(const void *left, const void *right)
{
    const SizedItem *a = left, *b = right;
    return size_equal(a->size, b->size) ? smaller_first(a, b) : smaller_first(b, a);
}

ItemId *order_by_size(const Instance *instance, Direction direction)
{
    SizedItem *sorted = NEW(SizedItem, instance->count);
    for (ItemId i = 0; i < instance->count; i++)
        sorted[i] = (SizedItem){instance->sizes[i], i};
    qsort(sorted, instance->count, sizeof *sorted,
          direction == INCREASING ? smaller_first : larger_first);
    ItemId *order = NEW(ItemId, instance->count);
    for (size_t i = 0; i < instance->count; i++)
        order[i] = sorted[i].item;
    free(sorted);
    return order;
}

ItemId *order_at_random(const Instance *instance, uint64_t seed)
{
    Random random = {seed};
    ItemId *order = NEW(ItemId, instance->count);
    for (ItemId i = 0; i < instance->count; i++) {
        size_t place = (size_t)random_below(&random, i + 1);
        order[i] = order[place];
        order[place] = i;
    }
    return order;
}

/* Sorts items by their keys, with a stable counting sort, and frees `items`. If `items` is NULL,
 * the items start in their given order. */
static ItemId *sorted_by_key(ItemId *items, size_t count, const uint32_t *keys, size_t key_count)
{
    uint32_t *starts = NEW(uint32_t, key_count + 1);
    for (size_t i = 0; i < count; i++)
        starts[keys[i] + 1]++;
    for (size_t key = 0; key < key_count; key++)
        starts[key + 1] += starts[key];
    ItemId *sorted = NEW(ItemId, count);
    for (ItemId i = 0; i < count; i++) {
        ItemId item = items ? items[i] : i;
        sorted[starts[keys[item]]++] = item;
    }
    free(starts);
    free(items);
    return sorted;
}

/* Finds the first longest run of one color among the items. Returns its length. */
static size_t longest_run(const ColorId *colors, const ItemId *items, size_t count, size_t *first)
{
    size_t longest = 0;
    *first = 0;
    for (size_t start = 0, end = 1; end <= count; end++) {
        if (end < count && colors[items[end]] == colors[items[start]])
            continue;
        if (end - start > longest) {
            longest = end - start;
            *first = start;
        }
        start = end;
    }
    return longest;
}

/* Orders items that are grouped by color so that the colors alternate. Starting with the largest
 * group, the items go to the even places and then to the odd places. If the largest group has a
 * surplus that the other items cannot keep apart, the surplus comes last. */
static void alternate(const ColorId *colors, const ItemId *grouped, size_t count, ItemId *order)
{
    size_t first;
    size_t largest = longest_run(colors, grouped, count, &first);
    /* k other items can keep k + 1 items of the largest group apart: AAAAB becomes ABA, then AA. */
    size_t mixed = MIN(count, 2 * (count - largest) + 1);
    size_t surplus = count - mixed;
    for (size_t i = 0; i < surplus; i++)
        order[mixed + i] = grouped[first + largest - surplus + i];
    /* The reading starts at the largest group, skips its surplus, and wraps around. */
    size_t place = 0;
    for (size_t i = 0; i < mixed; i++) {
        size_t skipped = i < largest - surplus ? 0 : surplus;
        order[place] = grouped[(first + i + skipped) % count];
        place += 2;
        if (place >= mixed)
            place = 1;
    }
}

/* Returns the items bin by bin, with the colors alternating as far as they can in each bin. */
ItemId *order_by_bin(const Instance *instance, const BinId *assignment, size_t bins)
{
    size_t count = instance->count;
    ItemId *grouped = sorted_by_key(NULL, count, instance->colors, instance_color_slots(instance));
    grouped = sorted_by_key(grouped, count, assignment, bins);
    ItemId *order = NEW(ItemId, count);
    for (size_t start = 0, end = 1; end <= count; end++)
        if (end == count || assignment[grouped[end]] != assignment[grouped[start]]) {
            alternate(instance->colors, grouped + start, end - start, order + start);
            start = end;
        }
    free(grouped);
    return order;
}

static void swap_items(Instance *instance, size_t first, size_t second)
{
    Item item = instance_item(instance, first);
    instance->sizes[first] = instance->sizes[second];
    instance->colors[first] = instance->colors[second];
    instance->sizes[second] = item.size;
    instance->colors[second] = item.color;
    item_names_swap(&instance->names, first, second);
}

/* Rearranges the instance so that place i gets the item that was at order[i]. */
void order_apply(Instance *instance, const ItemId *order)
{
    /* Each cycle of the permutation is carried out by swaps. */
    bool *is_placed = NEW(bool, instance->count);
    for (size_t start = 0; start < instance->count; start++)
        for (size_t place = start; !is_placed[place]; place = order[place]) {
            is_placed[place] = true;
            if (order[place] != start)
                swap_items(instance, place, order[place]);
        }
    free(is_placed);
}
