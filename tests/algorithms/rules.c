#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/lesson/lesson_run.h"
#include "chromabin/players/explain.h"
#include "naive.h"
#include "support.h"

#include <stdlib.h>

/* These algorithms have a naive version in naive.c. A new algorithm needs none. */
static const Algorithm *const with_naive_version[] = {
    &baf, &pseudo_baf, &pseudo, &greedy, &first_fit, &best_fit, &worst_fit, &next_fit, &random_fit};

START_TEST(each_algorithm_matches_its_naive_version)
{
    const Algorithm *algorithm = with_naive_version[_i];
    for (uint64_t seed = 0; seed < 150; seed++) {
        Instance *instance = awkward_instance(seed, 200);
        if (algorithm->zero_sizes_only)
            instance_zero_sizes(instance);
        Outcome outcome = validated_outcome(instance, algorithm->name);
        Naive naive = naive_new(instance);
        /* A random rule is right if its bin fits, and it opens one only when none does. */
        for (size_t i = 0; i < instance->count; i++)
            if (naive_step(&naive, algorithm->name,
                           algorithm->is_random ? outcome.assignment[i] : 0) !=
                outcome.assignment[i])
                ck_abort_msg("%s, seed %d, item %zu", algorithm->name, (int)seed, i + 1);
        naive_free(&naive);
        free(outcome.assignment);
        instance_free(instance);
    }
}
END_TEST

/* Fails if an item opens a bin although it fits an older one. */
static void check_any_fit(const Instance *instance, const BinId *assignment)
{
    Packing packing = packing_new(instance, 0);
    for (size_t i = 0; i < instance->count; i++) {
        Item item = instance_item(instance, i);
        bool opens_bin = assignment[i] == packing.bin_count;
        for (BinId bin = 0; opens_bin && bin < packing.bin_count; bin++)
            if (packing_fit(&packing, item, bin) == FITS)
                ck_abort_msg("item %zu opens a bin, but fits bin %u", i + 1, bin + 1);
        Choice choice = choice_of(opens_bin ? NO_BIN : assignment[i], REASON_PLAN);
        packing_apply(&packing, item, &choice);
    }
    packing_free(&packing);
}

START_TEST(every_algorithm_packs_legally_and_is_any_fit_if_it_says_so)
{
    for (size_t i = 0; algorithm_at(i); i++) {
        const Algorithm *algorithm = algorithm_at(i);
        for (uint64_t seed = 0; seed < 30; seed++) {
            Instance *instance = awkward_instance(seed, 100);
            if (algorithm->zero_sizes_only)
                instance_zero_sizes(instance);
            Outcome outcome = validated_outcome(instance, algorithm->name);
            if (algorithm->is_any_fit)
                check_any_fit(instance, outcome.assignment);
            free(outcome.assignment);
            instance_free(instance);
        }
    }
}
END_TEST

static const struct {
    const char *algorithm, *letters, *bins;
} known[] = {
    {"baf", "bbbbwwrbwrbbbbwwwrbbbb", "1234121111125612341234"},
    {"greedy", "bbbbwwrbwrbbbbwwwrbbbb", "1234121111125612312137"},
    {"nf", "bbww", "1223"},
    {"ff", "", ""},
};

START_TEST(known_inputs_get_their_known_bins)
{
    Instance *instance = instance_of_letters(known[_i].letters);
    Outcome outcome = validated_outcome(instance, known[_i].algorithm);
    for (size_t i = 0; i < instance->count; i++)
        ck_assert_int_eq('1' + (int)outcome.assignment[i], known[_i].bins[i]);
    ck_assert(instance->count > 0 || outcome.bins == 0);
    free(outcome.assignment);
    instance_free(instance);
}
END_TEST

static const struct {
    const char *letters;
    Invariant invariant;
} shortest_for_ff[] = {{"bbbbwrwr", INVARIANT_MAIN},
                       {"bbwrbbwrbbw", INVARIANT_SECONDARY},
                       {"bbwrbbwrbb", INVARIANT_BOUND}};

START_TEST(first_fit_breaks_each_invariant_at_the_last_item)
{
    Instance *instance = instance_of_letters(shortest_for_ff[_i].letters);
    History *history = history_of(instance, "ff");
    for (size_t step = 0; step <= instance->count; step++)
        ck_assert(invariant_set_has(history->broken[step], shortest_for_ff[_i].invariant) ==
                  (step == instance->count));
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(random_fit_reaches_every_bin_and_repeats_with_its_seed)
{
    Instance *instance = instance_of_letters("bbbbw");
    unsigned reached = 0;
    for (instance->seed = 0; instance->seed < 40; instance->seed++) {
        Outcome once = validated_outcome(instance, "random-fit"),
                again = validated_outcome(instance, "random-fit");
        ck_assert_uint_eq(once.assignment[4], again.assignment[4]);
        reached |= 1U << once.assignment[4];
        free(once.assignment);
        free(again.assignment);
    }
    ck_assert_uint_eq(reached, 0xF);
    instance_free(instance);
}
END_TEST

/* For the last item: the bins that the rule allows. The last number is a new bin's. */
static const struct {
    const char *algorithm, *items, *allowed;
} ties[] = {
    {"ff", "b, b, b, w", "1"},
    {"baf", "b, b, b, w", "123"},
    {"baf", "b, b, b, w, r", "23"},
    {"baf", "b, b, w, r", "12"},
    {"baf", "b, b", "2"},
    {"baf", "4 x b, w, w, r, b, w, r, 4 x b, 3 x w, r", "456"},
    {"greedy", "4 x b, w, w, r, b, w, r, 4 x b, 3 x w, r", "123456"},
    {"bf", "b .5, b .3, b .5, w .1", "13"},
    {"wf", "b .3, b .5, b .3, w .1", "13"},
    {"random-fit", "b .3, b .9, b .3, w .2", "13"},
    {"nf", "b .3, b .3, w .1", "2"},
    {"pseudo", "b .9, b .3, w .2", "23"},
    {"pseudo-baf", "b .3, b .9, w .2", "13"},
};

START_TEST(a_rule_allows_exactly_its_ties)
{
    Instance *instance = instance_of_text(ties[_i].items);
    History *history = history_of(instance, ties[_i].algorithm);
    Player player = player_of(algorithm_named(ties[_i].algorithm));
    size_t step = instance->count - 1;
    Text allowed = {0};
    LessonRun lesson_run = lesson_run_of(&player, history);
    for (BinId bin = 0; bin <= history_bins(history, step); bin++)
        if (lesson_run_allows(&lesson_run, step, bin))
            text_add(&allowed, "%u", bin + 1);
    ck_assert_str_eq(text_string(&allowed), ties[_i].allowed);
    text_free(&allowed);
    lesson_run_free(&lesson_run);
    history_free(history);
    instance_free(instance);
}
END_TEST

static const struct {
    const char *algorithm, *items, *reason;
} reasons[] = {
    {"ff", "b .2, b .9, b .2, w .1, w .5",
     "First Fit chose bin 3, the oldest of the bins in which the item fit. Bin 1 had w on top. Bin "
     "2 had too little room."},
    {"bf", "6 x b .9, w .5",
     "The item fit in no bin, so Best Fit opened bin 7. 6 bins had too little room."},
    {"ff", "3 x b",
     "The item fit in no bin, so First Fit opened bin 3. Bins 1 and 2 had b on top."},
    {"nf", "b .5, w .75",
     "The newest bin had room for only 0.5 and the item needed 0.75, so Next Fit opened bin 2."},
    {"baf", "b, b, b, w",
     "BAF was in case 1: the w item went on b, the most common other top. The item is in bin 1. "
     "Before the item, N_b = 3."},
    {"baf", "4 x b, w, w, r, b, w, r, 4 x b, 3 x w, r",
     "BAF, case 2: b was tight (α_b = CD_b), so the r item went on b. The item is in bin 4. Before "
     "the item, N_b = 3 and N_w = 3 exceeded ⌈d/2⌉ = 2, with α_b = 1 and CD_b = 1."},
    {"pseudo", "b .7, w .7",
     "Pseudo: the w item was meant for b, in the oldest pseudo bin of another top color. It did "
     "not fit in bin 1, the open bin of pseudo bin 1, so Next Fit opened bin 2."},
};

START_TEST(reasons_give_the_numbers_that_decided)
{
    Instance *instance = instance_of_text(reasons[_i].items);
    History *history = history_of(instance, reasons[_i].algorithm);
    Player player = player_of(algorithm_named(reasons[_i].algorithm));
    HistoryCursor cursor = cursor_new(history);
    Text text = {0};
    cursor_seek(&cursor, instance->count - 1);
    explain_move(&text, &cursor, &player);
    ck_assert_str_eq(text_string(&text), reasons[_i].reason);
    text_free(&text);
    cursor_free(&cursor);
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(the_advice_is_what_pseudo_baf_does)
{
    for (uint64_t seed = 0; seed < 60; seed++) {
        Instance *instance = awkward_instance(seed, 80);
        History *history = history_of(instance, "pseudo-baf");
        HistoryCursor cursor = cursor_new(history);
        Text text = {0};
        for (; cursor.step < instance->count; cursor_seek(&cursor, cursor.step + 1)) {
            const Record *record = &history->records[cursor.step];
            ck_assert_uint_eq(explain_baf_advice(&text, &cursor),
                              record->below == NO_ITEM ? NO_BIN : record->bin);
        }
        text_free(&text);
        cursor_free(&cursor);
        history_free(history);
        instance_free(instance);
    }
}
END_TEST

Suite *rules_suite(void)
{
    Suite *suite = suite_create("rules");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, each_algorithm_matches_its_naive_version, 0,
                        COUNT_OF(with_naive_version));
    tcase_add_test(tests, every_algorithm_packs_legally_and_is_any_fit_if_it_says_so);
    tcase_add_loop_test(tests, known_inputs_get_their_known_bins, 0, COUNT_OF(known));
    tcase_add_loop_test(tests, first_fit_breaks_each_invariant_at_the_last_item, 0,
                        COUNT_OF(shortest_for_ff));
    tcase_add_test(tests, random_fit_reaches_every_bin_and_repeats_with_its_seed);
    tcase_add_loop_test(tests, a_rule_allows_exactly_its_ties, 0, COUNT_OF(ties));
    tcase_add_loop_test(tests, reasons_give_the_numbers_that_decided, 0, COUNT_OF(reasons));
    tcase_add_test(tests, the_advice_is_what_pseudo_baf_does);
    return suite;
}
