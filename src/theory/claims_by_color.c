#include "theory/evidence.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/validate.h"
#include "chromabin/optimum/brute_force.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/optimum/pack_by_color.h"
#include "chromabin/players/lineup.h"
#include "chromabin/theory/adversary.h"
#include "chromabin/theory/hunt.h"

#include <stdlib.h>

enum { HUNT_MEMORY = 1 << 28 };

void check_lemma_2_2(const Trial *trial, Finding *finding)
{
    size_t cases = 200 * trial->effort, equal = 0;
    Worst worst = {0};
    for (size_t seed = 0; seed < cases; seed++) {
        Instance *instance = sample_instance(seed, 10, 2 + seed % 3, seed % 5);
        size_t lb2 = discrepancy_lb2(instance, instance->count),
               opt = optimum_by_brute_force(instance);
        expect(finding, opt >= lb2, "seed %zu: OPT %zu, LB2 %zu", seed, opt, lb2);
        worst_note(&worst, lb2, opt);
        equal += opt == lb2;
        instance_free(instance);
    }
    text_add(&finding->ran, "%zu random inputs, OPT by brute force", cases);
    conclude(finding, "LB2/OPT = %.2f; equal in %zu", worst_ratio(worst), equal);
}

void check_theorem_2_3(const Trial *trial, Finding *finding)
{
    size_t cases = 100 * trial->effort;
    Worst worst = {0};
    for (size_t seed = 0; seed < cases; seed++) {
        Instance *instance = sample_instance(seed, 400, 2 + seed % 6, 0);
        BinId *packing = NEW(BinId, instance->count);
        size_t bins = pack_by_color(instance, 0, instance->count, packing),
               lb2 = discrepancy_lb2(instance, instance->count);
        Error error = {0};
        bool legal = validate_packing(instance, instance->count, packing, lb2, &error);
        expect(finding, legal, "seed %zu: %s", seed, error.message);
        worst_note(&worst, bins, lb2);
        free(packing);
        instance_free(instance);
    }
    text_add(&finding->ran, "%zu random inputs, each packed offline and validated", cases);
    conclude(finding, "bins/LB2 = %.2f", worst_ratio(worst));
}

void check_theorem_3_1(const Trial *trial, Finding *finding)
{
    size_t largest = 6 + trial->effort / 2;
    Worst least = {0};
    for (size_t a = 0; algorithm_at(a); a++)
        for (size_t n = 2; n <= largest; n++) {
            const char *name = algorithm_at(a)->name;
            Player player = player_of(trial->algorithm_named(name));
            Error error = {0};
            Instance *instance =
                adversary_play((Adversary){ADVERSARY_ZERO_SIZES, n}, &player, DEFAULT_SEED, &error);
            expect(finding, instance != NULL, "%s", error.message);
            if (!instance)
                continue;
            size_t bins = bins_of(trial, name, instance, finding),
                   lb2 = discrepancy_lb2(instance, instance->count);
            expect(finding, bins >= bound_of(n) && lb2 <= n, "%s, n = %zu: %zu bins, LB2 %zu", name,
                   n, bins, lb2);
            worst_note(&least, lb2, bins);
            instance_free(instance);
        }
    text_add(&finding->ran, "the adversary against every algorithm, n = 2..%zu", largest);
    conclude(finding, "least bins/OPT = %.2f", worst_ratio((Worst){least.opt, least.bins}));
}

void check_theorem_3_2(const Trial *trial, Finding *finding)
{
    size_t cases = 100 * trial->effort;
    Hunt hunt = {.player = player_of(trial->algorithm_named("baf")),
                 .colors = 3,
                 .max_opt = trial->effort < FULL_EFFORT ? 4 : 5,
                 .memory = HUNT_MEMORY};
    Error error;
    for (Invariant invariant = 0; invariant < INVARIANTS; invariant++) {
        hunt.invariants = (Broken)(1 << invariant);
        HuntResult result = hunt_run(&hunt, NULL, &error);
        expect(finding, result.verdict == HUNT_CLEARED, "%s is broken by %zu items",
               invariant_name(invariant), result.depth + 1);
        instance_free(result.instance);
    }
    Worst worst = {0};
    for (size_t seed = 0; seed < cases; seed++) {
        Instance *instance = sample_instance(seed, 400, 3 + seed % 4, 0);
        size_t bins = bins_of(trial, "baf", instance, finding),
               opt = discrepancy_lb2(instance, instance->count);
        expect(finding, bins <= bound_of(opt), "seed %zu: %zu bins, OPT %zu", seed, bins, opt);
        worst_note(&worst, bins, opt);
        instance_free(instance);
    }
    text_add(&finding->ran, "every state of 3 colors up to OPT %zu; %zu random inputs",
             hunt.max_opt, cases);
    conclude(finding, "random: %zu bins, OPT %zu", worst.bins, worst.opt);
}

void check_least_slack(const Trial *trial, Finding *finding)
{
    static const size_t colors[] = {3, 6}, quick[] = {8, 4}, full[] = {16, 9};
    const size_t *max_opt = trial->effort < FULL_EFFORT ? quick : full;
    Rulebook rules = {0};
    Lineup lineup = {0};
    Error error;
    size_t positions = 0;
    lineup_add(&lineup, trial->least_slack, NULL, &rules, &error);
    for (size_t i = 0; i < COUNT_OF(colors); i++) {
        Hunt hunt = {.player = lineup.players[0],
                     .invariants = 1 << INVARIANT_BOUND,
                     .colors = colors[i],
                     .max_opt = max_opt[i],
                     .memory = HUNT_MEMORY};
        HuntResult result = hunt_run(&hunt, NULL, &error);
        expect(finding, result.verdict == HUNT_CLEARED, "%zu colors: not cleared beyond %zu items",
               colors[i], result.depth);
        positions += result.searched;
        instance_free(result.instance);
    }
    rulebook_free(&rules);
    text_add(&finding->ran, "every position of 3 colors up to OPT %zu, and of 6 up to %zu",
             max_opt[0], max_opt[1]);
    conclude(finding, "%zu positions, none past the bound", positions);
}

void check_safe_and_lost(const Trial *trial, Finding *finding)
{
    static const size_t quick[] = {5, 4, 3}, full[] = {12, 8, 6};
    const size_t *max_d = trial->effort < FULL_EFFORT ? quick : full;
    Solution all = {0};
    for (size_t colors = 3; colors <= SOLVED_COLOR_LIMIT; colors++) {
        Solution solution = solve_game(trial->game_claim, colors, max_d[colors - 3]);
        expect(finding, solution.misjudged == 0, "%zu colors: %zu positions are misjudged", colors,
               solution.misjudged);
        expect(finding, solution.misplayed == 0,
               "%zu colors: punishment is not shortest in %zu positions", colors,
               solution.misplayed);
        all.positions += solution.positions;
        all.lost += solution.lost;
        all.longest = MAX(all.longest, solution.longest);
    }
    text_add(&finding->ran, "the game solved for 3, 4, 5 colors up to OPT %zu, %zu, %zu", max_d[0],
             max_d[1], max_d[2]);
    conclude(finding, "%zu of %zu lost; punishment is shortest, up to %zu items", all.lost,
             all.positions, all.longest);
}

void check_next_fit(const Trial *trial, Finding *finding)
{
    size_t largest = 10 + 2 * trial->effort;
    for (size_t n = 1; n <= largest; n++)
        expect_family(trial, "nf", "nf-trap", n, 0, 2 * n + 1, 2, finding);
    text_add(&finding->ran, "nf-trap, n = 1..%zu", largest);
    conclude(finding, "%zu bins, OPT 2", 2 * largest + 1);
}

/* n black and n white items, one color after the other or in turn. */
static size_t optimum_of_order(size_t n, bool in_turn)
{
    Instance *instance = instance_new("");
    for (size_t i = 0; i < 2 * n; i++)
        instance_append(instance, (Item){size_of(0), nth_color(instance, in_turn ? i % 2 : i / n)});
    Optimum optimum = optimum_solve(instance, instance->count, 1, NULL);
    free(optimum.assignment);
    instance_free(instance);
    return optimum.lower == optimum.upper ? optimum.upper : 0;
}

void check_reordering(const Trial *trial, Finding *finding)
{
    size_t largest = 10 + 2 * trial->effort, kept = 0, reordered = 0;
    for (size_t n = 1; n <= largest; n++) {
        kept = optimum_of_order(n, false);
        reordered = optimum_of_order(n, true);
        expect(finding, kept == n && reordered == 1, "n = %zu: %zu bins in order, %zu reordered", n,
               kept, reordered);
    }
    text_add(&finding->ran, "n black items, then n white, n = 1..%zu", largest);
    conclude(finding, "%zu bins in order, %zu reordered", kept, reordered);
}
