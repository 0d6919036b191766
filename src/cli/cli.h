/* What the commands share. A new command is a file that defines a Command, and a row in main.c. */
#ifndef CHROMABIN_CLI_CLI_H
#define CHROMABIN_CLI_CLI_H

#include "chromabin/io/read/read.h"
#include "chromabin/players/player.h"

#include <stdio.h>

typedef enum { STATUS_DONE = 0, STATUS_NEGATIVE = 1, STATUS_BAD = 2 } Status;

/* The order is that of the help; src/cli/options.c has a row for each. */
typedef enum {
    OPTION_ALGORITHM,
    OPTION_STEP,
    OPTION_N,
    OPTION_D,
    OPTION_JSON,
    OPTION_CSV,
    OPTION_NO_HEADER,
    OPTION_LP,
    OPTION_TIME_LIMIT,
    OPTION_FORMAT,
    OPTION_VIEW,
    OPTION_OVERLAY,
    OPTION_QUIZ,
    OPTION_ADVERSARY,
    OPTION_AGAINST,
    OPTION_BREAK,
    OPTION_COLORS,
    OPTION_MAX_OPT,
    OPTION_MEMORY,
    OPTION_MIN_SIZE,
    OPTION_MAX_SIZE,
    OPTION_BURST,
    OPTION_SEED,
    OPTION_LETTERS,
    OPTION_CAPACITY,
    OPTION_COLOR_COLUMN,
    OPTION_SIZE_COLUMN,
    OPTION_INSTANCE,
    OPTION_ZERO_SIZES,
    OPTION_LAYOUT,
    OPTION_DECIMAL,
    OPTION_ASCII,
    OPTION_NO_COLOR,
    OPTION_HELP,
    OPTION_VERSION,
    OPTIONS
} Option;

typedef uint64_t OptionSet;

#define WITH(option) ((OptionSet)1 << OPTION_##option)
#define INPUT_OPTIONS                                                                              \
    (WITH(LETTERS) | WITH(CAPACITY) | WITH(COLOR_COLUMN) | WITH(SIZE_COLUMN) | WITH(INSTANCE) |    \
     WITH(ZERO_SIZES) | WITH(LAYOUT) | WITH(DECIMAL) | WITH(SEED))
#define SCREEN_OPTIONS (WITH(ASCII) | WITH(NO_COLOR) | WITH(TIME_LIMIT) | WITH(VIEW))

typedef struct {
    const char *values[OPTIONS];          /* NULL if not given; "" for a flag */
    const char *algorithms[PLAYER_LIMIT]; /* each -a */
    size_t algorithm_count;
    char *const *operands;
    size_t operand_count;
} Arguments;

typedef struct {
    const char *name;
    const char *synopsis; /* after the name */
    const char *summary;
    const char *examples;
    OptionSet options;
    size_t most_operands;
    /* Sets the error if it returns STATUS_BAD. */
    Status (*run)(const Arguments *arguments, Error *error);
    void (*more_help)(FILE *out); /* may be NULL */
} Command;

extern const Command view_command, run_command, trace_command, opt_command, gen_command,
    adversary_command, hunt_command, verify_command, play_command, export_command, list_command;

static inline Status status_of(bool ok)
{
    return ok ? STATUS_DONE : STATUS_BAD;
}

/* options.c */

bool options_parse(int argc, char **argv, Arguments *arguments, Error *error);
/* Fails if an option was given that the command does not take. */
bool options_check(const Arguments *arguments, const Command *command, Error *error);
void options_print(FILE *out, OptionSet set);
/* Appends those of the set that were given, as they would be typed. */
void options_write(Text *text, const Arguments *arguments, OptionSet set);
/* These leave the value as it is if the option was not given. */
bool option_number(const Arguments *arguments, Option option, uint64_t least, uint64_t most,
                   uint64_t *value, Error *error);
bool option_seconds(const Arguments *arguments, Option option, double *seconds, Error *error);
bool option_ratio(const Arguments *arguments, Option option, Ratio *ratio, Error *error);
bool option_required(const Arguments *arguments, Option option, Error *error);
bool options_exclude(const Arguments *arguments, Option a, Option b, Error *error);

/* input.c */

/* The operands and --letters. */
size_t input_count(const Arguments *arguments);
/* All the instances of one of them. */
bool input_read(const Arguments *arguments, size_t index, InstanceList *list, Error *error);
/* The instance of a command that takes one; of a file with many, the first. NULL on failure. */
Instance *input_read_one(const Arguments *arguments, Error *error);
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
/* The whole run of the one player of a command. The caller frees it; NULL on failure. */
History *input_record(const Arguments *arguments, const Instance *instance, Player *player,
                      Error *error);

/* console.c */

/* Prints text that may come from a user: no control characters, and ASCII unless the locale is
 * UTF-8. */
void console_print(FILE *out, const char *format, ...) PRINTF_LIKE(2);
/* Tells on standard error how an instance was read, if there is anything to tell. */
void console_note_reading(const Instance *instance);

/* A progress bar on standard error, if that is a terminal and the wait passes half a second. */
typedef struct {
    Progress progress;
    double next_drawing;
    bool visible, is_terminal;
    bool catches_interrupt;
} Bar;

/* The bar must stay where it is until bar_finish(). */
const Progress *bar_start(Bar *bar);
/* Until bar_finish(), Ctrl-C stops the work instead of the program. */
void bar_catch_interrupt(Bar *bar);
void bar_finish(Bar *bar);

/* table.c */

/* Set `columns` and `numeric`, zero the rest, and add the cells row by row. */
typedef struct {
    size_t columns;
    unsigned numeric; /* a bit for each column that is aligned right */
    char **cells;
    size_t count, allocated;
} Table;

void table_add(Table *table, const char *format, ...) PRINTF_LIKE(2);
void table_print(const Table *table, FILE *out);
void table_free(Table *table);

#endif
