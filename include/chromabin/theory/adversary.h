/* The adversaries. Each watches where its items go, and forces many bins from any player while n
 * would do. A new one is a file in src/theory/adversaries/ that defines a Strategy, an
 * AdversaryKind, and a row in src/theory/adversary.c. */
#ifndef CHROMABIN_THEORY_ADVERSARY_H
#define CHROMABIN_THEORY_ADVERSARY_H

#include "chromabin/base/error.h"
#include "chromabin/players/match.h"
#include "chromabin/players/player.h"

/* A game takes about n² items at most. */
enum { ADVERSARY_LIMIT = 4000 };

/* These two know the adversaries that play from an empty packing, so not the punishment. */
bool adversary_of_ratio(const char *ratio, AdversaryKind *kind, Error *error);
/* As it is typed: "2.5". */
const char *adversary_ratio(AdversaryKind kind);
bool adversary_uses_sizes(AdversaryKind kind);
/* The bins that it forces from anyone. */
size_t adversary_target(Adversary adversary);

/* A whole game against a player, as a new instance; NULL on failure. A person's game stops after
 * the first item that has no move yet. A finished game with sizes has a witness of n bins. */
Instance *adversary_play(Adversary adversary, const Player *player, uint64_t seed, Error *error);

/* Goes on with a game against a person, who has made the moves of `history` and now puts the
 * instance's last item in `bin`: appends the captions, and the next item unless the game is over.
 * Fails if the items so far are not those that the instance's adversary sends. */
bool adversary_answer(Instance *instance, const History *history, BinId bin, Error *error);

#endif
