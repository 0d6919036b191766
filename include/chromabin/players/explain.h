/* Moves and bins in words, appended to a text. */
#ifndef CHROMABIN_PLAYERS_EXPLAIN_H
#define CHROMABIN_PLAYERS_EXPLAIN_H

#include "chromabin/core/moment.h"
#include "chromabin/players/player.h"

/* Reasons in words. Each explain function appends whole sentences to a text. */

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

/* Bins and placements in words, appended to a text. */

/* Where the item after `before` went, and on what: "item 18, red, went on white in bin 1." */
void explain_placement(Text *text, const Moment *before);
/* "3 items, level 0.7, free 0.3" */
void explain_level(Text *text, const Moment *moment, BinId bin);
/* That, and up to `limit` of the bin's items. */
void explain_bin(Text *text, const Moment *moment, BinId bin, const char *separator, size_t limit);
/* The item's name in quotes, cut to fit a sentence, after `before`. Nothing if it has no name. */
void explain_name(Text *text, const char *before, const Instance *instance, size_t item);

#endif
