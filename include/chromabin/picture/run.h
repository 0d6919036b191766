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

enum { LANE_LIMIT = 4, NOTABLE_LIMIT = 64 };

typedef struct {
    Player player;
    const History *history;
    History *own_history; /* the same, unless it is borrowed */
    Moment moment;
    Judgement judgement;
    Text reason;  /* for the latest item */
    BinId *order; /* the bins from left to right; NULL while that is their own order */
    BinId *final_order;
    BinId *shelved;       /* room for the bins of one shelf */
    Condition *invariant; /* the user's, borrowed; may be NULL */
    Failures failures;    /* of that */
    bool is_stale;        /* its rule has changed since */

    /* These hold after lane_study(). */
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
} Lane;

/* Packs the instance. The lane is at step 0, and is to be freed only if this succeeds. */
bool lane_open(Lane *lane, const Player *player, const Instance *instance, const Progress *progress,
               Error *error);
/* For a run that has been recorded. The history is borrowed. */
Lane lane_of(const Player *player, const History *history);
void lane_free(Lane *lane);
void lane_seek(Lane *lane, size_t step);
/* Works out what a picture of the step needs, and a step that is only passed does not. */
void lane_study(Lane *lane, Presentation presentation);
/* Keeps a second lane of the same run studied at another step. A zeroed one is opened. */
void lane_shadow(Lane *shadow, const Lane *lane, size_t step, Presentation presentation);
/* Sets `onset`, `culprit` and `advice` for the violation that stands at this step. */
void lane_investigate(Lane *lane);
/* Prepares for quick jumps in a long run. It is put off until the first frame is out. */
void lane_warm_up(Lane *lane);

/* Positions are those of the bins in their own order. The one after the last is a new bin's. */
BinId lane_bin_at(const Lane *lane, size_t position);
size_t lane_position_of(const Lane *lane, BinId bin);
/* The record of the latest item, or NULL at step 0. */
const Record *lane_latest(const Lane *lane);
Broken lane_broken(const Lane *lane);
/* The nearest step after, or before, this one at which a violation begins or the user's invariant
 * fails; 0 if there is none. With accounts, the place of violations is taken by bins with no place.
 */
size_t lane_nearest_onset(const Lane *lane, size_t step, bool forward);
/* Whether any is known. The accounts of a long run are not written for the asking. */
bool lane_has_onsets(const Lane *lane);

#endif
