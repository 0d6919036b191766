/* The course, taken at 80×24 with no terminal. */
#include "chromabin/base/memory.h"
#include "chromabin/lesson/answers.h"
#include "chromabin/picture/views.h"
#include "chromabin/session/lesson.h"
#include "chromabin/session/save.h"
#include "session/fixture.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

/* The keys that answer each question right. */
static const char *const solutions[][10] = {
    {"n\n", "1\n", "3\n", "3\n"},
    {"2\n", "2\n", "4\n"},
    {"1\n", "3\n", "bbwrbb", "2\n"},
    {"5\n", "2\n", "wwww", "6\n", "5\n"},
    {"1\n", "-1\n", "3\n", "bbbb", "2\n", "1\n"},
    {"0\n", "3\n", "2\n", "2\n"},
    {"2\n", "6\n", "1\n", "3\n"},
    {"3\n", "2\n", "2\n", "2\n", "1\n", "6\n", "3\n"},
    {"3\n", "2\n", "1\n", "16\n"},
    {"3\n", "2\n", "3\n", "2\n", "-1\n", "1\n"},
    {"2\n", "3\n"},
    {"2\n", "2\n", "4\n", "1\n"},
    {"3\n", "15\n", "2\n", "3\n", "18\n"},
    {"1\n", "n\n", "9\n", "3\n", "10\n"},
    {"4\n", "6\n", "5\n", "2\n"},
    {"1\n", "9\n", "3\n"},
    {"n\n", "2\n", "5\n", "1\n", "19\n"},
};

/* A term, and the lesson that teaches it. */
static const struct {
    const char *term;
    int lesson;
} terms[] = {{"CD", 2},       {"d =", 2},      {"N_", 3},    {"Any Fit", 3}, {"α", 5},
             {"nvariant", 5}, {"tight", 5},    {"heavy", 6}, {"slack", 6},   {"BAF", 6},
             {"ase 1", 6},    {"econdary", 8}, {"LB₁", 9},   {"pseudo", 9}};

static App *open_lesson(int index)
{
    return drive_input(bundled_files[index].name, NULL, 0);
}

static void press_and_wait(App *app, const char *keys)
{
    drive_keys(app, keys);
    while (app->playback.playing) {
        app->now += 1;
        dispatch_tick(app);
    }
}

static void go_on(App *app)
{
    press_and_wait(app, " ");
}

/* The tape alone may have an ellipsis. */
static void check_uncut(App *app)
{
    int below_tape = drive_layout(app).tape.y + 2;
    for (const Cell *cell = cell_at(app, 0, below_tape); cell < cell_at(app, 0, app->canvas.height);
         cell++)
        if (cell->rune == U'…')
            drive_expect_no(app, "…");
}

/* The panels have all their rows, and each run has its bins on show. */
static void check_fit(App *app)
{
    Layout layout = drive_layout(app);
    bool fits = (int)layout.format.rows == layout.panels.height && !layout.format.is_one_run;
    for (size_t i = 0; i < layout.run_count; i++)
        fits &= layout.run_layouts[i].bin_layout.kind != BIN_LAYOUT_NONE &&
                layout.run_layouts[i].bin_layout.kind != BIN_LAYOUT_OVERVIEW;
    ck_assert_msg(fits, "%.1900s", drive_text(app));
}

/* Nothing is cut off, unknown, or not yet taught. */
static void check_page(App *app, int index)
{
    check_uncut(app);
    check_fit(app);
    drive_expect_no(app, "{");
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        if (terms[i].lesson > index + 1)
            drive_expect_no(app, terms[i].term);
}

static void try_wrong_choices(App *app, const char *solution)
{
    Page page = lesson_page(&app->session);
    for (size_t i = 0; page.question->kind == CUE_CHOOSE && i < page_reply_count(&page); i++) {
        char keys[] = {(char)('1' + i), '\n', '\0'};
        if (*keys == *solution)
            continue;
        drive_keys(app, keys);
        drive_expect(app, "✗ Not");
        drive_expect(app, "Try again");
        check_uncut(app);
    }
}

/* Returns the number of questions. */
static size_t take(App *app, int index, bool with_mistakes)
{
    size_t asked = 0;
    for (Rect place; !drive_find(app, "Finished", &place); go_on(app)) {
        check_page(app, index);
        if (!lesson_page(&app->session).question)
            continue;
        const char *solution = solutions[index][asked++];
        ck_assert_ptr_nonnull(solution);
        if (with_mistakes)
            try_wrong_choices(app, solution);
        drive_keys(app, solution);
        drive_expect(app, "✓");
        check_page(app, index);
    }
    check_page(app, index);
    return asked;
}

static size_t choices_in(const Instance *lesson)
{
    size_t count = 0;
    for (size_t i = 0; i < lesson->cue_count; i++)
        count += lesson->cues[i].kind == CUE_CHOOSE;
    return count;
}

START_TEST(each_lesson_can_be_taken_and_its_answers_graded)
{
    ck_assert(bundled_files[COUNT_OF(solutions) - 1].is_lesson &&
              !bundled_files[COUNT_OF(solutions)].is_lesson);
    App *app = open_lesson(_i);
    size_t asked = take(app, _i, true), right = app->session.course.right_at_once;
    ck_assert_uint_eq(right, asked - choices_in(app->session.instance));

    Instance *snapshot = save_snapshot(&app->session),
             *lesson = instance_of_bundled(bundled_files[_i].name);
    char *file = cbp_of(snapshot);
    Instance *student = instance_of_text(file);
    Grade grade;
    Error error;
    LessonRun runs = {.instance = lesson};
    assert_ok(grade_answers(&runs, &the_person, student, &grade, &error), error);
    lesson_run_free(&runs);
    ck_assert(grade.questions == asked && grade.answered == asked && grade.right == right);
    text_free(&grade.marks);
    instance_free(student);
    instance_free(lesson);
    instance_free(snapshot);
    free(file);
    app_close(app);
}
END_TEST

START_TEST(no_lesson_is_passed_by_repeating_one_key)
{
    static const Key keys[] = {' ', K_ENTER, K_RIGHT, K_DOWN, K_END, '1', '2',
                               '3', 'n',     'b',     'w',    'G',   '.'};
    for (size_t k = 0; k < COUNT_OF(keys); k++) {
        App *app = open_lesson(_i);
        Page open;
        for (int press = 0; press < 40 && app->mode != &start_mode && !app->dialog.mode; press++) {
            drive_key(app, keys[k]);
            ck_assert(app->mode == &start_mode || strcmp(lesson_page(&app->session).instance->name,
                                                         bundled_files[_i].name) == 0);
            ck_assert(app->session.course.solved.count == 0 &&
                      (app->mode == &start_mode || lesson_open_question(&app->session, &open)));
        }
        app_close(app);
    }
}
END_TEST

START_TEST(a_failed_task_starts_over_and_counts)
{
    App *app = drive_input(
        "algorithm: ff\nblack\ntask: Two bins\ngoal: bins 3, d 2\nwhite\npage: end", NULL, 1);
    drive_keys(app, "bb");
    drive_expect(app, "That raised d above 2");
    drive_keys(app, " bwrbb");
    drive_expect(app, "✓ Done");
    go_on(app);
    drive_expect(app, "0 of 1 at the first try");
    ck_assert_uint_eq(app->session.instance->count, 2);
    app_close(app);
}
END_TEST

START_TEST(a_lesson_of_format_1_still_teaches)
{
    App *app = drive_input("format: 1\nalgorithm: ff\npause: Watch.\nblack\nsay: So.\nask: "
                           "Where?\nwhite\nalgorithm: ff,opt\npause: Done.",
                           NULL, 0);
    drive_key(app, K_RIGHT);
    drive_expect(app, "So.");
    drive_keys(app, "2\n1\n ");
    drive_expect(app, "opt ─");
    drive_expect(app, "Finished: 0 of 1");
    app_close(app);
}
END_TEST

START_TEST(a_page_plays_another_instance_and_leaves_the_lesson_whole)
{
    App *app =
        drive_input("black\nwatch: greedy-tight greedy\npage: See\\nthis\npage: end", NULL, 1);
    ck_assert(app->playback.playing);
    drive_keys(app, " ");
    drive_expect(app, "bins 12 · OPT");
    drive_expect(app, " this   ");
    drive_keys(app, " ");
    drive_expect(app, "bins 1 · OPT 1");
    app_close(app);
}
END_TEST

START_TEST(a_page_of_words_alone_shows_no_score)
{
    App *app = drive_input("lesson-11", NULL, 0);
    drive_expect(app, "This lesson ends the course");
    drive_expect_no(app, "bins 0");
    app_close(app);
}
END_TEST

START_TEST(sizes_stand_beside_the_capacity)
{
    App *app = drive_input("forced-two", NULL, SIZE_MAX);
    drive_expect(app, " 64 ");
    drive_expect(app, " 58 ");
    app_close(app);
}
END_TEST

START_TEST(room_under_the_same_color_is_not_offered)
{
    App *app = drive_input("black 0.5\nwhite 0.75\nblack 0.25", "ff", 2);
    drive_keys(app, "Qj");
    drive_expect(app, "Bin 1 has that");
    drive_key(app, K_DOWN);
    drive_expect(app, "Bin 2 has room");
    app_close(app);
}
END_TEST

START_TEST(one_key_defines_the_terms_on_the_screen)
{
    App *app = drive_input("lesson-2", NULL, 3);
    drive_keys(app, "D");
    drive_expect(app, "CD_c  The current discrepancy of color c");
    drive_expect_no(app, "heavy");
    app_close(app);
}
END_TEST

START_TEST(a_symbol_with_a_subscript_is_defined)
{
    App *app = drive_input("say: Look at N_c, CD_b and α_w.\n0.5", "ff", 0);
    drive_keys(app, "D");
    drive_expect(app, "N_c  This is the number of bins");
    drive_expect(app, "CD_c  The current discrepancy");
    drive_expect(app, "α_c  This is N_c − ⌈d/2⌉");
    app_close(app);
}
END_TEST

START_TEST(x_shows_every_answer_and_starts_nothing)
{
    App *app = open_lesson(_i);
    for (size_t presses = 0; !lesson_is_at_end(&app->session); presses++) {
        Page before = lesson_page(&app->session);
        press_and_wait(app, "x");
        if (before.question) {
            ck_assert(lesson_page(&app->session).end == before.end &&
                      lesson_solution(&app->session));
            press_and_wait(app, "x");
        }
        ck_assert(lesson_page(&app->session).end > before.end);
        ck_assert(!app->session.quiz.is_on && presses < 100);
    }
    ck_assert_uint_eq(app->session.answers.count, 0);
    app_close(app);
}
END_TEST

/* The same keys answer an 'ask:' and the quiz. */
START_TEST(a_right_answer_lands_where_it_was_put)
{
    App *app = drive_input(_i ? "4 x black, 2 x white\nred\nblack"
                              : "4 x black, 2 x white\nask: Where?\nred\npage: On.",
                           "baf", 6);
    drive_keys(app, _i ? "Q5\n" : "5\n");
    drive_expect(app, "✗ Not bin 5. That is legal");
    drive_keys(app, "3\n");
    drive_expect(app, "✓ Yes, bin 3. That is a tie: this run takes bin 1");
    drive_expect_no(app, "goes on white");
    ck_assert_uint_eq(run_latest(session_run(&app->session))->bin, 2);
    drive_keys(app, " ");
    ck_assert(app->session.runs.step == 7 && run_latest(session_run(&app->session))->bin == 0);
    if (_i) {
        drive_keys(app, "1\n");
        drive_expect(app, "Your score: 1 of 2.");
    }
    ck_assert(!app->session.quiz.is_on && !app->session.parked.instance);
    app_close(app);
}
END_TEST

START_TEST(a_page_hides_the_count_and_shows_the_item_that_it_names)
{
    App *app = drive_input("hide: all\nshow: tape\n4 x black 1\nnumber: How many bins after size "
                           "{next size}?\nright: 5\nwhite 0.25",
                           NULL, 4);
    drive_expect_no(app, "bins 4");
    drive_expect(app, "w 0.25");
    app_close(app);
}
END_TEST

START_TEST(a_lesson_stays_on_its_shelves_in_a_task_and_when_it_is_saved)
{
    App *app = drive_input("format: 3\nblack\ntask: Go.\ngoal: bins 3\npage: end", NULL, 1);
    drive_keys(app, "b");
    ck_assert(app_picture(app).view == &shelves_view);
    Instance *snapshot = save_snapshot(&app->session);
    char *file = cbp_of(snapshot);
    assert_contains(file, "format: 3");
    free(file);
    instance_free(snapshot);
    app_close(app);
}
END_TEST

Suite *course_suite(void)
{
    Suite *suite = suite_create("course");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, each_lesson_can_be_taken_and_its_answers_graded, 0,
                        COUNT_OF(solutions));
    tcase_add_loop_test(tests, no_lesson_is_passed_by_repeating_one_key, 0, COUNT_OF(solutions));
    tcase_add_loop_test(tests, x_shows_every_answer_and_starts_nothing, 0, COUNT_OF(solutions));
    tcase_add_loop_test(tests, a_right_answer_lands_where_it_was_put, 0, 2);
    tcase_add_test(tests, a_page_hides_the_count_and_shows_the_item_that_it_names);
    tcase_add_test(tests, a_lesson_stays_on_its_shelves_in_a_task_and_when_it_is_saved);
    tcase_add_test(tests, a_failed_task_starts_over_and_counts);
    tcase_add_test(tests, a_lesson_of_format_1_still_teaches);
    tcase_add_test(tests, a_page_plays_another_instance_and_leaves_the_lesson_whole);
    tcase_add_test(tests, a_page_of_words_alone_shows_no_score);
    tcase_add_test(tests, sizes_stand_beside_the_capacity);
    tcase_add_test(tests, room_under_the_same_color_is_not_offered);
    tcase_add_test(tests, one_key_defines_the_terms_on_the_screen);
    tcase_add_test(tests, a_symbol_with_a_subscript_is_defined);
    return suite;
}
