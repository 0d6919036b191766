/* One player's run, at the step on show. What takes more than a glance to work out is kept here
 * until the step changes. */
#ifndef CHROMABIN_PICTURE_RUN_H
#define CHROMABIN_PICTURE_RUN_H

#include "chromabin/base/progress.h"
#include "chromabin/core/history.h"
#include "chromabin/core/presentation.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/accounts.h"
#include "chromabin/theory/condition.h"
#include "chromabin/theory/proof.h"

enum { RUN_LIMIT = 4, NOTABLE_LIMIT = 64 };

typedef struct {
    Player player;
    const History *history;
    History *own_history; /* the same, unless it is borrowed */
    HistoryCursor cursor;
    Judgement judgement;
    Text reason;  /* for the latest item */
    BinId *order; /* the bins from left to right; NULL while that is their own order */
    BinId *final_order;
    BinId *shelved;       /* room for the bins of one shelf */
    Condition *invariant; /* the user's, borrowed; may be NULL */
    Failures failures;    /* of that */
    bool is_stale;        /* its rule has changed since */

    /* These hold after run_study(). */
    bool is_studied;
    ColorId notable[NOTABLE_LIMIT]; /* the colors so far that matter most, first */
    size_t notable_count;
    Accounts accounts; /* zeroed unless it was studied for the view `paid` */
    Listing listing;   /* empty for a player without one */
    Proof proof;
    Text baf_move;   /* What BAF would have done, if the last item began a violation. */
    Example failure; /* of the user's invariant */
    size_t onset;    /* of the violation that the next two are about, or 0 */
    Text culprit, advice;
} Run;

/* Packs the instance. The lane is at step 0, and is to be freed only if this succeeds. */
bool run_open(Run *run, const Player *player, const Instance *instance, const Progress *progress,
              Error *error);
/* For a run that has been recorded. The history is borrowed. */
Run run_of(const Player *player, const History *history);
void run_free(Run *run);
void run_seek(Run *run, size_t step);
/* Works out what a picture of the step needs, and a step that is only passed does not. */
void run_study(Run *run, Presentation presentation);
/* Keeps a second lane of the same run studied at another step. A zeroed one is opened. */
void run_shadow(Run *shadow, const Run *run, size_t step, Presentation presentation);
/* Sets `onset`, `culprit` and `advice` for the violation that stands at this step. */
void run_investigate(Run *run);
/* Prepares for quick jumps in a long run. It is put off until the first frame is out. */
void run_warm_up(Run *run);

/* Positions are those of the bins in their own order. The one after the last is a new bin's. */
BinId run_bin_at(const Run *run, size_t position);
size_t run_position_of(const Run *run, BinId bin);
/* The record of the latest item, or NULL at step 0. */
const Record *run_latest(const Run *run);
Broken run_broken(const Run *run);
/* The nearest step after, or before, this one at which a violation begins or the user's invariant
 * fails; 0 if there is none. With accounts, the place of violations is taken by bins with no place.
 */
size_t run_nearest_onset(const Run *run, size_t step, bool forward);
/* Whether any is known. The accounts of a long run are not written for the asking. */
bool run_has_onsets(const Run *run);

#endif
