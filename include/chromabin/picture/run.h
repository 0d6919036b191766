/* A Run is one player's packing of the input, at the step that is on show. It caches whatever is
 * costly to work out, until the step changes. An onset is a step at which a violation begins. */
#ifndef CHROMABIN_PICTURE_RUN_H
#define CHROMABIN_PICTURE_RUN_H

#include "chromabin/base/progress.h"
#include "chromabin/core/history.h"
#include "chromabin/core/presentation.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/charges.h"
#include "chromabin/theory/condition.h"
#include "chromabin/theory/proof.h"

enum { RUN_LIMIT = 4, NOTABLE_LIMIT = 64 };

typedef struct {
    Player player;
    const History *history;
    History *own_history; /* This equals `history` if the run owns it, and is NULL otherwise. */
    HistoryCursor cursor;
    InvariantReport invariant_report;
    Text reason; /* This says why the latest item went where it did. */
    /* This lists the bins from left to right. It is NULL while they stand in the order of their
     * numbers. */
    BinId *order;
    BinId *final_order;
    BinId *shelf_buffer;  /* This is a buffer for the bins of one shelf. */
    Condition *invariant; /* The user's own invariant is borrowed, and may be NULL. */
    Failures failures;    /* The user's invariant fails at these steps. */
    bool is_stale;        /* The player's rule has changed since the run was made. */

    /* The next fields are valid after run_analyze(). */
    bool is_analyzed;
    ColorId notable[NOTABLE_LIMIT]; /* These colors matter most, in falling order. */
    size_t notable_count;
    Charges charges; /* This is zeroed unless the run was analyzed for the view `paid`. */
    Listing listing; /* This is the player's pseudocode. It is empty if the player has none. */
    Proof proof;
    Text baf_move;   /* If the last item began a violation, this says what BAF would have done. */
    Example failure; /* This shows how the user's invariant fails. */

    /* The next fields are set by run_explain_violation(). */
    size_t onset; /* The violation that has been explained began at this step. 0 means none. */
    Text violating_move; /* This says where the item of that step went. */
    Text advice;         /* This says which bins were safe, and what BAF would have done. */
} Run;

/* Lets the player pack the instance, and leaves the run at step 0. The run needs to be freed only
 * if this succeeds. */
bool run_open(Run *run, const Player *player, const Instance *instance, const Progress *progress,
              Error *error);
/* Returns a run for a history that is already recorded. The run borrows the history. */
Run run_of(const Player *player, const History *history);
void run_free(Run *run);
void run_seek(Run *run, size_t step);
/* Works out what a picture of the current step needs. run_seek() leaves this out, so that it is
 * cheap to pass over a step. */
void run_analyze(Run *run, Presentation presentation);
/* Moves `copy`, a second Run of the same history, to another step and analyzes it there. A zeroed
 * copy is initialized first. */
void run_analyze_copy(Run *copy, const Run *run, size_t step, Presentation presentation);
/* Sets `onset`, `violating_move` and `advice` for the violation that stands at this step. */
void run_explain_violation(Run *run);
/* Prepares for quick jumps in a long run. The caller puts this off until the first frame is
 * drawn. */
void run_build_caches(Run *run);

/* A position counts the bins from the left, as they stand without shelves. The position after the
 * last bin stands for a new bin. */
BinId run_bin_at(const Run *run, size_t position);
size_t run_position_of(const Run *run, BinId bin);
/* Returns the record of the latest item, or NULL at step 0. */
const Record *run_latest(const Run *run);
InvariantSet run_violations(const Run *run);
/* Returns the nearest step after `step`, or before it, at which a violation begins or the user's
 * invariant fails. Returns 0 if there is none. In the view `paid`, a bin with no place on its shelf
 * counts instead of a violation. */
size_t run_nearest_onset(const Run *run, size_t step, bool forward);
/* Returns whether any such step is known. This does not compute the charges of a long run just to
 * find out. */
bool run_has_onsets(const Run *run);

#endif
