/* The command `run` packs each instance with each player, and reports the bins, the lower bounds
 * and the first violation of an invariant. The report is a table, CSV or JSON.
 *
 * LB1 is the total size in bins, and LB2 is the final value of d. The lower bound is the larger of
 * the two, rounded up. A lineup is a list of players. */
#include "chromabin/base/memory.h"
#include "chromabin/io/write/writers.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"

#include <stdlib.h>
#include <string.h>

/* These are one algorithm's sums over all the instances. */
typedef struct {
    const char *player;
    size_t instances, items, bins, lower;
} Total;

typedef struct {
    const Arguments *arguments;
    Table table;
    Total totals[PLAYER_LIMIT];
    size_t total_count;
    Condition *invariant; /* This is NULL if the user gave no invariant. */
    bool needs_csv_header, has_failure;
} Report;

static void add_header(Table *table, bool with_invariant)
{
    static const char *const headings[] = {
        "instance",    "algorithm",  "items",           "bins",          "LB1", "LB2",
        "lower bound", "bins/bound", "first violation", "your invariant"};
    enum { NUMERIC_COLUMNS = 0xFC }; /* The columns from "items" to "bins/bound" hold numbers. */
    *table = (Table){.columns = COUNT_OF(headings) - !with_invariant, .numeric = NUMERIC_COLUMNS};
    for (size_t i = 0; i < table->columns; i++)
        table_add(table, "%s", headings[i]);
}

static void add_ratio(Table *table, size_t bins, size_t lower)
{
    table_add(table, "%zu", lower);
    if (lower > 0)
        table_add(table, "%.3f", (double)bins / (double)lower);
    else
        table_add(table, "-");
}

static void add_row(Table *table, const RunResult *result)
{
    const Outcome *outcome = result->outcome;
    Text text = {0};
    ratio_write_short(&text, result->lb1);
    table_add(table, "%s", result->instance->name);
    table_add(table, "%s", result->player);
    table_add(table, "%zu", result->instance->count);
    table_add(table, "%zu", outcome->bins);
    table_add(table, "%s", text_string(&text));
    table_add(table, "%zu", result->lb2);
    add_ratio(table, outcome->bins, result->lower_bound);
    text_clear(&text);
    for (Invariant i = 0; i < INVARIANTS; i++)
        if (invariant_set_has(outcome->broken, i))
            text_add(&text, "%s%s", text.length > 0 ? ", " : "", invariant_name(i));
    if (outcome->broken)
        table_add(table, "item %zu (%s)", outcome->first_violation, text_string(&text));
    else if (instance_is_uncolored(result->instance))
        table_add(table, "does not apply: no colors");
    else if (outcome->sizes_matter_from > 0)
        table_add(table, "does not apply from item %zu", outcome->sizes_matter_from);
    else
        table_add(table, "none");
    if (result->failures && result->failures->count > 0)
        table_add(table, "fails at item %zu", failures_next(result->failures, 0));
    else if (result->failures)
        table_add(table, "holds");
    text_free(&text);
}

static void add_to_total(Report *report, const RunResult *result)
{
    size_t i = 0;
    while (i < report->total_count && strcmp(report->totals[i].player, result->player) != 0)
        i++;
    if (i == PLAYER_LIMIT)
        return;
    report->total_count = MAX(report->total_count, i + 1);
    Total *total = &report->totals[i];
    *total = (Total){result->player, total->instances + 1, total->items + result->instance->count,
                     total->bins + result->outcome->bins, total->lower + result->lower_bound};
}

static void add_totals(Report *report)
{
    Table *table = &report->table;
    for (const Total *total = report->totals; total < report->totals + report->total_count;
         total++) {
        if (total->instances < 2)
            continue;
        table_add(table, "total of %zu", total->instances);
        table_add(table, "%s", total->player);
        table_add(table, "%zu", total->items);
        table_add(table, "%zu", total->bins);
        table_add(table, "%s", "");
        table_add(table, "%s", "");
        add_ratio(table, total->bins, total->lower);
        while (table->count % table->columns > 0)
            table_add(table, "%s", "");
    }
}

static void report_result(Report *report, const RunResult *result)
{
    if (report->needs_csv_header)
        write_run_csv_header(stdout, report->invariant != NULL);
    report->needs_csv_header = false;
    if (report->arguments->values[OPTION_JSON]) {
        write_run_json(stdout, result);
    } else if (report->arguments->values[OPTION_CSV]) {
        /* Each row is written whole, so that parallel runs can share one pipe. */
        write_run_csv(stdout, result);
        fflush(stdout);
    } else {
        add_row(&report->table, result);
        add_to_total(report, result);
    }
}

/* Packs an instance and keeps only what the report needs. The user's invariant is judged on a full
 * history, which costs more than the outcome alone. */
static bool pack(const Report *report, const Player *player, const Instance *instance,
                 const Progress *progress, Outcome *outcome, Failures *failures, Error *error)
{
    PackMode mode = PACK_AND_JUDGE;
    if (report->invariant)
        mode = PACK_AND_RECORD;
    else if (report->arguments->values[OPTION_JSON])
        mode = PACK_ONLY;
    if (!player_pack(player, instance, mode, progress, outcome, error))
        return false;
    if (!report->invariant)
        return true;
    return failures_find(failures, report->invariant, outcome->history, progress, error);
}

static bool run_player(Report *report, Player player, RunResult result, Error *error)
{
    BinId *plan;
    if (!input_plan(report->arguments, result.instance, &player, &plan, error))
        return false;
    ProgressBar bar;
    Outcome outcome = {0};
    Failures failures = {0};
    bool ok = pack(report, &player, result.instance, bar_start(&bar), &outcome, &failures, error);
    result.failures = report->invariant ? &failures : NULL;
    bar_finish(&bar);
    result.player = player.name;
    result.outcome = &outcome;
    if (ok) {
        console_warn_of_code(&player, outcome.has_stray_lines);
        if (outcome.history)
            console_warn_of_bins(report->invariant, outcome.history);
        report_result(report, &result);
    }
    free(outcome.assignment);
    history_free(outcome.history);
    failures_free(&failures);
    free(plan);
    return ok;
}

static bool run_instance(Report *report, const Instance *instance, Error *error)
{
    Lineup lineup;
    if (!input_lineup(report->arguments, instance, &lineup, error))
        return false;
    SizePool pool = {0};
    RunResult result = {
        .instance = instance,
        .lb1 = {instance_load(instance, 0, instance->count, &pool), instance->capacity},
        .lb2 = discrepancy_lb2(instance, instance->count),
    };
    result.lower_bound = simple_lower_bound(result.lb1, result.lb2, instance->count);
    if (report->arguments->values[OPTION_CSV])
        console_note_reading(instance);
    else if (!report->arguments->values[OPTION_JSON] && instance->reading.length > 0)
        console_print(stdout, "%s: %s\n", instance->name, text_string(&instance->reading));
    for (size_t i = 0; i < lineup.count; i++) {
        Error failure = {0};
        if (run_player(report, lineup.players[i], result, &failure))
            continue;
        if (input_count(report->arguments) > 1)
            error_append(&failure, " (in %s)", instance->name);
        console_error(&failure);
        report->has_failure = true;
    }
    size_pool_free(&pool);
    return true;
}

static Status run(const Arguments *arguments, Error *error)
{
    Report report = {.arguments = arguments,
                     .needs_csv_header =
                         arguments->values[OPTION_CSV] && !arguments->values[OPTION_NO_HEADER]};
    /* The time limit is read here only to report a bad value early. */
    double seconds;
    bool ok = options_exclude(arguments, OPTION_JSON, OPTION_CSV, error) &&
              option_seconds(arguments, OPTION_TIME_LIMIT, &seconds, error) &&
              input_invariant(arguments, &report.invariant, error);
    add_header(&report.table, report.invariant != NULL);
    for (size_t input = 0; ok && input < MAX(input_count(arguments), 1) && !ferror(stdout);
         input++) {
        InstanceList list = {0};
        ok = input_read(arguments, input, &list, error);
        for (size_t i = 0; ok && i < list.count; i++)
            ok = run_instance(&report, list.instances[i], error);
        instance_list_free(&list);
    }
    if (ok)
        add_totals(&report);
    if (report.table.count > report.table.columns)
        table_print(&report.table, stdout);
    table_free(&report.table);
    condition_free(report.invariant);
    return status_of(ok && !report.has_failure);
}

const Command run_command = {
    .name = "run",
    .synopsis = "INPUT... [-a ALG[,ALG...]|all] [--json|--csv]",
    .summary = "compare algorithms by their bins and their first violation",
    .examples = "  chromabin run why-case-2 -a all\n"
                "  chromabin run tracks.csv --size-column Milliseconds --capacity 7200000\n"
                "  chromabin run *.cbp -a ff,bf --csv > results.csv\n",
    .options = INPUT_OPTIONS | WITH(ALGORITHM) | WITH(JSON) | WITH(CSV) | WITH(NO_HEADER) |
               WITH(TIME_LIMIT) | WITH(INVARIANT),
    .most_operands = SIZE_MAX,
    .run = run,
};
