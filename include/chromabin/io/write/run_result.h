/* One run of one player, as `chromabin run` reports it. */
#ifndef CHROMABIN_IO_WRITE_RUN_RESULT_H
#define CHROMABIN_IO_WRITE_RUN_RESULT_H

#include "chromabin/players/match.h"
#include "chromabin/players/player.h"

typedef struct {
    const Instance *instance;
    const char *player;
    const Outcome *outcome;
    Ratio lb1; /* in bins */
    size_t lb2, lower_bound;
} RunResult;

#endif
