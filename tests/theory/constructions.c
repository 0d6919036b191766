/* The adversary and the families. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/core/validate.h"
#include "chromabin/optimum/bounds.h"
#include "chromabin/players/player.h"
#include "chromabin/theory/adversary.h"
#include "chromabin/theory/families.h"
#include "support.h"

#include <stdlib.h>

static Instance *game_against(const Algorithm *algorithm, size_t n, uint64_t seed)
{
    Player player = player_of(algorithm);
    Error error;
    Instance *instance =
        adversary_play((Adversary){ADVERSARY_ZERO_SIZES, n}, &player, seed, &error);
    assert_ok(instance != NULL, error);
    return instance;
}

START_TEST(the_games_against_baf_are_the_known_ones)
{
    static const char *const known[] = {"bbwrbb", "bbbwrwbbbwrwbbwrbbb"};
    for (size_t n = 2; n <= 3; n++) {
        Instance *instance = game_against(&baf, n, 1);
        char *letters = items_as_letters(instance);
        ck_assert_str_eq(letters, known[n - 2]);
        free(letters);
        instance_free(instance);
    }
    Instance *instance = game_against(&baf, 10, 1);
    ck_assert_uint_eq(instance->count, 70);
    ck_assert_uint_eq(bins_used(instance, "baf"), 15);
    instance_free(instance);
}
END_TEST

/* Any legal bin; now and then a needless new one. With some seeds it prefers black tops, which
 * leads the adversary into its rarer branches. */
static Choice choose_at_whim(const Packing *packing, Item item)
{
    Random random = {packing->seed * 1000003 + packing->items};
    BinId bin = NO_BIN;
    uint64_t most = packing->seed % 3 == 0 && random_below(&random, 8) == 0 ? UINT64_MAX : 0;
    for (BinId other = 0; other < packing->bin_count; other++) {
        uint64_t liking = 1 + random_below(&random, 100) +
                          (packing->bins[other].top == 1 ? 100 * (packing->seed % 2) : 0);
        if (packing_fit(packing, item, other) == FITS && liking > most) {
            most = liking;
            bin = other;
        }
    }
    return choice_of(bin, REASON_PLAN);
}

static const Algorithm whim = {.name = "whim", .choose = choose_at_whim};

/* Returns whether the adversary had to swap white and red. */
static bool assert_wins(const Algorithm *algorithm, size_t n, uint64_t seed)
{
    Instance *instance = game_against(algorithm, n, seed);
    Player player = player_of(algorithm);
    Error error;
    History *history = player_record(&player, instance, NULL, &error);
    ck_assert_uint_eq(history->bin_count, (3 * n + 1) / 2);
    ck_assert_uint_lt(history_bins(history, instance->count - 1), history->bin_count);
    ck_assert_uint_le(discrepancy_lb2(instance, instance->count), n);
    bool swapped = false;
    for (size_t i = 0; i < instance->cue_count; i++)
        swapped = swapped || strstr(instance->cues[i].text, "swap roles");
    history_free(history);
    instance_free(instance);
    return swapped;
}

START_TEST(the_adversary_beats_every_player)
{
    size_t swaps = 0, n = (size_t)_i;
    for (size_t i = 0; algorithm_at(i); i++)
        assert_wins(algorithm_at(i), n, 1);
    for (uint64_t seed = 0; seed < 300; seed++)
        swaps += assert_wins(&whim, n, seed);
    ck_assert(n % 2 == 1 ? swaps > 0 : swaps == 0);
}
END_TEST

/* The family's own packing is legal and reaches a lower bound, so its number is OPT. */
static void assert_family(const char *name, size_t n, size_t d, size_t opt, const char *algorithms,
                          size_t bins)
{
    HardInstance hard;
    Lineup lineup = {0};
    Error error;
    assert_ok(family_generate(family_named(name), n, d, &hard, &error), error);
    const Instance *instance = hard.instance;
    ck_assert_uint_eq(hard.bins, opt);
    assert_ok(validate_packing(instance, instance->count, hard.packing, opt, &error), error);
    size_t by_size = size_lower_bound(instance, instance->count),
           by_color = discrepancy_lb2(instance, instance->count);
    ck_assert_msg(MAX(by_size, by_color) == opt || strcmp(name, "ff-tight") == 0,
                  "%s has no bound of %zu", name, opt);
    assert_ok(lineup_add(&lineup, algorithms, instance, NULL, &error), error);
    for (size_t i = 0; i < lineup.count; i++)
        ck_assert_msg(bins_used(instance, lineup.players[i].name) == bins, "%s on %s, n = %zu",
                      lineup.players[i].name, name, n);
    hard_instance_free(&hard);
}

START_TEST(each_family_meets_its_formula)
{
    size_t n = (size_t)_i;
    assert_family("ff-trap", n, 0, 2, "ff,bf", n + 1);
    assert_family("ff-trap", n, 0, 2, "wf", 2);
    assert_family("ff-trap", n, 0, 2, "pseudo-baf", 3);
    assert_family("wf-trap", n, 0, 2, "ff,bf,wf", n + 1);
    assert_family("wf-trap", n, 0, 2, "pseudo-baf", 3);
    assert_family("nf-trap", n, 0, 2, "nf", 2 * n + 1);
    assert_family("pseudo-tight", n, 0, n, "pseudo,pseudo-baf", 3 * (n - 1));
    assert_family("pseudo-baf-tight", n, 0, n, "pseudo-baf", (7 * n + 1) / 2 - 3);
    assert_family("greedy-tight", n, 0, n, "greedy", 4 * n - 4);
    assert_family("ff-tight", n, 0, n + 1, "ff,bf", 3 * n);
    assert_family("ff-tight", n, 0, n + 1, "wf", 2 * n);
    for (size_t d = 2; d <= 5; d++) {
        size_t m = (d - 1) * n;
        assert_family("wf-tight", n, d, m + 1, "wf,pseudo", (2 * d - 1) * n - 1);
        assert_family("pseudo-baf-tight", n, d, m + 1, "pseudo-baf", d * n - 1 + (3 * m + 1) / 2);
    }
}
END_TEST

/* The first is SplitMix64's published first output for seed 0. */
START_TEST(a_seed_gives_one_instance_everywhere)
{
    ck_assert(random_next(&(Random){0}) == UINT64_C(0xE220A8397B1DCDAF));
    Instance *instance = random_instance(&(RandomRecipe){5, 3, 0, 10, 10, 1, {{1}, {2}}, 42});
    char *items = items_as_text(instance);
    ck_assert_str_eq(items, "white 1/2,white 1/10,white 9/10,red 1,red 1/5");
    free(items);
    instance_free(instance);
}
END_TEST

Suite *constructions_suite(void)
{
    Suite *suite = suite_create("constructions");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, the_games_against_baf_are_the_known_ones);
    tcase_add_loop_test(tests, the_adversary_beats_every_player, 2, 13);
    tcase_add_loop_test(tests, each_family_meets_its_formula, 2, 13);
    tcase_add_test(tests, a_seed_gives_one_instance_everywhere);
    return suite;
}
