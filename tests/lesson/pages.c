/* Pages, live values, the judging of answers, and the errors of a lesson. */
#include "chromabin/base/memory.h"
#include "chromabin/io/read/content.h"
#include "chromabin/lesson/caption.h"
#include "chromabin/lesson/question.h"
#include "support.h"

#include <stdlib.h>

START_TEST(a_caption_names_live_values)
{
    Instance *instance = instance_of_bundled("why-case-2");
    History *history = history_of(instance, "baf");
    LessonRun lesson_run = lesson_run_of(NULL, history);
    Text text = {0};
    Error error;
    assert_ok(
        caption_write(
            &text,
            "{bins} {d} {n black}→{next n black} {alpha red} {slack White} {top 4} {left}≤{right} "
            "{next color} {next bin} {greedy next bin} {last cd black} {opt} {{d} {{ {d} {{",
            &lesson_run, 17, &error),
        error);
    ck_assert_str_eq(text_string(&text), "6 4 3→2 −2 2 black 4≤5 red 4 1 2 4 {d} { 4 {");
    text_clear(&text);
    ck_assert(!caption_write(&text, "{top 9} {x, y}", &lesson_run, 17, &error));
    ck_assert_str_eq(text_string(&text), "? {x, y}");
    lesson_run_free(&lesson_run);
    text_free(&text);
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(a_step_has_several_pages_and_each_its_presentation)
{
    Instance *instance = instance_of_text("hide: all\npage: one\nshow: colors, d\npoint: d\npage: "
                                          "two\nshow: tape\nblack\npause: a\nask: b\nblack");
    ck_assert(page_count(instance, 0) == 2 && page_count(instance, 1) == 1);
    Page one = page_at(instance, 0, 0), two = page_at(instance, 0, 1), last = two;
    ck_assert(page_presentation(&one).hidden & parts_of(PART_D) &&
              page_point_target(&one).part == PARTS);
    ck_assert(!(page_presentation(&two).hidden & parts_of(PART_D)) &&
              page_point_target(&two).part == PART_D);
    ck_assert(page_presentation(&two).hidden & parts_of(PART_TAPE));
    ck_assert(page_next_stop(&last) && last.step == 1 && last.question && !page_next_stop(&last));
    ck_assert(!(page_presentation(&last).hidden & parts_of(PART_TAPE)));
    instance_free(instance);
}
END_TEST

static const struct {
    const char *question, *answer, *why;
    bool is_right;
} answers[] = {
    {"number: α?\nright: {alpha white} | yes\nwrong: | no\nwrong: 2 | two", "-01", "yes", true},
    {"number: ?\nright: 10 | yes\nwrong: | no", "10.00", "yes", true},
    {"number: ?\nright: 10 | yes\nwrong: | no", "1.0", "no", false},
    {"number: ?\nright: 0 | yes\nwrong: | no", "-0.0", "yes", true},
    {"number: ?\nright: 0.5 | yes\nwrong: | no", ".50", "yes", true},
    {"number: α?\nright: {alpha white} | yes\nwrong: | no\nwrong: 2 | two", "2", "two", false},
    {"number: α?\nright: {alpha white} | yes\nwrong: 2 | two\nwrong: | no", "1", "no", false},
    {"choose: ?\nwrong: a | not a\nright: b | {d}", "1", "not a", false},
    {"choose: ?\nwrong: a | not a\nright: b | {d}", "2", "4", true},
    {"ask: ?", "1", "First Fit chose bin 1, the oldest of the bins in which the item fit. ", true},
    {"ask: ?", "2", "That is legal, but not what First Fit does. ", false},
    {"ask: ?\nright: safe | so", "3",
     "There is more than one; this run takes bin 1, and goes on from there. so", true},
    {"task: ?\ngoal: bins 5, d 4, items 6", "rwrbbb", "", true},
    {"task: ?\ngoal: bins 5, d 4", "bbb", "", false},
};

START_TEST(answers_of_each_kind_are_judged)
{
    Text file = {0}, why = {0};
    text_add(&file, "algorithm: ff\n4 x black, white\n%s\nred", answers[_i].question);
    Instance *instance = instance_of_text(text_string(&file));
    Page page = page_at(instance, 5, 0);
    Player player = player_of(&first_fit);
    History *history = history_of(instance, "ff");
    LessonRun lesson_run = lesson_run_of(&player, history);
    ck_assert(question_is_right(&page, &lesson_run, answers[_i].answer) == answers[_i].is_right);
    question_explain(&why, &page, &lesson_run, answers[_i].answer);
    ck_assert_str_eq(text_string(&why), answers[_i].why);
    lesson_run_free(&lesson_run);
    history_free(history);
    instance_free(instance);
    text_free(&file);
    text_free(&why);
}
END_TEST

static const char *const mistakes[][2] = {
    {"format: 2\nblack\nask: where?", ":3: 'ask:' is about the next item"},
    {"ask: where?\npage: never\nblack", ":2: the answer to the 'ask:' above"},
    {"page: a\nblack\npage: b\nshow: colors", ":4: no page or item follows"},
    {"view: stack\nview: scale\npage: a", ":1: a later line replaces"},
    {"page: a\nwrong: b", ":2: this line belongs to no question"},
    {"choose: a\nright: b", ":1: a choice needs"},
    {"number: a", ":1: the question has no answer"},
    {"task: a", ":1: a task needs one goal"},
    {"task: a\ngoal: many", ":2: a goal is"},
    {"black\npage: {top 2}", ":2: {top 2}: there is no bin 2"},
    {"black\npage: {cd blue}", "no item has the color 'blue'"},
    {"black\npage: {binz}", ":2: {binz} names no value"},
    {"black\npoint: bin 2\npage: a", ":2: there is no bin 2"},
    {"black\nhide: cd\npoint: cd black\npage: a", ":3: 'cd' is hidden here"},
    {"black\ntask: a\ngoal: bins 1", ":2: the task is decided before"},
    {"watch: nothing\npage: a\npage: b", ":1: 'nothing' is no bundled"},
    {"watch: radio\npage: {bins}\npage: b", ":1: a page that watches a run can have no live value"},
    {"show: colours", ":1: unknown part of the screen"},
    {"black 1\nalgorithm: baf\npage: a", ":2: baf packs only"},
    {"algorithm: all\npage: a", ":1: at most 4"},
};

START_TEST(a_cue_that_can_never_show_is_an_error_with_its_line)
{
    InstanceList list = {0};
    Error error;
    ck_assert(!read_bytes("l.cbp", mistakes[_i][0], strlen(mistakes[_i][0]), &(ReadOptions){0},
                          &list, &error));
    assert_contains(error.message, mistakes[_i][1]);
    ck_assert_uint_eq(list.count, 0);
}
END_TEST

START_TEST(format_1_opens_with_its_mistakes)
{
    Instance *instance =
        instance_of_text("format: 1\nview: stack\nview: scale\npause: {b, w}\nblack\nask: where?");
    ck_assert_str_eq(text_string(&instance->reading), "line 6 asks about no item");
    instance_free(instance);
}
END_TEST

Suite *pages_suite(void)
{
    Suite *suite = suite_create("pages");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, a_caption_names_live_values);
    tcase_add_test(tests, a_step_has_several_pages_and_each_its_presentation);
    tcase_add_loop_test(tests, answers_of_each_kind_are_judged, 0, COUNT_OF(answers));
    tcase_add_loop_test(tests, a_cue_that_can_never_show_is_an_error_with_its_line, 0,
                        COUNT_OF(mistakes));
    tcase_add_test(tests, format_1_opens_with_its_mistakes);
    return suite;
}
