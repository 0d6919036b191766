/* These functions turn the command line into instances, players and invariants. An input is an
 * operand, which names a file or a bundled instance, or the value of --letters. One input may hold
 * several instances. */
#ifndef CHROMABIN_CLI_INPUT_H
#define CHROMABIN_CLI_INPUT_H

#include "chromabin/core/history.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/condition.h"
#include "cli/options.h"

/* Returns the options that say how an input is to be read. */
ReadOptions input_options(const Arguments *arguments);
/* Returns the number of inputs, which are the operands and --letters. */
size_t input_count(const Arguments *arguments);
/* Reads all the instances of the input with that index. */
bool input_read(const Arguments *arguments, size_t index, InstanceList *list, Error *error);
/* Reads the instance of a command that takes only one. Of a file with many instances it returns the
 * first. Returns NULL on failure. */
Instance *input_read_one(const Arguments *arguments, Error *error);
/* Reads the first instance of each input, but all the parts of the lecture. The caller frees the
 * list. */
bool input_read_each(const Arguments *arguments, InstanceList *list, Error *error);
/* Works as input_read_one() does, and also fills `rows`, which the caller frees. */
Instance *input_read_with_rows(const Arguments *arguments, SourceRows *rows, Error *error);
/* Chooses the players that -a names, or else the players that the file names, or else the default
 * player. */
bool input_lineup(const Arguments *arguments, const Instance *instance, Lineup *lineup,
                  Error *error);
/* Chooses the player of a command that takes only one. */
bool input_player(const Arguments *arguments, const Instance *instance, Player *player,
                  Error *error);
/* Reads --step, which must be within the instance. Leaves `step` as it is if the option was not
 * given. */
bool input_step(const Arguments *arguments, const Instance *instance, size_t *step, Error *error);
/* Gives the player "opt" its plan, which is the bin of each item. The caller frees the plan, and
 * other players get none. If the plan is not proved optimal, the player is renamed to say so. */
bool input_plan(const Arguments *arguments, const Instance *instance, Player *player, BinId **plan,
                Error *error);
/* Records a player's whole run, after making its plan if it needs a plan. The caller frees the
 * history. Returns NULL on failure. */
History *input_record(const Arguments *arguments, const Instance *instance, Player *player,
                      Error *error);

/* Joins every --invariant into one condition, which the caller frees. Sets NULL if there is no
 * --invariant. */
bool input_invariant(const Arguments *arguments, Condition **invariant, Error *error);

#endif
