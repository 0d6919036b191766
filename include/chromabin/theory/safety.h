/* This module tells safe moves from losing moves. A position is lost exactly when it violates an
 * invariant or the bound. From a lost position, and from no other, further items can force more
 * than ⌈1.5 d⌉ bins (see solved_game.h). A move is safe if the position after it is not lost. */
#ifndef CHROMABIN_THEORY_SAFETY_H
#define CHROMABIN_THEORY_SAFETY_H

#include "chromabin/core/history.h"

typedef enum {
    SAFETY_NONE, /* The invariants would not apply, or there is no next item. */
    SAFETY_ILLEGAL,
    SAFETY_SAFE,
    SAFETY_LOSING
} Safety;

/* The secondary invariant reads the three most common colors. A move lowers N for at most one
 * color, so it is enough to know four. */
enum { OTHER_COLORS_KEPT = 4 };

/* This is the position as it would be if the next item covered nothing. The position after any real
 * move differs from it in at most one top. */
typedef struct {
    bool applies;
    Item item;
    size_t d;
    ColorStats own;                       /* These are the numbers of the item's color. */
    ColorStats others[OTHER_COLORS_KEPT]; /* These are the most common other colors, in order. */
    size_t violators;                     /* This many other colors break the main invariant. */
} NextPosition;

/* Returns the position for the item after the cursor, in O(colors) time. That item need not have
 * been packed yet. */
NextPosition next_position_of(const HistoryCursor *before);
/* Judges a manual move to `bin`, in O(1) time. Pass the cursor's bin count for a new bin. */
Safety safety_of_move(const NextPosition *next_position, const HistoryCursor *before, BinId bin);

/* Names a few of the safe bins, as in "The invariants would have held with the item in bin 4, 5 or
 * 6." Appends nothing where the invariants would not apply. */
void explain_safe_bins(Text *text, const HistoryCursor *before);
/* Names the first losing move and the safe moves that were possible instead, or says that every
 * move was safe. Appends nothing if the invariants never applied to a choice. */
void explain_review(Text *text, const History *history);

#endif
