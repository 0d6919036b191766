/* This file has one function for each claim that `chromabin verify` checks, and at its end the
 * table that states the claims. A check tries random inputs, the hard families, the adversaries or
 * an exhaustive search. It records what it tried, and the worst figure or the first failure.
 *
 * LB2 is the final value of d, and a lower bound on OPT. Where sizes are at most 1/k, the paper and
 * the printed text write d for k. sample_instance() takes a seed, the most items, the number of
 * colors, and k, which is 0 for sizes of zero. expect_family() expects that an algorithm uses
 * `bins` bins on a family's instance for n and k, and that `opt` bins suffice. */
#include "chromabin/theory/claims.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/validate.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/optimum/pack_by_color.h"
#include "chromabin/players/match.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/adversary.h"
#include "chromabin/theory/charges.h"
#include "chromabin/theory/evidence.h"
#include "chromabin/theory/hunt.h"

#include <stdlib.h>

enum { HUNT_MEMORY = 1 << 28, WITHOUT_K = 0 };

void check_lemma_2_2(const ClaimSetup *setup, Evidence *evidence)
{
    size_t cases = 200 * setup->effort, equal = 0;
    WorstRatio worst = {0};
    for (size_t seed = 0; seed < cases; seed++) {
        Instance *instance = sample_instance(seed, 10, 2 + seed % 3, seed % 5);
        size_t lb2 = discrepancy_lb2(instance, instance->count),
               opt = optimum_by_brute_force(instance);
        expect(evidence, opt >= lb2, "seed %zu: OPT %zu, LB2 %zu", seed, opt, lb2);
        worst_note(&worst, lb2, opt);
        equal += opt == lb2;
        instance_free(instance);
    }
    text_add(&evidence->ran, "%zu random inputs, OPT by brute force", cases);
    conclude(evidence, "LB2/OPT = %.2f; equal in %zu", worst_ratio(worst), equal);
}

void check_theorem_2_3(const ClaimSetup *setup, Evidence *evidence)
{
    size_t cases = 100 * setup->effort;
    WorstRatio worst = {0};
    for (size_t seed = 0; seed < cases; seed++) {
        Instance *instance = sample_instance(seed, 400, 2 + seed % 6, 0);
        BinId *packing = NEW(BinId, instance->count);
        size_t bins = pack_by_color(instance, 0, instance->count, packing),
               lb2 = discrepancy_lb2(instance, instance->count);
        Error error = {0};
        bool legal = validate_packing(instance, instance->count, packing, lb2, &error);
        expect(evidence, legal, "seed %zu: %s", seed, error.message);
        worst_note(&worst, bins, lb2);
        free(packing);
        instance_free(instance);
    }
    text_add(&evidence->ran, "%zu random inputs, each packed offline and validated", cases);
    conclude(evidence, "bins/LB2 = %.2f", worst_ratio(worst));
}

void check_theorem_3_1(const ClaimSetup *setup, Evidence *evidence)
{
    size_t largest = 6 + setup->effort / 2;
    WorstRatio least = {0};
    for (size_t a = 0; algorithm_at(a); a++)
        for (size_t n = 2; n <= largest; n++) {
            const char *name = algorithm_at(a)->name;
            Player player = player_of(setup->algorithm_named(name));
            Error error = {0};
            Instance *instance =
                adversary_play((Adversary){ADVERSARY_ZERO_SIZES, n}, &player, DEFAULT_SEED, &error);
            expect(evidence, instance != NULL, "%s", error.message);
            if (!instance)
                continue;
            size_t bins = bins_of(setup, name, instance, evidence),
                   lb2 = discrepancy_lb2(instance, instance->count);
            expect(evidence, bins >= ceil_three_halves(n) && lb2 <= n,
                   "%s, n = %zu: %zu bins, LB2 %zu", name, n, bins, lb2);
            worst_note(&least, lb2, bins);
            instance_free(instance);
        }
    text_add(&evidence->ran, "the adversary against every algorithm, n = 2..%zu", largest);
    conclude(evidence, "least bins/OPT = %.2f", worst_ratio((WorstRatio){least.opt, least.bins}));
}

void check_theorem_3_2(const ClaimSetup *setup, Evidence *evidence)
{
    size_t cases = 100 * setup->effort;
    Hunt hunt = {.player = player_of(setup->algorithm_named("baf")),
                 .colors = 3,
                 .max_opt = setup->effort < FULL_EFFORT ? 4 : 5,
                 .memory = HUNT_MEMORY};
    Error error;
    for (Invariant invariant = 0; invariant < INVARIANTS; invariant++) {
        hunt.invariants = (InvariantSet)(1 << invariant);
        HuntResult result = hunt_run(&hunt, NULL, &error);
        expect(evidence, result.verdict == HUNT_CLEARED, "%s is broken by %zu items",
               invariant_name(invariant), result.depth + 1);
        instance_free(result.instance);
    }
    WorstRatio worst = {0};
    for (size_t seed = 0; seed < cases; seed++) {
        Instance *instance = sample_instance(seed, 400, 3 + seed % 4, 0);
        size_t bins = bins_of(setup, "baf", instance, evidence),
               opt = discrepancy_lb2(instance, instance->count);
        expect(evidence, bins <= ceil_three_halves(opt), "seed %zu: %zu bins, OPT %zu", seed, bins,
               opt);
        worst_note(&worst, bins, opt);
        instance_free(instance);
    }
    text_add(&evidence->ran, "every state of 3 colors up to OPT %zu; %zu random inputs",
             hunt.max_opt, cases);
    conclude(evidence, "random: %zu bins, OPT %zu", worst.bins, worst.opt);
}

void check_least_slack(const ClaimSetup *setup, Evidence *evidence)
{
    static const size_t colors[] = {3, 6}, quick_opt[] = {8, 4}, full_opt[] = {16, 9};
    const size_t *max_opt = setup->effort < FULL_EFFORT ? quick_opt : full_opt;
    RuleCache rules = {0};
    Lineup lineup = {0};
    Error error;
    size_t positions = 0;
    lineup_add(&lineup, setup->least_slack, NULL, &rules, &error);
    for (size_t i = 0; i < COUNT_OF(colors); i++) {
        Hunt hunt = {.player = lineup.players[0],
                     .invariants = 1 << INVARIANT_BOUND,
                     .colors = colors[i],
                     .max_opt = max_opt[i],
                     .memory = HUNT_MEMORY};
        HuntResult result = hunt_run(&hunt, NULL, &error);
        expect(evidence, result.verdict == HUNT_CLEARED, "%zu colors: not cleared beyond %zu items",
               colors[i], result.depth);
        positions += result.searched;
        instance_free(result.instance);
    }
    rule_cache_free(&rules);
    text_add(&evidence->ran, "every position of 3 colors up to OPT %zu, and of 6 up to %zu",
             max_opt[0], max_opt[1]);
    conclude(evidence, "%zu positions, none past the bound", positions);
}

/* A position is lost if further items can force more than ⌈1.5 d⌉ bins. */
void check_safe_and_lost(const ClaimSetup *setup, Evidence *evidence)
{
    /* These are the limits on d for 3, 4 and 5 colors. */
    static const size_t quick[] = {5, 4, 3}, full[] = {12, 8, 6};
    const size_t *max_d = setup->effort < FULL_EFFORT ? quick : full;
    Solution all = {0};
    for (size_t colors = 3; colors <= SOLVED_COLOR_LIMIT; colors++) {
        Solution solution = solve_game(setup->game_claim, colors, max_d[colors - 3]);
        expect(evidence, solution.misjudged == 0, "%zu colors: %zu positions are misjudged", colors,
               solution.misjudged);
        expect(evidence, solution.misplayed == 0,
               "%zu colors: punishment is not shortest in %zu positions", colors,
               solution.misplayed);
        all.positions += solution.positions;
        all.lost += solution.lost;
        all.longest = MAX(all.longest, solution.longest);
    }
    text_add(&evidence->ran, "the game solved for 3, 4, 5 colors up to OPT %zu, %zu, %zu", max_d[0],
             max_d[1], max_d[2]);
    conclude(evidence, "%zu of %zu lost; punishment is shortest, up to %zu items", all.lost,
             all.positions, all.longest);
}

void check_next_fit(const ClaimSetup *setup, Evidence *evidence)
{
    size_t largest = 10 + 2 * setup->effort;
    for (size_t n = 1; n <= largest; n++) {
        size_t bins = 2 * n + 1, opt = 2;
        expect_family(setup, "nf", "nf-trap", n, WITHOUT_K, bins, opt, evidence);
    }
    text_add(&evidence->ran, "nf-trap, n = 1..%zu", largest);
    conclude(evidence, "%zu bins, OPT 2", 2 * largest + 1);
}

/* Returns OPT for n black and n white items, which come either one color after the other or in
 * turn. Returns 0 if the search did not prove the optimum. */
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

void check_reordering(const ClaimSetup *setup, Evidence *evidence)
{
    size_t largest = 10 + 2 * setup->effort, kept = 0, reordered = 0;
    for (size_t n = 1; n <= largest; n++) {
        kept = optimum_of_order(n, false);
        reordered = optimum_of_order(n, true);
        expect(evidence, kept == n && reordered == 1, "n = %zu: %zu bins in order, %zu reordered",
               n, kept, reordered);
    }
    text_add(&evidence->ran, "n black items, then n white, n = 1..%zu", largest);
    conclude(evidence, "%zu bins in order, %zu reordered", kept, reordered);
}

/* A guarantee is an upper bound, bins ≤ (numerator/denominator) · OPT, with the charging scheme
 * that proves it. The right side is rounded up if `rounds_up` is set. */
typedef struct {
    const char *algorithm;
    size_t colors, k;
    size_t numerator, denominator;
    bool rounds_up;
    ChargingScheme proof;
} Guarantee;

/* Expects that after every item, the proof leaves no more bins unpaid than color can pay for. A bin
 * is unpaid if the proof does not count it against the total size, and must count it against LB2
 * instead. */
static void expect_proof(const ClaimSetup *setup, const Guarantee *guarantee,
                         const Instance *instance, Evidence *evidence)
{
    Player player = player_of(setup->algorithm_named(guarantee->algorithm));
    Error error = {0};
    History *history = player_record(&player, instance, NULL, &error);
    expect(evidence, history != NULL, "%s", error.message);
    if (!history)
        return;
    Charges charges = charges_new(history, guarantee->proof);
    for (size_t step = 1; step <= history->count; step++) {
        charges_seek(&charges, step);
        size_t limit = places_by_color(guarantee->proof, history, step);
        expect(evidence, charges.unpaid <= limit,
               "%s leaves %zu bins to a discrepancy that covers %zu", guarantee->algorithm,
               charges.unpaid, limit);
    }
    charges_free(&charges);
    history_free(history);
}

/* Checks the guarantee against the true OPT on short inputs, and checks the steps of its proof on
 * long inputs. */
static void expect_guarantee(const ClaimSetup *setup, Guarantee guarantee, size_t cases,
                             WorstRatio *worst, Evidence *evidence)
{
    for (size_t seed = 0; seed < cases; seed++) {
        Instance *instance = sample_instance(seed, 11, guarantee.colors, guarantee.k);
        size_t bins = bins_of(setup, guarantee.algorithm, instance, evidence),
               opt = optimum_by_brute_force(instance);
        size_t rounding = guarantee.rounds_up ? guarantee.denominator - 1 : 0;
        size_t allowed = (guarantee.numerator * opt + rounding) / guarantee.denominator;
        expect(evidence, bins <= allowed, "%s, seed %zu: %zu bins, OPT %zu", guarantee.algorithm,
               seed, bins, opt);
        worst_note(worst, bins, opt);
        instance_free(instance);
        instance = sample_instance(seed, 120, guarantee.colors, guarantee.k);
        expect_proof(setup, &guarantee, instance, evidence);
        instance_free(instance);
    }
}

void check_theorem_4_1(const ClaimSetup *setup, Evidence *evidence)
{
    size_t cases = 100 * setup->effort, largest = 6 + setup->effort / 2;
    WorstRatio worst = {0};
    Guarantee guarantee = {.algorithm = "pseudo-baf",
                           .colors = 3,
                           .k = 1,
                           .numerator = 7,
                           .denominator = 2,
                           .rounds_up = true,
                           .proof = BY_PAIRS};
    expect_guarantee(setup, guarantee, cases, &worst, evidence);
    for (size_t n = 2; n <= largest; n++) {
        size_t bins = (7 * n + 1) / 2 - 3, opt = n;
        expect_family(setup, "pseudo-baf", "pseudo-baf-tight", n, WITHOUT_K, bins, opt, evidence);
        worst_note(&worst, bins, opt);
    }
    text_add(&evidence->ran, "%zu random inputs; pseudo-baf-tight, n = 2..%zu", 2 * cases, largest);
    conclude(evidence, "%zu bins, OPT %zu: %.2f", worst.bins, worst.opt, worst_ratio(worst));
}

enum { LARGEST_K = 4 };

void check_theorem_4_1_parametric(const ClaimSetup *setup, Evidence *evidence)
{
    size_t cases = 30 * setup->effort, largest = 4 + setup->effort / 4;
    WorstRatio worst[LARGEST_K + 1] = {{0}};
    for (size_t k = 2; k <= LARGEST_K; k++) {
        Guarantee guarantee = {.algorithm = "pseudo-baf",
                               .colors = 3,
                               .k = k,
                               .numerator = 5 * k - 3,
                               .denominator = 2 * (k - 1),
                               .rounds_up = true,
                               .proof = BY_PAIRS};
        expect_guarantee(setup, guarantee, cases, &worst[k], evidence);
        for (size_t n = 2; n <= largest; n++) {
            size_t m = (k - 1) * n, bins = k * n - 1 + ceil_three_halves(m), opt = m + 1;
            expect_family(setup, "pseudo-baf", "pseudo-baf-tight", n, k, bins, opt, evidence);
            worst_note(&worst[k], bins, opt);
        }
    }
    text_add(&evidence->ran, "d = 2, 3, 4: %zu random inputs; pseudo-baf-tight, n = 2..%zu",
             2 * cases, largest);
    conclude(evidence, "%.2f, %.2f, %.2f of 3.50, 3.00, 2.83", worst_ratio(worst[2]),
             worst_ratio(worst[3]), worst_ratio(worst[4]));
}

static void expect_trap(const ClaimSetup *setup, const char *algorithm, const char *family,
                        Evidence *evidence)
{
    size_t largest = 10 + 2 * setup->effort;
    for (size_t n = 1; n <= largest; n++) {
        size_t bins = n + 1, opt = 2;
        expect_family(setup, algorithm, family, n, WITHOUT_K, bins, opt, evidence);
    }
    text_clear(&evidence->ran);
    text_add(&evidence->ran, "%s, n = 1..%zu", family, largest);
    conclude(evidence, "%zu bins, OPT 2", largest + 1);
}

void check_proposition_4_2(const ClaimSetup *setup, Evidence *evidence)
{
    expect_trap(setup, "ff", "ff-trap", evidence);
    expect_trap(setup, "bf", "ff-trap", evidence);
}

void check_proposition_4_3(const ClaimSetup *setup, Evidence *evidence)
{
    expect_trap(setup, "wf", "wf-trap", evidence);
}

void check_theorem_5_1(const ClaimSetup *setup, Evidence *evidence)
{
    static const char *const any_fit[] = {"ff", "bf", "wf", "random-fit"};
    size_t cases = 40 * setup->effort, largest = 10 + setup->effort;
    WorstRatio worst = {0};
    for (size_t i = 0; i < COUNT_OF(any_fit); i++) {
        Guarantee guarantee = {.algorithm = any_fit[i],
                               .colors = 2,
                               .k = 1,
                               .numerator = 3,
                               .denominator = 1,
                               .proof = BY_CHAINS};
        expect_guarantee(setup, guarantee, cases, &worst, evidence);
    }
    for (size_t n = 2; n <= largest; n++) {
        size_t bins = 3 * n, opt = n + 1;
        expect_family(setup, "ff", "ff-tight", n, WITHOUT_K, bins, opt, evidence);
        expect_family(setup, "bf", "ff-tight", n, WITHOUT_K, bins, opt, evidence);
        worst_note(&worst, bins, opt);
    }
    text_add(&evidence->ran, "ff, bf, wf, random-fit: %zu random inputs; ff-tight, n = 2..%zu",
             2 * cases, largest);
    conclude(evidence, "%zu bins, OPT %zu: %.2f", worst.bins, worst.opt, worst_ratio(worst));
}

void check_theorem_5_3(const ClaimSetup *setup, Evidence *evidence)
{
    size_t cases = 30 * setup->effort, largest = 4 + setup->effort / 2;
    WorstRatio worst[LARGEST_K + 1] = {{0}};
    for (size_t k = 2; k <= LARGEST_K; k++) {
        Guarantee guarantee = {.algorithm = "wf",
                               .colors = 2,
                               .k = k,
                               .numerator = 2 * k - 1,
                               .denominator = k - 1,
                               .proof = BY_BIG_BINS};
        expect_guarantee(setup, guarantee, cases, &worst[k], evidence);
        for (size_t n = 2; n <= largest; n++) {
            size_t bins = (2 * k - 1) * n - 1, opt = (k - 1) * n + 1;
            expect_family(setup, "wf", "wf-tight", n, k, bins, opt, evidence);
            worst_note(&worst[k], bins, opt);
        }
    }
    text_add(&evidence->ran, "d = 2, 3, 4: %zu random inputs; wf-tight, n = 2..%zu", 2 * cases,
             largest);
    conclude(evidence, "%.2f, %.2f, %.2f of 3.00, 2.50, 2.33", worst_ratio(worst[2]),
             worst_ratio(worst[3]), worst_ratio(worst[4]));
}

/* Expects that the adversary reaches its target while OPT = n. LB₂ shows that OPT ≥ n, and the
 * adversary's own packing, the witness, shows that OPT ≤ n. Returns the number of bins forced. */
static size_t expect_forced(const ClaimSetup *setup, const char *algorithm, Adversary adversary,
                            Evidence *evidence)
{
    Player player = player_of(setup->algorithm_named(algorithm));
    Error error = {0};
    Instance *game = adversary_play(adversary, &player, DEFAULT_SEED, &error);
    expect(evidence, game != NULL, "%s", error.message);
    if (!game)
        return 0;
    size_t bins = bins_of(setup, algorithm, game, evidence), n = adversary.n;
    size_t lower = discrepancy_lb2(game, game->count), upper = witness_bins(game, game->count);
    expect(evidence, bins >= adversary_target(adversary) && lower == n && upper == n,
           "%s, n = %zu: %zu bins, LB2 %zu, a witness of %zu", algorithm, n, bins, lower, upper);
    instance_free(game);
    return bins;
}

static void expect_adversary(const ClaimSetup *setup, AdversaryKind kind, Evidence *evidence)
{
    size_t largest = 6 + setup->effort / 3, fewest = SIZE_MAX;
    for (size_t a = 0; algorithm_at(a); a++)
        for (size_t n = 2; n <= largest && !algorithm_at(a)->zero_sizes_only; n++) {
            size_t bins =
                expect_forced(setup, algorithm_at(a)->name, (Adversary){kind, n}, evidence);
            if (n == largest)
                fewest = MIN(fewest, bins);
        }
    text_add(&evidence->ran, "our adversary against every algorithm for sizes, n = 2..%zu",
             largest);
    conclude(evidence, "at least %zu bins, OPT %zu: %.2f", fewest, largest,
             worst_ratio((WorstRatio){fewest, largest}));
}

void check_ratio_2(const ClaimSetup *setup, Evidence *evidence)
{
    expect_adversary(setup, ADVERSARY_TWO_COLORS, evidence);
}

void check_ratio_2_5(const ClaimSetup *setup, Evidence *evidence)
{
    expect_adversary(setup, ADVERSARY_THREE_COLORS, evidence);
}

void check_greedy_tight(const ClaimSetup *setup, Evidence *evidence)
{
    size_t largest = 10 + setup->effort / 2, balanced = 0;
    for (size_t n = 2; n <= largest; n++) {
        size_t bins = 4 * n - 4, opt = n;
        expect_family(setup, "greedy", "greedy-tight", n, WITHOUT_K, bins, opt, evidence);
        HardInstance hard;
        Error error;
        if (family_generate(family_named("greedy-tight"), n, WITHOUT_K, &hard, &error))
            balanced = bins_of(setup, "pseudo-baf", hard.instance, evidence);
        expect(evidence, 2 * balanced < 7 * n, "n = %zu: pseudo-baf used %zu bins", n, balanced);
        hard_instance_free(&hard);
    }
    text_add(&evidence->ran, "greedy-tight, n = 2..%zu", largest);
    conclude(evidence, "%zu bins, OPT %zu: %.2f; Pseudo-BAF %.2f", 4 * largest - 4, largest,
             worst_ratio((WorstRatio){4 * largest - 4, largest}),
             worst_ratio((WorstRatio){balanced, largest}));
}

static const Claim claims[] = {
    {"Lemma 2.2", "OPT >= LB2", check_lemma_2_2},
    {"Theorem 2.3", "zero sizes: OPT = LB2", check_theorem_2_3},
    {"Theorem 3.1", "any player can be forced to ceil(1.5 n) bins, OPT <= n", check_theorem_3_1},
    {"Theorem 3.2", "zero sizes: BAF <= ceil(1.5 OPT), invariants hold", check_theorem_3_2},
    {"Theorem 4.1", "Pseudo-BAF <= ceil(3.5 OPT), and that is tight", check_theorem_4_1},
    {"Theorem 4.1, parametric", "sizes <= 1/d: Pseudo-BAF <= ceil((1.5 + d/(d-1)) OPT)",
     check_theorem_4_1_parametric},
    {"Proposition 4.2", "First Fit and Best Fit have no constant ratio", check_proposition_4_2},
    {"Proposition 4.3", "Worst Fit has no constant ratio", check_proposition_4_3},
    {"Theorem 5.1", "two colors: Any Fit <= 3 OPT, and that is tight", check_theorem_5_1},
    {"Theorem 5.3", "two colors, sizes <= 1/d: WF <= (1 + d/(d-1)) OPT", check_theorem_5_3},
    {"Next Fit", "no constant ratio, even for two colors", check_next_fit},
    {"Reordering", "it can lower the optimum by any factor", check_reordering},
    {"Safe and lost", "lost exactly when an invariant is violated", check_safe_and_lost},
    {"Dosa and Epstein", "two colors: 2n-1 bins can be forced, OPT = n", check_ratio_2},
    {"Journal version", "three colors: ceil(2.5 n)-1 can be forced, OPT = n", check_ratio_2_5},
    {"Greedy", "it nears 4 OPT where Pseudo-BAF stays below 3.5", check_greedy_tight},
    {"rule:least-slack", "zero sizes: it keeps the bound (a search, no proof)", check_least_slack},
};

const Claim *claim_at(size_t index)
{
    return index < COUNT_OF(claims) ? &claims[index] : NULL;
}
