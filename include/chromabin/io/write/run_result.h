/* One run of one player, as `chromabin run` reports it. */
#ifndef CHROMABIN_IO_WRITE_RUN_RESULT_H
#define CHROMABIN_IO_WRITE_RUN_RESULT_H

#include "chromabin/players/match.h"
#include "chromabin/theory/condition.h"

typedef struct {
    const Instance *instance;
    const char *player;
    const Outcome *outcome;
    const Failures *failures; /* of the user's invariant; NULL if there is none */
    Ratio lb1;                /* in bins */
    size_t lb2, lower_bound;
} RunResult;

#endif
