#include "chromabin/theory/hunt.h"
#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/core/presentation.h"
#include "chromabin/io/write/write_cbp.h"
#include "chromabin/io/write/write_csv.h"
#include "chromabin/optimum/optimum.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"
#include "cli/text_table.h"

#define ZERO_SIZES_ONLY "Only items of size zero were tried."

static bool choose_invariant(const Arguments *arguments, Hunt *hunt, Error *error)
{
    const char *name = arguments->values[OPTION_BREAK];
    if (!options_exclude(arguments, OPTION_BREAK, OPTION_INVARIANT, error))
        return false;
    if (arguments->values[OPTION_INVARIANT])
        return input_invariant(arguments, &hunt->own, error);
    if (!name)
        return FAIL(error,
                    "--break WHAT is missing: main, secondary or bound; or give --invariant EXPR");
    for (hunt->invariant = 0; hunt->invariant < INVARIANTS; hunt->invariant++)
        if (strcmp(name, invariant_name(hunt->invariant)) == 0)
            return true;
    return FAIL(error, "--break takes main, secondary or bound, not '%.40s'", name);
}

static bool choose_limits(const Arguments *arguments, Hunt *hunt, Error *error)
{
    uint64_t colors = 3, max_opt = 4, megabytes = 900;
    bool ok = option_number(arguments, OPTION_COLORS, 1, HUNT_COLOR_LIMIT, &colors, error) &&
              option_number(arguments, OPTION_MAX_OPT, 1, HUNT_OPT_LIMIT, &max_opt, error) &&
              option_number(arguments, OPTION_MEMORY, 1, SIZE_MAX >> 21, &megabytes, error) &&
              option_number(arguments, OPTION_SEED, 0, INT64_MAX, &hunt->seed, error) &&
              option_seconds(arguments, OPTION_TIME_LIMIT, &hunt->seconds, error);
    hunt->colors = (size_t)colors;
    hunt->max_opt = (size_t)max_opt;
    hunt->memory = (size_t)megabytes * 1000000;
    return ok;
}

/* Those of -a, then each operand as a rule's file. */
static bool choose_players(const Arguments *arguments, Lineup *lineup, Error *error)
{
    Instance *empty = instance_new("");
    bool ok = (arguments->algorithm_count == 0 && arguments->operand_count > 0) ||
              (option_required(arguments, OPTION_ALGORITHM, error) &&
               input_lineup(arguments, empty, lineup, error));
    instance_free(empty);
    for (size_t i = 0; ok && i < arguments->operand_count; i++) {
        Text name = {0};
        text_add(&name, RULE_PREFIX "%s", arguments->operands[i]);
        ok = lineup_add_rule(lineup, name.chars, name.length, arguments->rules, error);
        text_free(&name);
    }
    bool has_code = false;
    for (size_t i = 0; ok && i < lineup->count; i++) {
        has_code |= player_runs_code(&lineup->players[i]);
        ok = lineup->players[i].algorithm || player_runs_code(&lineup->players[i]) ||
             FAIL(error, "hunt needs an online algorithm; name one from 'chromabin list', "
                         "rule:FILE or exec:COMMAND");
    }
    return ok && (has_code || !arguments->values[OPTION_TIME_LIMIT] ||
                  FAIL(error, "--time-limit is for rules and programs; the search of a built-in "
                              "algorithm is bounded by --memory"));
}

static const char *target_of(const Hunt *hunt)
{
    static const char *const targets[INVARIANTS] = {"the main invariant", "the secondary invariant",
                                                    "the bound"};
    return hunt->own ? "your invariant" : targets[hunt->invariant];
}

/* No command or file is named, so that a find can be passed on. */
static const char *subject_of(const Hunt *hunt)
{
    return hunt->player.algorithm ? hunt->player.name
           : hunt->player.rule    ? "the rule"
                                  : "the program";
}

static bool is_program(const Hunt *hunt)
{
    return hunt->player.kind == PLAYER_PROGRAM;
}

/* A player sees only the colors' numbers, so any distinct letters repeat the input. */
static void write_letters(Text *text, const Instance *instance)
{
    static const char letters[HUNT_COLOR_LIMIT + 1] = "bwrgyopcmadefhijklnqstuvxz";
    for (size_t i = 0; instance && i < instance->count; i++)
        text_add(text, "%c", letters[instance->colors[i] - 1]);
}

static void write_range(Text *text, const Hunt *hunt)
{
    text_add(text, "%zu color%s and OPT up to %zu", hunt->colors, plural(hunt->colors),
             hunt->max_opt);
}

static void write_find(Text *text, const Hunt *hunt, const HuntResult *result)
{

    if (is_program(hunt)) {
        text_add(text, "This may not be the shortest such input.");
        if (result->is_fickle)
            text_add(text, " These are its moves in one run; in another it made different ones.");
    } else {
        text_add(text, "No input of %zu color%s with OPT up to %zu does it in fewer.", hunt->colors,
                 plural(hunt->colors), hunt->max_opt);
    }
}

/* For any verdict but HUNT_FAILED. */
static void write_verdict(Text *text, const Hunt *hunt, const HuntResult *result)
{
    if (result->verdict == HUNT_FOUND) {
        write_find(text, hunt, result);
    } else if (result->verdict == HUNT_CLEARED || is_program(hunt)) {
        if (is_program(hunt))
            text_add(text, "Tried %zu input%s in %g s, with ", result->searched,
                     plural(result->searched), hunt->seconds);
        else
            text_add(text, "Searched every reachable state (%zu) with ", result->searched);
        write_range(text, hunt);
        text_add(text, ", and found none where %s breaks %s.", subject_of(hunt), target_of(hunt));
        if (is_program(hunt))
            text_add(text, " This proves nothing; a higher --time-limit, --max-opt or --colors, or "
                           "another --seed, may find one.");
    } else {
        text_add(text, "The search is too large for its memory limit of %zu MB",
                 hunt->memory / 1000000);
        if (hunt->seconds > 0)
            text_add(text, " or its %g s", hunt->seconds);
        text_add(text, ", and stopped undecided after %zu states, at inputs of %zu items; %s.",
                 result->searched, result->depth + 1,
                 result->depth >= UINT8_MAX && hunt->player.rule
                     ? "the rule may open bins without end"
                     : "lower --max-opt or --colors, or raise --memory");
    }
    text_add(text, " " ZERO_SIZES_ONLY);
}

static void print_find(const Hunt *hunt, const HuntResult *result)
{
    Instance *instance = result->instance;
    Text text = {0};
    text_add(&text, "%s breaks %s", subject_of(hunt), target_of(hunt));
    if (!hunt->player.algorithm)
        text.chars[0] = 'T';
    /* The title stays on show when the rule has been mended. */
    instance_set_title(instance,
                       hunt->player.rule ? "Items that once broke a rule" : text_string(&text));
    instance_add_cue(instance, 0, CUE_ALGORITHM,
                     (hunt->player.algorithm ? &hunt->player : player_recording(0))->name);
    if (!hunt->player.algorithm && !hunt->own)
        instance_add_cue(instance, 0, CUE_VIEW, VIEW_INSPECT);
    text_add(&text, " with these %zu item%s. ", instance->count, plural(instance->count));
    write_verdict(&text, hunt, result);
    instance_add_cue(instance, 0, CUE_SAY, text_string(&text));
    if (hunt->own) {
        text_clear(&text);
        text_add(&text, "The invariant that was hunted fails here, ");
        example_write(&text, hunt->own, &result->example, instance);
        text_add(&text, ".");
        instance_add_cue(instance, instance->count, CUE_VIEW, VIEW_INSPECT);
        instance_add_cue(instance, instance->count, CUE_SAY, text_string(&text));
    }
    write_cbp(stdout, instance);
    text_free(&text);
}

/* Of one player: a file to open, or else words. */
static void print_result(const Hunt *hunt, const HuntResult *result, const Error *error)
{
    Text text = {0};
    if (result->verdict == HUNT_FOUND) {
        print_find(hunt, result);
    } else if (result->verdict == HUNT_FAILED) {
        write_letters(&text, result->instance);
        if (text.length > 0)
            console_print(stderr, "The input so far: --letters %s\n", text.chars);
        console_error(error);
    } else {
        write_verdict(&text, hunt, result);
        console_print(stderr, "%s\n", text_string(&text));
    }
    text_free(&text);
}

static const char *const headings[] = {"algorithm", "verdict", "items", "letters", "detail"};

/* Adds to the table, or prints CSV if there is none. */
static void add_cells(Table *table, const char *const *cells)
{
    for (size_t i = 0; table && i < COUNT_OF(headings); i++)
        table_add(table, "%s", cells[i]);
    if (!table)
        write_csv_row(stdout, cells, COUNT_OF(headings));
    fflush(stdout);
}

static void add_row(Table *table, const Hunt *hunt, const HuntResult *result, const Error *error)
{
    static const char *const verdicts[] = {[HUNT_FOUND] = "broken",
                                           [HUNT_CLEARED] = "cleared",
                                           [HUNT_UNDECIDED] = "undecided",
                                           [HUNT_FAILED] = "failed"};
    Text items = {0}, letters = {0}, detail = {0};
    write_letters(&letters, result->instance);
    if (letters.length > 0)
        text_add(&items, "%zu", letters.length);
    if (result->verdict == HUNT_FAILED)
        text_add(&detail, "%s", error->message);
    else if (!table || result->verdict == HUNT_UNDECIDED)
        write_verdict(&detail, hunt, result);
    add_cells(table,
              (const char *[]){hunt->player.name, verdicts[result->verdict], text_string(&items),
                               text_string(&letters), text_string(&detail)});
    text_free(&items);
    text_free(&letters);
    text_free(&detail);
}

/* A program is always left undecided if nothing is found, so that is no failure. */
static Status status_of_result(const Hunt *hunt, const HuntResult *result)
{
    if (result->verdict == HUNT_CLEARED || (result->verdict == HUNT_UNDECIDED && is_program(hunt)))
        return STATUS_NEGATIVE;
    return status_of(result->verdict == HUNT_FOUND);
}

static Status hunt_all(const Arguments *arguments, const Hunt *limits, const Lineup *lineup)
{
    bool has_rows = lineup->count > 1 || arguments->values[OPTION_CSV];
    Table rows = {.columns = COUNT_OF(headings), .numeric = 1 << 2},
          *table = arguments->values[OPTION_CSV] ? NULL : &rows;
    if (has_rows && (table || !arguments->values[OPTION_NO_HEADER]))
        add_cells(table, headings);
    Status all = STATUS_NEGATIVE;
    for (size_t i = 0; i < lineup->count && !ferror(stdout); i++) {
        Hunt hunt = *limits;
        hunt.player = lineup->players[i];
        hunt.player.silenced = true;
        if (is_program(&hunt) && !arguments->values[OPTION_TIME_LIMIT])
            hunt.seconds = DEFAULT_TIME_LIMIT;
        Bar bar;
        Error error = {0};
        HuntResult result = hunt_run(&hunt, bar_start(&bar), &error);
        bar_finish(&bar);
        if (has_rows)
            add_row(table, &hunt, &result, &error);
        else
            print_result(&hunt, &result, &error);
        Status status = status_of_result(&hunt, &result);
        all = all == STATUS_BAD || status == STATUS_NEGATIVE ? all : status;
        instance_free(result.instance);
    }
    if (has_rows && table) {
        table_print(table, stdout);
        Text range = {0};
        write_range(&range, limits);
        printf("\nAgainst %s, for %s. " ZERO_SIZES_ONLY "\n", target_of(limits), range.chars);
        text_free(&range);
    }
    table_free(&rows);
    return all;
}

static Status run(const Arguments *arguments, Error *error)
{
    Hunt limits = {.seed = DEFAULT_SEED};
    Lineup lineup = {0};
    Status status = choose_players(arguments, &lineup, error) &&
                            choose_invariant(arguments, &limits, error) &&
                            choose_limits(arguments, &limits, error)
                        ? hunt_all(arguments, &limits, &lineup)
                        : STATUS_BAD;
    condition_free(limits.own);
    return status;
}

const Command hunt_command = {
    .name = "hunt",
    .synopsis = "-a ALG|RULE... --break WHAT|--invariant EXPR [--csv]",
    .summary = "find a zero-size input that breaks an invariant",
    .examples = "  chromabin hunt -a greedy --break main | chromabin - -a greedy\n"
                "  chromabin hunt -a rule:mine.lua --break bound --max-opt 20\n"
                "  chromabin hunt -a baf --invariant 'n[c] <= d' | chromabin -\n"
                "  chromabin hunt class/*.lua --break bound --csv > marks.csv\n",
    .options = WITH(ALGORITHM) | WITH(BREAK) | WITH(INVARIANT) | WITH(COLORS) | WITH(MAX_OPT) |
               WITH(MEMORY) | WITH(SEED) | WITH(TIME_LIMIT) | WITH(CSV) | WITH(NO_HEADER),
    .most_operands = SIZE_MAX,
    .run = run,
};
