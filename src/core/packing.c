#include "chromabin/core/packing.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

Packing packing_new(const Instance *instance, unsigned keeps)
{
    Packing packing = {.capacity = instance->capacity, .seed = instance->seed, .keeps = keeps};
    /* Only the part that is used ever takes memory, and it never has to move. */
    packing.bins_allocated = instance->count;
    packing.bins = memory_resize(NULL, packing.bins_allocated, sizeof(Bin));
    if (keeps & KEEP_COUNTS) {
        packing.discrepancy = discrepancy_new(instance_color_slots(instance));
        packing.tops = tops_new(instance_color_slots(instance), keeps & KEEP_OLDEST_TOPS);
    }
    if (keeps & KEEP_ROOM_INDEX)
        packing.room_index = room_index_new(
            keeps & KEEP_PSEUDO_BINS ? size_of(0) : instance->capacity, instance->count);

    if (keeps & KEEP_ROOM_INDEX && !(keeps & KEEP_PSEUDO_BINS))
        room_index_precedes(packing.room_index, packing.bins, sizeof(Bin));
    if (keeps & KEEP_ROOM_ORDER)
        packing.room_order = room_order_new();
    return packing;
}

void packing_free(Packing *packing)
{
    free(packing->bins);
    free(packing->open_bins);
    discrepancy_free(&packing->discrepancy);
    tops_free(&packing->tops);
    room_index_free(packing->room_index);
    room_order_free(packing->room_order);
    size_pool_free(&packing->pool);
    *packing = (Packing){0};
}

static Fit check(const Packing *packing, Item item, const Choice *choice)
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
    packing->bins[packing->bin_count] = (Bin){packing->capacity, NO_COLOR, pseudo};
    return (BinId)packing->bin_count++;
}

/* Before the item enters `bin`: its color takes over the top of the pseudo bin. */
static void cover_pseudo_bin(Packing *packing, BinId bin, ColorId color)
{
    BinId pseudo = packing->bins[bin].pseudo;
    bool is_new = pseudo == packing->pseudo_count;
    if (packing->keeps & KEEP_COUNTS) {
        tops_change(&packing->tops, pseudo, is_new ? NO_COLOR : packing_pseudo_top(packing, pseudo),
                    color);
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
        room_index_set(packing->room_index, bin->pseudo,
                       packing->keeps & KEEP_PSEUDO_BINS ? size_of(0) : bin->room, bin->top);
}

Fit packing_apply(Packing *packing, Item item, Choice *choice)
{
    Fit fit = check(packing, item, choice);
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
