/* These tests read the sentences that stand under the picture. */
#include "chromabin/algorithms/algorithm.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/text.h"
#include "chromabin/players/explain.h"
#include "support.h"

enum { LINE_WIDTH = 78 };

/* After these items black and white are heavy, and black is tight. */
#define TWO_HEAVY "4 x black, 2 x white, red, black, white, red, 4 x black, 3 x white, "

/* Returns the run at the step before its last item. */
static TestRun run_before_last(const char *items, const char *algorithm)
{
    Instance *instance = instance_of_text(items);
    return test_run_of(instance, algorithm, instance->count - 1);
}

static const struct {
    const char *algorithm, *items, *sentence;
} steps[] = {
    {"baf", "black, black, white",
     "BAF was in case 1: the white item went on black, the most common other top."},
    {"baf", "black, black, white, red",
     "BAF was in case 1: the red item went on white, a most common other top."},
    {"baf", "black, black", "Every bin had black on top, so the item opened bin 2."},
    {"baf", TWO_HEAVY "red",
     "BAF, case 2: black was tight (α_b = CD_b), so the red item went on black."},
    {"baf", TWO_HEAVY "white",
     "BAF, case 2: black and white were heavy, so the white item went on black."},
    {"greedy", TWO_HEAVY "red", "Greedy: the red item went on white, a most common other top."},
    {"pseudo-baf", "news .2, pop .2",
     "BAF was in case 1: the pop item went on news, the most common other top among the pseudo "
     "bins."},
    {"pseudo-baf", "news .7, pop .7",
     "BAF was in case 1: the pop item was meant for news, but did not fit, so Next Fit opened "
     "bin 2."},
    {"pseudo-baf", "news .7, news .7",
     "Every pseudo bin had news on top, so the item opened bin 2 in a new pseudo bin."},
    {"pseudo-baf", ".2, .2", "Pseudo-BAF put the item into bin 1."},
    {"pseudo-baf", ".7, .7",
     "The item did not fit in the open bin of its pseudo bin, so Next Fit opened bin 2."},
    {"ff", "black, black", "Every bin had black on top, so First Fit opened bin 2."},
    {"ff", "black .7, white .7", "Every bin had too little room, so First Fit opened bin 2."},
    {"ff", "black .7, white .7, black .7",
     "Every bin had black on top or too little room, so First Fit opened bin 3."},
    {"ff", "3000 x .7", "Every bin had too little room, so First Fit opened bin 3000."},
    {"nf", "black, black", "The newest bin had black on top, so Next Fit opened bin 2."},
};

START_TEST(each_kind_of_step_has_its_own_sentence)
{
    TestRun run = run_before_last(steps[_i].items, steps[_i].algorithm);
    Text text = {0};
    explain_step(&text, &run.cursor, &run.player);
    ck_assert_str_eq(text_string(&text), steps[_i].sentence);
    text_free(&text);
    test_run_free(&run);
}
END_TEST

static void check_widths(const char *input, const Algorithm *algorithm, size_t lines)
{
    TestRun run = test_run_of(instance_of_bundled(input), algorithm->name, 0);
    Text text = {0};
    for (size_t step = 0; step < run.instance->count; step++) {
        cursor_seek(&run.cursor, step);
        text_clear(&text);
        explain_step(&text, &run.cursor, &run.player);
        ck_assert_msg((size_t)utf8_width(text.chars) <= lines * LINE_WIDTH, "%s", text.chars);
    }
    text_free(&text);
    test_run_free(&run);
}

START_TEST(a_step_takes_one_line_with_zero_sizes_and_two_with_sizes)
{
    for (size_t i = 0; algorithm_at(i); i++) {
        check_widths("why-case-2", algorithm_at(i), 1);
        if (!algorithm_at(i)->zero_sizes_only)
            check_widths("radio", algorithm_at(i), 2);
    }
}
END_TEST

static const struct {
    const char *items, *advice, *hint;
} advices[] = {
    {TWO_HEAVY "red", "BAF would have used bin 4.",
     "BAF would use bin 4. In case 2 it picks black, which has no slack."},
    {"black, black", "BAF would have opened a new bin.",
     "BAF would open a new bin. Every bin has black on top."},
    {"black", "BAF would have opened a new bin.", "BAF would open a new bin."},
    {"black .7, white .7", "Pseudo-BAF would have opened a new bin, as bin 1 had too little room.",
     "Pseudo-BAF would open a new bin, as bin 1 has too little room. In case 1 it picks black, a "
     "most common other top color."},
};

START_TEST(advice_looks_back_and_a_hint_looks_ahead)
{
    TestRun run = run_before_last(advices[_i].items, "pseudo-baf");
    Text advice = {0}, hint = {0};
    BinId advised = explain_baf_advice(&advice, &run.cursor);
    BinId hinted = explain_baf_hint(&hint, &run.cursor);
    ck_assert_uint_eq(advised, hinted);
    ck_assert_str_eq(text_string(&advice), advices[_i].advice);
    ck_assert_str_eq(text_string(&hint), advices[_i].hint);
    text_free(&advice);
    text_free(&hint);
    test_run_free(&run);
}
END_TEST

/* Each subscript is that of the first color. */
static const struct {
    const char *items, *subscript;
} subscripts[] = {
    {"black, blue", "_b"}, {"blue, black", "(blue)"}, {"x, y", "_x"},
    {"b, black", "(b)"},   {"news, pop", "(news)"},
};

START_TEST(a_subscript_is_a_letter_only_if_that_names_one_color)
{
    Instance *instance = instance_of_text(subscripts[_i].items);
    Text subscript = explain_subscript(instance, instance->colors[0]);
    ck_assert_str_eq(text_string(&subscript), subscripts[_i].subscript);
    text_free(&subscript);
    instance_free(instance);
}
END_TEST

START_TEST(a_bin_says_whether_it_is_the_open_bin_of_its_pseudo_bin)
{
    TestRun run = test_run_of(instance_of_text("black .7, white .7"), "pseudo-baf", 2);
    Text text = {0};
    explain_bin(&text, &run.cursor, 0, ", ", 1);
    explain_bin(&text, &run.cursor, 1, ", ", 1);
    assert_contains(
        text.chars,
        "Bin 1 holds 1 item, with level 0.7 and room for 0.3. It is a closed bin of pseudo bin 1.");
    assert_contains(
        text.chars,
        "Bin 2 holds 1 item, with level 0.7 and room for 0.3. It is the open bin of pseudo bin 1.");
    text_free(&text);
    test_run_free(&run);
}
END_TEST

Suite *sentences_suite(void)
{
    Suite *suite = suite_create("sentences");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, each_kind_of_step_has_its_own_sentence, 0, COUNT_OF(steps));
    tcase_add_test(tests, a_step_takes_one_line_with_zero_sizes_and_two_with_sizes);
    tcase_add_loop_test(tests, advice_looks_back_and_a_hint_looks_ahead, 0, COUNT_OF(advices));
    tcase_add_loop_test(tests, a_subscript_is_a_letter_only_if_that_names_one_color, 0,
                        COUNT_OF(subscripts));
    tcase_add_test(tests, a_bin_says_whether_it_is_the_open_bin_of_its_pseudo_bin);
    return suite;
}
