#ifndef CHROMABIN_PLAYERS_PLAYER_H
#define CHROMABIN_PLAYERS_PLAYER_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/error.h"
#include "chromabin/players/lua/rule.h"

/* A player is whoever chooses the bins. */

typedef enum {
    PLAYER_ALGORITHM,
    PLAYER_OPTIMUM, /* "opt": follows `plan`, which the caller gets from optimum.h */
    PLAYER_PERSON,  /* "you", or a recording: follows `plan` and the instance's moves, to their end
                     */
    PLAYER_PROGRAM, /* "exec:COMMAND" */
    PLAYER_RULE,    /* "rule:FILE" */
} PlayerKind;

typedef struct {
    PlayerKind kind;
    const char *name; /* borrowed */
    const Algorithm *algorithm;
    Rule *rule;        /* borrowed */
    const BinId *plan; /* borrowed */
    size_t plan_length;
    size_t
        code_index; /* tells the programs and rules of a lineup apart; from 0, below SEAT_LIMIT */
    bool silenced;  /* a program's standard error shows only in its errors, as a screen is open */
} Player;

extern const Player the_optimum, the_person;

#define OPTIMUM_SUMMARY "the best offline packing that keeps the order"

Player player_of(const Algorithm *algorithm);
Player player_of_rule(Rule *rule);
/* "program-1" to "program-9": the saved moves of an outside program. NULL past the last. */
const Player *player_recording(size_t index);
bool player_is_recording(const Player *player);
/* Whether it is the user's own code, which no file may name. A file has a recording in its place.
 */
bool player_runs_code(const Player *player);
/* Plans aside. */
bool player_equals(const Player *a, const Player *b);
/* For a sentence: "First Fit". */
const char *player_title(const Player *player);
/* For a heading: "First Fit" for a built-in algorithm, and else the player's name. */
const char *player_label(const Player *player);
/* For the items up to the moment, which is of the player's run. O(1). */
Promise player_promise(const Player *player, const HistoryCursor *cursor);

/* The name under which an instance keeps the player's manual moves. Never a command: a lineup's
 * programs and rules are "exec", "exec-2" and so on. */
const char *player_move_name(const Player *player);

enum { PLAYER_LIMIT = 200, SEAT_LIMIT = 32 };

/* The players that a list of names asks for. */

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
