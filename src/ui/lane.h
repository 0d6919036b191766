/* One player's run, at the step on show. What takes more than a glance to work out is kept here
 * until the step changes. */
#ifndef CHROMABIN_UI_LANE_H
#define CHROMABIN_UI_LANE_H

#include "chromabin/players/explain.h"
#include "chromabin/theory/accounts.h"

enum { NOTABLE_LIMIT = 64 };

typedef struct {
    Player player;
    History *history;
    Moment moment;
    Judgement judgement;
    Text reason;  /* for the latest item */
    BinId *order; /* the bins from left to right; NULL while that is their own order */
    BinId *final_order;
    ColorId notable[NOTABLE_LIMIT];
    size_t notable_count, notable_limit;
    Accounts accounts;
    bool accounts_are_stale;

    size_t onset; /* of the violation that these two are about, or 0 */
    Text culprit, advice;

    /* How the lane was last drawn. */
    size_t first_column;
    double moved_at;      /* when that last followed the action */
    size_t scroll_step;   /* of the wheel; 0 if all the bins are in sight */
    size_t bins_per_cell; /* 0 in columns */
    bool to_scale;
} Lane;

/* Packs the instance. The lane is at step 0, and is to be freed only if this succeeds. */
bool lane_open(Lane *lane, const Player *player, const Instance *instance, const Progress *progress,
               Error *error);
void lane_free(Lane *lane);
void lane_seek(Lane *lane, size_t step);

/* Prepares for quick jumps in a long run. It is put off until the first frame is out. */
void lane_warm_up(Lane *lane);
/* As moment_notable_colors(). */
size_t lane_notable_colors(Lane *lane, size_t limit, const ColorId **colors);

/* Positions count from the left. The one after the last bin is that of a new bin. */
BinId lane_bin_at(const Lane *lane, size_t position);
size_t lane_position_of(const Lane *lane, BinId bin);
/* The record of the latest item, or NULL at step 0. */
const Record *lane_latest(const Lane *lane);
Broken lane_broken(const Lane *lane);
/* NULL unless the overlay sorts bins. */
const Accounts *lane_accounts(Lane *lane, OverlayKind overlay);
/* Sets `onset`, `culprit` and `advice` for the violation that stands at this step. */
void lane_investigate(Lane *lane);

#endif
