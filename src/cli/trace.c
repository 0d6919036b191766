#include "chromabin/io/write/write_json.h"
#include "cli/command.h"
#include "cli/input.h"

static Status run(const Arguments *arguments, Error *error)
{
    Instance *instance = input_read_one(arguments, error);
    Player player;
    History *history = instance ? input_record(arguments, instance, &player, error) : NULL;
    Status status = status_of(history != NULL);
    if (history)
        write_trace_json(stdout, history, &player);
    history_free(history);
    instance_free(instance);
    return status;
}

const Command trace_command = {
    .name = "trace",
    .synopsis = "INPUT [-a ALG]",
    .summary = "print each step, with its reason and invariants, as JSON",
    .examples = "  chromabin trace --letters bbwr -a baf\n"
                "  chromabin trace why-case-2 -a greedy | jq 'select(.main == false) | .step'\n",
    .options = INPUT_OPTIONS | WITH(ALGORITHM) | WITH(JSON) | WITH(TIME_LIMIT),
    .most_operands = 1,
    .run = run,
};
