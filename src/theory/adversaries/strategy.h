/* What makes an adversary. */
#ifndef CHROMABIN_THEORY_ADVERSARIES_STRATEGY_H
#define CHROMABIN_THEORY_ADVERSARIES_STRATEGY_H

#include "theory/adversaries/duel.h"

typedef struct {
    const char *ratio; /* on the command line, and in a file */
    const char *title; /* with its source */
    size_t (*target)(size_t n);
    /* Of a bin, for that target. NULL if every size is zero. */
    uint64_t (*capacity)(size_t target);
    /* Plays from an empty packing until it has won, or the duel is halted. */
    void (*attack)(Duel *duel);
} Strategy;

extern const Strategy zero_sizes_strategy, two_colors_strategy, three_colors_strategy;

#endif
