#include "optimum/draft.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

Draft draft_new(size_t count)
{
    Draft draft = {
        .left = NEW(ItemId, count), .left_count = count, .assignment = NEW(BinId, count)};
    for (ItemId i = 0; i < count; i++) {
        draft.left[i] = i;
        draft.assignment[i] = NO_BIN;
    }
    return draft;
}

void draft_free(Draft *draft)
{
    free(draft->left);
    free(draft->assignment);
}

void draft_add_bin(Draft *draft, const uint32_t *positions, size_t count)
{
    for (size_t i = 0; i < count; i++)
        draft->assignment[draft->left[positions[i]]] = (BinId)draft->bins;
    draft->bins++;
}

void draft_tidy(Draft *draft)
{
    size_t kept = 0;
    for (size_t i = 0; i < draft->left_count; i++)
        if (draft->assignment[draft->left[i]] == NO_BIN)
            draft->left[kept++] = draft->left[i];
    draft->left_count = kept;
}
