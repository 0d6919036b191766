/* The command `opt` finds the fewest bins for items that must keep their order. With --lp it prints
 * the problem as a model for a mixed integer programming (MIP) solver instead.
 *
 * An Optimum holds two bounds on OPT, `lower` and `upper`, and an assignment of the items to
 * `upper` bins. */
#include "chromabin/base/progress.h"
#include "chromabin/core/validate.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/optimum/optimum.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"

#include <stdlib.h>

static void print_result(const Instance *instance, const Optimum *optimum, double seconds)
{
    if (optimum->lower == optimum->upper)
        console_print(stdout, "%s: OPT = %zu, proved in %.2f s\n", instance->name, optimum->upper,
                      seconds);
    else
        console_print(stdout,
                      "%s: not proved in %.2f s: at least %zu bins are needed, and the best "
                      "packing found has %zu\n",
                      instance->name, seconds, optimum->lower, optimum->upper);
    enum { BINS_A_LINE = 20 };
    printf("the bin of each item:");
    for (size_t i = 0; i < instance->count && !ferror(stdout); i++)
        printf("%s%u", i % BINS_A_LINE == 0 ? "\n  " : " ", optimum->assignment[i] + 1);
    putchar('\n');
}

static bool solve(const Arguments *arguments, const Instance *instance, double seconds,
                  Error *error)
{
    ProgressBar bar;
    double start = clock_now();
    const Progress *progress = bar_start(&bar);
    console_note_reading(instance);
    bar_catch_interrupt(&bar);
    Optimum optimum = optimum_solve(instance, instance->count, seconds, progress);
    bar_finish(&bar);
    bool ok = validate_packing(instance, instance->count, optimum.assignment, optimum.upper, error);
    if (!ok)
        error_prefix(error, "the packing found is illegal, which is a bug in chromabin: ");
    else if (arguments->values[OPTION_JSON])
        write_opt_json(stdout, instance, optimum.lower, optimum.upper, optimum.assignment);
    else
        print_result(instance, &optimum, clock_now() - start);
    fflush(stdout);
    free(optimum.assignment);
    return ok;
}

static bool print_model(const Arguments *arguments, Error *error)
{
    Instance *instance = input_read_one(arguments, error);
    if (!instance)
        return false;
    console_note_reading(instance);
    if (size_bits(instance->capacity) > LP_EXACT_BITS)
        console_print(
            stderr,
            "%s: the sizes are finer than a MIP solver's numbers, so the model's are rounded\n",
            instance->path);
    if (lp_risks_rounding(instance))
        console_print(stderr,
                      "%s: warning: a bin may overflow by less than a MIP solver's tolerance, so a "
                      "solver may find too few bins; check its packing, or use opt without --lp, "
                      "which is exact\n",
                      instance->path);
    /* The model needs an upper bound on the bins, and 0 seconds of search give one. */
    Optimum first = optimum_solve(instance, instance->count, 0, NULL);
    write_lp(stdout, instance, first.upper);
    free(first.assignment);
    instance_free(instance);
    return true;
}

static Status run(const Arguments *arguments, Error *error)
{
    double seconds = DEFAULT_TIME_LIMIT;
    if (!options_exclude(arguments, OPTION_JSON, OPTION_LP, error) ||
        !option_seconds(arguments, OPTION_TIME_LIMIT, &seconds, error))
        return STATUS_BAD;
    if (arguments->values[OPTION_LP])
        return status_of(print_model(arguments, error));
    InstanceList list = {0};
    bool ok = input_read(arguments, 0, &list, error);
    for (size_t i = 0; ok && i < list.count && !ferror(stdout); i++)
        ok = solve(arguments, list.instances[i], seconds, error);
    instance_list_free(&list);
    return status_of(ok);
}

const Command opt_command = {
    .name = "opt",
    .synopsis = "INPUT [--time-limit SECONDS] [--json|--lp]",
    .summary = "find the fewest bins for the items in their given order",
    .examples = "  chromabin opt radio\n"
                "  chromabin opt hard.cbp --time-limit 60 --json\n"
                "  chromabin opt radio --lp > radio.lp && glpsol --lp radio.lp\n",
    .options = INPUT_OPTIONS | WITH(TIME_LIMIT) | WITH(JSON) | WITH(LP),
    .most_operands = 1,
    .run = run,
};
