/* The hint for a pipe that does not close. */
#include "ui/terminal/screen.h"

START_TEST(a_silent_pipe_gets_one_hint_and_is_still_read)
{
    Screen screen =
        screen_start("(echo red 1; read line < /dev/tty; echo $line) | chromabin pack -");
    screen_expect(&screen, "waiting for the pipe to close; with --follow");
    screen_press(&screen, "blue 1\r", "blue,1,2,1,0");
    ck_assert_int_eq(screen_wait(&screen), 0);
    const char *hint = strstr(text_string(&screen.output), "--follow");
    ck_assert_ptr_null(strstr(hint + 1, "--follow"));
    screen_free(&screen);
}
END_TEST

Suite *silent_pipe_suite(void)
{
    Suite *suite = suite_create("silent-pipe");
    tcase_add_test(screen_case(suite), a_silent_pipe_gets_one_hint_and_is_still_read);
    return suite;
}
