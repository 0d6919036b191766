/* Items that arrive while the screen is open. */
#include "cli/shell.h"
#include "support.h"
#include "ui/terminal/screen.h"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

static void arrive(int descriptor, const char *lines)
{
    ck_assert_int_eq(write(descriptor, lines, strlen(lines)), (ssize_t)strlen(lines));
}

START_TEST(a_pipe_is_shown_as_it_comes_and_can_be_left_and_rejoined)
{
    assert_shell("mkfifo requests", 0, "");
    Screen screen = screen_start("chromabin - --follow --capacity 10:00 -a ff < requests");
    int pipe = open("requests", O_WRONLY);
    screen_expect(&screen, "Waiting for the first item");
    arrive(pipe, "title,genre,duration\nSo What,jazz,9:22\n");
    screen_expect(&screen, "item 1/1 live");
    screen_expect(&screen, "So What");
    arrive(pipe, "Noon,news,0:30\nOops,news,soon\n");
    screen_expect(&screen, "item 2/2 live");
    screen_expect(&screen, "1 left out; the last: stdin:4:");
    screen_press(&screen, "hj", "From the top");
    arrive(pipe, "Blue,jazz,3:00\n");
    screen_expect(&screen, "item 1/3 live");
    screen_expect(&screen, "From the top");
    screen_expect(&screen, "G rejoin");
    screen_press(&screen, "G", "item 3/3 live");
    close(pipe);
    screen_expect_gone(&screen, " live");
    screen_type(&screen, "q");
    screen_expect(&screen, "1 line was left out");
    int status = screen_wait(&screen);
    ck_assert_int_eq(WEXITSTATUS(status), 2);
    screen_free(&screen);
}
END_TEST

START_TEST(a_growing_file_outlasts_an_edit_and_its_undoing)
{
    assert_shell("printf 'black 1/2\\nwhite 1/2\\n' > items.cbp", 0, "");
    Screen screen = screen_start("chromabin items.cbp --follow -a ff");
    screen_expect(&screen, "item 2/2 live");
    screen_press(&screen, "mn", "You chose a new bin");
    assert_shell("echo 'red 1/3' >> items.cbp", 0, "");
    screen_expect(&screen, "First Fit chose bin 1");
    screen_press(&screen, "u", "so First Fit opened bin 2");
    screen_expect(&screen, "item 3/3 live");
    screen_quit(&screen);
}
END_TEST

Suite *following_suite(void)
{
    Suite *suite = suite_create("following");
    TCase *tests = screen_case(suite);
    tcase_add_test(tests, a_pipe_is_shown_as_it_comes_and_can_be_left_and_rejoined);
    tcase_add_test(tests, a_growing_file_outlasts_an_edit_and_its_undoing);
    return suite;
}
