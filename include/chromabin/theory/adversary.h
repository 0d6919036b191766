/* The adversary of Theorem 3.1. It sends zero-size items of three colors, watches where each
 * goes, and forces ⌈1.5 n⌉ (pseudo) bins while LB₂ stays n. */
#ifndef CHROMABIN_THEORY_ADVERSARY_H
#define CHROMABIN_THEORY_ADVERSARY_H

#include "chromabin/base/error.h"
#include "chromabin/players/match.h"
#include "chromabin/players/player.h"

/* A game takes about n² items at most. */
enum { ADVERSARY_LIMIT = 4000 };

/* The colors that play the paper's roles. */
typedef struct {
    ColorId black, white, red;
} Cast;

/* Adds the three colors to the instance. */
Cast adversary_cast(Instance *instance);

typedef enum { OPEN_WITH_BLACK, BLACK_BINS_STAND } Opening;

/* Appends items and captions to the instance, which the match must have packed so far. If the
 * player is a person, it stops after the first item that has no move yet.
 * BLACK_BINS_STAND leaves out the first n black items, for a match that has n black bins. */
bool adversary_attack(Instance *instance, Match *match, size_t n, Cast cast, Opening opening,
                      Error *error);

/* A whole game against a player, as a new instance; NULL on failure. */
Instance *adversary_play(const Player *player, size_t n, uint64_t seed, Error *error);

/* Goes on with a game against a person, who has made the moves of `history` and now puts the
 * instance's last item in `bin`: appends the captions, and the next item unless the game is over.
 * Fails if the items so far are not those that the instance's adversary sends. */
bool adversary_answer(Instance *instance, const History *history, BinId bin, Error *error);

#endif
