#include "chromabin/algorithms/ties.h"

#include "chromabin/algorithms/next_fit_inside.h"

bool ties_on_level(const Packing *packing, Item item, BinId chosen, BinId other)
{
    (void)item;
    return size_equal(packing->bins[chosen].room, packing->bins[other].room);
}

bool ties_always(const Packing *packing, Item item, BinId chosen, BinId other)
{
    return packing->keeps & KEEP_PSEUDO_BINS ||
           packing_fit(packing, item, chosen) == packing_fit(packing, item, other);
}

bool algorithm_allows(const Algorithm *algorithm, const Packing *packing, Item item, BinId bin)
{
    Choice choice = algorithm->choose(packing, item);
    if (choice.bin == bin)
        return true;
    BinId chosen = choice.bin == NO_BIN ? choice.pseudo : packing->bins[choice.bin].pseudo;
    if (!algorithm->ties || chosen == NO_BIN)
        return false;
    for (BinId other = 0; other < packing->pseudo_count; other++)
        if (packing_pseudo_top(packing, other) != color_to_avoid(item.color) &&
            algorithm->ties(packing, item, chosen, other) &&
            next_fit_inside(packing, item, choice_of(other, REASON_FIT)).bin == bin)
            return true;
    return false;
}
