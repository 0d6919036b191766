/* The paper's claims, each tried on finitely many cases. That is evidence, not proof. */
#ifndef CHROMABIN_THEORY_CLAIMS_H
#define CHROMABIN_THEORY_CLAIMS_H

#include "chromabin/algorithms/algorithm.h"

/* What the claims are tried on. A test swaps in a broken algorithm to see a claim fail. */
typedef struct {
    const Algorithm *(*algorithm_named)(const char *name);
    size_t effort; /* FULL_EFFORT takes seconds; 1 takes a moment */
} Trial;

enum { FULL_EFFORT = 100 };

typedef struct {
    Text ran;   /* what was tried */
    Text worst; /* the worst figure seen, or the first failure */
    bool failed;
} Finding;

typedef struct {
    const char *name;
    const char *statement;
    void (*check)(const Trial *trial, Finding *finding);
} Claim;

/* NULL past the last. */
const Claim *claim_at(size_t index);
void finding_free(Finding *finding);

#endif
