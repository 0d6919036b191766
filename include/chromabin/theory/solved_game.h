/* Zero-size packing as a game, solved by backward induction. The sender picks colors, the packer
 * any legal bin, needless new ones included. The sender wins at more than ⌈1.5 d⌉ bins. */
#ifndef CHROMABIN_THEORY_SOLVED_GAME_H
#define CHROMABIN_THEORY_SOLVED_GAME_H

#include "chromabin/core/invariants.h"

enum { SOLVED_COLOR_LIMIT = 5 };

/* What is claimed of the game. A test swaps in a wrong one to see it refuted. */
typedef struct {
    Broken lost_by; /* a position is lost exactly if it violates one of these */
    ColorId (*color_to_send)(const Leaders *leaders, ColorId third);
} GameClaim;

/* Lost exactly when an invariant is violated, and won soonest by punishing_color(). */
extern const GameClaim invariant_claim;

/* Counts of the positions within the bound that play can reach, up to the names of the colors. */
typedef struct {
    size_t positions, lost;
    size_t longest;   /* the most items that a win takes, with the best play on both sides */
    size_t misjudged; /* the claim calls them lost and they are safe, or the reverse */
    size_t misplayed; /* lost ones where its color raises d, or is not among the quickest */
} Solution;

/* For 3 to SOLVED_COLOR_LIMIT colors, and a sender who keeps d at most `max_d`. The positions
 * take memory: about 100,000 of them for 3 colors and a `max_d` of 14. */
Solution solve_game(const GameClaim *game_claim, size_t colors, size_t max_d);

#endif
