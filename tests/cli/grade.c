/* grade, on files of every age and on some that would stall it. */

#include "chromabin/base/memory.h"
#include "chromabin/lesson/answers.h"
#include "cli/shell.h"
#include "support.h"

/* As lesson 9 was in format 2, but for its pages. */
static const char *const older =
    "format: 2\ncapacity: 10\nblack 6, black 5, white 3\n"
    "ask: BAF sends the next item, {next color} of size {next size}, to pseudo bin 1, which has "
    "{top 1} on top. Which real bin gets it?\n"
    "red 4\n"
    "choose: Bins 1 and 3 hold {level 1} and {level 3}. Why do two neighbors in a pseudo bin "
    "always hold more than {capacity} together?\n"
    "right: a\nwrong: b\n"
    "black 4, white 7, red 3, black 5, white 4, red 6, black 3\n"
    "number: There are {pseudo} pseudo bins. However many items they hold, how many bins can be "
    "unpaired at most?\n"
    "right: 9\nwhite 5, red 4\nanswer: 3 2\nanswer: 1 2\nanswer: 2 1\nanswer: 3 7\n";

START_TEST(answers_to_the_older_course_get_the_marks_that_they_did)
{
    write_text_file("old.cbp", older);
    assert_shell("chromabin grade lesson-9 old.cbp", 0,
                 "old.cbp,graded,,\"right wrong right\",3,3,2\n");
}
END_TEST

START_TEST(every_older_lesson_has_its_key)
{
    assert_shell("for n in $(seq 14); do chromabin grade lesson-$n --no-header"
                 " \"$srcdir\"/instances/answer-keys/*/lesson-$n.cbp; done | grep -c ',graded,'",
                 0, "36");
}
END_TEST

/* The answers follow the lesson's own lines, as in a saved file. */
static const struct {
    const char *key, *answers, *marks;
} saved[] = {
    {"3/lesson-8", "1 wrwwww,2 2,3 0,4 1,5 0,6 1,7 2,8 3,9 2",
     "right right right wrong right wrong right right right"},
    {"3/lesson-13", "1 15,2 3,3 1,4 1,5 3,6 2.25", "right right wrong right right right"},
    {"2/lesson-4", "1 wwww,2 bwbw,3 6,4 2", "right wrong right right"},
    {"2/lesson-5", "1 2,2 bbbb,3 2,4 3", "right right wrong right"},
    {"2/lesson-8", "1 wrwwww,2 2,3 0,4 1,5 2", "right right right wrong right"},
    {"1/lesson-7", "1 1,2 5,3 2", "right right wrong"},
};

START_TEST(answers_are_marked_by_the_edition_that_they_were_saved_from)
{
    Text command = {0};
    text_add(&command,
             "{ cat \"$srcdir/instances/answer-keys/%s.cbp\"; echo %s | tr , '\\n' |"
             " sed 's/^/answer: /'; } > mine.cbp; chromabin grade %s mine.cbp",
             saved[_i].key, saved[_i].answers, saved[_i].key + 2);
    assert_shell(text_string(&command), 0, saved[_i].marks);
    text_free(&command);
}
END_TEST

START_TEST(editions_differ_by_a_choice_a_right_answer_or_a_player)
{
    static const char *const edits[] = {
        "algorithm: ff\nblack\nchoose: Why?\nright: a\nwrong: c\n",
        "algorithm: ff\nblack\nchoose: Why?\nwrong: a\nright: b\n",
        "algorithm: bf\nblack\nchoose: Why?\nright: a\nwrong: b\n",
        "algorithm: ff\nblack\npage: See.\nchoose: Why?\nright: a | So.\nwrong: b\nanswer: 1 1\n"};
    Instance *lesson = instance_of_text("algorithm: ff\nblack\nchoose: Why?\nright: a\nwrong: b\n"),
             *student = instance_of_text(edits[_i]);
    ck_assert(grade_match_lesson(lesson, student) ==
              (_i < 3 ? LESSON_MATCH_QUESTIONS : LESSON_MATCH_EDITION));
    instance_free(student);
    instance_free(lesson);
}
END_TEST

START_TEST(a_file_with_other_sizes_is_not_graded)
{
    write_text_file("old.cbp", older);
    assert_shell("sed 's/^white 5, red 4/white 5, red 3/' old.cbp > item.cbp;"
                 " chromabin grade lesson-9 item.cbp",
                 1, "it has other items");
    assert_shell("sed 's/^capacity: 10/capacity: 11/' old.cbp > bin.cbp;"
                 " chromabin grade lesson-9 bin.cbp",
                 1, "it has other items");
}
END_TEST

START_TEST(a_named_pipe_gets_its_row_and_the_class_goes_on)
{
    write_text_file("old.cbp", older);
    assert_shell("mkfifo pipe.cbp; chromabin grade lesson-9 pipe.cbp old.cbp", 1,
                 "name a file\",,,,\nold.cbp,graded");
}
END_TEST

Suite *grade_suite(void)
{
    Suite *suite = suite_create("grade");
    TCase *tests = suite_case(suite);
    tcase_add_checked_fixture(tests, enter_scratch_folder, leave_scratch_folder);
    tcase_add_test(tests, answers_to_the_older_course_get_the_marks_that_they_did);
    tcase_add_test(tests, every_older_lesson_has_its_key);
    tcase_add_loop_test(tests, answers_are_marked_by_the_edition_that_they_were_saved_from, 0,
                        COUNT_OF(saved));
    tcase_add_loop_test(tests, editions_differ_by_a_choice_a_right_answer_or_a_player, 0, 4);
    tcase_add_test(tests, a_file_with_other_sizes_is_not_graded);
    tcase_add_test(tests, a_named_pipe_gets_its_row_and_the_class_goes_on);
    return suite;
}
