/* One run of a chased player, on items that are chosen as it goes. */
#ifndef CHROMABIN_THEORY_BOUT_H
#define CHROMABIN_THEORY_BOUT_H

#include "chromabin/base/random.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/chase.h"

typedef struct {
    size_t colors, d, items;
    double deadline; /* by clock_now() */
} BoutLimits;

typedef enum { BOUT_OPEN, BOUT_SPENT, BOUT_WON, BOUT_FAILED } BoutState;

/* In what two steps of a run may be alike. CD and d count in both. */
typedef enum { SAME_COUNTS, SAME_TOPS, LIKENESSES } Likeness;

typedef struct {
    BoutState state; /* won once the invariant is broken; spent at a limit of items or time */
    Invariant invariant;
    BoutLimits limits;
    Instance *instance;
    BinId *moves;                 /* by item */
    uint64_t *prints[LIKENESSES]; /* by step: a hash of the state */
    ColorId colors_seen;
    Match match;
    Error *error;
} Bout;

static inline bool bout_is_decided(const Bout *bout)
{
    return bout->state == BOUT_WON || bout->state == BOUT_FAILED;
}

/* The next two play a whole bout. They stop the player, and bout_free() is due. */

/* The opening, unless NULL; then random phrases like those of Theorem 3.1's adversary. A lost
 * position is punished. */
Bout bout_improvise(const Chase *chase, BoutLimits limits, const Instance *opening, Random *random,
                    Error *error);
/* These colors, then the punishment if one is due. */
Bout bout_recite(const Chase *chase, BoutLimits limits, const ColorId *script, size_t count,
                 Error *error);
void bout_free(Bout *bout);

#endif
