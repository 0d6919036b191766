/* A packing built one bin at a time. */
#ifndef CHROMABIN_OPTIMUM_DRAFT_H
#define CHROMABIN_OPTIMUM_DRAFT_H

#include "chromabin/core/instance.h"

typedef struct {
    ItemId *left; /* not yet packed, rising */
    size_t left_count, bins;
    BinId *assignment; /* NO_BIN for those left */
} Draft;

Draft draft_new(size_t count);
void draft_free(Draft *draft);
/* Makes a bin of the items at these positions of `left`. They stay there until draft_tidy(). */
void draft_add_bin(Draft *draft, const uint32_t *positions, size_t count);
void draft_tidy(Draft *draft);

#endif
