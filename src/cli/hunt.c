#include "chromabin/theory/hunt.h"
#include "chromabin/core/cues.h"
#include "chromabin/core/presentation.h"
#include "chromabin/io/write/write_cbp.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/theory/hunt_program.h"
#include "cli/bar.h"
#include "cli/command.h"
#include "cli/input.h"

#include <string.h>

static const char *const targets[INVARIANTS] = {"main invariant", "secondary invariant", "bound"};

static bool choose_invariant(const char *name, Invariant *invariant, Error *error)
{
    for (*invariant = 0; *invariant < INVARIANTS; ++*invariant)
        if (strcmp(name, invariant_name(*invariant)) == 0)
            return true;
    return FAIL(error, "--break takes main, secondary or bound, not '%.40s'", name);
}

static bool choose_quarry(const Arguments *arguments, Quarry *quarry, Player *player, Error *error)
{
    uint64_t colors = 3, max_opt = 4, megabytes = 900, seed = DEFAULT_SEED;
    Instance *empty = instance_new("");
    Invariant invariant = INVARIANT_MAIN;
    bool ok = option_required(arguments, OPTION_ALGORITHM, error) &&
              input_player(arguments, empty, player, error) &&
              option_required(arguments, OPTION_BREAK, error) &&
              choose_invariant(arguments->values[OPTION_BREAK], &invariant, error) &&
              option_number(arguments, OPTION_COLORS, 1, HUNT_COLOR_LIMIT, &colors, error) &&
              option_number(arguments, OPTION_MAX_OPT, 1, HUNT_OPT_LIMIT, &max_opt, error) &&
              option_number(arguments, OPTION_MEMORY, 1, SIZE_MAX >> 21, &megabytes, error) &&
              option_number(arguments, OPTION_SEED, 0, INT64_MAX, &seed, error);
    instance_free(empty);
    *quarry = (Quarry){player->algorithm,           invariant, (size_t)colors, (size_t)max_opt,
                       (size_t)megabytes * 1000000, seed};
    return ok &&
           (player->algorithm || player->kind == PLAYER_PROGRAM ||
            FAIL(
                error,
                "hunt needs an online algorithm; name one from 'chromabin list', or exec:COMMAND"));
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

static Status hunt_algorithm(Quarry quarry, Error *error)
{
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

/* The title has no command in it, so that the file can be passed on. */
static void print_catch(const Catch *outcome, const char *what)
{
    Instance *instance = outcome->instance;
    Text text = {0};
    text_add(&text, "The program breaks the %s", what);
    instance_set_title(instance, text_string(&text));
    instance_add_cue(instance, 0, CUE_ALGORITHM, player_recording(0)->name);
    instance_add_cue(instance, 0, CUE_VIEW, VIEW_INSPECT);
    text_add(&text, " with these %zu item%s. This may not be the shortest such input.",
             instance->count, plural(instance->count));
    if (outcome->is_fickle)
        text_add(&text, " These are its moves in one run; in another it made different ones.");
    instance_add_cue(instance, 0, CUE_SAY, text_string(&text));
    write_cbp(stdout, instance);
    text_free(&text);
}

/* A program sees only the colors' numbers, so any distinct letters repeat the input. */
static void print_input_so_far(const Instance *instance)
{
    static const char letters[HUNT_COLOR_LIMIT + 1] = "bwrgyopcmadefhijklnqstuvxz";
    if (instance->count == 0)
        return;
    fputs("The input so far: --letters ", stderr);
    for (size_t i = 0; i < instance->count; i++)
        fputc(letters[instance->colors[i] - 1], stderr);
    fputc('\n', stderr);
}

static Status hunt_outsider(const Chase *chase, Error *error)
{
    Bar bar;
    Catch outcome = hunt_program(chase, bar_start(&bar), error);
    bar_finish(&bar);
    if (outcome.result == CHASE_ESCAPED) {
        fprintf(
            stderr,
            "Tried %zu input%s in %g s, with %zu color%s and OPT up to %zu, and found none where "
            "the program breaks the %s. This proves nothing; a higher --time-limit, --max-opt "
            "or --colors, or another --seed, may find one.\n",
            outcome.inputs, plural(outcome.inputs), chase->seconds, chase->colors,
            plural(chase->colors), chase->max_opt, targets[chase->invariant]);
        return STATUS_NEGATIVE;
    }
    if (outcome.result == CHASE_FOUND)
        print_catch(&outcome, targets[chase->invariant]);
    else
        print_input_so_far(outcome.instance);
    instance_free(outcome.instance);
    return status_of(outcome.result == CHASE_FOUND);
}

static Status run(const Arguments *arguments, Error *error)
{
    Quarry quarry;
    Player player = {0};
    double seconds = DEFAULT_TIME_LIMIT;
    if (!choose_quarry(arguments, &quarry, &player, error) ||
        !option_seconds(arguments, OPTION_TIME_LIMIT, &seconds, error))
        return STATUS_BAD;
    if (player.algorithm && arguments->values[OPTION_TIME_LIMIT])
        return status_of(FAIL(error, "--time-limit is for -a exec:COMMAND; the search of a "
                                     "built-in algorithm is bounded by --memory"));
    if (player.algorithm)
        return hunt_algorithm(quarry, error);
    player.silenced = true;
    return hunt_outsider(&(Chase){player, quarry.invariant, quarry.colors, quarry.max_opt,
                                  quarry.seed, .seconds = seconds},
                         error);
}

const Command hunt_command = {
    .name = "hunt",
    .synopsis = "-a ALG --break main|secondary|bound [--colors K] [--max-opt D]",
    .summary = "find a zero-size input that breaks an invariant",
    .examples = "  chromabin hunt -a greedy --break main | chromabin - -a greedy\n"
                "  chromabin hunt -a baf --break bound --max-opt 20\n"
                "  chromabin hunt -a 'exec:python3 mine.py' --break bound | chromabin -\n",
    .options = WITH(ALGORITHM) | WITH(BREAK) | WITH(COLORS) | WITH(MAX_OPT) | WITH(MEMORY) |
               WITH(SEED) | WITH(TIME_LIMIT),
    .run = run,
};
