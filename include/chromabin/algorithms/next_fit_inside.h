/* Turns the choice of a pseudo bin into that of a bin, by Next Fit inside the pseudo bin. */
#ifndef CHROMABIN_ALGORITHMS_NEXT_FIT_INSIDE_H
#define CHROMABIN_ALGORITHMS_NEXT_FIT_INSIDE_H

#include "chromabin/algorithms/listing.h"
#include "chromabin/core/packing.h"

static inline Choice next_fit_inside(const Packing *packing, Item item, Choice of_pseudo)
{
    if (of_pseudo.bin == NO_BIN)
        return of_pseudo;
    BinId open = packing_open_bin(packing, of_pseudo.bin);
    return (Choice){packing_fit(packing, item, open) == FITS ? open : NO_BIN, of_pseudo.bin,
                    of_pseudo.reason};
}

/* Adds nothing if the items have no sizes. */
void next_fit_inside_recite(Listing *listing, Taken move);

#endif
