/* This file checks each choice of a bin, packs the item, and updates the counts and search trees
 * that the packing keeps. The room of a bin is its capacity minus its level. A pseudo bin is a
 * group of bins that counts as one bin of unlimited capacity. The KEEP_ flags say what is kept;
 * without KEEP_PSEUDO_BINS, each bin is a pseudo bin by itself. The room index finds the oldest or
 * the roomiest bin that an item fits, and the room order finds the fullest. */
#include "chromabin/core/packing.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* Returns the room to enter in the index. Pseudo bins are chosen by color alone, so they get 0. */
static Size indexed_room(const Packing *packing, Size room)
{
    return packing->keeps & KEEP_PSEUDO_BINS ? size_of(0) : room;
}

/* Creates the empty search trees that the packing keeps. */
static void create_trees(Packing *packing)
{
    unsigned keeps = packing->keeps;
    if (keeps & KEEP_ROOM_INDEX) {
        Size capacity = indexed_room(packing, packing->capacity);
        packing->room_index = room_index_new(capacity, packing->bins_allocated);
        if (!(keeps & KEEP_PSEUDO_BINS))
            room_index_set_prefetch(packing->room_index, packing->bins, sizeof(Bin));
    }
    if (keeps & KEEP_ROOM_ORDER)
        packing->room_order = room_order_new();
}

Packing packing_new(const Instance *instance, unsigned keeps)
{
    Packing packing = {.seed = instance->seed, .keeps = keeps};
    packing.capacity = size_copy(&packing.pool, instance->capacity);
    /* The array has space for a bin per item, so it never has to move. Only the part that is used
     * takes memory. */
    packing.bins_allocated = instance->count;
    packing.bins = memory_resize(NULL, packing.bins_allocated, sizeof(Bin));
    if (keeps & KEEP_COUNTS) {
        packing.color_slots = instance_color_slots(instance);
        packing.discrepancy = discrepancy_new(packing.color_slots);
        packing.tops = tops_new(packing.color_slots, keeps & KEEP_OLDEST_TOPS);
    }
    create_trees(&packing);
    return packing;
}

void packing_free(Packing *packing)
{
    free(packing->bins);
    free(packing->open_bins);
    free(packing->bottoms);
    discrepancy_free(&packing->discrepancy);
    tops_free(&packing->tops);
    room_index_free(packing->room_index);
    room_order_free(packing->room_order);
    size_pool_free(&packing->pool);
    *packing = (Packing){0};
}

/* Returns FITS, or the reason why the choice is illegal. NO_BIN or the next unused number asks for
 * a new bin, and likewise for a new pseudo bin. */
static Fit check_choice(const Packing *packing, Item item, const Choice *choice)
{
    if (choice->bin < packing->bin_count)
        return packing_fit(packing, item, choice->bin);
    if (choice->bin != NO_BIN && choice->bin != packing->bin_count)
        return NO_SUCH_BIN;
    if (choice->pseudo != NO_BIN && choice->pseudo > packing->pseudo_count)
        return NO_SUCH_BIN;
    return item_fit(item, UNCOLORED, packing->capacity);
}

static BinId open_bin(Packing *packing, BinId pseudo)
{
    if (pseudo == NO_BIN || !(packing->keeps & KEEP_PSEUDO_BINS))
        pseudo = (BinId)packing->pseudo_count;
    RESERVE(packing->bins, packing->bins_allocated, packing->bin_count + 1);
    packing->bins[packing->bin_count] =
        (Bin){.room = packing->capacity, .top = NO_COLOR, .pseudo = pseudo};
    if (packing->keeps & KEEP_BOTTOMS) {
        RESERVE(packing->bottoms, packing->bottoms_allocated, packing->bin_count + 1);
        packing->bottoms[packing->bin_count] = (ItemId)packing->items;
    }
    return (BinId)packing->bin_count++;
}

/* Makes `color` the top color of the bin's pseudo bin. It must be called before the item enters the
 * bin. */
static void cover_pseudo_bin(Packing *packing, BinId bin, ColorId color)
{
    BinId pseudo = packing->bins[bin].pseudo;
    bool is_new = pseudo == packing->pseudo_count;
    if (packing->keeps & KEEP_COUNTS) {
        ColorId old_top = is_new ? NO_COLOR : packing_pseudo_top(packing, pseudo);
        tops_change(&packing->tops, pseudo, old_top, color);
        discrepancy_add(&packing->discrepancy, color);
    }
    packing->pseudo_count += is_new;
    if (packing->keeps & KEEP_PSEUDO_BINS) {
        RESERVE(packing->open_bins, packing->pseudos_allocated, packing->pseudo_count);
        packing->open_bins[pseudo] = bin;
    }
}

static void fill_bin(Packing *packing, BinId id, Item item)
{
    Bin *bin = &packing->bins[id];
    if (packing->room_order && bin->top != NO_COLOR)
        room_order_remove(packing->room_order, id, bin->room);
    bin->room = size_subtract(&packing->pool, bin->room, item.size);
    bin->top = item.color;
    if (packing->room_order)
        room_order_insert(packing->room_order, id, bin->room, bin->top);
    if (packing->room_index)
        room_index_set(packing->room_index, bin->pseudo, indexed_room(packing, bin->room),
                       bin->top);
}

Fit packing_apply(Packing *packing, Item item, Choice *choice)
{
    Fit fit = check_choice(packing, item, choice);
    if (fit != FITS)
        return fit;
    if (choice->bin >= packing->bin_count)
        choice->bin = open_bin(packing, choice->pseudo);
    choice->pseudo = packing->bins[choice->bin].pseudo;
    cover_pseudo_bin(packing, choice->bin, item.color);
    fill_bin(packing, choice->bin, item);
    packing->items++;
    return FITS;
}

static void add_color_slots(Packing *packing, size_t needed)
{
    size_t old = packing->color_slots, slots = MAX(needed, 2 * old);
    packing->discrepancy.colors =
        memory_extend(packing->discrepancy.colors, old, slots, sizeof(ColorDiscrepancy));
    packing->tops.colors = memory_extend(packing->tops.colors, old, slots, sizeof(TopColor));
    packing->color_slots = slots;
}

/* The kind of tree depends on the capacity, so the trees are built anew. */
static void rebuild_trees(Packing *packing)
{
    room_index_free(packing->room_index);
    room_order_free(packing->room_order);
    create_trees(packing);
    const Bin *bins = packing->bins;
    if (packing->room_order)
        for (BinId id = 0; id < packing->bin_count; id++)
            room_order_insert(packing->room_order, id, bins[id].room, bins[id].top);
    if (packing->room_index)
        for (BinId pseudo = 0; pseudo < packing->pseudo_count; pseudo++)
            room_index_set(packing->room_index, pseudo, indexed_room(packing, bins[pseudo].room),
                           packing_pseudo_top(packing, pseudo));
}

/* Converts the packing to a new unit, in which a bin holds `capacity`. Each room stays the same
 * fraction of a bin. */
static void rescale(Packing *packing, Size capacity)
{
    SizePool old = packing->pool;
    packing->pool = (SizePool){0};
    Size common = size_gcd(&old, capacity, packing->capacity);
    Size up = size_divide(&old, capacity, common);
    Size down = size_divide(&old, packing->capacity, common);
    for (Bin *bin = packing->bins; bin < packing->bins + packing->bin_count; bin++) {
        if (down.word != 1)
            bin->room = size_divide(&old, bin->room, down);
        bin->room = size_multiply(&packing->pool, bin->room, up);
    }
    packing->capacity = size_copy(&packing->pool, capacity);
    size_pool_free(&old);
    rebuild_trees(packing);
}

/* Adapts the packing to an instance that has gained colors or changed its unit of size. */
void packing_catch_up(Packing *packing, const Instance *instance)
{
    if (packing->keeps & KEEP_COUNTS && instance_color_slots(instance) > packing->color_slots)
        add_color_slots(packing, instance_color_slots(instance));
    if (!size_equal(instance->capacity, packing->capacity))
        rescale(packing, instance->capacity);
}
