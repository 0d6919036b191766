/* From the arguments to instances and players. */
#ifndef CHROMABIN_CLI_INPUT_H
#define CHROMABIN_CLI_INPUT_H

#include "chromabin/core/history.h"
#include "chromabin/core/instance.h"
#include "chromabin/io/read/options.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/condition.h"
#include "cli/options.h"

/* The input options that were given. */
ReadOptions input_options(const Arguments *arguments);
/* The operands and --letters. */
size_t input_count(const Arguments *arguments);
/* All the instances of one of them. */
bool input_read(const Arguments *arguments, size_t index, InstanceList *list, Error *error);
/* The instance of a command that takes one; of a file with many, the first. NULL on failure. */
Instance *input_read_one(const Arguments *arguments, Error *error);
/* The same of each input, but all the parts of the lecture. The caller frees the list. */
bool input_read_each(const Arguments *arguments, InstanceList *list, Error *error);
/* The same as for one, and fills `rows`, which the caller frees. */
Instance *input_read_with_rows(const Arguments *arguments, SourceRows *rows, Error *error);
/* The players of -a, else those that the file names, else the default. */
bool input_lineup(const Arguments *arguments, const Instance *instance, Lineup *lineup,
                  Error *error);
bool input_player(const Arguments *arguments, const Instance *instance, Player *player,
                  Error *error);
/* --step, which must be within the instance. */
bool input_step(const Arguments *arguments, const Instance *instance, size_t *step, Error *error);
/* Gives "opt" its plan, which the caller frees; other players get none. If the plan is not proved
 * optimal, the player is renamed to say so. */
bool input_plan(const Arguments *arguments, const Instance *instance, Player *player, BinId **plan,
                Error *error);
/* A player's whole run, by its plan if it needs one. The caller frees it; NULL on failure. */
History *input_record(const Arguments *arguments, const Instance *instance, Player *player,
                      Error *error);

/* Sets NULL if there is no --invariant. The caller frees it. */
bool input_invariant(const Arguments *arguments, Condition **invariant, Error *error);

#endif
