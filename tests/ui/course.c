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

static Desk *open_lesson(int index)
{
    return drive_input(bundled_files[index].name, NULL, 0);
}

static void press_and_wait(Desk *desk, const char *keys)
{
    drive_keys(desk, keys);
    while (desk->playback.playing) {
        desk->now += 1;
        front_tick(desk);
    }
}

static void go_on(Desk *desk)
{
    press_and_wait(desk, " ");
}

/* The tape alone may have an ellipsis. */
static void check_uncut(Desk *desk)
{
    int below_tape = drive_layout(desk).tape.y + 2;
    for (const Cell *cell = cell_at(desk, 0, below_tape);
         cell < cell_at(desk, 0, desk->canvas.height); cell++)
        if (cell->rune == U'…')
            drive_expect_no(desk, "…");
}

/* The panels have all their rows, and each run has its bins on show. */
static void check_fit(Desk *desk)
{
    Layout layout = drive_layout(desk);
    bool fits = (int)layout.format.rows == layout.panels.height && !layout.format.is_one_run;
    for (size_t i = 0; i < layout.side_count; i++)
        fits &= layout.sides[i].stage.kind != STAGE_NONE &&
                layout.sides[i].stage.kind != STAGE_OVERVIEW;
    ck_assert_msg(fits, "%.1900s", drive_text(desk));
}

/* Nothing is cut off, unknown, or not yet taught. */
static void check_page(Desk *desk, int index)
{
    check_uncut(desk);
    check_fit(desk);
    drive_expect_no(desk, "{");
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        if (terms[i].lesson > index + 1)
            drive_expect_no(desk, terms[i].term);
}

static void try_wrong_choices(Desk *desk, const char *solution)
{
    Page page = lesson_page(&desk->session);
    for (size_t i = 0; page.question->kind == CUE_CHOOSE && i < page_reply_count(&page); i++) {
        char keys[] = {(char)('1' + i), '\n', '\0'};
        if (*keys == *solution)
            continue;
        drive_keys(desk, keys);
        drive_expect(desk, "✗ Not");
        drive_expect(desk, "Try again");
        check_uncut(desk);
    }
}

/* Returns the number of questions. */
static size_t take(Desk *desk, int index, bool with_mistakes)
{
    size_t asked = 0;
    for (Rect place; !drive_find(desk, "Finished", &place); go_on(desk)) {
        check_page(desk, index);
        if (!lesson_page(&desk->session).question)
            continue;
        const char *solution = solutions[index][asked++];
        ck_assert_ptr_nonnull(solution);
        if (with_mistakes)
            try_wrong_choices(desk, solution);
        drive_keys(desk, solution);
        drive_expect(desk, "✓");
        check_page(desk, index);
    }
    check_page(desk, index);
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
    Desk *desk = open_lesson(_i);
    size_t asked = take(desk, _i, true), right = desk->session.course.right_at_once;
    ck_assert_uint_eq(right, asked - choices_in(desk->session.instance));

    Instance *snapshot = save_snapshot(&desk->session),
             *lesson = instance_of_bundled(bundled_files[_i].name);
    char *file = cbp_of(snapshot);
    Instance *student = instance_of_text(file);
    Grade grade;
    Error error;
    Examiner runs = {.instance = lesson};
    assert_ok(grade_answers(&runs, &the_person, student, &grade, &error), error);
    examiner_free(&runs);
    ck_assert(grade.questions == asked && grade.answered == asked && grade.right == right);
    text_free(&grade.marks);
    instance_free(student);
    instance_free(lesson);
    instance_free(snapshot);
    free(file);
    front_close(desk);
}
END_TEST

START_TEST(no_lesson_is_passed_by_repeating_one_key)
{
    static const Key keys[] = {' ', K_ENTER, K_RIGHT, K_DOWN, K_END, '1', '2',
                               '3', 'n',     'b',     'w',    'G',   '.'};
    for (size_t k = 0; k < COUNT_OF(keys); k++) {
        Desk *desk = open_lesson(_i);
        Page open;
        for (int press = 0; press < 40 && desk->mode != &start_mode && !desk->dialog.mode;
             press++) {
            drive_key(desk, keys[k]);
            ck_assert(desk->mode == &start_mode ||
                      strcmp(lesson_page(&desk->session).instance->name, bundled_files[_i].name) ==
                          0);
            ck_assert(desk->session.course.solved.count == 0 &&
                      (desk->mode == &start_mode || lesson_open_question(&desk->session, &open)));
        }
        front_close(desk);
    }
}
END_TEST

START_TEST(a_failed_task_starts_over_and_counts)
{
    Desk *desk = drive_input(
        "algorithm: ff\nblack\ntask: Two bins\ngoal: bins 3, d 2\nwhite\npage: end", NULL, 1);
    drive_keys(desk, "bb");
    drive_expect(desk, "That raised d above 2");
    drive_keys(desk, " bwrbb");
    drive_expect(desk, "✓ Done");
    go_on(desk);
    drive_expect(desk, "0 of 1 at the first try");
    ck_assert_uint_eq(desk->session.instance->count, 2);
    front_close(desk);
}
END_TEST

START_TEST(a_lesson_of_format_1_still_teaches)
{
    Desk *desk = drive_input("format: 1\nalgorithm: ff\npause: Watch.\nblack\nsay: So.\nask: "
                             "Where?\nwhite\nalgorithm: ff,opt\npause: Done.",
                             NULL, 0);
    drive_key(desk, K_RIGHT);
    drive_expect(desk, "So.");
    drive_keys(desk, "2\n1\n ");
    drive_expect(desk, "opt ─");
    drive_expect(desk, "Finished: 0 of 1");
    front_close(desk);
}
END_TEST

START_TEST(a_page_plays_another_instance_and_leaves_the_lesson_whole)
{
    Desk *desk =
        drive_input("black\nwatch: greedy-tight greedy\npage: See\\nthis\npage: end", NULL, 1);
    ck_assert(desk->playback.playing);
    drive_keys(desk, " ");
    drive_expect(desk, "bins 12 · OPT");
    drive_expect(desk, " this   ");
    drive_keys(desk, " ");
    drive_expect(desk, "bins 1 · OPT 1");
    front_close(desk);
}
END_TEST

START_TEST(a_page_of_words_alone_shows_no_score)
{
    Desk *desk = drive_input("lesson-11", NULL, 0);
    drive_expect(desk, "This lesson ends the course");
    drive_expect_no(desk, "bins 0");
    front_close(desk);
}
END_TEST

START_TEST(sizes_stand_beside_the_capacity)
{
    Desk *desk = drive_input("forced-two", NULL, SIZE_MAX);
    drive_expect(desk, " 64 ");
    drive_expect(desk, " 58 ");
    front_close(desk);
}
END_TEST

START_TEST(room_under_the_same_color_is_not_offered)
{
    Desk *desk = drive_input("black 0.5\nwhite 0.75\nblack 0.25", "ff", 2);
    drive_keys(desk, "Qj");
    drive_expect(desk, "Bin 1 has that");
    drive_key(desk, K_DOWN);
    drive_expect(desk, "Bin 2 has room");
    front_close(desk);
}
END_TEST

START_TEST(one_key_defines_the_terms_on_the_screen)
{
    Desk *desk = drive_input("lesson-2", NULL, 3);
    drive_keys(desk, "D");
    drive_expect(desk, "CD_c  The current discrepancy of color c");
    drive_expect_no(desk, "heavy");
    front_close(desk);
}
END_TEST

START_TEST(a_symbol_with_a_subscript_is_defined)
{
    Desk *desk = drive_input("say: Look at N_c, CD_b and α_w.\n0.5", "ff", 0);
    drive_keys(desk, "D");
    drive_expect(desk, "N_c  This is the number of bins");
    drive_expect(desk, "CD_c  The current discrepancy");
    drive_expect(desk, "α_c  This is N_c − ⌈d/2⌉");
    front_close(desk);
}
END_TEST

START_TEST(x_shows_every_answer_and_starts_nothing)
{
    Desk *desk = open_lesson(_i);
    for (size_t presses = 0; !lesson_is_at_end(&desk->session); presses++) {
        Page before = lesson_page(&desk->session);
        press_and_wait(desk, "x");
        if (before.question) {
            ck_assert(lesson_page(&desk->session).end == before.end &&
                      lesson_solution(&desk->session));
            press_and_wait(desk, "x");
        }
        ck_assert(lesson_page(&desk->session).end > before.end);
        ck_assert(!desk->session.quiz.is_on && presses < 100);
    }
    ck_assert_uint_eq(desk->session.sheet.count, 0);
    front_close(desk);
}
END_TEST

/* The same keys answer an 'ask:' and the quiz. */
START_TEST(a_right_answer_lands_where_it_was_put)
{
    Desk *desk = drive_input(_i ? "4 x black, 2 x white\nred\nblack"
                                : "4 x black, 2 x white\nask: Where?\nred\npage: On.",
                             "baf", 6);
    drive_keys(desk, _i ? "Q5\n" : "5\n");
    drive_expect(desk, "✗ Not bin 5. That is legal");
    drive_keys(desk, "3\n");
    drive_expect(desk, "✓ Yes, bin 3. That is a tie: this run takes bin 1");
    drive_expect_no(desk, "goes on white");
    ck_assert_uint_eq(lane_latest(session_lane(&desk->session))->bin, 2);
    drive_keys(desk, " ");
    ck_assert(desk->session.runs.step == 7 && lane_latest(session_lane(&desk->session))->bin == 0);
    if (_i) {
        drive_keys(desk, "1\n");
        drive_expect(desk, "Your score: 1 of 2.");
    }
    ck_assert(!desk->session.quiz.is_on && !desk->session.parked.instance);
    front_close(desk);
}
END_TEST

START_TEST(a_page_hides_the_count_and_shows_the_item_that_it_names)
{
    Desk *desk = drive_input("hide: all\nshow: tape\n4 x black 1\nnumber: How many bins after size "
                             "{next size}?\nright: 5\nwhite 0.25",
                             NULL, 4);
    drive_expect_no(desk, "bins 4");
    drive_expect(desk, "w 0.25");
    front_close(desk);
}
END_TEST

START_TEST(a_lesson_stays_on_its_shelves_in_a_task_and_when_it_is_saved)
{
    Desk *desk = drive_input("format: 3\nblack\ntask: Go.\ngoal: bins 3\npage: end", NULL, 1);
    drive_keys(desk, "b");
    ck_assert(desk_picture(desk).view == &shelves_view);
    Instance *snapshot = save_snapshot(&desk->session);
    char *file = cbp_of(snapshot);
    assert_contains(file, "format: 3");
    free(file);
    instance_free(snapshot);
    front_close(desk);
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
