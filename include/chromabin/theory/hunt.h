/* A hunt searches for an input on which a player breaks an invariant, or on which it uses the most
 * bins. Such an input is called a counterexample here. docs/hunt.md describes the methods. */
#ifndef CHROMABIN_THEORY_HUNT_H
#define CHROMABIN_THEORY_HUNT_H

#include "chromabin/players/player.h"
#include "chromabin/theory/condition.h"

enum { HUNT_COLOR_LIMIT = 26, HUNT_OPT_LIMIT = 100, HUNT_GRID_LIMIT = 255, HUNT_MEGABYTES = 900 };

/* A hunt has exactly one of three goals: to break one of `invariants`, to break the user's `own`
 * invariant, or to find the worst input. */
typedef struct {
    Player player;           /* The player is an algorithm, a rule or a program. */
    InvariantSet invariants; /* These are invariants of the paper, and need zero sizes. */
    Condition *own;
    bool seeks_worst;
    size_t colors, max_opt;
    size_t grid;   /* The sizes are 0, 1/grid, …, 1. If `grid` is 0, every size is 0. */
    size_t memory; /* The limit is in bytes. */
    uint64_t seed;
    /* This is the time limit, or 0 for none. A program needs a limit, and shortening its
     * counterexample may take as long again. */
    double seconds;
    size_t most_inputs; /* A program is tried on at most this many inputs; 0 means no limit. */
} Hunt;

typedef enum {
    HUNT_FOUND,     /* An input was found. It is a shortest one, except for a program. */
    HUNT_CLEARED,   /* Every reachable state was seen, and none breaks the invariant. */
    HUNT_UNDECIDED, /* We know only that no counterexample has up to `depth` items. */
    HUNT_FAILED,    /* The player or the invariant raised an error on the instance. */
} HuntVerdict;

typedef struct {
    HuntVerdict verdict;
    /* The caller frees the instance. A counterexample holds the moves of a rule or a program under
     * the name of player_recording(0). With sizes, it also holds a witness, which is a packing into
     * at most max_opt bins. */
    Instance *instance;
    size_t searched; /* This counts states, positions, or a program's inputs. */
    size_t depth;
    size_t bins;     /* The player uses this many bins on the instance. */
    bool is_partial; /* The search for the worst input was cut short, so a worse input may exist. */
    bool is_nondeterministic; /* The program made other moves when it got the instance again. */
    InvariantSet broken;      /* The instance breaks these of the hunted invariants. */
    Example example;          /* The user's invariant fails for these colors. */
} HuntResult;

HuntResult hunt_run(const Hunt *hunt, const Progress *progress, Error *error);

/* Appends what was searched, as in "Against the bound, for 3 colors and OPT up to 4. Only items of
 * size zero were tried." */
void hunt_write_scope(Text *text, const Hunt *hunt);
/* Appends what the result proves, and for which inputs. The verdict must not be HUNT_FAILED. */
void hunt_write_verdict(Text *text, const Hunt *hunt, const HuntResult *result);
/* Gives the instance that was found a title, captions, and the cues that choose its players and its
 * view. */
void hunt_annotate(const Hunt *hunt, const HuntResult *result);

#endif
