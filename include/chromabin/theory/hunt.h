/* The search for items on which a player breaks an invariant, or uses the most bins. docs/hunt.md
 * has the methods. */
#ifndef CHROMABIN_THEORY_HUNT_H
#define CHROMABIN_THEORY_HUNT_H

#include "chromabin/players/player.h"
#include "chromabin/theory/condition.h"

enum { HUNT_COLOR_LIMIT = 26, HUNT_OPT_LIMIT = 100, HUNT_GRID_LIMIT = 255, HUNT_MEGABYTES = 900 };

/* It is after one of three things: `invariants`, `own`, or the worst input. */
typedef struct {
    Player player;     /* an algorithm, a rule or a program */
    Broken invariants; /* any of the paper's; only for zero sizes */
    Condition *own;
    bool seeks_worst;
    size_t colors, max_opt;
    size_t grid;   /* the sizes are 0, 1/grid, …, 1; or if that is 0, only 0 */
    size_t memory; /* bytes */
    uint64_t seed;
    double seconds;     /* 0 for no limit. A program needs one, and shrinking gets as much again */
    size_t most_inputs; /* to try on a program; 0 for no limit */
} Hunt;

typedef enum {
    HUNT_FOUND,     /* a shortest input, except for a program */
    HUNT_CLEARED,   /* all that can be reached was seen, and nothing breaks it */
    HUNT_UNDECIDED, /* nothing follows, but that there is no input of up to `depth` items */
    HUNT_FAILED,    /* the player or the invariant did, on the instance; the error says how */
} HuntVerdict;

typedef struct {
    HuntVerdict verdict;
    /* The caller frees it. A find has the moves of a rule or program, as player_recording(0); and
     * with sizes, a witness. */
    Instance *instance;
    size_t searched; /* states, positions, or a program's inputs */
    size_t depth;
    size_t bins;     /* that the player uses on a find */
    bool is_partial; /* the search for the worst input was cut short, so there may be worse */
    bool is_fickle;  /* given the instance again, the program made other moves */
    Broken broken;   /* of those that were hunted */
    Example example; /* for which the user's invariant fails */
} HuntResult;

HuntResult hunt_run(const Hunt *hunt, const Progress *progress, Error *error);

/* hunt/words.c has the rest. */

/* "Against the bound, for 3 colors and OPT up to 4. Only items of size zero were tried." */
void hunt_write_scope(Text *text, const Hunt *hunt);
/* What the result proves, and for which inputs. For any verdict but HUNT_FAILED. */
void hunt_write_verdict(Text *text, const Hunt *hunt, const HuntResult *result);
/* Gives a find its title, its captions and its way to open. */
void hunt_annotate(const Hunt *hunt, const HuntResult *result);

#endif
