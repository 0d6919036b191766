/* One run of a chased player, on items that are chosen as it goes. */
#ifndef CHROMABIN_THEORY_BOUT_H
#define CHROMABIN_THEORY_BOUT_H

#include "chromabin/base/random.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/hunt_program.h"

typedef struct {
    size_t colors, d, items;
    double deadline; /* by clock_now() */
} BoutLimits;

typedef enum { BOUT_OPEN, BOUT_SPENT, BOUT_WON, BOUT_FAILED } BoutState;

typedef struct {
    BoutState state; /* won once the invariant is broken; spent at a limit of items or time */
    Invariant invariant;
    BoutLimits limits;
    Instance *instance;
    BinId *moves; /* by item */
    ColorId colors_seen;
    Match match;
    Error *error;
} Bout;

/* The next two play a whole bout. They stop the player, and bout_free() is due. */

/* Random phrases like those of Theorem 3.1's adversary; a lost position is punished. */
Bout bout_improvise(const Chase *chase, BoutLimits limits, Random *random, Error *error);
/* The script's items but those from `cut` to before `resume`, then the punishment if one is due. */
Bout bout_recite(const Chase *chase, BoutLimits limits, const Instance *script, size_t cut,
                 size_t resume, Error *error);
void bout_free(Bout *bout);

#endif
