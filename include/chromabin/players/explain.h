/* These functions put moves and bins into words, which they append to a text. A parameter named
 * `before` is the history just before the item that is being described. */
#ifndef CHROMABIN_PLAYERS_EXPLAIN_H
#define CHROMABIN_PLAYERS_EXPLAIN_H

#include "chromabin/core/history.h"
#include "chromabin/players/player.h"

/* The next functions give the reason for a move, in whole sentences. */

/* Says why the item went where it did, from the reason that the player gave. */
void explain_move(Text *text, const HistoryCursor *before, const Player *player);
/* Gives a short form of explain_move(), for use under a picture that shows the numbers. It names
 * no bin but the item's, and takes at most two lines of 78 columns unless the names are long. */
void explain_step(Text *text, const HistoryCursor *before, const Player *player);
/* Says why the item cannot enter the bin. Appends nothing if the item can enter. */
void explain_misfit(Text *text, const HistoryCursor *before, BinId bin);
/* Says what BAF would have done with the item: "BAF would have used bin 4." Returns the bin, or
 * NO_BIN for a new bin. */
BinId explain_baf_advice(Text *text, const HistoryCursor *before);
/* Acts like explain_baf_advice() for an item that is still to be packed, and adds BAF's reason. */
BinId explain_baf_hint(Text *text, const HistoryCursor *before);
/* Returns the word that scripts see for a reason, such as "case-1". */
const char *reason_name(ReasonKind kind);
/* Tells whether the rule that placed a record's item looked at `bin`, and so may have ruled it
 * out. */
bool move_considered(const Player *player, const Record *record, BinId bin);

/* The next functions describe bins and placements. */

/* Says where the item after `before` went: "Item 18 is red and went on white in bin 1." */
void explain_placement(Text *text, const HistoryCursor *before);
/* Appends a phrase such as "3 items, level 0.7, free 0.3". */
void explain_level(Text *text, const HistoryCursor *cursor, BinId bin);
/* Describes the bin in sentences, and lists up to `limit` of its items. */
void explain_bin(Text *text, const HistoryCursor *cursor, BinId bin, const char *separator,
                 size_t limit);
/* Appends `prefix` and the item's name in quotes, cut to fit a sentence. Appends nothing if the
 * item has no name. */
void explain_name(Text *text, const char *prefix, const Instance *instance, size_t item);
/* Returns what follows N, CD or α to name a color: "_b" for black, as in the paper, and "(news)"
 * for a color with no letter of its own. The caller frees the text. */
Text explain_subscript(const Instance *instance, ColorId color);

#endif
