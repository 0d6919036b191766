#include "chromabin/core/history.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/theory/families.h"
#include "naive.h"
#include "support.h"

#include <stdlib.h>

static bool figures_agree(const HistoryCursor *cursor, const Naive *naive)
{
    for (ColorId color = 1; color <= naive->instance->palette.count; color++) {
        ColorStats stats = cursor_stats(cursor, color);
        if (stats.n != naive_n(naive, color) || stats.cd != naive_cd(naive, color) ||
            stats.alpha != naive_alpha(naive, color))
            return false;
    }
    InvariantReport invariant_report = cursor_check_invariants(cursor);
    for (Invariant i = 0; i < INVARIANTS; i++) {
        Verdict verdict = history_applies(cursor->history, cursor->step) ? naive_verdict(naive, i)
                                                                         : DOES_NOT_APPLY;
        if (invariant_report.invariants[i].verdict != verdict ||
            invariant_set_has(cursor->history->broken[cursor->step], i) != (verdict == VIOLATED))
            return false;
    }
    return cursor->bin_count == naive->bins && cursor->pseudo_count == naive->pseudo_bins &&
           cursor_d(cursor) == (size_t)naive->d;
}

/* Each step is reached from a random other one, so both directions are exercised. */
START_TEST(every_figure_matches_its_definition)
{
    static const char *const algorithms[] = {"pseudo-baf", "greedy", "pseudo", "ff", "wf", "nf"};
    Random random = {(uint64_t)_i};
    for (uint64_t seed = 0; seed < 60; seed++) {
        Instance *instance = awkward_instance(seed + 100 * (uint64_t)_i, 70);
        History *history = history_of(instance, algorithms[_i]);
        HistoryCursor cursor = cursor_new(history);
        Naive naive = naive_new(instance);
        while (naive.step < instance->count) {
            naive_step(&naive, algorithms[_i], 0);
            cursor_seek(&cursor, (size_t)random_below(&random, instance->count + 1));
            cursor_seek(&cursor, naive.step);
            ck_assert_msg(figures_agree(&cursor, &naive), "seed %d, step %zu", (int)seed,
                          naive.step);
        }
        naive_free(&naive);
        cursor_free(&cursor);
        history_free(history);
        instance_free(instance);
    }
}
END_TEST

/* With this many colors, a cursor looks only at those on top and the recent ones. */
START_TEST(a_large_palette_is_judged_as_the_packing_judged_it)
{
    Instance *instance =
        random_instance(&(RandomRecipe){20000, 100000, 0, 0, 1, 1, {{7}, {10}}, 1});
    History *history = history_of(instance, _i == 0 ? "ff" : "baf");
    HistoryCursor cursor = cursor_new(history);
    for (size_t step = 1; step <= instance->count; step += 7) {
        cursor_seek(&cursor, step);
        InvariantReport invariant_report = cursor_check_invariants(&cursor);
        for (Invariant i = 0; i < INVARIANTS; i++)
            ck_assert(invariant_set_has(history->broken[step], i) ==
                      (invariant_report.invariants[i].verdict == VIOLATED));
        ck_assert_int_eq(invariant_report.invariants[INVARIANT_SECONDARY].verdict,
                         cursor_secondary(&cursor).verdict);
    }
    cursor_free(&cursor);
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(jumps_by_keyframes_land_where_walking_does)
{
    Instance *instance = random_instance(&(RandomRecipe){200000, 20, 0, 10, 30, 1, {{9}, {10}}, 1});
    History *history = history_of(instance, _i == 0 ? "ff" : "pseudo-baf");
    HistoryCursor walker = cursor_new(history), jumper = cursor_new(history);
    cursor_make_keyframes(&jumper);
    ck_assert_ptr_nonnull(jumper.keyframes);
    Random random = {1};
    for (int i = 0; i < 20; i++) {
        size_t step = i == 0 ? instance->count : (size_t)random_below(&random, instance->count);
        cursor_seek(&walker, step);
        cursor_seek(&jumper, step);
        ck_assert(jumper.bin_count == walker.bin_count &&
                  jumper.pseudo_count == walker.pseudo_count);
        ck_assert(!memcmp(jumper.top_of_bin, walker.top_of_bin, walker.bin_count * sizeof(ItemId)));
        ck_assert(!memcmp(jumper.top_of_pseudo, walker.top_of_pseudo,
                          walker.pseudo_count * sizeof(ItemId)));
        ck_assert(!memcmp(jumper.n_of_color, walker.n_of_color, sizeof(int32_t[21])));
        ck_assert(!memcmp(jumper.latest_of_color, walker.latest_of_color, sizeof(ItemId[21])));
    }
    cursor_free(&walker);
    cursor_free(&jumper);
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(black_is_tight_before_item_18)
{
    Instance *instance = instance_of_bundled("why-case-2");
    History *history = history_of(instance, "greedy"), *right = history_of(instance, "baf");
    HistoryCursor cursor = cursor_new(history);
    cursor_seek(&cursor, 17);
    static const int n[] = {3, 3, 0}, cd[] = {1, 3, 0};
    for (ColorId color = 1; color <= 3; color++) {
        ck_assert_int_eq(cursor_stats(&cursor, color).n, n[color - 1]);
        ck_assert_int_eq(cursor_stats(&cursor, color).cd, cd[color - 1]);
    }
    ck_assert_uint_eq(cursor_d(&cursor), 4);
    ck_assert_int_eq(cursor_check_invariants(&cursor).invariants[INVARIANT_MAIN].verdict, TIGHT);
    cursor_seek(&cursor, 18);
    ck_assert_uint_eq(history_first_difference(history, right), 18);
    ck_assert_uint_eq(history_next_onset(history, 0), 18);
    ck_assert_uint_eq(history_next_onset(history, 18), 22);
    ck_assert_uint_eq(steps_nearest(history->onsets, history->onset_count, 22, false), 18);
    ck_assert(history_breaks_within(history, 17, 18) && !history_breaks_within(history, 0, 17));
    ck_assert_uint_eq(history_onset_of(history, 22), 18);
    ck_assert_uint_eq(history_onset_of(history, 17), 0);
    ck_assert_uint_eq(right->onset_count, 0);
    cursor_free(&cursor);
    history_free(history);
    history_free(right);
    instance_free(instance);
}
END_TEST

START_TEST(the_interval_of_lb2_attains_it)
{
    Instance *instance = instance_of_letters("wrbbwbbrw");
    History *history = history_of(instance, "ff");
    Interval interval = history_lb2_interval(history, 9);
    ck_assert(interval.start == 2 && interval.end == 7 && interval.excess == 3);
    ck_assert_str_eq(instance_color_name(instance, interval.color), "black");
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(the_load_is_the_sum_at_every_step)
{
    Instance *instance = instance_of_text("350 x (a 1/3, b 1e-30)");
    History *history = history_of(instance, "nf");
    SizePool pool = {0};
    Size sum = size_of(0);
    for (size_t step = 1; step <= instance->count; step++) {
        sum = size_add(&pool, sum, instance->sizes[step - 1]);
        ck_assert(size_equal(history_lb1(history, step, &pool).numerator, sum));
    }
    size_pool_free(&pool);
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(a_series_repeats_the_steps_before)
{
    Instance *instance = instance_of_bundled("why-case-2");
    History *history = history_of(instance, "ff");
    HistoryCursor cursor = cursor_new(history);
    ColorStats series[23];
    cursor_seek(&cursor, 22);
    cursor_recent_stats(&cursor, 1, series, COUNT_OF(series));
    for (size_t step = 0; step <= 22; step++) {
        cursor_seek(&cursor, step);
        ColorStats own = cursor_stats(&cursor, 1);
        ck_assert(series[step].n == own.n && series[step].cd == own.cd &&
                  series[step].alpha == own.alpha);
    }
    cursor_free(&cursor);
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(of_many_colors_the_violator_comes_first)
{
    Instance *instance = instance_of_letters("acdefh bbbb ijkl");
    History *history = history_of(instance, "ff");
    HistoryCursor cursor = cursor_new(history);
    ColorId colors[2];
    cursor_seek(&cursor, instance->count);
    ck_assert_uint_eq(cursor_notable_colors(&cursor, colors, 2), 2);
    ck_assert_str_eq(instance_color_name(instance, colors[0]), "black");
    ck_assert_str_eq(instance_color_name(instance, colors[1]), "l");
    cursor_free(&cursor);
    history_free(history);
    instance_free(instance);
}
END_TEST

Suite *history_suite(void)
{
    Suite *suite = suite_create("history");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, every_figure_matches_its_definition, 0, 6);
    tcase_add_loop_test(tests, jumps_by_keyframes_land_where_walking_does, 0, 2);
    tcase_add_loop_test(tests, a_large_palette_is_judged_as_the_packing_judged_it, 0, 2);
    tcase_add_test(tests, black_is_tight_before_item_18);
    tcase_add_test(tests, the_interval_of_lb2_attains_it);
    tcase_add_test(tests, the_load_is_the_sum_at_every_step);
    tcase_add_test(tests, a_series_repeats_the_steps_before);
    tcase_add_test(tests, of_many_colors_the_violator_comes_first);
    return suite;
}
