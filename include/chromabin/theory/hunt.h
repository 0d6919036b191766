/* The search for zero-size items on which a player breaks an invariant. docs/hunt.md has the
 * methods. */
#ifndef CHROMABIN_THEORY_HUNT_H
#define CHROMABIN_THEORY_HUNT_H

#include "chromabin/players/player.h"
#include "chromabin/theory/condition.h"

enum { HUNT_COLOR_LIMIT = 26, HUNT_OPT_LIMIT = 100 };

typedef struct {
    Player player; /* an algorithm, a rule or a program */
    Invariant invariant;
    size_t colors, max_opt;
    size_t memory; /* bytes */
    uint64_t seed;
    double seconds;     /* 0 for no limit. A program needs one, and shrinking gets as much again */
    size_t most_inputs; /* to try on a program; 0 for no limit */
    Condition *own;     /* if set, it is the invariant to break */
} Hunt;

typedef enum {
    HUNT_FOUND,     /* a shortest input, except for a program */
    HUNT_CLEARED,   /* all that can be reached was seen, and nothing breaks it */
    HUNT_UNDECIDED, /* nothing follows, but that there is no input of up to `depth` items */
    HUNT_FAILED,    /* the player or the invariant did, on the instance; the error says how */
} HuntVerdict;

typedef struct {
    HuntVerdict verdict;
    /* The caller frees it. A find has the moves of a rule or program, as player_recording(0). */
    Instance *instance;
    size_t searched; /* states, positions, or a program's inputs */
    size_t depth;
    bool is_fickle;  /* given the instance again, the program made other moves */
    Example example; /* for which the user's invariant fails */
} HuntResult;

HuntResult hunt_run(const Hunt *hunt, const Progress *progress, Error *error);

#endif
