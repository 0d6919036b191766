/* The command `hunt` searches for an input on which a player breaks an invariant, or uses the most
 * bins. For one player it prints the input as a .cbp file. For several players, or with --csv, it
 * prints a row for each player. The search itself is in src/theory/hunt.
 *
 * A player is a built-in algorithm, a rule in Lua or an outside program, and a lineup is a list of
 * players. `hunt->own` is the user's own invariant from --invariant, or NULL. Sizes are multiples
 * of 1/`grid`, or all zero if `grid` is 0. */
#include "chromabin/theory/hunt.h"
#include "chromabin/base/memory.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/optimum/optimum.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"

#include <inttypes.h>

static bool choose_goal(const Arguments *arguments, Hunt *hunt, Error *error)
{
    hunt->seeks_worst = arguments->values[OPTION_WORST] != NULL;
    if (!options_exclude(arguments, OPTION_BREAK, OPTION_INVARIANT, error) ||
        !options_exclude(arguments, OPTION_WORST, OPTION_BREAK, error) ||
        !options_exclude(arguments, OPTION_WORST, OPTION_INVARIANT, error) ||
        !input_invariant(arguments, &hunt->own, error))
        return false;
    for (size_t i = 0; i < arguments->breaks.count; i++) {
        const char *name = arguments->breaks.values[i];
        Invariant invariant = 0;
        while (invariant < INVARIANTS && strcmp(name, invariant_name(invariant)) != 0)
            invariant++;
        if (invariant == INVARIANTS)
            return FAIL(error, "--break takes main, secondary or bound, not '%.40s'", name);
        hunt->invariants |= (InvariantSet)(1 << invariant);
    }
    if (hunt->invariants && arguments->values[OPTION_GRID])
        return FAIL(error, "--break is for zero sizes; with --grid give --worst, or an --invariant "
                           "like 'used <= 2*lb1 + d'");
    if (!hunt->invariants && !hunt->own && !hunt->seeks_worst)
        return FAIL(error, "--break WHAT is missing: main, secondary or bound; or give --invariant "
                           "EXPR, or --worst");
    return true;
}

static bool choose_limits(const Arguments *arguments, Hunt *hunt, Error *error)
{
    uint64_t colors = 3, max_opt = 4, grid = 0, megabytes = HUNT_MEGABYTES;
    const uint64_t most_megabytes = SIZE_MAX >> 21; /* The bytes then fit in a size_t. */
    bool ok = option_number(arguments, OPTION_COLORS, 1, HUNT_COLOR_LIMIT, &colors, error) &&
              option_number(arguments, OPTION_MAX_OPT, 1, HUNT_OPT_LIMIT, &max_opt, error) &&
              option_number(arguments, OPTION_GRID, 1, HUNT_GRID_LIMIT, &grid, error) &&
              option_number(arguments, OPTION_MEMORY, 1, most_megabytes, &megabytes, error) &&
              option_number(arguments, OPTION_SEED, 0, INT64_MAX, &hunt->seed, error) &&
              option_seconds(arguments, OPTION_TIME_LIMIT, &hunt->seconds, error);
    hunt->colors = (size_t)colors;
    hunt->max_opt = (size_t)max_opt;
    hunt->grid = (size_t)grid;
    hunt->memory = (size_t)megabytes * 1000000;
    return ok;
}

/* Chooses the players that -a names. The option may be left out if there are operands, which are
 * files of Lua rules. */
static bool choose_players(const Arguments *arguments, Lineup *lineup, Error *error)
{
    if (arguments->algorithms.count == 0 && arguments->operand_count > 0)
        return true;
    if (!option_required(arguments, OPTION_ALGORITHM, error))
        return false;
    /* "-a all" means the algorithms that suit an instance, so an empty instance tells the lineup
     * whether there will be sizes. */
    Instance *stand_in = instance_new("");
    stand_in->largest = size_of(arguments->values[OPTION_GRID] ? 1 : 0);
    bool ok = input_lineup(arguments, stand_in, lineup, error);
    instance_free(stand_in);
    if (!ok)
        return false;
    for (size_t i = 0; i < lineup->count; i++)
        if (!lineup->players[i].algorithm && !player_runs_code(&lineup->players[i]))
            return FAIL(error, "hunt needs an online algorithm; name one from 'chromabin list', "
                               "rule:FILE or exec:COMMAND");
    return true;
}

/* Writes the input with a letter for each item. A player sees only the colors' numbers, so any
 * distinct letters reproduce the input. With sizes, each letter is followed by the item's size on
 * the grid. */
static void write_letters(Text *text, const Hunt *hunt, const Instance *instance)
{
    static const char letters[HUNT_COLOR_LIMIT + 1] = "bwrgyopcmadefhijklnqstuvxz";
    for (size_t i = 0; instance && i < instance->count; i++) {
        text_add(text, "%s%c", hunt->grid > 0 && i > 0 ? " " : "",
                 letters[instance->colors[i] - 1]);
        if (hunt->grid > 0)
            text_add(text, "%" PRIu64, instance->sizes[i].word);
    }
}

static void print_failure(const Hunt *hunt, const HuntResult *result, const Error *error)
{
    Text letters = {0};
    write_letters(&letters, hunt, result->instance);
    if (letters.length > 0 && hunt->grid > 0)
        console_print(stderr, "The input so far, with sizes in 1/%zu: %s\n", hunt->grid,
                      letters.chars);
    else if (letters.length > 0)
        console_print(stderr, "The input so far: --letters %s\n", letters.chars);
    console_error(error);
    text_free(&letters);
}

/* Prints the result for a single player. An input that was found goes to standard output as a .cbp
 * file, and all words go to standard error. */
static void print_result(const Hunt *hunt, const HuntResult *result, const Error *error)
{
    if (result->verdict == HUNT_FAILED) {
        print_failure(hunt, result, error);
        return;
    }
    Text verdict = {0};
    console_warn_of_code(&hunt->player, false);
    hunt_write_verdict(&verdict, hunt, result);
    if (result->verdict == HUNT_FOUND) {
        hunt_annotate(hunt, result);
        write_cbp(stdout, result->instance);
        if (hunt->seeks_worst)
            console_print(stderr, "%zu bin%s, by %zu item%s. ", result->bins, plural(result->bins),
                          result->instance->count, plural(result->instance->count));
    }
    if (result->verdict != HUNT_FOUND || hunt->seeks_worst)
        console_print(stderr, "%s\n", text_string(&verdict));
    text_free(&verdict);
}

/* The column `bins` appears only with --worst. In CSV it comes last, so that the other columns keep
 * their places. */
enum { COLUMNS = 6, BINS_COLUMN = 5, BINS_IN_TABLE = 2 };

/* Adds a row to the table, or prints the row as CSV if `table` is NULL. */
static void add_cells(Table *table, const Hunt *hunt, const char *const cells[COLUMNS])
{
    for (size_t i = 0; table && i < BINS_COLUMN; i++) {
        if (i == BINS_IN_TABLE && hunt->seeks_worst)
            table_add(table, "%s", cells[BINS_COLUMN]);
        table_add(table, "%s", cells[i]);
    }
    if (!table)
        write_csv_row(stdout, cells, BINS_COLUMN + hunt->seeks_worst);
    fflush(stdout);
}

static void write_detail(Text *detail, const Hunt *hunt, const HuntResult *result, bool is_short)
{
    Text warning = {0};
    const Rule *rule = hunt->player.rule;
    player_write_warning(&warning, &hunt->player, false);
    if (!is_short || result->verdict == HUNT_UNDECIDED)
        hunt_write_verdict(detail, hunt, result);
    else if (hunt->grid == 0 && rule && script_reads(rule->script) & READS_SIZES)
        text_add(detail, "It reads sizes, and none were tried.");
    if (warning.length > 0)
        text_add(detail, "%sIt %s.", detail->length > 0 ? " " : "", warning.chars);
    text_free(&warning);
}

static void add_row(Table *table, const Hunt *hunt, const HuntResult *result, const Error *error)
{
    static const char *const verdicts[] = {[HUNT_FOUND] = "broken",
                                           [HUNT_CLEARED] = "cleared",
                                           [HUNT_UNDECIDED] = "undecided",
                                           [HUNT_FAILED] = "failed"};
    bool is_worst = hunt->seeks_worst && result->verdict == HUNT_FOUND;
    Text items = {0}, letters = {0}, detail = {0}, bins = {0};
    write_letters(&letters, hunt, result->instance);
    if (letters.length > 0)
        text_add(&items, "%zu", result->instance->count);
    if (is_worst)
        text_add(&bins, "%zu", result->bins);
    if (result->verdict == HUNT_FAILED)
        text_add(&detail, "%s", error->message);
    else
        write_detail(&detail, hunt, result, table != NULL);
    const char *verdict = verdicts[result->verdict];
    if (is_worst)
        verdict = result->is_partial ? "at least" : "worst";
    add_cells(table, hunt,
              (const char *[]){hunt->player.name, verdict, text_string(&items),
                               text_string(&letters), text_string(&detail), text_string(&bins)});
    text_free(&items);
    text_free(&letters);
    text_free(&detail);
    text_free(&bins);
}

/* Hunts one player. A hunt of a program always ends undecided if it finds nothing, so for a program
 * that verdict is no failure. */
static Status hunt_one(const Arguments *arguments, Hunt hunt, bool has_rows, Table *table)
{
    bool is_program = hunt.player.kind == PLAYER_PROGRAM;
    hunt.player.silenced = true;
    if (is_program && !arguments->values[OPTION_TIME_LIMIT])
        hunt.seconds = DEFAULT_TIME_LIMIT;
    ProgressBar bar;
    Error error = {0};
    HuntResult result = hunt_run(&hunt, bar_start(&bar), &error);
    bar_finish(&bar);
    if (has_rows)
        add_row(table, &hunt, &result, &error);
    else
        print_result(&hunt, &result, &error);
    instance_free(result.instance);
    if (result.verdict == HUNT_CLEARED || (result.verdict == HUNT_UNDECIDED && is_program))
        return STATUS_NEGATIVE;
    return status_of(result.verdict == HUNT_FOUND);
}

/* Hunts the players of -a and then the rules that the operands name. The rules are loaded one at a
 * time, so a class may hand in any number. */
static Status hunt_all(const Arguments *arguments, Hunt hunt, const Lineup *lineup)
{
    size_t count = lineup->count + arguments->operand_count;
    bool has_rows = count > 1 || arguments->values[OPTION_CSV];
    Table rows = {.columns = BINS_COLUMN + hunt.seeks_worst, .numeric = 1 << BINS_IN_TABLE};
    if (hunt.seeks_worst)
        rows.numeric |= 1 << (BINS_IN_TABLE + 1);
    Table *table = arguments->values[OPTION_CSV] ? NULL : &rows;
    if (has_rows && (table || !arguments->values[OPTION_NO_HEADER]))
        add_cells(table, &hunt,
                  (const char *[]){"algorithm", "verdict", "items", "letters", "detail", "bins"});
    Status all = STATUS_NEGATIVE;
    Text text = {0};
    for (size_t i = 0; i < count && !ferror(stdout); i++) {
        RuleCache rules = {0};
        if (i < lineup->count) {
            hunt.player = lineup->players[i];
        } else {
            text_clear(&text);
            text_add(&text, RULE_PREFIX "%s", arguments->operands[i - lineup->count]);
            hunt.player = player_of_rule(rule_cache_open(&rules, text.chars, text.length));
        }
        Status status = hunt_one(arguments, hunt, has_rows, table);
        /* A failure outranks an input that was found, which outranks finding nothing. */
        if (all != STATUS_BAD && status != STATUS_NEGATIVE)
            all = status;
        rule_cache_free(&rules);
    }
    if (has_rows && table) {
        table_print(table, stdout);
        hunt.player = (Player){0};
        text_clear(&text);
        hunt_write_scope(&text, &hunt);
        printf("\n%s\n", text.chars);
    }
    text_free(&text);
    table_free(&rows);
    return all;
}

static Status run(const Arguments *arguments, Error *error)
{
    Hunt hunt = {.seed = DEFAULT_SEED};
    Lineup lineup = {0};
    bool ok = choose_players(arguments, &lineup, error) && choose_goal(arguments, &hunt, error) &&
              choose_limits(arguments, &hunt, error);
    Status status = ok ? hunt_all(arguments, hunt, &lineup) : STATUS_BAD;
    condition_free(hunt.own);
    return status;
}

const Command hunt_command = {
    .name = "hunt",
    .synopsis = "-a ALG|RULE... --break WHAT|--invariant EXPR|--worst",
    .summary = "find an input that breaks an invariant or forces the most bins",
    .examples = "  chromabin hunt -a greedy --break main | chromabin - -a greedy\n"
                "  chromabin hunt -a rule:mine.lua --break bound --max-opt 20\n"
                "  chromabin hunt -a baf --invariant 'n[c] <= d' | chromabin -\n"
                "  chromabin hunt -a ff --worst --grid 4 --colors 2 --max-opt 3 | chromabin -\n"
                "  chromabin hunt class/*.lua --break bound --csv > marks.csv\n",
    .options = WITH(ALGORITHM) | WITH(BREAK) | WITH(INVARIANT) | WITH(COLORS) | WITH(MAX_OPT) |
               WITH(WORST) | WITH(GRID) | WITH(MEMORY) | WITH(SEED) | WITH(TIME_LIMIT) | WITH(CSV) |
               WITH(NO_HEADER),
    .most_operands = SIZE_MAX,
    .run = run,
};
