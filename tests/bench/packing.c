/* Packing alone, from an instance in memory to the bin of each item. */
#include "bench/bench.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/players/match.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/families.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { RUNS = 15 };

static const Algorithm *const timed[] = {&first_fit, &best_fit,  &baf,     &pseudo_baf,
                                         &pseudo,    &worst_fit, &next_fit};

enum { TIMED = COUNT_OF(timed) };

static Outcome pack(const Algorithm *algorithm, const Instance *instance)
{
    Player player = player_of(algorithm);
    Outcome outcome;
    Error error;
    if (!player_pack(&player, instance, PACK_ONLY, NULL, &outcome, &error))
        give_up(error.message);
    return outcome;
}

/* In milliseconds for a million items. baf gets the colors alone. */
static double time_of(const Algorithm *algorithm, const Instance *instance)
{
    Instance *without_sizes = algorithm->zero_sizes_only ? instance_copy(instance) : NULL;
    if (without_sizes)
        instance_zero_sizes(without_sizes);
    double start = clock_now();
    free(pack(algorithm, without_sizes ? without_sizes : instance).assignment);
    double took = clock_now() - start;
    instance_free(without_sizes);
    return 1e3 * took * MILLION / (double)instance->count;
}

/* Also checks that the baseline packs as our algorithm does where there are no colors. */
static double time_of_baseline(size_t (*baseline)(const int32_t *, size_t, int32_t, BinId *),
                               const Algorithm *ours)
{
    Instance *instance = usual_instance(MILLION, 0);
    Outcome expected = pack(ours, instance);
    int32_t *sizes = NEW(int32_t, MILLION);
    for (size_t i = 0; i < MILLION; i++)
        sizes[i] = (int32_t)instance->sizes[i].word;
    double start = clock_now();
    BinId *assignment = NEW(BinId, MILLION);
    size_t bins = baseline(sizes, MILLION, MILLION, assignment);
    double took = clock_now() - start;
    if (bins != expected.bins ||
        memcmp(assignment, expected.assignment, MILLION * sizeof(BinId)) != 0)
        give_up("a baseline packs differently");
    free(assignment);
    free(sizes);
    free(expected.assignment);
    instance_free(instance);
    return 1e3 * took;
}

static void keep_least(double *least, double time)
{
    if (*least == 0 || time < *least)
        *least = time;
}

/* The algorithm that slows down most, against the usual instance, timed in turns with it. Frees
 * the instance. */
static void report_slowdown(const char *what, Instance *instance, const Instance *usual,
                            double scale, double target)
{
    enum { TURNS = 4 };
    double worst = 0;
    const char *name = "";
    for (size_t i = 0; i < TIMED; i++) {
        double own = 0, reference = 0;
        for (int turn = 0; turn < TURNS; turn++) {
            keep_least(&own, time_of(timed[i], instance));
            keep_least(&reference, time_of(timed[i], usual));
        }
        name = own / reference > worst ? timed[i]->name : name;
        worst = MAX(worst, own / reference);
    }
    char row[100];
    snprintf(row, sizeof row, "%s: the worst is %s", what, name);
    report(row, scale * worst, "x", target);
    instance_free(instance);
}

/* About a million items. */
static Instance *large_specimen(const Family *family)
{
    for (size_t n = 64;; n += n / 4) {
        HardInstance hard;
        Error error;
        if (!family_generate(family, n, family->d == D_REQUIRED ? 3 : 0, &hard, &error))
            give_up(error.message);
        free(hard.packing);
        if (hard.instance->count >= MILLION * 8 / 10)
            return hard.instance;
        instance_free(hard.instance);
    }
}

void bench_packing(void)
{
    double first_fit_baseline = 0, best_fit_baseline = 0, usual[TIMED] = {0};
    Instance *instance = usual_instance(MILLION, 3);
    /* In turns, so that a slow spell of the machine falls on all alike. */
    for (int run = 0; run < RUNS; run++) {
        keep_least(&first_fit_baseline, time_of_baseline(baseline_first_fit, &first_fit));
        for (size_t i = 0; i < TIMED; i++)
            keep_least(&usual[i], time_of(timed[i], instance));
        keep_least(&best_fit_baseline, time_of_baseline(baseline_best_fit, &best_fit));
    }
    report("baseline First Fit, segment tree, no colors", first_fit_baseline, "ms", 0);
    report("baseline Best Fit, AVL tree, no colors", best_fit_baseline, "ms", 0);
    for (size_t i = 0; i < TIMED; i++) {
        char row[100];
        snprintf(row, sizeof row, "%s: %.1f ms, against the baseline", timed[i]->name, usual[i]);
        report(row, usual[i] / (timed[i] == &best_fit ? best_fit_baseline : first_fit_baseline),
               "x", i < 2 ? 0.7 : 1);
    }
    report_slowdown("2 colors", usual_instance(MILLION, 2), instance, 1, 3);
    report_slowdown("1,000 colors", usual_instance(MILLION, 1000), instance, 1, 3);
    report_slowdown("10^6 colors", usual_instance(MILLION, MILLION), instance, 1, 3);
    report_slowdown(
        "runs of 10^4 of one color",
        random_instance(&(RandomRecipe){MILLION, 3, 1, MILLION, MILLION, 1, {{9999}, {10000}}, 1}),
        instance, 1, 3);
    report_slowdown("one color", usual_instance(MILLION, 1), instance, 1, 3);
    for (size_t i = 0; family_at(i); i++)
        report_slowdown(family_at(i)->name, large_specimen(family_at(i)), instance, 1, 3);
    report_slowdown("10^7 items against 10^6", usual_instance((size_t)10 * MILLION, 3), instance,
                    10, 15);
    instance_free(instance);
}
