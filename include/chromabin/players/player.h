/* A player is whoever chooses the bins: an algorithm, the offline optimum, a person, an outside
 * program or a Lua rule. A plan gives the bin of each item in advance. A recording is the saved
 * moves of a program or rule. A lineup is a list of players, such as the option -a names. */
#ifndef CHROMABIN_PLAYERS_PLAYER_H
#define CHROMABIN_PLAYERS_PLAYER_H

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/error.h"
#include "chromabin/players/lua/rule.h"

typedef enum {
    PLAYER_ALGORITHM,
    PLAYER_OPTIMUM, /* "opt" follows `plan`, which the caller gets from optimum.h. */
    /* "you" or a recording follows `plan` and the instance's moves until they end. */
    PLAYER_PERSON,
    PLAYER_PROGRAM, /* The name is "exec:COMMAND". */
    PLAYER_RULE,    /* The name is "rule:FILE". */
} PlayerKind;

/* A player borrows everything that it points to. */
typedef struct {
    PlayerKind kind;
    const char *name;
    const Algorithm *algorithm;
    Rule *rule;
    const BinId *plan;
    size_t plan_length;
    size_t
        /* This index tells the programs and rules of a lineup apart. It is below
         * CODE_PLAYER_LIMIT. */
        code_index;
    /* While a screen is open, a program's standard error is shown only in error messages. */
    bool silenced;
} Player;

extern const Player the_optimum, the_person;

#define OPTIMUM_SUMMARY "the best offline packing that keeps the order"

Player player_of(const Algorithm *algorithm);
Player player_of_rule(Rule *rule);
/* Returns one of the recordings "program-1" to "program-9", or NULL past the last. */
const Player *player_recording(size_t index);
bool player_is_recording(const Player *player);
/* Tells whether the player is the user's own code. No file may name such a player, so a saved
 * file has a recording in its place. */
bool player_runs_code(const Player *player);
/* Compares two players, and ignores their plans. */
bool player_equals(const Player *a, const Player *b);
/* Returns the player's name for use in a sentence, such as "First Fit" or "Your program". */
const char *player_title(const Player *player);
/* Returns a heading: the title of a built-in algorithm, or the name of any other player. */
const char *player_label(const Player *player);
/* Returns what a theorem guarantees for the items up to the cursor, in O(1) time. The cursor
 * must be in this player's history. */
Promise player_promise(const Player *player, const HistoryCursor *cursor);

/* Returns the name under which an instance keeps the player's manual moves. The name is never a
 * command: a lineup's programs and rules are called "exec", "exec-2" and so on. */
const char *player_move_name(const Player *player);

enum { PLAYER_LIMIT = 200, CODE_PLAYER_LIMIT = 32 };

typedef struct {
    Player players[PLAYER_LIMIT];
    size_t count;
} Lineup;

/* Adds the players of a list such as "baf,ff". "all" means every algorithm that suits the
 * instance. "exec:" takes the rest of the list, which the player borrows. A rule that cannot be
 * read is added, and fails when it plays. If `rules` is NULL, the list comes from a file and may
 * name no code. */
bool lineup_add(Lineup *lineup, const char *list, const Instance *instance, RuleCache *rules,
                Error *error);

/* Sets the lineup to the players of an 'algorithm:' cue, or to the default algorithm for NULL. */
bool lineup_of_cue(Lineup *lineup, const Cue *cue, const Instance *instance, Error *error);

/* Sets the lineup to the players that the instance names at a step. */
bool lineup_of_instance(Lineup *lineup, const Instance *instance, size_t step, Error *error);

/* Sets the lineup to the players that the screen opens with. */
bool lineup_to_watch(Lineup *lineup, const Instance *instance, Error *error);

/* Returns the index of the player, or the lineup's count if the player is not in it. */
size_t lineup_find(const Lineup *lineup, const Player *player);

#endif
