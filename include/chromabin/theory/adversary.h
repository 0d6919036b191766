/* An adversary watches where a player puts each item, and chooses the next items so as to force
 * many bins where n would do. To add an adversary, define its Strategy in src/theory/strategies.c,
 * add an AdversaryKind, and add a row to the table in src/theory/adversary.c. */
#ifndef CHROMABIN_THEORY_ADVERSARY_H
#define CHROMABIN_THEORY_ADVERSARY_H

#include "chromabin/base/error.h"
#include "chromabin/players/match.h"
#include "chromabin/players/player.h"

/* This is the largest n. A game takes at most about n² items. */
enum { ADVERSARY_LIMIT = 4000 };

/* Finds an adversary by its ratio. This function and the next know only the adversaries that start
 * from an empty packing, which ADVERSARY_PUNISH does not. */
bool adversary_of_ratio(const char *ratio, AdversaryKind *kind, Error *error);
/* Returns the ratio as a user types it, such as "2.5". */
const char *adversary_ratio(AdversaryKind kind);
bool adversary_uses_sizes(AdversaryKind kind);
/* Returns the number of bins that the adversary forces from any player. */
size_t adversary_target(Adversary adversary);

/* Plays a whole game against a player and returns it as a new instance, or NULL on failure. A
 * person's game stops after the first item that has no move yet. A finished game with sizes has a
 * witness, which is a packing of its items into n bins. */
Instance *adversary_play(Adversary adversary, const Player *player, uint64_t seed, Error *error);

/* Continues a game against a person, who has made the moves of `history` and now puts the
 * instance's last item in `bin`. Appends the captions, and the next item unless the game is over.
 * Fails if the items so far differ from what the instance's adversary sends. */
bool adversary_answer(Instance *instance, const History *history, BinId bin, Error *error);

#endif
