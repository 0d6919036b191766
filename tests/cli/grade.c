/* grade, on files of every age and on some that would stall it. */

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
    assert_shell("for n in 1 2 3 4 5 6 7 8 9 10 11; do chromabin grade lesson-$n --no-header"
                 " \"$srcdir/instances/answer-keys/lesson-$n.cbp\"; done | grep -c ',graded,'",
                 0, "11");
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
    tcase_add_test(tests, a_file_with_other_sizes_is_not_graded);
    tcase_add_test(tests, a_named_pipe_gets_its_row_and_the_class_goes_on);
    return suite;
}
