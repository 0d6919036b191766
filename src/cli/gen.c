/* The command `gen` prints an instance as a .cbp file. The instance is either random or from a
 * family, which is a series of hard instances that shows a bound of the paper. */
#include "chromabin/base/error.h"
#include "chromabin/base/memory.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/theory/families.h"
#include "cli/command.h"

#include <inttypes.h>
#include <string.h>

#define RANDOM_OPTIONS                                                                             \
    (WITH(COLORS) | WITH(MIN_SIZE) | WITH(MAX_SIZE) | WITH(BURST) | WITH(CAPACITY) |               \
     WITH(ZERO_SIZES))

/* Sets the recipe's range of sizes. Sizes come in the coarsest steps that can express both ends of
 * the range and the capacity. If the capacity is 1, the steps are hundredths or finer. */
static bool choose_sizes(const Arguments *arguments, RandomRecipe *recipe, Error *error)
{
    enum { LEAST, MOST, CAPACITY, VALUES };
    Ratio values[VALUES] = {ratio_of(0, 1), ratio_of(0, 1), ratio_of(1, 1)};
    if (!option_ratio(arguments, OPTION_CAPACITY, &values[CAPACITY], error))
        return false;
    if (!arguments->values[OPTION_ZERO_SIZES])
        values[MOST] = values[CAPACITY];
    if (!option_ratio(arguments, OPTION_MIN_SIZE, &values[LEAST], error) ||
        !option_ratio(arguments, OPTION_MAX_SIZE, &values[MOST], error))
        return false;
    SizePool pool = {0};
    bool is_capacity_one = size_equal(values[CAPACITY].numerator, values[CAPACITY].denominator);
    /* All three values are brought to their least common denominator. */
    Size denominator = size_of(is_capacity_one ? 100 : 1);
    for (size_t i = 0; i < VALUES; i++) {
        Size common = size_gcd(&pool, denominator, values[i].denominator);
        denominator =
            size_multiply(&pool, denominator, size_divide(&pool, values[i].denominator, common));
    }
    Size scaled[VALUES];
    for (size_t i = 0; i < VALUES; i++)
        scaled[i] = size_multiply(&pool, values[i].numerator,
                                  size_divide(&pool, denominator, values[i].denominator));
    bool in_order = !size_less(scaled[MOST], scaled[LEAST]) &&
                    !size_less(scaled[CAPACITY], scaled[MOST]) && !size_is_zero(scaled[CAPACITY]);
    size_pool_free(&pool);
    if (!in_order)
        return FAIL(error, "the sizes must keep --min-size <= --max-size <= --capacity, and the "
                           "capacity be positive");
    /* A Size is an integer of any length, and `word` is its value if that fits a machine word. */
    if (!size_is_word(denominator) || !size_is_word(scaled[CAPACITY]))
        return FAIL(error, "the size range has too many digits; use at most 18");
    recipe->smallest =
        arguments->values[OPTION_MIN_SIZE] ? scaled[LEAST].word : MIN(1, scaled[MOST].word);
    recipe->largest = scaled[MOST].word;
    recipe->capacity = scaled[CAPACITY].word;
    recipe->unit = denominator.word;
    return true;
}

static Instance *generate_random(const Arguments *arguments, size_t n, Text *title, Error *error)
{
    RandomRecipe recipe = {.items = n, .burst = ratio_of(0, 1), .seed = DEFAULT_SEED};
    uint64_t colors = 3;
    if (!option_number(arguments, OPTION_COLORS, 0, ITEM_LIMIT, &colors, error) ||
        !option_number(arguments, OPTION_SEED, 0, INT64_MAX, &recipe.seed, error) ||
        !option_ratio(arguments, OPTION_BURST, &recipe.burst, error) ||
        !options_exclude(arguments, OPTION_ZERO_SIZES, OPTION_MAX_SIZE, error) ||
        !choose_sizes(arguments, &recipe, error))
        return NULL;
    if (arguments->values[OPTION_D]) {
        error_set(error, "random has no parameter d; give --max-size 1/D");
        return NULL;
    }
    if (size_less(recipe.burst.denominator, recipe.burst.numerator)) {
        error_set(error, "--burst is a chance; give one from 0 to 1");
        return NULL;
    }
    /* The fraction is reduced, because 0.5 and 1/2 must give the same instance. */
    uint64_t common = size_gcd(NULL, recipe.burst.numerator, recipe.burst.denominator).word;
    recipe.burst =
        ratio_of(recipe.burst.numerator.word / common, recipe.burst.denominator.word / common);
    recipe.colors = (size_t)colors;
    options_write(title, arguments, RANDOM_OPTIONS);
    text_add(title, " --seed %" PRIu64, recipe.seed);
    return random_instance(&recipe);
}

static void fail_unknown(const char *name, Error *error)
{
    Suggestion suggestion = {.typed = name};
    suggestion_offer(&suggestion, "random");
    for (size_t i = 0; family_at(i); i++)
        suggestion_offer(&suggestion, family_at(i)->name);
    if (suggestion.best)
        error_set(error, "unknown family '%s'; did you mean '%s'?", name, suggestion.best);
    else
        error_set(error, "unknown family '%s'; 'chromabin gen --help' lists them", name);
}

static Instance *generate_family(const Arguments *arguments, const Family *family, size_t n,
                                 Text *title, Error *error)
{
    uint64_t d = 0; /* The option -d limits the sizes to 1/d, and 0 means that it is not given. */
    HardInstance hard;
    if (!options_check(arguments, gen_command.name, gen_command.options & ~RANDOM_OPTIONS,
                       gen_command.most_operands, error)) {
        error_set(error, "%s has fixed colors and sizes; it takes only -n%s", family->name,
                  family->d == D_UNUSED ? "" : " and -d");
        return NULL;
    }
    if (!option_number(arguments, OPTION_D, 2, ITEM_LIMIT, &d, error) ||
        !family_generate(family, n, (size_t)d, &hard, error))
        return NULL;
    if (d > 0)
        text_add(title, " -d %" PRIu64, d);
    Instance *instance = hard.instance;
    hard.instance = NULL;
    hard_instance_free(&hard);
    return instance;
}

static Status run(const Arguments *arguments, Error *error)
{
    if (arguments->operand_count == 0)
        return status_of(FAIL(error, "no family; 'chromabin gen --help' lists them"));
    const char *name = arguments->operands[0];
    const Family *family = family_named(name);
    if (!family && strcmp(name, "random") != 0) {
        fail_unknown(name, error);
        return STATUS_BAD;
    }
    uint64_t n = 0;
    if (!option_required(arguments, OPTION_N, error) ||
        !option_number(arguments, OPTION_N, family ? 1 : 0, ITEM_LIMIT, &n, error))
        return STATUS_BAD;
    Text title = {0};
    text_add(&title, "%s -n %" PRIu64, name, n);
    Instance *instance = family ? generate_family(arguments, family, (size_t)n, &title, error)
                                : generate_random(arguments, (size_t)n, &title, error);
    Status status = status_of(instance != NULL);
    if (instance) {
        instance_set_title(instance, text_string(&title));
        write_cbp(stdout, instance);
    }
    text_free(&title);
    instance_free(instance);
    return status;
}

static void list_families(FILE *out)
{
    fputs("\nFamilies:\n", out);
    for (size_t i = 0; family_at(i); i++)
        fprintf(out, "  %-17s %s\n", family_at(i)->name, family_at(i)->summary);
    fprintf(out, "  %-17s %s\n", "random", "N random items, which have no color with --colors 0");
}

const Command gen_command = {
    .name = "gen",
    .synopsis = "FAMILY -n N [-d D] [--seed S] ...",
    .summary = "print a hard instance from one of the families, or a random one",
    .examples = "  chromabin gen ff-trap -n 10 | chromabin - -a ff\n"
                "  chromabin gen wf-tight -n 10 -d 3 | chromabin run - -a all\n"
                "  chromabin gen random -n 500 --colors 4 --max-size 1/4 --burst 0.6 --seed 7\n",
    .options = WITH(N) | WITH(D) | WITH(SEED) | RANDOM_OPTIONS,
    .most_operands = 1,
    .run = run,
    .more_help = list_families,
};
