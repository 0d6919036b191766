/* One run of a hunted player, on items that are chosen as it goes. */
#ifndef CHROMABIN_THEORY_HUNT_ATTEMPT_H
#define CHROMABIN_THEORY_HUNT_ATTEMPT_H

#include "chromabin/base/random.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/hunt.h"

typedef struct {
    size_t colors, d, items;
    double deadline; /* by clock_now() */
} AttemptLimits;

typedef enum { ATTEMPT_OPEN, ATTEMPT_SPENT, ATTEMPT_WON, ATTEMPT_FAILED } AttemptState;

/* In what two steps of a run may be alike. CD and d count in both. */
typedef enum { SAME_COUNTS, SAME_TOPS, LIKENESSES } Likeness;

typedef struct {
    AttemptState state; /* won once the invariant is broken; spent at a limit of items or time */
    const Hunt *hunt;
    AttemptLimits limits;
    Instance *instance;
    BinId *moves;                 /* by item */
    uint64_t *prints[LIKENESSES]; /* by step: a hash of the state */
    ColorId colors_seen;
    Match match;
    Error *error;
} Attempt;

static inline bool attempt_is_decided(const Attempt *attempt)
{
    return attempt->state == ATTEMPT_WON || attempt->state == ATTEMPT_FAILED;
}

/* The next two play a whole attempt. They stop the player, and attempt_free() is due. */

/* The opening, unless NULL; then random phrases like those of Theorem 3.1's adversary. A lost
 * position is punished. */
Attempt attempt_improvise(const Hunt *hunt, AttemptLimits limits, const Instance *opening,
                          Random *random, Error *error);
/* These colors, then the punishment if one is due. */
Attempt attempt_recite(const Hunt *hunt, AttemptLimits limits, const ColorId *script, size_t count,
                       Error *error);
void attempt_free(Attempt *attempt);

/* Replaces a won attempt by shorter won ones, for the hunt's seconds at most; or by a failed one,
 * if the player fails on the way. Leaves any other attempt as it is. */
void shrink(const Hunt *hunt, Attempt *attempt, const Progress *progress);

#endif
