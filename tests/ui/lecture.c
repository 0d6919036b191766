/* In the lecture hall: a clicker's six keys, items that the class calls out, and the help page. */
#include "chromabin/base/memory.h"
#include "chromabin/lesson/question.h"
#include "chromabin/session/lesson.h"
#include "chromabin/session/save.h"
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

static void click_through(App *app, Key key)
{
    drive_key(app, key);
    while (app->playback.playing) {
        app->now += 1;
        dispatch_tick(app);
    }
}

START_TEST(a_whole_lesson_runs_from_a_clicker_and_shows_each_answer_first)
{
    App *app = drive(NULL);
    drive_key(app, K_PAGE_DOWN); /* The lecture stands before the lessons. */
    for (int i = 0; i <= _i; i++)
        drive_key(app, K_PAGE_DOWN);
    click_through(app, K_F5);
    ck_assert_str_eq(lesson_page(&app->session).instance->name, bundled_files[_i].name);
    size_t answers = 0;
    for (Rect place;
         !drive_find(app, "Finished.", &place) && !drive_find(app, "The end.", &place);) {
        drive_expect_no(app, "Type ");
        Page page = lesson_page(&app->session);
        bool is_open = page.question && !lesson_solution(&app->session);
        click_through(app, K_PAGE_DOWN);
        if (is_open)
            drive_expect(app, page.question->kind == CUE_TASK ? "One way: " : "The answer: ");
        ck_assert_int_eq(lesson_page(&app->session).first == page.first &&
                             lesson_page(&app->session).step == page.step,
                         is_open);
        answers += is_open;
    }
    ck_assert_uint_eq(answers, question_count(app->session.instance));
    drive_expect_no(app, "first try");
    ck_assert(app->session.answers.count == 0 && !finished_has(bundled_files[_i].name));
    drive_key(app, K_PAGE_DOWN);
    /* The course does not run on into the further reading. */
    bool is_last = _i + 1 == COURSE_LESSONS || !bundled_files[_i + 1].is_lesson;
    ck_assert_str_eq(lesson_page(&app->session).instance->name, bundled_files[_i + !is_last].name);
    app_close(app);
}
END_TEST

START_TEST(the_lecture_runs_to_its_end_and_back_on_two_keys)
{
    App *app = drive(NULL);
    drive_key(app, K_PAGE_UP);
    drive_key(app, K_F5);
    size_t pages = 0;
    for (Rect place; !drive_find(app, "The end.", &place); click_through(app, K_PAGE_DOWN)) {
        Scene scene = app_compose_scene(app);
        ck_assert(scene.page == pages || scene.page == pages + 1);
        pages = scene.page;
        scene_free(&scene);
        drive_expect_no(app, "Type ");
        drive_expect_no(app, "Finished");
    }
    drive_expect(app, "page 58/58");
    for (Rect place; !drive_find(app, "page 1/", &place);)
        click_through(app, K_PAGE_UP);
    drive_expect(app, "Online Colored Bin Packing");
    app_close(app);
}
END_TEST

START_TEST(inputs_follow_each_other_and_keep_their_answers)
{
    LaunchOptions launch;
    Error error;
    assert_ok(launch_of_instance(&launch, instance_of_text("number: One?\nright: 1\npage: Last."),
                                 &error),
              error);
    instance_list_add(&launch.rest, instance_of_letters("bw"));
    App *app = drive(&launch);
    drive_keys(app, "7\nx  y");
    drive_expect(app, "item 0/2");
    drive_key(app, K_PAGE_UP);
    drive_expect(app, "Last.");
    ck_assert_str_eq(answers_find(&app->session.answers, 1, "")->text, "7");
    app_close(app);
}
END_TEST

/* The first lesson's own items win its task, though fewer would. */
START_TEST(the_page_after_a_task_follows_from_what_was_shown_or_says_that_it_does_not)
{
    App *app = drive_input(
        "algorithm: ff\nwhite\ntask: Go.\ngoal: bins 2\nred, black, black\npage: After.", NULL, 1);
    drive_keys(app, _i ? "w" : "x");
    drive_expect(app, _i ? "Done" : "One way: rbb");
    click_through(app, ' ');
    drive_expect(app, "After.");
    ck_assert(drive_find(app, "taken back", &(Rect){0}) == _i);
    app_close(app);
}
END_TEST

START_TEST(skipping_comes_to_an_end)
{
    App *app = drive_input("lesson-1", NULL, 0);
    for (int i = 0; i < 40 && strcmp(app->session.instance->name, "lesson-1") == 0; i++)
        click_through(app, lesson_is_at_end(&app->session) ? ' ' : 'x');
    ck_assert_str_eq(app->session.instance->name, "lesson-2");
    app_close(app);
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
        App *app = drive_input(places[_i].input, places[_i].players, 0);
        drive_keys(app, places[_i].keys);
        /* These two have a use of their own there. */
        bool is_taken = (app->mode == &task_mode && pairs[i][0] == 'b') ||
                        (app->session.quiz.is_on && pairs[i][0] == K_ESCAPE);
        char *before = drive_text(app);
        drive_key(app, pairs[i][0]);
        drive_frame(app);
        drive_key(app, pairs[i][1]);
        char *after = drive_text(app);
        ck_assert_msg(is_taken || strcmp(before, after) == 0, "%s", after);
        free(before);
        free(after);
        app_close(app);
    }
}
END_TEST

START_TEST(a_clicker_steps_plays_and_stays_at_the_end)
{
    App *app = drive_input("why-case-2", "baf", 3);
    drive_key(app, K_PAGE_DOWN);
    drive_key(app, K_PAGE_DOWN);
    drive_key(app, K_PAGE_UP);
    drive_expect(app, "item 4/22");
    drive_keys(app, ".");
    drive_expect_no(app, "item");
    drive_key(app, K_PAGE_DOWN);
    drive_key(app, K_F5);
    drive_key(app, K_F5);
    drive_expect(app, "item 4/22");
    click_through(app, K_F5);
    drive_key(app, K_F5);
    drive_expect(app, "item 22/22");
    app_close(app);
}
END_TEST

START_TEST(unsaved_work_waits_behind_the_start_screen_until_something_else_opens)
{
    App *app = drive_input("why-case-2", "baf", 18);
    drive_keys(app, "m1bj\n");
    drive_expect(app, "Unsaved work");
    drive_keys(app, "nb");
    drive_expect(app, "why-case-2* · BAF");
    drive_expect(app, "item 18/22");
    ck_assert_uint_eq(run_latest(session_run(&app->session))->bin, 0);
    app_close(app);
}
END_TEST

START_TEST(items_that_the_class_calls_out_are_packed_in_their_order)
{
    App *app = drive_input("", "baf", 0);
    drive_keys(app, _i ? "Y" : "");
    drive_keys(app, "nred 0.3\nnwhite 0.9\n");
    char *items = items_as_text(app->session.instance);
    ck_assert_str_eq(items, "red 3/10,white 9/10");
    drive_expect(app, "bins 2");
    free(items);
    app_close(app);
}
END_TEST

START_TEST(the_help_page_fits_and_has_no_second_spellings)
{
    App *app = drive_input(places[_i].input, places[_i].players, 0);
    drive_keys(app, places[_i].keys);
    drive_keys(app, "?");
    drive_expect(app, "Look ─");
    drive_expect(app, "clicks and scrolls.");
    drive_expect_no(app, "↓ more");
    drive_expect_no(app, " l ");
    app_close(app);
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
