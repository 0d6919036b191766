/* The definitions, taken literally and slowly, to test the real code against. */
#ifndef CHROMABIN_TESTS_NAIVE_H
#define CHROMABIN_TESTS_NAIVE_H

#include "chromabin/core/invariants.h"

typedef struct {
    const Instance *instance;
    size_t step;
    Size *levels; /* by bin */
    ColorId *tops;
    size_t bins;
    size_t *open_bins; /* by pseudo bin */
    size_t pseudo_bins;
    int d;
    SizePool pool;
} Naive;

Naive naive_new(const Instance *instance);
void naive_free(Naive *naive);
/* Packs the next item and returns its bin. random-fit looks from bin `start` on. */
size_t naive_step(Naive *naive, const char *algorithm, size_t start);

int naive_n(const Naive *naive, ColorId color);
int naive_cd(const Naive *naive, ColorId color);
int naive_alpha(const Naive *naive, ColorId color);
Verdict naive_verdict(const Naive *naive, Invariant invariant);

#endif
