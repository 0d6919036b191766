/* Reasons and verdicts in words. Each function appends whole sentences to a text. */
#ifndef CHROMABIN_PLAYERS_EXPLAIN_H
#define CHROMABIN_PLAYERS_EXPLAIN_H

#include "chromabin/core/moment.h"
#include "chromabin/players/player.h"

/* Why the item after `before` went where it did, from the reason that the player gave. */
void explain_move(Text *text, const Moment *before, const Player *player);
/* Why that item cannot enter a bin. Appends nothing if it can. */
void explain_misfit(Text *text, const Moment *before, BinId bin);
/* What BAF does with that item in this same state. Returns the bin, or NO_BIN for a new one. */
BinId explain_baf_advice(Text *text, const Moment *before);
/* What is violated, with its numbers and its consequence. Appends nothing if all holds. */
void explain_violations(Text *text, const Moment *moment, const Judgement *judgement);
/* One invariant with this step's numbers put in, or why it does not apply. Not a sentence. */
void explain_invariant(Text *text, const Moment *moment, const Judgement *judgement,
                       Invariant invariant);

/* Where that item went, and on what: "item 18, red, went on white in bin 1." */
void explain_placement(Text *text, const Moment *before);
/* "3 items, level 0.7, free 0.3" */
void explain_level(Text *text, const Moment *moment, BinId bin);
/* That, and up to `limit` of the bin's items. */
void explain_bin(Text *text, const Moment *moment, BinId bin, const char *separator, size_t limit);

const char *invariant_formula(const Moment *moment, Invariant invariant);
const char *verdict_name(Verdict verdict);
/* A word for scripts: "case-1". */
const char *reason_name(ReasonKind kind);
/* Whether the rule that placed a record's item looked at `bin`, and so may have ruled it out. */
bool move_considered(const Player *player, const Record *record, BinId bin);

#endif
