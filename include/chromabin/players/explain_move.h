/* Reasons in words. Each explain function appends whole sentences to a text. */
#ifndef CHROMABIN_PLAYERS_EXPLAIN_MOVE_H
#define CHROMABIN_PLAYERS_EXPLAIN_MOVE_H

#include "chromabin/core/moment.h"
#include "chromabin/players/player.h"

/* Why the item after `before` went where it did, from the reason that the player gave. */
void explain_move(Text *text, const Moment *before, const Player *player);
/* The same in short, for under a picture that has the figures. It names no bin but the item's. */
void explain_step(Text *text, const Moment *before, const Player *player);
/* Why that item cannot enter a bin. Appends nothing if it can. */
void explain_misfit(Text *text, const Moment *before, BinId bin);
/* What BAF does with that item in this same state. Returns the bin, or NO_BIN for a new one. */
BinId explain_baf_advice(Text *text, const Moment *before);
/* A word for scripts: "case-1". */
const char *reason_name(ReasonKind kind);
/* Whether the rule that placed a record's item looked at `bin`, and so may have ruled it out. */
bool move_considered(const Player *player, const Record *record, BinId bin);

#endif
