/* The two games: the user packs, or the user sends the items. Each move can be undone. The first
 * is on for as long as runs_await_person(). */
#ifndef CHROMABIN_SESSION_GAME_H
#define CHROMABIN_SESSION_GAME_H

#include "chromabin/session/session.h"

/* The user packs from here on, or from the start if the run is over. The active lane's moves so
 * far become the user's. */
bool game_take_over(Session *session, Error *error);
/* Packs the next item. The adversary, if there is one, answers. */
bool game_pack(Session *session, BinId bin, Error *error);
/* Who is on show after the last item: the user, the default algorithm and the optimum. */
Lineup game_final_lineup(const Instance *instance, const Player *person);
/* Leaves the items to the default algorithm. */
bool game_give_up(Session *session, Error *error);
/* How the user did, with a review of the moves; beside the algorithms if no adversary chose the
 * items. */
void game_write_results(Text *text, const Session *session);

bool game_start_sending(Session *session, Error *error);
void game_stop_sending(Session *session);
/* The items to come give way to one of size zero. */
bool game_send(Session *session, const char *color, Error *error);
/* Whether the latest item took the active lane past the bound. */
bool game_is_won(const Session *session);

#endif
