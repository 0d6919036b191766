/* This file has the table of all options. It parses the command line with getopt_long(), prints the
 * options' help, and converts their values to numbers. */
#include "cli/options.h"

#include "chromabin/base/error.h"
#include "chromabin/base/memory.h"
#include "chromabin/io/read/typed.h"

#include <errno.h>
#include <getopt.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* A row has the option's letter or 0, its long name, the name of its value or NULL for a flag, and
 * its help. */
static const struct {
    char letter;
    const char *name, *value, *help;
} options[OPTIONS] = {
    [OPTION_ALGORITHM] = {'a', "algorithm", "ALG",
                          "the algorithm that packs; see 'chromabin list'"},
    [OPTION_STEP] = {0, "step", "K", "show the packing after K items"},
    [OPTION_STEPS] = {0, "steps", "A-B", "show steps A to B; 'A-' goes on to the last step"},
    [OPTION_VIEW] = {0, "view", "VIEW", "draw the view shelves, paid, scale, stack or auto"},
    [OPTION_OVERLAY] = {0, "overlay", "NAME", "mark lb2, cd, walk, chains, small or pairs"},
    [OPTION_QUIZ] = {0, "quiz", NULL, "ask you where each item goes before it is packed"},
    [OPTION_FORMAT] = {0, "format", "FORMAT", "write the drawing as svg, tikz, text or html"},
    [OPTION_SHOW] = {0, "show", "LIST", "draw only these parts, like 'colors,main', or none"},
    [OPTION_ANSWERS] = {0, "answers", NULL, "add a lesson's answers, each after its question"},
    [OPTION_ADVERSARY] = {0, "adversary", "N", "pack against the adversary, who keeps OPT at N"},
    [OPTION_N] = {'n', "n", "N", "the parameter n; for random, the number of items"},
    [OPTION_RATIO] = {0, "ratio", "R", "face the adversary of ratio 1.5 (default), 2 or 2.5"},
    [OPTION_AGAINST] = {0, "against", "ALG", "send the items yourself, and let ALG pack them"},
    [OPTION_BREAK] = {0, "break", "WHAT", "the invariant to break: main, secondary or bound"},
    [OPTION_INVARIANT] = {0, "invariant", "EXPR",
                          "check your own invariant in Lua, like 'n[c] <= d'"},
    [OPTION_WORST] = {0, "worst", NULL, "find the input that forces the most bins"},
    [OPTION_GRID] = {0, "grid", "G", "try the sizes 0, 1/G, ..., 1, and not only size 0"},
    [OPTION_COLORS] = {0, "colors", "K", "use K colors (default 3)"},
    [OPTION_MAX_OPT] = {0, "max-opt", "D", "search only inputs with OPT up to D (default 4)"},
    [OPTION_MEMORY] = {0, "memory", "MB", "give up beyond this much memory (default 900)"},
    [OPTION_TIME_LIMIT] = {0, "time-limit", "SECONDS",
                           "stop a search after this time; see chromabin(1)"},
    [OPTION_D] = {'d', "d", "D", "make every size at most 1/D"},
    [OPTION_MIN_SIZE] = {0, "min-size", "SIZE", "the smallest random size, which may be 0"},
    [OPTION_MAX_SIZE] = {0, "max-size", "SIZE", "the largest random size (default: the capacity)"},
    [OPTION_BURST] = {0, "burst", "P", "repeat the last color with chance P (default 0)"},
    [OPTION_BY] = {0, "by", "ORDER", "the new order: best, decreasing, increasing or random"},
    [OPTION_LP] = {0, "lp", NULL, "print a model for a MIP solver instead of solving"},
    [OPTION_FOLLOW] = {0, "follow", NULL, "take items as they come, from a pipe or a growing file"},
    [OPTION_ASCII] = {0, "ascii", NULL, "draw with ASCII characters only"},
    [OPTION_NO_COLOR] = {0, "no-color", NULL, "draw without color, as the variable NO_COLOR does"},
    [OPTION_JSON] = {0, "json", NULL, "print one JSON object on each line"},
    [OPTION_CSV] = {0, "csv", NULL, "print the results as CSV"},
    [OPTION_NO_HEADER] = {0, "no-header", NULL,
                          "leave out the CSV header, so outputs can be joined"},
    [OPTION_LIKE_INPUT] = {0, "like-input", NULL,
                           "keep the input's separator, encoding and line ends"},
    [OPTION_LETTERS] = {0, "letters", "bbwr",
                        "pack items of size zero, such as bbwr or 'b^4 (wr)^2'"},
    [OPTION_SEED] = {0, "seed", "S", "seed the random choices with S (default 1)"},
    [OPTION_CAPACITY] = {0, "capacity", "C", "the capacity of a bin, such as 100, 2:00:00 or 3m"},
    [OPTION_ZERO_SIZES] = {0, "zero-sizes", NULL, "treat every size as 0"},
    [OPTION_INSTANCE] = {0, "instance", "NAME",
                         "take this instance from a file that holds several"},
    [OPTION_LAYOUT] = {0, "layout", "NAME", "read the file as cbp, table, m3u, orlib or bpplib"},
    [OPTION_COLOR_COLUMN] = {0, "color-column", "NAME",
                             "the table's column of colors: a name, a number or none"},
    [OPTION_SIZE_COLUMN] = {0, "size-column", "NAME",
                            "the table's column of sizes: a name, a number or none"},
    [OPTION_COUNT_COLUMN] = {0, "count-column", "NAME",
                             "the table's column that counts the copies of each row"},
    [OPTION_NAME_COLUMN] = {0, "name-column", "NAME",
                            "the table's column that holds the items' names"},
    [OPTION_UNIT] = {0, "unit", "UNIT", "the unit of sizes that have none: s, min, mm, kg, ..."},
    [OPTION_DECIMAL] = {0, "decimal", "MARK",
                        "read sizes like 1,250 with a decimal point or comma"},
    [OPTION_ENCODING] = {0, "encoding", "NAME",
                         "the text's encoding if it is not Unicode, like cp1251"},
    [OPTION_HELP] = {'h', "help", NULL, "show this help"},
    [OPTION_VERSION] = {0, "version", NULL, "show the version"},
};

/* Each of these prefixes fits two options, but users' scripts rely on it to mean the option given
 * here. */
static const struct {
    const char *prefix;
    Option option;
} abbreviations[] = {
    {"st", OPTION_STEP},   {"ste", OPTION_STEP},   {"f", OPTION_FORMAT},
    {"fo", OPTION_FORMAT}, {"i", OPTION_INSTANCE}, {"in", OPTION_INSTANCE},
};

/* getopt_long() returns LONG_ONLY + the option for a long option, and OPERAND for an operand. We
 * ask it to return the operands in order, since POSIXLY_CORRECT would otherwise end the options at
 * the command's name. */
enum { LONG_ONLY = 256, OPERAND = 1 };

/* Returns the dashes that go before an option's name, as in "-n" or "--step". An option with a
 * one-letter name always has that name as its letter. */
static const char *dashes(Option option)
{
    return options[option].name[1] ? "--" : "-";
}

/* Returns the option for a value from getopt_long(), or OPTIONS if there is no such option. */
static Option option_of(int value)
{
    Option option = 0;
    while (option < OPTIONS && value != options[option].letter && value != LONG_ONLY + (int)option)
        option++;
    return value == 0 ? OPTIONS : option;
}

/* Sets the error for a bad option and returns false. `problem` is the result of getopt_long(),
 * which is ':' for a missing value. */
static bool fail_option(int problem, const char *typed, Error *error)
{
    Option option = option_of(optopt);
    if (option < OPTIONS)
        return FAIL(error, "%s%s %s", dashes(option), options[option].name,
                    problem == ':' ? "needs a value" : "takes no value");
    if (optopt != 0)
        return FAIL(error, "unknown option '-%c'; see 'chromabin --help'", optopt);
    char name[64];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(typed + 2, "="), typed + 2);
    Suggestion suggestion = {.typed = name};
    for (option = 0; option < OPTIONS; option++)
        suggestion_offer(&suggestion, options[option].name);
    if (suggestion.best)
        return FAIL(error, "unknown option '--%s'; did you mean '--%s'?", name, suggestion.best);
    return FAIL(error, "unknown option '--%s'; see 'chromabin --help'", name);
}

static struct option long_option(const char *name, Option option)
{
    return (struct option){name, options[option].value ? required_argument : no_argument, NULL,
                           LONG_ONLY + (int)option};
}

/* Returns the list of an option's values, or NULL if the option keeps only its last value. */
static RepeatedOption *repeated_values(Arguments *arguments, Option option)
{
    switch (option) {
    case OPTION_ALGORITHM: return &arguments->algorithms;
    case OPTION_INVARIANT: return &arguments->invariants;
    case OPTION_BREAK: return &arguments->breaks;
    default: return NULL;
    }
}

bool options_parse(int argc, char **argv, Arguments *arguments, Error *error)
{
    struct option table[OPTIONS + COUNT_OF(abbreviations) + 1] = {{0}};
    for (Option option = 0; option < OPTIONS; option++)
        table[option] = long_option(options[option].name, option);
    for (size_t i = 0; i < COUNT_OF(abbreviations); i++)
        table[OPTIONS + i] = long_option(abbreviations[i].prefix, abbreviations[i].option);

    for (int value; (value = getopt_long(argc, argv, "-:a:n:d:h", table, NULL)) != -1;) {
        if (value == OPERAND) {
            /* The operands are gathered in the part of argv that has been read. */
            argv[1 + arguments->operand_count++] = optarg;
            continue;
        }
        Option option = option_of(value);
        if (option == OPTIONS)
            return fail_option(value, argv[optind - 1], error);
        arguments->values[option] = optarg ? optarg : "";
        RepeatedOption *list = repeated_values(arguments, option);
        if (list && list->count == PLAYER_LIMIT)
            return FAIL(error, "more than %d %ss; name fewer", PLAYER_LIMIT, options[option].name);
        if (list)
            list->values[list->count++] = optarg;
    }
    while (optind < argc)
        argv[1 + arguments->operand_count++] = argv[optind++];
    arguments->operands = argv + 1;
    return true;
}

bool options_check(const Arguments *arguments, const char *command, OptionSet taken,
                   size_t most_operands, Error *error)
{
    /* These two options only restrain the output, so a shell alias may pass them to any command. */
    OptionSet allowed = taken | WITH(ASCII) | WITH(NO_COLOR);
    for (Option option = 0; option < OPTIONS; option++)
        if (arguments->values[option] && !(allowed >> option & 1))
            return FAIL(error, "%s takes no %s%s; see 'chromabin %s --help'", command,
                        dashes(option), options[option].name, command);
    if (arguments->operand_count > most_operands)
        return FAIL(error, "'%s' is one argument too many; see 'chromabin %s --help'",
                    arguments->operands[most_operands], command);
    return true;
}

void options_print(FILE *out, OptionSet set)
{
    enum { HELP_COLUMN = 25 }; /* man/chromabin.bash looks for options left of this column. */
    for (Option option = 0; option < OPTIONS; option++) {
        if (!(set >> option & 1))
            continue;
        int width = fprintf(out, "  ");
        if (options[option].letter && options[option].name[1])
            width += fprintf(out, "-%c, ", options[option].letter);
        width += fprintf(out, "%s%s %s", dashes(option), options[option].name,
                         options[option].value ? options[option].value : "");
        fprintf(out, "%*s%s\n", HELP_COLUMN - width, "", options[option].help);
    }
}

void options_write(Text *text, const Arguments *arguments, OptionSet set)
{
    for (Option option = 0; option < OPTIONS; option++) {
        const char *value = arguments->values[option];
        if (value && set >> option & 1)
            text_add(text, " %s%s%s%.*s", dashes(option), options[option].name, *value ? " " : "",
                     (int)strcspn(value, "\n"), value);
    }
}

bool option_ratio(const Arguments *arguments, Option option, Ratio *ratio, Error *error)
{
    const char *text = arguments->values[option];
    if (!text)
        return true;
    SizePool pool = {0};
    bool ok = read_size(text, &pool, ratio, error);
    if (ok && !(size_is_word(ratio->numerator) && size_is_word(ratio->denominator)))
        ok = FAIL(error, "'%.40s' has too many digits; use at most 18", text);
    size_pool_free(&pool);
    if (!ok)
        error_prefix(error, "%s%s: ", dashes(option), options[option].name);
    return ok;
}

bool option_number(const Arguments *arguments, Option option, uint64_t least, uint64_t most,
                   uint64_t *value, Error *error)
{
    Ratio ratio = ratio_of(*value, 1);
    const char *text = arguments->values[option];
    if (!text)
        return true;
    /* The `word` of a Size is its value as a plain integer. */
    bool whole = !strpbrk(text, ".,:%/") && option_ratio(arguments, option, &ratio, error) &&
                 ratio.denominator.word == 1;
    *value = ratio.numerator.word;
    if (!whole || *value < least || *value > most)
        return FAIL(error, "%s%s needs a whole number from %" PRIu64 " to %" PRIu64 ", not '%.40s'",
                    dashes(option), options[option].name, least, most, text);
    return true;
}

bool option_seconds(const Arguments *arguments, Option option, double *seconds, Error *error)
{
    const double most_seconds = 1e9;
    Ratio ratio = {0};
    if (!arguments->values[option])
        return true;
    if (!option_ratio(arguments, option, &ratio, error))
        return FAIL(error, "--%s needs a number of seconds, not '%.40s'", options[option].name,
                    arguments->values[option]);
    *seconds = MIN((double)ratio.numerator.word / (double)ratio.denominator.word, most_seconds);
    return true;
}

bool option_required(const Arguments *arguments, Option option, Error *error)
{
    if (!arguments->values[option])
        return FAIL(error, "%s%s %s is missing: %s", dashes(option), options[option].name,
                    options[option].value, options[option].help);
    return true;
}

bool options_exclude(const Arguments *arguments, Option a, Option b, Error *error)
{
    if (arguments->values[a] && arguments->values[b])
        return FAIL(error, "%s%s and %s%s exclude each other; give one", dashes(a), options[a].name,
                    dashes(b), options[b].name);
    return true;
}
