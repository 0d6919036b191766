/* This file has the tools that the checks in claims.c share. They record results, make random
 * inputs, and run an algorithm through the independent validator.
 *
 * Here d is not the discrepancy, but limits the sizes to 1/d. The `word` of a Size is its value as
 * a plain integer. */
#include "chromabin/theory/evidence.h"

#include "chromabin/base/random.h"
#include "chromabin/core/validate.h"
#include "chromabin/players/match.h"

#include <stdlib.h>

void evidence_free(Evidence *evidence)
{
    text_free(&evidence->ran);
    text_free(&evidence->worst);
}

static void set_worst(Evidence *evidence, const char *format, va_list arguments)
{
    if (evidence->failed)
        return;
    text_clear(&evidence->worst);
    text_add_list(&evidence->worst, format, arguments);
}

bool expect(Evidence *evidence, bool holds, const char *format, ...)
{
    if (holds)
        return true;
    va_list arguments;
    va_start(arguments, format);
    set_worst(evidence, format, arguments);
    va_end(arguments);
    evidence->failed = true;
    return false;
}

void conclude(Evidence *evidence, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    set_worst(evidence, format, arguments);
    va_end(arguments);
}

void worst_note(WorstRatio *worst, size_t bins, size_t opt)
{
    if (worst->opt == 0 || bins * worst->opt > worst->bins * opt)
        *worst = (WorstRatio){bins, opt};
}

double worst_ratio(WorstRatio worst)
{
    return worst.opt > 0 ? (double)worst.bins / (double)worst.opt : 0;
}

size_t bins_of(const ClaimSetup *setup, const char *algorithm, const Instance *instance,
               Evidence *evidence)
{
    Player player = player_of(setup->algorithm_named(algorithm));
    Outcome outcome;
    Error error = {0};
    bool legal =
        player_pack(&player, instance, PACK_ONLY, NULL, &outcome, &error) &&
        validate_packing(instance, instance->count, outcome.assignment, outcome.bins, &error);
    expect(evidence, legal, "%s", error.message);
    free(outcome.assignment);
    return outcome.bins;
}

/* Returns a random instance with about half of `items` to all of them. If d is 0, every size is
 * zero. */
Instance *sample_instance(size_t seed, size_t items, size_t colors, size_t d)
{
    enum { CAPACITY = 60 };
    Random random = {seed};
    RandomRecipe recipe = {.colors = colors, .capacity = CAPACITY, .unit = CAPACITY, .seed = seed};
    recipe.items = items - (size_t)random_below(&random, items / 2 + 1);
    /* An item repeats the last color with a chance of 0 to 3/5. */
    recipe.burst = ratio_of(random_below(&random, 4), 5);
    if (d > 0)
        /* One time in three, the limit on the sizes is halved. */
        recipe.largest = CAPACITY / d / (1 + random_below(&random, 3) / 2);
    Instance *instance = random_instance(&recipe);
    /* Hard cases have many tiny items among the large items, so every other seed shrinks about half
     * of the items. */
    for (size_t i = 0; seed % 2 == 1 && i < instance->count; i++)
        if (random_below(&random, 2) == 0)
            instance->sizes[i].word /= 20;
    instance_measure(instance);
    return instance;
}

/* Expects that the algorithm uses exactly `bins` bins on the family's instance for n and d, and
 * that the family's own packing is legal with `opt` bins. */
void expect_family(const ClaimSetup *setup, const char *algorithm, const char *family, size_t n,
                   size_t d, size_t bins, size_t opt, Evidence *evidence)
{
    HardInstance hard;
    Error error = {0};
    bool made = family_generate(family_named(family), n, d, &hard, &error) &&
                validate_packing(hard.instance, hard.instance->count, hard.packing, opt, &error);
    if (expect(evidence, made, "%s, n = %zu: %s", family, n, error.message)) {
        size_t used = bins_of(setup, algorithm, hard.instance, evidence);
        expect(evidence, used == bins, "%s, n = %zu: %s used %zu bins, not %zu", family, n,
               algorithm, used, bins);
    }
    hard_instance_free(&hard);
}
