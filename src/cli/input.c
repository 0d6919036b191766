/* This file has the steps that most commands share. It reads the instances that the command line
 * names, chooses the players, and records their runs, with a progress bar for long waits.
 *
 * An input is an operand or the value of --letters, and may hold several instances. A player is
 * whoever chooses the bins, and a lineup is a list of players. */
#include "cli/input.h"

#include "chromabin/base/memory.h"
#include "chromabin/io/read/input.h"
#include "chromabin/io/read/typed.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/players/match.h"
#include "cli/console.h"

#include <stdlib.h>
#include <string.h>

size_t input_count(const Arguments *arguments)
{
    return arguments->operand_count + (arguments->values[OPTION_LETTERS] != NULL);
}

ReadOptions input_options(const Arguments *arguments)
{
    const char *const *values = arguments->values;
    return (ReadOptions){
        .capacity = values[OPTION_CAPACITY],
        .color_column = values[OPTION_COLOR_COLUMN],
        .size_column = values[OPTION_SIZE_COLUMN],
        .count_column = values[OPTION_COUNT_COLUMN],
        .name_column = values[OPTION_NAME_COLUMN],
        .unit = values[OPTION_UNIT],
        .instance = values[OPTION_INSTANCE],
        .layout = values[OPTION_LAYOUT],
        .decimal = values[OPTION_DECIMAL],
        .encoding = values[OPTION_ENCODING],
        .zero_sizes = values[OPTION_ZERO_SIZES] != NULL,
    };
}

/* This is a Progress callback, whose context is a ProgressBar. */
static bool report_reading(void *context, const char *task, size_t done, size_t total)
{
    const ProgressBar *bar = context;
    if (strcmp(task, TASK_WAITING) != 0)
        return progress_report(&bar->progress, task, done, total);
    if (bar->is_terminal)
        console_print(stderr, "chromabin: waiting for the pipe to close; with --follow, 'view' and "
                              "'pack' take items as they come\n");
    return true;
}

static bool read_operand(const Arguments *arguments, const char *input, SourceRows *rows,
                         InstanceList *list, Error *error)
{
    ProgressBar bar;
    ReadOptions options = input_options(arguments);
    bar_start(&bar);
    options.progress = &(Progress){report_reading, &bar};
    options.rows = rows;
    bool ok = read_input(input, &options, list, error);
    bar_finish(&bar);
    /* A located error names its input, so it is printed without "chromabin:". */
    error->is_located = !ok;
    return ok;
}

static bool read_one_of(const Arguments *arguments, size_t index, SourceRows *rows,
                        InstanceList *list, Error *error)
{
    if (index >= input_count(arguments))
        return FAIL(error, "no input; give a file, '-' for standard input, a name from 'chromabin "
                           "list', or --letters bbwr");
    bool ok;
    if (index < arguments->operand_count)
        ok = read_operand(arguments, arguments->operands[index], rows, list, error);
    else
        ok = read_letters(arguments->values[OPTION_LETTERS], list, error);
    for (size_t i = 0; ok && i < list->count; i++)
        ok = option_number(arguments, OPTION_SEED, 0, INT64_MAX, &list->instances[i]->seed, error);
    return ok;
}

bool input_read(const Arguments *arguments, size_t index, InstanceList *list, Error *error)
{
    return read_one_of(arguments, index, NULL, list, error);
}

Instance *input_read_one(const Arguments *arguments, Error *error)
{
    return input_read_with_rows(arguments, NULL, error);
}

static Instance *take_first(InstanceList *list)
{
    Instance *instance = list->instances[0];
    list->instances[0] = NULL;
    if (list->count > 1)
        instance_note(instance, "the first of %zu instances; --instance picks another",
                      list->count);
    return instance;
}

Instance *input_read_with_rows(const Arguments *arguments, SourceRows *rows, Error *error)
{
    InstanceList list = {0};
    Instance *instance = NULL;
    if (input_count(arguments) > 1)
        error_set(error, "two inputs; give a file or --letters, not both");
    else if (read_one_of(arguments, 0, rows, &list, error))
        instance = take_first(&list);
    instance_list_free(&list);
    return instance;
}

/* Moves an input's first instance to `list`, or all its instances if they are bundled, as the parts
 * of the lecture are. */
static void move_instances(InstanceList *own, InstanceList *list)
{
    if (!bundled_named(own->instances[0]->path)) {
        instance_list_add(list, take_first(own));
        return;
    }
    for (size_t i = 0; i < own->count; i++) {
        if (!own->instances[i] || !bundled_named(own->instances[i]->path))
            return;
        instance_list_add(list, own->instances[i]);
        own->instances[i] = NULL;
    }
}

bool input_read_each(const Arguments *arguments, InstanceList *list, Error *error)
{
    if (arguments->operand_count > 0 && arguments->values[OPTION_LETTERS])
        return FAIL(error, "two inputs; give a file or --letters, not both");
    bool ok = true;
    for (size_t index = 0; ok && index < MAX(input_count(arguments), 1); index++) {
        InstanceList own = {0};
        ok = read_one_of(arguments, index, NULL, &own, error);
        if (ok)
            move_instances(&own, list);
        instance_list_free(&own);
    }
    return ok;
}

/* Chooses the players of -a, or else those that the instance names at step 0, or else the default
 * player. */
bool input_lineup(const Arguments *arguments, const Instance *instance, Lineup *lineup,
                  Error *error)
{
    *lineup = (Lineup){0};
    for (size_t i = 0; i < arguments->algorithms.count; i++)
        if (!lineup_add(lineup, arguments->algorithms.values[i], instance, arguments->rules, error))
            return false;
    if (lineup->count > 0)
        return true;
    return lineup_of_instance(lineup, instance, 0, error);
}

bool input_player(const Arguments *arguments, const Instance *instance, Player *player,
                  Error *error)
{
    Lineup lineup;
    if (!input_lineup(arguments, instance, &lineup, error))
        return false;
    *player = lineup.players[0];
    if (lineup.count != 1 && arguments->algorithms.count > 0)
        return FAIL(error, "this command follows one algorithm, and -a names %zu; give one",
                    lineup.count);
    return true;
}

bool input_step(const Arguments *arguments, const Instance *instance, size_t *step, Error *error)
{
    uint64_t value = *step;
    bool ok = option_number(arguments, OPTION_STEP, 0, instance->count, &value, error);
    *step = (size_t)value;
    return ok;
}

bool input_invariant(const Arguments *arguments, Condition **invariant, Error *error)
{
    *invariant = NULL;
    for (size_t i = 0; i < arguments->invariants.count; i++) {
        Condition *part = condition_new("the invariant", arguments->invariants.values[i], error);
        if (!part) {
            condition_free(*invariant);
            *invariant = NULL;
            return false;
        }
        *invariant = condition_join(*invariant, part);
    }
    return true;
}

/* Gives the player "opt" its plan, which is the bin of each item. The caller frees the plan, which
 * is NULL for any other player. */
bool input_plan(const Arguments *arguments, const Instance *instance, Player *player, BinId **plan,
                Error *error)
{
    double seconds = DEFAULT_TIME_LIMIT;
    *plan = NULL;
    if (!option_seconds(arguments, OPTION_TIME_LIMIT, &seconds, error))
        return false;
    if (player->kind != PLAYER_OPTIMUM)
        return true;
    ProgressBar bar;
    Optimum optimum = optimum_solve(instance, instance->count, seconds, bar_start(&bar));
    bar_finish(&bar);
    *plan = optimum.assignment;
    *player = optimum_player(&optimum, instance->count);
    if (optimum.lower < optimum.upper)
        console_print(
            stderr,
            "%s: no proof in %g s: OPT is between %zu and the %zu bins of the best packing found\n",
            instance->name, seconds, optimum.lower, optimum.upper);
    return true;
}

History *input_record(const Arguments *arguments, const Instance *instance, Player *player,
                      Error *error)
{
    BinId *plan;
    if (!input_plan(arguments, instance, player, &plan, error))
        return NULL;
    ProgressBar bar;
    History *history = player_record(player, instance, bar_start(&bar), error);
    bar_finish(&bar);
    if (history)
        console_warn_of_code(player, history->has_stray_lines);
    free(plan);
    player->plan = NULL;
    return history;
}
