/* The record of finished lessons. */
#include "chromabin/session/save.h"
#include "support.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static void enter_state_folder(void)
{
    const char *folder = getenv("XDG_STATE_HOME");
    ck_assert(folder && chdir(folder) == 0);
}

START_TEST(only_bundled_lessons_are_kept)
{
    enter_state_folder();
    finished_add("radio");
    finished_add("../lesson-1");
    ck_assert_int_ne(access("chromabin", F_OK), 0);
    finished_add("lesson-2");
    finished_add("lesson-2");
    ck_assert(finished_has("lesson-2") && !finished_has("lesson-1"));
    ck_assert_int_eq(access("chromabin/finished/lesson-2", F_OK), 0);
}
END_TEST

START_TEST(a_relative_state_home_is_ignored)
{
    enter_empty_home();
    setenv("XDG_STATE_HOME", "state", 1);
    finished_add("lesson-1");
    ck_assert_int_eq(access(".local/state/chromabin/finished/lesson-1", F_OK), 0);
    ck_assert_int_ne(access("state", F_OK), 0);
    unsetenv("HOME");
    finished_add("lesson-1");
    ck_assert(!finished_has("lesson-1"));
}
END_TEST

START_TEST(a_damaged_state_counts_as_empty)
{
    enter_state_folder();
    ck_assert_int_eq(mkfifo("chromabin", S_IRWXU), 0);
    finished_add("lesson-1");
    ck_assert(!finished_has("lesson-1"));
    ck_assert_int_eq(unlink("chromabin"), 0);
    finished_add("lesson-1");
    ck_assert_int_eq(mkfifo("chromabin/finished/lesson-2", S_IRWXU), 0);
    ck_assert_int_eq(mkdir("chromabin/finished/lesson-3", S_IRWXU), 0);
    finished_add("lesson-2");
    finished_add("lesson-3");
    ck_assert(finished_has("lesson-1"));
    ck_assert(!finished_has("lesson-2") && !finished_has("lesson-3"));
}
END_TEST

START_TEST(a_read_only_state_stays_as_it_is)
{
    enter_state_folder();
    ck_assert_int_eq(chmod(".", S_IRUSR | S_IXUSR), 0);
    finished_add("lesson-1");
    /* Permissions do not bind the superuser. */
    ck_assert_int_eq(finished_has("lesson-1"), access(".", W_OK) == 0);
}
END_TEST

Suite *finished_suite(void)
{
    Suite *suite = suite_create("finished");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, only_bundled_lessons_are_kept);
    tcase_add_test(tests, a_relative_state_home_is_ignored);
    tcase_add_test(tests, a_damaged_state_counts_as_empty);
    tcase_add_test(tests, a_read_only_state_stays_as_it_is);
    return suite;
}
