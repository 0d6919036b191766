#include "chromabin/io/write/schedule.h"
#include "chromabin/players/match.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/pack_follow.h"

#include <stdlib.h>

static void print_schedule(const Arguments *arguments, const Instance *instance, SourceRows *rows,
                           const BinId *assignment)
{
    Schedule *schedule =
        schedule_open(stdout, instance, rows, arguments->values[OPTION_LIKE_INPUT] != NULL);
    Text remarks = {0};
    schedule_add_remarks(&remarks, schedule);
    if (remarks.length > 0)
        console_print(stderr, "%s: %s\n", instance->path, remarks.chars);
    if (!arguments->values[OPTION_NO_HEADER])
        schedule_write_header(schedule);
    for (size_t i = 0; i < instance->count && !ferror(stdout); i++)
        schedule_write_row(schedule, assignment[i]);
    text_free(&remarks);
    schedule_close(schedule);
}

/* Prints nothing unless every item has found its bin. */
static bool pack(const Arguments *arguments, const Instance *instance, SourceRows *rows,
                 Error *error)
{
    Player player;
    BinId *plan;
    console_note_reading(instance);
    if (!input_player(arguments, instance, &player, error) ||
        !input_plan(arguments, instance, &player, &plan, error))
        return false;
    Bar bar;
    Outcome outcome;
    bool ok = player_pack(&player, instance, PACK_ONLY, bar_start(&bar), &outcome, error);
    bar_finish(&bar);
    if (ok)
        console_warn_of_code(&player, outcome.has_stray_lines);
    if (ok)
        print_schedule(arguments, instance, rows, outcome.assignment);
    free(outcome.assignment);
    free(plan);
    return ok;
}

static Status run(const Arguments *arguments, Error *error)
{
    if (arguments->values[OPTION_FOLLOW])
        return status_of(pack_follow(arguments, error));
    SourceRows rows = {0};
    Instance *instance = input_read_with_rows(arguments, &rows, error);
    bool ok = instance && pack(arguments, instance, &rows, error);
    instance_free(instance);
    source_rows_free(&rows);
    return status_of(ok);
}

const Command pack_command = {
    .name = "pack",
    .synopsis = "INPUT [-a ALG] [--follow] [--like-input]",
    .summary = "print the items' own rows as CSV, with bin, position and start",
    .examples = "  chromabin pack radio -a opt\n"
                "  chromabin pack tracks.csv --capacity 2:00:00 > schedule.csv\n"
                "  tail -n +1 -f requests.csv | chromabin pack - --follow --capacity 1:00:00\n",
    .options = INPUT_OPTIONS | WITH(ALGORITHM) | WITH(FOLLOW) | WITH(NO_HEADER) | WITH(LIKE_INPUT) |
               WITH(TIME_LIMIT),
    .most_operands = 1,
    .run = run,
};
