/* The adversaries with sizes. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/core/validate.h"
#include "chromabin/optimum/optimum.h"
#include "chromabin/theory/adversary.h"
#include "support.h"

#include <stdlib.h>

static Instance *game_against(const Algorithm *algorithm, Adversary adversary, uint64_t seed)
{
    Player player = player_of(algorithm);
    Error error;
    Instance *instance = adversary_play(adversary, &player, seed, &error);
    assert_ok(instance != NULL, error);
    return instance;
}

START_TEST(the_small_game_against_pseudo_baf_is_the_known_one)
{
    Instance *game = game_against(&pseudo_baf, (Adversary){ADVERSARY_TWO_COLORS, 3}, 1);
    char *items = items_as_text(game);
    ck_assert_str_eq(items, "black 5/36,white 0,black 1/9,black 5/36,white 8/9,white 0,black 1/12,"
                            "black 1/9,white 11/12,white 0,black 0,black 0,black 0");
    ck_assert_uint_eq(game->capacity.word, 36);
    ck_assert_uint_eq(bins_used(game, "pseudo-baf"), 5);
    free(items);
    instance_free(game);
}
END_TEST

static const struct {
    Adversary adversary;
    size_t bins;
} known[] = {
    {{ADVERSARY_TWO_COLORS, 10}, 19},
    {{ADVERSARY_THREE_COLORS, 10}, 24},
    {{ADVERSARY_TWO_COLORS, 1000}, 1999},
    {{ADVERSARY_THREE_COLORS, 100}, 249},
};

START_TEST(opt_is_proved_with_no_time_to_search)
{
    Instance *game = game_against(&pseudo_baf, known[_i].adversary, 1);
    ck_assert_uint_eq(bins_used(game, "pseudo-baf"), known[_i].bins);
    Optimum optimum = optimum_solve(game, game->count, 0, NULL);
    ck_assert_uint_eq(optimum.lower, known[_i].adversary.n);
    ck_assert_uint_eq(optimum.upper, known[_i].adversary.n);
    free(optimum.assignment);
    instance_free(game);
}
END_TEST

/* Any legal bin. By its seed it favors one top color or empty bins, or opens needless ones. */
static Choice choose_at_whim(const Packing *packing, Item item)
{
    Random random = {packing->seed * 1000003 + packing->items};
    BinId bin = NO_BIN;
    uint64_t most = packing->seed % 3 == 0 && random_below(&random, 8) == 0 ? UINT64_MAX : 0;
    for (BinId other = 0; other < packing->bin_count; other++) {
        const Bin *at = &packing->bins[other];
        bool favored = packing->seed % 5 == 4 ? size_equal(at->room, packing->capacity)
                                              : at->top == packing->seed % 5;
        uint64_t liking = 1 + random_below(&random, 100) + (favored ? 100 : 0);
        if (packing_fit(packing, item, other) == FITS && liking > most) {
            most = liking;
            bin = other;
        }
    }
    return choice_of(bin, REASON_PLAN);
}

static const Algorithm whim = {.name = "whim", .choose = choose_at_whim};

static void assert_wins(const Algorithm *algorithm, Adversary adversary, uint64_t seed, size_t bins)
{
    Instance *game = game_against(algorithm, adversary, seed);
    Player player = player_of(algorithm);
    Outcome outcome;
    Error error;
    assert_ok(player_pack(&player, game, PACK_ONLY, NULL, &outcome, &error), error);
    ck_assert_uint_ge(outcome.bins, bins);
    ck_assert_uint_eq(witness_bins(game, game->count), adversary.n);
    ck_assert_uint_eq(discrepancy_lb2(game, game->count), adversary.n);
    ck_assert_uint_eq(game->palette.count, adversary.kind == ADVERSARY_TWO_COLORS ? 2 : 3);
    free(outcome.assignment);
    instance_free(game);
}

static void assert_both_win(const Algorithm *algorithm, size_t n, uint64_t seed)
{
    assert_wins(algorithm, (Adversary){ADVERSARY_TWO_COLORS, n}, seed, 2 * n - 1);
    assert_wins(algorithm, (Adversary){ADVERSARY_THREE_COLORS, n}, seed, (5 * n + 1) / 2 - 1);
}

START_TEST(they_beat_every_player_and_keep_opt_at_n)
{
    for (size_t i = 0; algorithm_at(i); i++)
        if (!algorithm_at(i)->zero_sizes_only)
            assert_both_win(algorithm_at(i), (size_t)_i, 1);
    for (uint64_t seed = 0; seed < 150; seed++)
        assert_both_win(&whim, (size_t)_i, seed);
}
END_TEST

Suite *adversaries_suite(void)
{
    Suite *suite = suite_create("adversaries");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, the_small_game_against_pseudo_baf_is_the_known_one);
    tcase_add_loop_test(tests, opt_is_proved_with_no_time_to_search, 0, COUNT_OF(known));
    tcase_add_loop_test(tests, they_beat_every_player_and_keep_opt_at_n, 2, 22);
    return suite;
}
