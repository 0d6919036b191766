/* The search for a zero-size input on which an outside program breaks an invariant. Its states are
 * hidden, so inputs are tried one by one, each on a fresh start of the program. */
#ifndef CHROMABIN_THEORY_HUNT_PROGRAM_H
#define CHROMABIN_THEORY_HUNT_PROGRAM_H

#include "chromabin/base/error.h"
#include "chromabin/base/progress.h"
#include "chromabin/theory/chase.h"

typedef enum {
    CHASE_FOUND,   /* the instance has the moves that were made, as player_recording(0) */
    CHASE_ESCAPED, /* nothing follows, and there is no instance */
    CHASE_FAILED,  /* the instance ends with the item that the player failed on */
} ChaseResult;

typedef struct {
    ChaseResult result;
    Instance *instance; /* the caller frees it */
    size_t inputs;      /* tried, up to the first find */
    bool is_fickle;     /* given the instance again, the player made other moves */
} Catch;

Catch hunt_program(const Chase *chase, const Progress *progress, Error *error);

#endif
