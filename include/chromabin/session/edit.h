/* What if? Each edit can be undone, and changes nothing if it fails. */
#ifndef CHROMABIN_SESSION_EDIT_H
#define CHROMABIN_SESSION_EDIT_H

#include "chromabin/session/session.h"

/* Fails for a packing that was planned offline, which cannot carry on from a change. */
bool edit_is_possible(const Session *session, Error *error);
/* A copy of the instance in which the active lane puts `item` in `bin`. The player's later moves
 * were made in another state, so they go. */
Instance *edit_with_move(const Session *session, ItemId item, BinId bin);
/* Shows that, right after the item. */
bool edit_move(Session *session, ItemId item, BinId bin, Error *error);
/* Items that are written as in a file, or as letters such as "bbwr", come next and are packed. If
 * they bring sizes, BAF gives way to Pseudo-BAF, which has packed alike so far. */
bool edit_insert(Session *session, const char *typed, Error *error);
/* Whether the active lane is lost but within the bound, and its player can answer new items. */
bool edit_can_punish(const Session *session);
/* The items to come give way to those that punish the active lane. For a person there is one, and
 * game_pack() answers each move with the next. */
bool edit_punish(Session *session, Error *error);

#endif
