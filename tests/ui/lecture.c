/* In the lecture hall: a clicker's six keys, items that the class calls out, and the help page. */
#include "chromabin/base/memory.h"
#include "chromabin/lesson/question.h"
#include "chromabin/session/lesson.h"
#include "chromabin/session/save.h"
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

static void click_through(Desk *desk, Key key)
{
    drive_key(desk, key);
    while (desk->playback.playing) {
        desk->now += 1;
        front_tick(desk);
    }
}

START_TEST(a_whole_lesson_runs_from_a_clicker_and_shows_each_answer_first)
{
    Desk *desk = drive(NULL);
    drive_key(desk, K_PAGE_DOWN); /* The lecture stands before the lessons. */
    for (int i = 0; i <= _i; i++)
        drive_key(desk, K_PAGE_DOWN);
    click_through(desk, K_F5);
    ck_assert_str_eq(lesson_page(&desk->session).instance->name, bundled_files[_i].name);
    size_t answers = 0;
    for (Rect place;
         !drive_find(desk, "Finished.", &place) && !drive_find(desk, "The end.", &place);) {
        drive_expect_no(desk, "Type ");
        Page page = lesson_page(&desk->session);
        bool is_open = page.question && !lesson_solution(&desk->session);
        click_through(desk, K_PAGE_DOWN);
        if (is_open)
            drive_expect(desk, page.question->kind == CUE_TASK ? "One way: " : "The answer: ");
        ck_assert_int_eq(lesson_page(&desk->session).first == page.first &&
                             lesson_page(&desk->session).step == page.step,
                         is_open);
        answers += is_open;
    }
    ck_assert_uint_eq(answers, question_count(desk->session.instance));
    drive_expect_no(desk, "first try");
    ck_assert(desk->session.sheet.count == 0 && !finished_has(bundled_files[_i].name));
    drive_key(desk, K_PAGE_DOWN);
    /* The course does not run on into the further reading. */
    bool is_last = _i + 1 == COURSE_LESSONS || !bundled_files[_i + 1].is_lesson;
    ck_assert_str_eq(lesson_page(&desk->session).instance->name, bundled_files[_i + !is_last].name);
    front_close(desk);
}
END_TEST

START_TEST(the_lecture_runs_to_its_end_and_back_on_two_keys)
{
    Desk *desk = drive(NULL);
    drive_key(desk, K_PAGE_UP);
    drive_key(desk, K_F5);
    size_t pages = 0;
    for (Rect place; !drive_find(desk, "The end.", &place); click_through(desk, K_PAGE_DOWN)) {
        Scene scene = front_compose(desk);
        ck_assert(scene.page == pages || scene.page == pages + 1);
        pages = scene.page;
        scene_free(&scene);
        drive_expect_no(desk, "Type ");
        drive_expect_no(desk, "Finished");
    }
    drive_expect(desk, "page 58/58");
    for (Rect place; !drive_find(desk, "page 1/", &place);)
        click_through(desk, K_PAGE_UP);
    drive_expect(desk, "Online Colored Bin Packing");
    front_close(desk);
}
END_TEST

START_TEST(inputs_follow_each_other_and_keep_their_answers)
{
    Launch launch;
    Error error;
    assert_ok(launch_of_instance(&launch, instance_of_text("number: One?\nright: 1\npage: Last."),
                                 &error),
              error);
    instance_list_add(&launch.rest, instance_of_letters("bw"));
    Desk *desk = drive(&launch);
    drive_keys(desk, "7\nx  y");
    drive_expect(desk, "item 0/2");
    drive_key(desk, K_PAGE_UP);
    drive_expect(desk, "Last.");
    ck_assert_str_eq(sheet_find(&desk->session.sheet, 1, "")->text, "7");
    front_close(desk);
}
END_TEST

/* The first lesson's own items win its task, though fewer would. */
START_TEST(the_page_after_a_task_follows_from_what_was_shown_or_says_that_it_does_not)
{
    Desk *desk = drive_input(
        "algorithm: ff\nwhite\ntask: Go.\ngoal: bins 2\nred, black, black\npage: After.", NULL, 1);
    drive_keys(desk, _i ? "w" : "x");
    drive_expect(desk, _i ? "Done" : "One way: rbb");
    click_through(desk, ' ');
    drive_expect(desk, "After.");
    ck_assert(drive_find(desk, "taken back", &(Rect){0}) == _i);
    front_close(desk);
}
END_TEST

START_TEST(skipping_comes_to_an_end)
{
    Desk *desk = drive_input("lesson-1", NULL, 0);
    for (int i = 0; i < 40 && strcmp(desk->session.instance->name, "lesson-1") == 0; i++)
        click_through(desk, lesson_is_at_end(&desk->session) ? ' ' : 'x');
    ck_assert_str_eq(desk->session.instance->name, "lesson-2");
    front_close(desk);
}
END_TEST

static const struct {
    const char *input, *players, *keys;
} places[] = {
    {"why-case-2", "baf,greedy,wf", "t18\n\tm4"},
    {"why-case-2", "baf", "lllx"},
    {"warm-up", "you", "n"},
    {"algorithm: ff\nblack\npage: One.\npage: Two.\nnumber: Three?\nright: 3", NULL, " "},
    {"algorithm: ff\nnumber: Three?\nright: 3\nblack", NULL, ""},
    {"algorithm: ff\ntask: Go.\ngoal: bins 3\nblack", NULL, "wr"},
};

START_TEST(each_key_of_a_clicker_comes_back_to_the_same_place)
{
    static const Key pairs[][2] = {{'.', '.'}, {'b', 'b'}, {K_ESCAPE, K_ESCAPE}, {'b', K_F5}};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        Desk *desk = drive_input(places[_i].input, places[_i].players, 0);
        drive_keys(desk, places[_i].keys);
        /* These two have a use of their own there. */
        bool is_taken = (desk->mode == &task_mode && pairs[i][0] == 'b') ||
                        (desk->session.quiz.is_on && pairs[i][0] == K_ESCAPE);
        char *before = drive_text(desk);
        drive_key(desk, pairs[i][0]);
        drive_frame(desk);
        drive_key(desk, pairs[i][1]);
        char *after = drive_text(desk);
        ck_assert_msg(is_taken || strcmp(before, after) == 0, "%s", after);
        free(before);
        free(after);
        front_close(desk);
    }
}
END_TEST

START_TEST(a_clicker_steps_plays_and_stays_at_the_end)
{
    Desk *desk = drive_input("why-case-2", "baf", 3);
    drive_key(desk, K_PAGE_DOWN);
    drive_key(desk, K_PAGE_DOWN);
    drive_key(desk, K_PAGE_UP);
    drive_expect(desk, "item 4/22");
    drive_keys(desk, ".");
    drive_expect_no(desk, "item");
    drive_key(desk, K_PAGE_DOWN);
    drive_key(desk, K_F5);
    drive_key(desk, K_F5);
    drive_expect(desk, "item 4/22");
    click_through(desk, K_F5);
    drive_key(desk, K_F5);
    drive_expect(desk, "item 22/22");
    front_close(desk);
}
END_TEST

START_TEST(unsaved_work_waits_behind_the_start_screen_until_something_else_opens)
{
    Desk *desk = drive_input("why-case-2", "baf", 18);
    drive_keys(desk, "m1bj\n");
    drive_expect(desk, "Unsaved work");
    drive_keys(desk, "nb");
    drive_expect(desk, "why-case-2* · BAF");
    drive_expect(desk, "item 18/22");
    ck_assert_uint_eq(lane_latest(session_lane(&desk->session))->bin, 0);
    front_close(desk);
}
END_TEST

START_TEST(items_that_the_class_calls_out_are_packed_in_their_order)
{
    Desk *desk = drive_input("", "baf", 0);
    drive_keys(desk, _i ? "Y" : "");
    drive_keys(desk, "nred 0.3\nnwhite 0.9\n");
    char *items = items_as_text(desk->session.instance);
    ck_assert_str_eq(items, "red 3/10,white 9/10");
    drive_expect(desk, "bins 2");
    free(items);
    front_close(desk);
}
END_TEST

START_TEST(the_help_page_fits_and_has_no_second_spellings)
{
    Desk *desk = drive_input(places[_i].input, places[_i].players, 0);
    drive_keys(desk, places[_i].keys);
    drive_keys(desk, "?");
    drive_expect(desk, "Look ─");
    drive_expect(desk, "clicks and scrolls.");
    drive_expect_no(desk, "↓ more");
    drive_expect_no(desk, " l ");
    front_close(desk);
}
END_TEST

Suite *lecture_suite(void)
{
    Suite *suite = suite_create("lecture");
    TCase *tests = suite_case(suite);
    int lessons = 0;
    while (bundled_files[lessons].is_lesson)
        lessons++;
    tcase_add_loop_test(tests, a_whole_lesson_runs_from_a_clicker_and_shows_each_answer_first, 0,
                        lessons);
    tcase_add_loop_test(tests, each_key_of_a_clicker_comes_back_to_the_same_place, 0,
                        COUNT_OF(places));
    tcase_add_test(tests, a_clicker_steps_plays_and_stays_at_the_end);
    tcase_add_test(tests, unsaved_work_waits_behind_the_start_screen_until_something_else_opens);
    tcase_add_loop_test(tests, items_that_the_class_calls_out_are_packed_in_their_order, 0, 2);
    tcase_add_loop_test(tests, the_help_page_fits_and_has_no_second_spellings, 0, COUNT_OF(places));
    tcase_add_test(tests, the_lecture_runs_to_its_end_and_back_on_two_keys);
    tcase_add_test(tests, inputs_follow_each_other_and_keep_their_answers);
    tcase_add_loop_test(
        tests, the_page_after_a_task_follows_from_what_was_shown_or_says_that_it_does_not, 0, 2);
    tcase_add_test(tests, skipping_comes_to_an_end);
    return suite;
}
