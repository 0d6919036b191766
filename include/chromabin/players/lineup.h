/* The players that a list of names asks for. */
#ifndef CHROMABIN_PLAYERS_LINEUP_H
#define CHROMABIN_PLAYERS_LINEUP_H

#include "chromabin/base/error.h"
#include "chromabin/players/player.h"
#include "chromabin/players/rule.h"

typedef struct {
    Player players[PLAYER_LIMIT];
    size_t count;
} Lineup;

/* Adds the players of a list such as "baf,ff". "all" is every algorithm that suits the instance.
 * "exec:" takes the rest of the list, which it borrows. A rule that cannot be read is added, and
 * fails when it plays. With no rulebook the list is a file's, and may name no code. */
bool lineup_add(Lineup *lineup, const char *list, const Instance *instance, Rulebook *rules,
                Error *error);

/* The players of an 'algorithm:' cue, or for NULL the default algorithm. */
bool lineup_of_cue(Lineup *lineup, const Cue *cue, const Instance *instance, Error *error);

/* Those that the instance names at a step. */
bool lineup_of_instance(Lineup *lineup, const Instance *instance, size_t step, Error *error);

/* Those that the screen opens with. */
bool lineup_to_watch(Lineup *lineup, const Instance *instance, Error *error);

/* The index of the player, or the count if it is not there. */
size_t lineup_find(const Lineup *lineup, const Player *player);

#endif
