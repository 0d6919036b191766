#include "chromabin/theory/hunt.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/write/write_cbp.h"
#include "cli/bar.h"
#include "cli/command.h"
#include "cli/input.h"

#include <string.h>

static bool choose_invariant(const char *name, Invariant *invariant, Error *error)
{
    for (*invariant = 0; *invariant < INVARIANTS; ++*invariant)
        if (strcmp(name, invariant_name(*invariant)) == 0)
            return true;
    return FAIL(error, "--break takes main, secondary or bound, not '%.40s'", name);
}

static bool choose_quarry(const Arguments *arguments, Quarry *quarry, Error *error)
{
    uint64_t colors = 3, max_opt = 4, megabytes = 900, seed = DEFAULT_SEED;
    Instance *empty = instance_new("");
    Player player = {0};
    Invariant invariant = INVARIANT_MAIN;
    bool ok = option_required(arguments, OPTION_ALGORITHM, error) &&
              input_player(arguments, empty, &player, error) &&
              option_required(arguments, OPTION_BREAK, error) &&
              choose_invariant(arguments->values[OPTION_BREAK], &invariant, error) &&
              option_number(arguments, OPTION_COLORS, 1, HUNT_COLOR_LIMIT, &colors, error) &&
              option_number(arguments, OPTION_MAX_OPT, 1, HUNT_OPT_LIMIT, &max_opt, error) &&
              option_number(arguments, OPTION_MEMORY, 1, SIZE_MAX >> 21, &megabytes, error) &&
              option_number(arguments, OPTION_SEED, 0, INT64_MAX, &seed, error);
    instance_free(empty);
    *quarry = (Quarry){player.algorithm,
                       invariant,
                       (size_t)colors,
                       (size_t)max_opt,
                       (size_t)megabytes * 1000000,
                       seed};
    return ok && (player.algorithm || FAIL(error, "hunt searches the states of a built-in online "
                                                  "algorithm; name one from 'chromabin list'"));
}

static void print_find(Instance *instance, const Quarry *quarry, const char *what)
{
    Text text = {0};
    text_add(&text, "%s breaks the %s", quarry->algorithm->name, what);
    instance_set_title(instance, text_string(&text));
    instance_add_cue(instance, 0, CUE_ALGORITHM, quarry->algorithm->name);
    text_add(&text,
             " with these %zu items. No input of %zu colors with OPT up to %zu does it in fewer.",
             instance->count, quarry->colors, quarry->max_opt);
    instance_add_cue(instance, 0, CUE_SAY, text_string(&text));
    write_cbp(stdout, instance);
    text_free(&text);
}

static Status run(const Arguments *arguments, Error *error)
{
    static const char *const targets[] = {"main invariant", "secondary invariant", "bound"};
    Quarry quarry;
    if (!choose_quarry(arguments, &quarry, error))
        return STATUS_BAD;
    Bar bar;
    Hunt outcome = hunt(&quarry, bar_start(&bar));
    bar_finish(&bar);
    if (outcome.result == HUNT_TOO_LARGE)
        return status_of(FAIL(
            error,
            "the search is too large for its memory limit of %zu MB, and stopped undecided after "
            "%zu states, at inputs of %zu items; lower --max-opt or --colors, or raise --memory",
            quarry.memory / 1000000, outcome.states, outcome.depth + 1));
    if (outcome.result == HUNT_CLEARED) {
        fprintf(stderr,
                "Searched every reachable state (%zu) with %zu color%s and OPT up to %zu, and "
                "found none where %s breaks the %s.\n",
                outcome.states, quarry.colors, plural(quarry.colors), quarry.max_opt,
                quarry.algorithm->name, targets[quarry.invariant]);
        return STATUS_NEGATIVE;
    }
    print_find(outcome.instance, &quarry, targets[quarry.invariant]);
    instance_free(outcome.instance);
    return STATUS_DONE;
}

const Command hunt_command = {
    .name = "hunt",
    .synopsis = "-a ALG --break main|secondary|bound [--colors K] [--max-opt D]",
    .summary = "find a shortest zero-size input that breaks an invariant",
    .examples = "  chromabin hunt -a greedy --break main | chromabin - -a greedy\n"
                "  chromabin hunt -a baf --break bound --max-opt 6\n",
    .options =
        WITH(ALGORITHM) | WITH(BREAK) | WITH(COLORS) | WITH(MAX_OPT) | WITH(MEMORY) | WITH(SEED),
    .run = run,
};
