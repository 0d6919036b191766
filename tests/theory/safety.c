/* What applies with sizes, what is promised, and which moves are safe. */
#include "chromabin/theory/safety.h"

#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/core/cues.h"
#include "chromabin/io/write/writers.h"
#include "chromabin/picture/views.h"
#include "chromabin/theory/families.h"
#include "support.h"

#include <stdlib.h>

static const char *const algorithms[] = {"pseudo-baf", "greedy", "pseudo", "ff", "wf", "nf"};

static void assert_says(Text *text, const char *expected)
{
    ck_assert_str_eq(text_string(text), expected);
    text_free(text);
}

/* In turn: awkward sizes, zero sizes, and zero sizes in up to 8 colors. */
static Instance *sample(uint64_t seed, size_t items)
{
    if (seed % 3 == 2)
        return random_instance(&(RandomRecipe){items, 3 + seed % 7, 0, 0, 1, 1, {{3}, {5}}, seed});
    Instance *instance = awkward_instance(seed, items);
    if (seed % 3 == 1)
        instance_zero_sizes(instance);
    return instance;
}

static size_t first_too_large(TestRun *run)
{
    for (size_t item = 0; !run->history->has_pseudo_bins && item < run->instance->count; item++) {
        cursor_seek(&run->cursor, item);
        for (BinId bin = 0; bin < run->cursor.bin_count; bin++)
            if (size_less(cursor_bin(&run->cursor, bin)->room, run->instance->sizes[item]))
                return item + 1;
    }
    return 0;
}

START_TEST(sizes_and_onsets_match_their_definitions)
{
    for (uint64_t seed = 0; seed < 150; seed++) {
        TestRun run = test_run_of(sample(seed, 60), algorithms[_i], 0);
        const InvariantSet *broken = run.history->broken;
        ck_assert_uint_eq(run.history->sizes_matter_from, first_too_large(&run));
        bool agrees = true;
        for (size_t step = 1, losing = 0; step <= run.history->count; step++) {
            losing = !broken[step] ? 0 : losing > 0 ? losing : step;
            bool is_onset =
                losing == step || (invariant_set_has(broken[step], INVARIANT_BOUND) &&
                                   !invariant_set_has(broken[step - 1], INVARIANT_BOUND));
            agrees = agrees && history_onset_of(run.history, step) == losing &&
                     (history_next_onset(run.history, step - 1) == step) == is_onset;
        }
        ck_assert_msg(agrees, "seed %d", (int)seed);
        Player player = player_of(algorithm_named(algorithms[_i]));
        Outcome outcome;
        Error error;
        assert_ok(player_pack(&player, run.instance, PACK_AND_JUDGE, NULL, &outcome, &error),
                  error);
        ck_assert_uint_eq(outcome.first_violation, history_next_onset(run.history, 0));
        free(outcome.assignment);
        test_run_free(&run);
    }
}
END_TEST

START_TEST(a_review_names_the_item_since_which_sizes_matter)
{
    TestRun run = test_run_of(instance_of_text("b .6, w .3, b .6, w .6, b .6"), "ff", 5);
    Text text = {0};
    explain_review(&text, run.history);
    assert_says(&text, "The invariants held until item 3, which was too large for some bin, and do "
                       "not apply from there on.");
    test_run_free(&run);
}
END_TEST

START_TEST(a_trace_keeps_the_arithmetic_and_says_whether_it_applies)
{
    TestRun run = test_run_of(instance_of_text("b 1, w 1, r 1"), "ff", 0);
    Player player = player_of(&first_fit);
    char *trace;
    size_t length;
    FILE *out = open_memstream(&trace, &length);
    write_trace_json(out, run.history, &player, NULL);
    fclose(out);
    assert_contains(trace, "\"bound\":true,\"lb1\":\"1\",\"applies\":true}\n");
    assert_contains(trace, "\"bound\":false,\"lb1\":\"3\",\"applies\":false}\n");
    free(trace);
    test_run_free(&run);
}
END_TEST

/* Makes the move, which the copy keeps. NULL if it is illegal. */
static History *history_with_move(Instance *copy, const Player *player, size_t step, BinId bin)
{
    Error error;
    instance_truncate(copy, step + 1);
    instance_add_cue(copy, step + 1, CUE_MOVE, player->name)->bin = bin;
    return player_record(player, copy, NULL, &error);
}

static Safety safety_by_moving(const Instance *instance, const Player *player, size_t step,
                               BinId bin)
{
    Instance *copy = instance_copy(instance);
    History *history = history_with_move(copy, player, step, bin);
    Safety safety = !history                              ? SAFETY_ILLEGAL
                    : !history_applies(history, step + 1) ? SAFETY_NONE
                    : history->broken[step + 1]           ? SAFETY_LOSING
                                                          : SAFETY_SAFE;
    history_free(history);
    instance_free(copy);
    return safety;
}

/* Returns a random legal bin. The history ends before the item, as in a game. */
static BinId check_safety(const Instance *instance, const Player *player, size_t step,
                          Random *random)
{
    Instance *so_far = instance_copy(instance);
    instance_truncate(so_far, step);
    TestRun run = test_run_of(so_far, player->name, step);
    instance_append(so_far, instance_item(instance, step));
    NextPosition next_position = next_position_of(&run.cursor);
    BinId legal = NO_BIN;
    for (BinId bin = 0, count = 0; bin <= run.cursor.bin_count + 1; bin++) {
        Safety real = safety_by_moving(instance, player, step, bin);
        Safety told = safety_of_move(&next_position, &run.cursor, bin);
        if (told != real && (told != SAFETY_NONE || real != SAFETY_ILLEGAL))
            ck_abort_msg("step %zu, bin %u: %d, not %d", step, bin, told, real);
        if (real != SAFETY_ILLEGAL && random_below(random, ++count) == 0)
            legal = bin;
    }
    test_run_free(&run);
    return legal;
}

START_TEST(the_safety_is_what_the_move_leads_to)
{
    Player player = player_of(algorithm_named(algorithms[_i]));
    Random random = {(uint64_t)_i};
    for (uint64_t seed = 0; seed < 90; seed++) {
        Instance *instance = sample(seed + 100 * (uint64_t)_i, 36);
        for (size_t step = 0; !instance_is_uncolored(instance) && step < instance->count; step++) {
            BinId bin = check_safety(instance, &player, step, &random);
            if (random_below(&random, 4) == 0)
                instance_add_cue(instance, step + 1, CUE_MOVE, player.name)->bin = bin;
        }
        instance_free(instance);
    }
}
END_TEST

static const struct {
    const char *items, *sentence;
} safe_bins[] = {
    {"b 0", "The invariants would have held with the item in a new bin."},
    {"b 0, w 0", "The invariants would have held with the item in bin 1 or a new bin."},
    {"40 x (b 0), w 0", "The invariants would have held with the item in bin 1, 2, 3, 4, one of 36 "
                        "others or a new bin."},
    {"b 1, b 1, w 1, r 1, b 1, b 1, w 1",
     "The invariants would have held with the item in a new bin of pseudo bin 1."},
    {"1/2, 1/2", ""},
};

START_TEST(the_safe_bins_are_listed_briefly)
{
    Instance *instance = instance_of_text(safe_bins[_i].items);
    TestRun run = test_run_of(instance, "pseudo", instance->count - 1);
    Text text = {0};
    explain_safe_bins(&text, &run.cursor);
    assert_says(&text, safe_bins[_i].sentence);
    test_run_free(&run);
}
END_TEST

START_TEST(the_review_names_the_first_losing_move)
{
    static const char *const reviews[] = {
        "The first violation came when item 18 went into bin 1. The invariants would have held "
        "with the item in bin 4, 5 or 6.",
        "Every move kept the invariants."};
    TestRun run = test_run_of(instance_of_bundled("why-case-2"), _i == 0 ? "greedy" : "baf", 0);
    Text text = {0};
    explain_review(&text, run.history);
    assert_says(&text, reviews[_i]);
    test_run_free(&run);
}
END_TEST

START_TEST(every_promise_is_kept_after_every_item)
{
    for (size_t a = 0; algorithm_at(a); a++) {
        Player player = player_of(algorithm_at(a));
        size_t made = 0;
        for (uint64_t seed = 0; seed < 300; seed++) {
            RandomRecipe recipe = {50, seed % 5, 0, seed % 13, 12, 12, {{seed % 4}, {5}}, seed};
            Instance *instance = seed % 2 ? awkward_instance(seed, 50) : random_instance(&recipe);
            if (player.algorithm->zero_sizes_only)
                instance_zero_sizes(instance);
            TestRun run = test_run_of(instance, player.name, 0);
            for (size_t step = 0; step <= instance->count; step++) {
                cursor_seek(&run.cursor, step);
                Promise promise = player_promise(&player, &run.cursor);
                made += promise.formula != NULL;
                if (strlen(promise.source) > 36 ||
                    (promise.formula && run.cursor.bin_count > promise.limit))
                    ck_abort_msg("%s, seed %d, step %zu", player.name, (int)seed, step);
            }
            test_run_free(&run);
        }
        if (player.algorithm->promise)
            ck_assert_uint_gt(made, 1000);
    }
}
END_TEST

static const struct {
    const char *algorithm;
    size_t step;
    const char *sentence;
} promises[] = {
    {"pseudo-baf", 0, "no items yet"},
    {"pseudo-baf", 3, "Theorem 4.1: 2 ≤ k/(k−1)·LB₁ + ⌈1.5·LB₂⌉ for sizes ≤ 1/k = 4"},
    {"greedy", 2, "observed, not proved: 2 ≤ 2·LB₁ + 2·LB₂ − 1 = 4"},
    {"ff", 3, "Theorem 5.1: 2 ≤ 2·LB₁ + LB₂ = 4"},
    {"ff", 4, "no constant ratio from 3 colors on"},
    {"nf", 3, "no constant ratio, even for 2 colors"},
    {"wf", 2, "Theorem 5.1: 2 ≤ 2·LB₁ + LB₂ = 3"},
    {"wf", 3, "a manual move overrode the rule"},
};

START_TEST(a_promise_follows_the_items_so_far)
{
    TestRun run = test_run_of(instance_of_text("b 1/3, b 1/3, w 1/3\nmove: wf 2\nr 0"),
                              promises[_i].algorithm, promises[_i].step);
    Player player = player_of(algorithm_named(promises[_i].algorithm));
    Promise promise = player_promise(&player, &run.cursor);
    Text text = {0};
    text_add(&text, promise.formula ? "%s: %zu ≤ %s = %zu" : "%s", promise.source,
             run.cursor.bin_count, promise.formula, promise.limit);
    assert_says(&text, promises[_i].sentence);
    ck_assert(!player_promise(&the_optimum, &run.cursor).formula &&
              !player_promise(&the_person, &run.cursor).formula);
    test_run_free(&run);
}
END_TEST

START_TEST(a_new_algorithm_inherits_no_theorem)
{
    TestRun run = test_run_of(instance_of_text("b 1/3, w 1/3, r 0"), "ff", 3);
    Player player = player_of(&(Algorithm){.name = "new", .is_any_fit = true});
    ck_assert_str_eq(player_promise(&player, &run.cursor).source,
                     "no theorem covers this algorithm");
    test_run_free(&run);
}
END_TEST

Suite *safety_suite(void)
{
    Suite *suite = suite_create("safety");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, sizes_and_onsets_match_their_definitions, 0, COUNT_OF(algorithms));
    tcase_add_test(tests, a_new_algorithm_inherits_no_theorem);
    tcase_add_test(tests, a_review_names_the_item_since_which_sizes_matter);
    tcase_add_loop_test(tests, the_safety_is_what_the_move_leads_to, 0, COUNT_OF(algorithms));
    tcase_add_loop_test(tests, the_safe_bins_are_listed_briefly, 0, COUNT_OF(safe_bins));
    tcase_add_loop_test(tests, the_review_names_the_first_losing_move, 0, 2);
    tcase_add_test(tests, every_promise_is_kept_after_every_item);
    tcase_add_loop_test(tests, a_promise_follows_the_items_so_far, 0, COUNT_OF(promises));
    tcase_add_test(tests, a_trace_keeps_the_arithmetic_and_says_whether_it_applies);
    return suite;
}
