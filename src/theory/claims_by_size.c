#include "theory/evidence.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/witness.h"
#include "chromabin/optimum/brute_force.h"
#include "chromabin/players/match.h"
#include "chromabin/theory/accounts.h"
#include "chromabin/theory/adversary.h"

#include <stdlib.h>

/* An upper bound and the proof behind it: bins ≤ ratio · OPT, rounded up if `rounds_up`. */
typedef struct {
    const char *algorithm;
    size_t colors, d;
    size_t numerator, denominator;
    bool rounds_up;
    Sorting proof;
} Guarantee;

/* The proof's count of unpaid bins must stay within its limit after every item. */
static void expect_proof(const Trial *trial, const Guarantee *guarantee, const Instance *instance,
                         Finding *finding)
{
    Player player = player_of(trial->algorithm_named(guarantee->algorithm));
    Error error = {0};
    History *history = player_record(&player, instance, NULL, &error);
    expect(finding, history != NULL, "%s", error.message);
    if (!history)
        return;
    Accounts accounts = accounts_new(history, guarantee->proof);
    for (size_t step = 1; step <= history->count; step++) {
        accounts_seek(&accounts, step);
        size_t limit = places_by_color(guarantee->proof, history, step);
        expect(finding, accounts.unpaid <= limit,
               "%s leaves %zu bins to a discrepancy that covers %zu", guarantee->algorithm,
               accounts.unpaid, limit);
    }
    accounts_free(&accounts);
    history_free(history);
}

/* On short inputs against the true OPT, and on long ones against the steps of the proof. */
static void expect_guarantee(const Trial *trial, Guarantee guarantee, size_t cases, Worst *worst,
                             Finding *finding)
{
    for (size_t seed = 0; seed < cases; seed++) {
        Instance *instance = sample_instance(seed, 11, guarantee.colors, guarantee.d);
        size_t bins = bins_of(trial, guarantee.algorithm, instance, finding),
               opt = optimum_by_brute_force(instance);
        size_t allowed =
            (guarantee.numerator * opt + (guarantee.rounds_up ? guarantee.denominator - 1 : 0)) /
            guarantee.denominator;
        expect(finding, bins <= allowed, "%s, seed %zu: %zu bins, OPT %zu", guarantee.algorithm,
               seed, bins, opt);
        worst_note(worst, bins, opt);
        instance_free(instance);
        instance = sample_instance(seed, 120, guarantee.colors, guarantee.d);
        expect_proof(trial, &guarantee, instance, finding);
        instance_free(instance);
    }
}

void check_theorem_4_1(const Trial *trial, Finding *finding)
{
    size_t cases = 100 * trial->effort, largest = 6 + trial->effort / 2;
    Worst worst = {0};
    expect_guarantee(trial, (Guarantee){"pseudo-baf", 3, 1, 7, 2, true, BY_PAIRS}, cases, &worst,
                     finding);
    for (size_t n = 2; n <= largest; n++) {
        expect_family(trial, "pseudo-baf", "pseudo-baf-tight", n, 0, (7 * n + 1) / 2 - 3, n,
                      finding);
        worst_note(&worst, (7 * n + 1) / 2 - 3, n);
    }
    text_add(&finding->ran, "%zu random inputs; pseudo-baf-tight, n = 2..%zu", 2 * cases, largest);
    conclude(finding, "%zu bins, OPT %zu: %.2f", worst.bins, worst.opt, worst_ratio(worst));
}

enum { LARGEST_D = 4 };

void check_theorem_4_1_parametric(const Trial *trial, Finding *finding)
{
    size_t cases = 30 * trial->effort, largest = 4 + trial->effort / 4;
    Worst worst[LARGEST_D + 1] = {{0}};
    for (size_t d = 2; d <= LARGEST_D; d++) {
        expect_guarantee(trial,
                         (Guarantee){"pseudo-baf", 3, d, 5 * d - 3, 2 * (d - 1), true, BY_PAIRS},
                         cases, &worst[d], finding);
        for (size_t n = 2; n <= largest; n++) {
            size_t m = (d - 1) * n, bins = d * n - 1 + bound_of(m);
            expect_family(trial, "pseudo-baf", "pseudo-baf-tight", n, d, bins, m + 1, finding);
            worst_note(&worst[d], bins, m + 1);
        }
    }
    text_add(&finding->ran, "d = 2, 3, 4: %zu random inputs; pseudo-baf-tight, n = 2..%zu",
             2 * cases, largest);
    conclude(finding, "%.2f, %.2f, %.2f of 3.50, 3.00, 2.83", worst_ratio(worst[2]),
             worst_ratio(worst[3]), worst_ratio(worst[4]));
}

static void expect_trap(const Trial *trial, const char *algorithm, const char *family,
                        Finding *finding)
{
    size_t largest = 10 + 2 * trial->effort;
    for (size_t n = 1; n <= largest; n++)
        expect_family(trial, algorithm, family, n, 0, n + 1, 2, finding);
    text_clear(&finding->ran);
    text_add(&finding->ran, "%s, n = 1..%zu", family, largest);
    conclude(finding, "%zu bins, OPT 2", largest + 1);
}

void check_proposition_4_2(const Trial *trial, Finding *finding)
{
    expect_trap(trial, "ff", "ff-trap", finding);
    expect_trap(trial, "bf", "ff-trap", finding);
}

void check_proposition_4_3(const Trial *trial, Finding *finding)
{
    expect_trap(trial, "wf", "wf-trap", finding);
}

void check_theorem_5_1(const Trial *trial, Finding *finding)
{
    static const char *const any_fit[] = {"ff", "bf", "wf", "random-fit"};
    size_t cases = 40 * trial->effort, largest = 10 + trial->effort;
    Worst worst = {0};
    for (size_t i = 0; i < COUNT_OF(any_fit); i++)
        expect_guarantee(trial, (Guarantee){any_fit[i], 2, 1, 3, 1, false, BY_CHAINS}, cases,
                         &worst, finding);
    for (size_t n = 2; n <= largest; n++) {
        expect_family(trial, "ff", "ff-tight", n, 0, 3 * n, n + 1, finding);
        expect_family(trial, "bf", "ff-tight", n, 0, 3 * n, n + 1, finding);
        worst_note(&worst, 3 * n, n + 1);
    }
    text_add(&finding->ran, "ff, bf, wf, random-fit: %zu random inputs; ff-tight, n = 2..%zu",
             2 * cases, largest);
    conclude(finding, "%zu bins, OPT %zu: %.2f", worst.bins, worst.opt, worst_ratio(worst));
}

void check_theorem_5_3(const Trial *trial, Finding *finding)
{
    size_t cases = 30 * trial->effort, largest = 4 + trial->effort / 2;
    Worst worst[LARGEST_D + 1] = {{0}};
    for (size_t d = 2; d <= LARGEST_D; d++) {
        expect_guarantee(trial, (Guarantee){"wf", 2, d, 2 * d - 1, d - 1, false, BY_BIG_BINS},
                         cases, &worst[d], finding);
        for (size_t n = 2; n <= largest; n++) {
            expect_family(trial, "wf", "wf-tight", n, d, (2 * d - 1) * n - 1, (d - 1) * n + 1,
                          finding);
            worst_note(&worst[d], (2 * d - 1) * n - 1, (d - 1) * n + 1);
        }
    }
    text_add(&finding->ran, "d = 2, 3, 4: %zu random inputs; wf-tight, n = 2..%zu", 2 * cases,
             largest);
    conclude(finding, "%.2f, %.2f, %.2f of 3.00, 2.50, 2.33", worst_ratio(worst[2]),
             worst_ratio(worst[3]), worst_ratio(worst[4]));
}

/* The witness and LB₂ pin OPT from both sides. Returns the bins forced. */
static size_t expect_forced(const Trial *trial, const char *algorithm, Adversary adversary,
                            Finding *finding)
{
    Player player = player_of(trial->algorithm_named(algorithm));
    Error error = {0};
    Instance *game = adversary_play(adversary, &player, DEFAULT_SEED, &error);
    expect(finding, game != NULL, "%s", error.message);
    if (!game)
        return 0;
    size_t bins = bins_of(trial, algorithm, game, finding), n = adversary.n;
    size_t lower = discrepancy_lb2(game, game->count), upper = witness_bins(game, game->count);
    expect(finding, bins >= adversary_target(adversary) && lower == n && upper == n,
           "%s, n = %zu: %zu bins, LB2 %zu, a witness of %zu", algorithm, n, bins, lower, upper);
    instance_free(game);
    return bins;
}

static void expect_adversary(const Trial *trial, AdversaryKind kind, Finding *finding)
{
    size_t largest = 6 + trial->effort / 3, fewest = SIZE_MAX;
    for (size_t a = 0; algorithm_at(a); a++)
        for (size_t n = 2; n <= largest && !algorithm_at(a)->zero_sizes_only; n++) {
            size_t bins =
                expect_forced(trial, algorithm_at(a)->name, (Adversary){kind, n}, finding);
            if (n == largest)
                fewest = MIN(fewest, bins);
        }
    text_add(&finding->ran, "our adversary against every algorithm for sizes, n = 2..%zu", largest);
    conclude(finding, "at least %zu bins, OPT %zu: %.2f", fewest, largest,
             worst_ratio((Worst){fewest, largest}));
}

void check_ratio_2(const Trial *trial, Finding *finding)
{
    expect_adversary(trial, ADVERSARY_TWO_COLORS, finding);
}

void check_ratio_2_5(const Trial *trial, Finding *finding)
{
    expect_adversary(trial, ADVERSARY_THREE_COLORS, finding);
}

void check_greedy_tight(const Trial *trial, Finding *finding)
{
    size_t largest = 10 + trial->effort / 2, balanced = 0;
    for (size_t n = 2; n <= largest; n++) {
        expect_family(trial, "greedy", "greedy-tight", n, 0, 4 * n - 4, n, finding);
        HardInstance hard;
        Error error;
        if (family_generate(family_named("greedy-tight"), n, 0, &hard, &error))
            balanced = bins_of(trial, "pseudo-baf", hard.instance, finding);
        expect(finding, 2 * balanced < 7 * n, "n = %zu: pseudo-baf used %zu bins", n, balanced);
        hard_instance_free(&hard);
    }
    text_add(&finding->ran, "greedy-tight, n = 2..%zu", largest);
    conclude(finding, "%zu bins, OPT %zu: %.2f; Pseudo-BAF %.2f", 4 * largest - 4, largest,
             worst_ratio((Worst){4 * largest - 4, largest}),
             worst_ratio((Worst){balanced, largest}));
}
