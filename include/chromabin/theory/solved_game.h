/* This module treats the packing of zero-size items as a game, and solves it by backward induction.
 * The sender picks the colors. The packer picks any legal bin, and may open a new bin needlessly.
 * The sender wins once there are more than ⌈1.5 d⌉ bins, and a position is lost if the sender can
 * force a win from it. */
#ifndef CHROMABIN_THEORY_SOLVED_GAME_H
#define CHROMABIN_THEORY_SOLVED_GAME_H

#include "chromabin/core/invariants.h"

enum { SOLVED_COLOR_LIMIT = 5 };

/* This is a claim about the game. A test swaps in a wrong claim to see it refuted. */
typedef struct {
    InvariantSet lost_by; /* A position is lost exactly if it violates one of these invariants. */
    ColorId (*color_to_send)(const TwoCommonest *two_commonest, ColorId third);
} GameClaim;

/* We claim that a position is lost exactly when an invariant is violated, and that
 * punishing_color() then wins soonest. */
extern const GameClaim invariant_claim;

/* These are counts of the reachable positions within the bound. Positions that differ only in the
 * names of the colors count once. */
typedef struct {
    size_t positions, lost;
    size_t longest;   /* No win takes more items than this, with the best play on both sides. */
    size_t misjudged; /* The claim calls these lost though they are safe, or the reverse. */
    /* In these lost positions, the claim's color raises d or is not among the quickest. */
    size_t misplayed;
} Solution;

/* Solves the game for 3 to SOLVED_COLOR_LIMIT colors and a sender who keeps d at most `max_d`. All
 * positions are kept in memory. There are about 100,000 for 3 colors and a `max_d` of 14. */
Solution solve_game(const GameClaim *game_claim, size_t colors, size_t max_d);

#endif
