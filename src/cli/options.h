/* These functions parse the command line and read the values of its options. All commands share one
 * list of options, and each command names the set that it takes. */
#ifndef CHROMABIN_CLI_OPTIONS_H
#define CHROMABIN_CLI_OPTIONS_H

#include "chromabin/base/error.h"
#include "chromabin/core/size.h"
#include "chromabin/players/player.h"
#include "io/read/columns.h"

#include <stdio.h>

/* The help lists the options in this order. src/cli/options.c has a row for each option. */
typedef enum {
    OPTION_ALGORITHM,
    OPTION_STEP,
    OPTION_STEPS,
    OPTION_VIEW,
    OPTION_OVERLAY,
    OPTION_QUIZ,
    OPTION_FORMAT,
    OPTION_SHOW,
    OPTION_ANSWERS,
    OPTION_ADVERSARY,
    OPTION_N,
    OPTION_RATIO,
    OPTION_AGAINST,
    OPTION_BREAK,
    OPTION_INVARIANT,
    OPTION_WORST,
    OPTION_GRID,
    OPTION_COLORS,
    OPTION_MAX_OPT,
    OPTION_MEMORY,
    OPTION_TIME_LIMIT,
    OPTION_D,
    OPTION_MIN_SIZE,
    OPTION_MAX_SIZE,
    OPTION_BURST,
    OPTION_BY,
    OPTION_LP,
    OPTION_FOLLOW,
    OPTION_ASCII,
    OPTION_NO_COLOR,
    OPTION_JSON,
    OPTION_CSV,
    OPTION_NO_HEADER,
    OPTION_LIKE_INPUT,
    OPTION_LETTERS,
    OPTION_SEED,
    OPTION_CAPACITY,
    OPTION_ZERO_SIZES,
    OPTION_INSTANCE,
    OPTION_LAYOUT,
    OPTION_COLOR_COLUMN,
    OPTION_SIZE_COLUMN,
    OPTION_COUNT_COLUMN,
    OPTION_NAME_COLUMN,
    OPTION_UNIT,
    OPTION_DECIMAL,
    OPTION_ENCODING,
    OPTION_HELP,
    OPTION_VERSION,
    OPTIONS
} Option;

typedef uint64_t OptionSet;

#define WITH(option) ((OptionSet)1 << OPTION_##option)
#define INPUT_OPTIONS                                                                              \
    (WITH(LETTERS) | WITH(CAPACITY) | WITH(COLOR_COLUMN) | WITH(SIZE_COLUMN) | WITH(INSTANCE) |    \
     WITH(ZERO_SIZES) | WITH(LAYOUT) | WITH(DECIMAL) | WITH(COUNT_COLUMN) | WITH(NAME_COLUMN) |    \
     WITH(UNIT) | WITH(ENCODING) | WITH(SEED))
#define SCREEN_OPTIONS                                                                             \
    (WITH(ASCII) | WITH(NO_COLOR) | WITH(TIME_LIMIT) | WITH(VIEW) | WITH(INVARIANT))

/* This holds every value of an option that may be given more than once. */
typedef struct {
    const char *values[PLAYER_LIMIT];
    size_t count;
} RepeatedOption;

typedef struct {
    /* A value is NULL if the option was not given, and "" for a flag. */
    const char *values[OPTIONS];
    RepeatedOption algorithms, invariants, breaks;
    char *const *operands;
    size_t operand_count;
    RuleCache *rules; /* This keeps the Lua rules that the arguments name. */
} Arguments;

bool options_parse(int argc, char **argv, Arguments *arguments, Error *error);
/* Fails if an option or an operand was given that the named command does not take. */
bool options_check(const Arguments *arguments, const char *command, OptionSet taken,
                   size_t most_operands, Error *error);
void options_print(FILE *out, OptionSet set);
/* Appends the options of the set that were given, as they would be typed. */
void options_write(Text *text, const Arguments *arguments, OptionSet set);
/* The next three functions leave the value as it is if the option was not given. */
bool option_number(const Arguments *arguments, Option option, uint64_t least, uint64_t most,
                   uint64_t *value, Error *error);
bool option_seconds(const Arguments *arguments, Option option, double *seconds, Error *error);
bool option_ratio(const Arguments *arguments, Option option, Ratio *ratio, Error *error);
/* Fails if the option was not given. */
bool option_required(const Arguments *arguments, Option option, Error *error);
/* Fails if both options were given. */
bool options_exclude(const Arguments *arguments, Option a, Option b, Error *error);

#endif
