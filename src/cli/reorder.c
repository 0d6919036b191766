/* The command `reorder` prints the items of an instance in a new order, as a .cbp file. The order
 * is by size, random, or the best, which is the order that allows the fewest bins. */
#include "chromabin/base/memory.h"
#include "chromabin/core/validate.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/optimum/any_order.h"
#include "chromabin/optimum/optimum.h"
#include "cli/command.h"
#include "cli/console.h"
#include "cli/input.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef enum { BY_BEST, BY_DECREASING, BY_INCREASING, BY_RANDOM } Ordering;

static bool ordering_named(const char *name, Ordering *ordering, Error *error)
{
    static const char *const names[] = {[BY_BEST] = "best",
                                        [BY_DECREASING] = "decreasing",
                                        [BY_INCREASING] = "increasing",
                                        [BY_RANDOM] = "random"};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (strcmp(name, names[i]) == 0) {
            *ordering = (Ordering)i;
            return true;
        }
    return FAIL(error, "--by takes best, decreasing, increasing or random, not '%s'", name);
}

/* `upper` is the number of bins in the best packing found, and `lower` is a proved lower bound. */
static void describe(Text *title, const Optimum *best)
{
    text_add(title, "%zu bin%s, ", best->upper, best->upper == 1 ? "" : "s");
    if (best->lower == best->upper)
        text_add(title, "proved optimal (lower bound %zu)", best->lower);
    else
        text_add(title, "the best found (lower bound %zu)", best->lower);
}

static bool reorder_by_best(Instance *instance, double seconds, Text *title, Error *error)
{
    ProgressBar bar;
    const Progress *progress = bar_start(&bar);
    bar_catch_interrupt(&bar);
    Optimum best = any_order_solve(instance, seconds, progress);
    bar_finish(&bar);
    ItemId *order = order_by_bin(instance, best.assignment, best.upper);
    BinId *listed = NEW(BinId, instance->count);
    for (size_t i = 0; i < instance->count; i++)
        listed[i] = best.assignment[order[i]];
    order_apply(instance, order);
    describe(title, &best);
    bool ok = validate_packing(instance, instance->count, listed, best.upper, error);
    if (ok)
        console_print(stderr, "%s\n", text_string(title));
    else
        error_prefix(error, "the packing found is illegal, which is a bug in chromabin: ");
    free(listed);
    free(order);
    free(best.assignment);
    return ok;
}

static void reorder_by_rule(Instance *instance, Ordering ordering, Text *title)
{
    ItemId *order;
    if (ordering == BY_RANDOM) {
        order = order_at_random(instance, instance->seed);
        text_add(title, "at random, with seed %" PRIu64, instance->seed);
    } else {
        order = order_by_size(instance, ordering == BY_INCREASING ? INCREASING : DECREASING);
        text_add(title, "%s first", ordering == BY_INCREASING ? "smallest" : "largest");
    }
    order_apply(instance, order);
    free(order);
}

/* Drops the cues (directives between items, such as captions), the witness (a stored packing) and
 * the adversary, because they all refer to the old order. */
static void forget_old_order(Instance *instance)
{
    if (instance->cue_count > 0 || instance->witness.count > 0 ||
        instance->adversary.kind != ADVERSARY_NONE)
        console_print(stderr,
                      "%s: what belongs to the old order is left out: cues, comments, moves, a "
                      "packing or an adversary\n",
                      instance->path);
    while (instance->cue_count > 0)
        free(instance->cues[--instance->cue_count].text);
    instance->witness.count = 0;
    instance->adversary = (Adversary){0};
}

static Status run(const Arguments *arguments, Error *error)
{
    double seconds = DEFAULT_TIME_LIMIT;
    Ordering ordering = BY_BEST;
    if (!option_required(arguments, OPTION_BY, error) ||
        !ordering_named(arguments->values[OPTION_BY], &ordering, error) ||
        !option_seconds(arguments, OPTION_TIME_LIMIT, &seconds, error))
        return STATUS_BAD;
    Instance *instance = input_read_one(arguments, error);
    if (!instance)
        return STATUS_BAD;
    console_note_reading(instance);
    Text title = {0};
    text_add(&title, "reordered: ");
    bool ok = true;
    if (ordering == BY_BEST)
        ok = reorder_by_best(instance, seconds, &title, error);
    else
        reorder_by_rule(instance, ordering, &title);
    if (ok) {
        forget_old_order(instance);
        instance_set_title(instance, text_string(&title));
        write_cbp(stdout, instance);
    }
    text_free(&title);
    instance_free(instance);
    return status_of(ok);
}

const Command reorder_command = {
    .name = "reorder",
    .synopsis = "INPUT --by best|decreasing|increasing|random [--time-limit SECONDS]",
    .summary = "print the same items in a new order, such as the best order",
    .examples = "  chromabin reorder radio --by best | chromabin pack - -a nf\n"
                "  chromabin reorder radio --by decreasing | chromabin run - -a ff,bf\n"
                "  chromabin reorder radio --by random --seed 7 > shuffled.cbp\n",
    .options = INPUT_OPTIONS | WITH(BY) | WITH(TIME_LIMIT),
    .most_operands = 1,
    .run = run,
};
