/* This is the list of claims that `chromabin verify` checks, most of them from the paper. Each
 * claim is tried on finitely many cases, which gives evidence but no proof. */
#ifndef CHROMABIN_THEORY_CLAIMS_H
#define CHROMABIN_THEORY_CLAIMS_H

#include "chromabin/theory/evidence.h"

typedef struct {
    const char *name;
    const char *statement;
    void (*check)(const ClaimSetup *setup, Evidence *evidence);
} Claim;

/* Returns NULL if the index is past the last claim. */
const Claim *claim_at(size_t index);

#endif
