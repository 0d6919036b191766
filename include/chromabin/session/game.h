/* There are two games: in one the user packs the items, and in the other the user sends them. Each
 * move can be undone. The packing game lasts as long as runs_await_person() is true. */
#ifndef CHROMABIN_SESSION_GAME_H
#define CHROMABIN_SESSION_GAME_H

#include "chromabin/session/session.h"

/* Lets the user pack from this step on, or from the start if the run is over. The active run's
 * moves so far become the user's. */
bool game_take_over(Session *session, Error *error);
/* Packs the next item. The adversary, if there is one, answers. */
bool game_pack(Session *session, BinId bin, Error *error);
/* Returns the players that are shown after the last item: the user, the default algorithm and the
 * optimum. */
Lineup game_final_lineup(const Instance *instance, const Player *person);
/* Leaves the items to the default algorithm. */
bool game_give_up(Session *session, Error *error);
/* Appends the user's result and a review of the moves. If no adversary chose the items, it also
 * gives the algorithms' results. */
void game_write_results(Text *text, const Session *session);

bool game_start_sending(Session *session, Error *error);
void game_stop_sending(Session *session);
/* Replaces the remaining items by one item of size zero. */
bool game_send(Session *session, const char *color, Error *error);
/* Returns whether the latest item took the active run past the bound. */
bool game_is_won(const Session *session);

#endif
