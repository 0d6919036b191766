/* The paper's claims, each tried on finitely many cases. That is evidence, not proof. */
#ifndef CHROMABIN_THEORY_CLAIMS_H
#define CHROMABIN_THEORY_CLAIMS_H

#include "chromabin/theory/evidence.h"

typedef struct {
    const char *name;
    const char *statement;
    void (*check)(const Trial *trial, Finding *finding);
} Claim;

/* NULL past the last. */
const Claim *claim_at(size_t index);

#endif
