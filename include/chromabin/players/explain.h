/* Moves and bins in words, appended to a text. */
#ifndef CHROMABIN_PLAYERS_EXPLAIN_H
#define CHROMABIN_PLAYERS_EXPLAIN_H

#include "chromabin/core/history.h"
#include "chromabin/players/player.h"

/* Reasons in words. Each explain function appends whole sentences to a text. */

/* Why the item after `before` went where it did, from the reason that the player gave. */
void explain_move(Text *text, const HistoryCursor *before, const Player *player);
/* Says the same in short, for use under a picture that shows the numbers. It names no bin but the
 * item's, and takes at most two lines of 78 columns unless the names are long. */
void explain_step(Text *text, const HistoryCursor *before, const Player *player);
/* Why that item cannot enter a bin. Appends nothing if it can. */
void explain_misfit(Text *text, const HistoryCursor *before, BinId bin);
/* Says what BAF would have done with that item: "BAF would have used bin 4." Returns the bin, or
 * NO_BIN for a new one. */
BinId explain_baf_advice(Text *text, const HistoryCursor *before);
/* Does the same for an item that is still to be packed, and adds BAF's reason. */
BinId explain_baf_hint(Text *text, const HistoryCursor *before);
/* A word for scripts: "case-1". */
const char *reason_name(ReasonKind kind);
/* Whether the rule that placed a record's item looked at `bin`, and so may have ruled it out. */
bool move_considered(const Player *player, const Record *record, BinId bin);

/* Bins and placements in words, appended to a text. */

/* Says where the item after `before` went: "Item 18 is red and went on white in bin 1." */
void explain_placement(Text *text, const HistoryCursor *before);
/* "3 items, level 0.7, free 0.3" */
void explain_level(Text *text, const HistoryCursor *cursor, BinId bin);
/* Describes the bin in sentences, and lists up to `limit` of its items. */
void explain_bin(Text *text, const HistoryCursor *cursor, BinId bin, const char *separator,
                 size_t limit);
/* The item's name in quotes, cut to fit a sentence, after `before`. Nothing if it has no name. */
void explain_name(Text *text, const char *before, const Instance *instance, size_t item);
/* Returns what follows N, CD or α to name a color: "_b" for black, as in the paper, and "(news)"
 * for a color with no letter of its own. The caller frees the text. */
Text explain_subscript(const Instance *instance, ColorId color);

#endif
