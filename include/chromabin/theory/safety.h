/* Safe and losing moves. A position is lost exactly when something is violated in it: from there,
 * and only from there, the items to come can force more than ⌈1.5 d⌉ bins (solved_game.h). */
#ifndef CHROMABIN_THEORY_SAFETY_H
#define CHROMABIN_THEORY_SAFETY_H

#include "chromabin/core/history.h"

typedef enum {
    SAFETY_NONE, /* for every bin: the invariants would not apply, or there is no next item */
    SAFETY_ILLEGAL,
    SAFETY_SAFE,
    SAFETY_LOSING
} Safety;

/* The secondary invariant reads the three commonest colors, and a move demotes one at most. */
enum { OUTLOOK_RIVALS = 4 };

/* The position after the next item, if that covered nothing. */
typedef struct {
    bool applies;
    Item item;
    size_t d;
    ColorStats own;                    /* of the item's color */
    ColorStats rivals[OUTLOOK_RIVALS]; /* the commonest other colors, in order */
    size_t violators;                  /* other colors that break the main invariant */
} Outlook;

/* For the instance's item after the moment, which need not have a record yet. O(colors). */
Outlook outlook_of(const HistoryCursor *before);
/* What a manual move to `bin` would lead to; the moment's bin count means a new bin. O(1). */
Safety outlook_safety(const Outlook *outlook, const HistoryCursor *before, BinId bin);

/* Names a few of the safe bins: "The invariants would have held with the item in bin 4, 5 or 6."
 * It appends nothing where the invariants would not apply. */
void explain_safe_bins(Text *text, const HistoryCursor *before);
/* The first losing move and the safe ones in its place, or that every move was safe. Nothing if
 * the invariants never applied to a choice. */
void explain_review(Text *text, const History *history);

#endif
