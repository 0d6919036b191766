/* A player is whoever chooses the bins; a match is one player packing one instance. */
#ifndef CHROMABIN_PLAYERS_PLAYER_H
#define CHROMABIN_PLAYERS_PLAYER_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/history.h"

typedef enum {
    PLAYER_ALGORITHM,
    PLAYER_OPTIMUM, /* "opt": follows `plan`, which the caller gets from optimum.h */
    PLAYER_PERSON,  /* "you", or a recording: follows `plan` and the instance's moves, to their end
                     */
    PLAYER_PROGRAM, /* "exec:COMMAND" */
} PlayerKind;

typedef struct {
    PlayerKind kind;
    const char *name; /* borrowed */
    const Algorithm *algorithm;
    const BinId *plan; /* borrowed */
    size_t plan_length;
    size_t seat;   /* tells the programs of a lineup apart; from 0, and below PLAYER_LIMIT */
    bool silenced; /* a program's standard error shows only in its errors, as a screen is open */
} Player;

extern const Player the_optimum, the_person;

#define OPTIMUM_SUMMARY "the best offline packing that keeps the order"

Player player_of(const Algorithm *algorithm);
/* "program-1" to "program-9": the saved moves of an outside program. NULL past the last. */
const Player *player_recording(size_t index);
bool player_is_recording(const Player *player);
/* Plans aside. */
bool player_equals(const Player *a, const Player *b);
/* For a sentence: "First Fit". */
const char *player_title(const Player *player);
/* The name under which an instance keeps the player's manual moves. Never a command: a lineup's
 * programs are "exec", "exec-2" and so on. */
const char *player_move_name(const Player *player);
bool is_program_move_name(const char *name);

enum { PLAYER_LIMIT = 32 };

typedef struct {
    Player players[PLAYER_LIMIT];
    size_t count;
} Lineup;

typedef enum { FROM_FILE, FROM_COMMAND_LINE } Origin;

/* Adds the players of a list such as "baf,ff". "all" is every algorithm that suits the instance.
 * "exec:" takes the rest of the list, which it borrows, and is refused FROM_FILE. */
bool lineup_add(Lineup *lineup, const char *list, const Instance *instance, Origin origin,
                Error *error);

/* The players that the instance names at a step, or else the default algorithm. */
bool lineup_of_instance(Lineup *lineup, const Instance *instance, size_t step, Error *error);

typedef struct {
    Player player;
    const Instance *instance; /* may grow between items, but get no new colors */
    Packing packing;
    struct Program *program;
    History *history; /* if set, each move is recorded there */
    size_t next_cue;
} Match;

/* `keeps` adds to what the player needs. match_end() is due even if this fails. */
bool match_start(Match *match, const Player *player, const Instance *instance, unsigned keeps,
                 Error *error);
void match_end(Match *match);
/* True when a person has yet to say where the next item goes. */
bool match_awaits_person(Match *match);
/* Packs the next item: by a manual move if the instance has one, else as the player chooses. */
bool match_step(Match *match, Choice *choice, Error *error);

typedef struct {
    size_t bins;
    BinId *assignment;      /* the caller frees it */
    size_t first_violation; /* a step, or 0 */
    Broken broken;          /* at that step */
} Outcome;

typedef enum { PACK_ONLY, PACK_AND_JUDGE } Scrutiny;

/* Packs the whole instance. */
bool player_pack(const Player *player, const Instance *instance, Scrutiny scrutiny,
                 const Progress *progress, Outcome *outcome, Error *error);
/* The same with a full record, which ends where a person's moves do. NULL on failure. */
History *player_record(const Player *player, const Instance *instance, const Progress *progress,
                       Error *error);
/* Whether the player's rule allows `bin` for the item after `step` of its recorded run. A player
 * without a rule allows the bins that are just like the one it took. */
bool player_allows(const Player *player, const History *history, size_t step, BinId bin);

#endif
