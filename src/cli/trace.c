/* The command `trace` prints one line of JSON for each step of a run, with the move, its reason and
 * the state of the invariants. */
#include "chromabin/io/write/writers.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"

static bool trace(const Arguments *arguments, const Instance *instance, Condition *invariant,
                  Error *error)
{
    Player player;
    console_note_reading(instance);
    if (!input_player(arguments, instance, &player, error))
        return false;
    History *history = input_record(arguments, instance, &player, error);
    /* These are the steps at which the user's invariant fails. */
    Failures failures = {0};
    ProgressBar bar;
    bar_start(&bar);
    bool ok = history != NULL;
    if (ok && invariant)
        ok = failures_find(&failures, invariant, history, &bar.progress, error);
    bar_finish(&bar);
    if (ok && invariant)
        console_warn_of_bins(invariant, history);
    if (ok)
        write_trace_json(stdout, history, &player, invariant ? &failures : NULL);
    failures_free(&failures);
    history_free(history);
    return ok;
}

static Status run(const Arguments *arguments, Error *error)
{
    Condition *invariant;
    if (!input_invariant(arguments, &invariant, error))
        return STATUS_BAD;
    Instance *instance = input_read_one(arguments, error);
    bool ok = instance && trace(arguments, instance, invariant, error);
    instance_free(instance);
    condition_free(invariant);
    return status_of(ok);
}

const Command trace_command = {
    .name = "trace",
    .synopsis = "INPUT [-a ALG] [--invariant EXPR]",
    .summary = "print each step of a run as JSON, with its reason and invariants",
    .examples = "  chromabin trace --letters bbwr -a baf\n"
                "  chromabin trace why-case-2 -a greedy | jq 'select(.main == false) | .step'\n",
    .options = INPUT_OPTIONS | WITH(ALGORITHM) | WITH(INVARIANT) | WITH(JSON) | WITH(TIME_LIMIT),
    .unlisted = WITH(JSON),
    .most_operands = 1,
    .run = run,
};
