/* Odd keys, pastes, signals and lack of memory, on a real terminal. */
#include "chromabin/base/memory.h"
#include "ui/terminal/screen.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#define MARK_PASTES "\033[?2004h"
#define STOP_MARKING "\033[?2004l"

static const char *last_of(const Screen *screen, const char *bytes)
{
    const char *last = NULL;
    for (const char *at = text_string(&screen->output); (at = strstr(at, bytes)); at++)
        last = at;
    return last;
}

static bool marks_pastes(const Screen *screen)
{
    const char *on = last_of(screen, MARK_PASTES);
    return on && !strstr(on, STOP_MARKING);
}

START_TEST(the_keypad_types_and_alt_keys_do_nothing)
{
    Screen screen = screen_start("TERM=tmux-256color chromabin radio");
    screen_expect(&screen, "q quit");
    screen_press(&screen, "\033q\033[1;5q" RIGHT, "item 1/20");
    screen_press(&screen, "n\033Oq\033b\033On\033[24~\033Ouz", "1.5z");
    screen_type(&screen, ESCAPE);
    screen_expect_gone(&screen, "1.5z");
    screen_quit(&screen);
}
END_TEST

START_TEST(a_typed_name_keeps_its_letters_under_ascii)
{
    Screen screen = screen_start("chromabin --letters bw --ascii");
    screen_expect(&screen, "q quit");
    screen_press(&screen, "w\025über.cbp", "uber.cbp");
    screen_press(&screen, "\rl", "item 1/2");
    assert_shell("cat über.cbp", 0, "black");
    screen_quit(&screen);
}
END_TEST

START_TEST(pastes_are_marked_only_while_the_screen_is_ours)
{
    Screen screen = screen_start("set -m; chromabin radio; echo in the shell; read -r line; fg");
    screen_expect(&screen, "q quit");
    ck_assert(marks_pastes(&screen));
    screen_press(&screen, "\032", "in the shell");
    ck_assert(!marks_pastes(&screen));
    screen_press(&screen, "\r", "item 0/20");
    screen_press(&screen, "l", "item 1/20");
    ck_assert(marks_pastes(&screen));
    screen_type(&screen, "q");
    ck_assert_int_eq(screen_wait(&screen), 0);
    ck_assert(!marks_pastes(&screen));
    screen_free(&screen);
}
END_TEST

START_TEST(a_vt100_is_not_asked_to_mark_pastes)
{
    Screen screen = screen_start("TERM=vt100 chromabin radio");
    screen_expect(&screen, "q quit");
    ck_assert_ptr_null(last_of(&screen, MARK_PASTES));
    screen_quit(&screen);
}
END_TEST

static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGKILL};

/* The reader of the pipe ends only when the program and its child have both let go of it. */
START_TEST(a_program_and_its_children_end_with_us)
{
    assert_shell("mkfifo held", 0, "");
    Screen screen = screen_start("exec chromabin run radio -a 'exec:trap \"\" HUP INT TERM; "
                                 "exec 3<>held; sleep 900 & echo started >&2; sleep 900'");
    screen_expect(&screen, "started");
    kill(screen.pid, endings[_i]);
    int status = screen_wait(&screen);
    ck_assert_int_eq(WTERMSIG(status), endings[_i]);
    int held = open("held", O_RDONLY | O_NONBLOCK);
    ck_assert_int_eq(fcntl(held, F_SETFL, 0), 0);
    ck_assert_int_eq(read(held, (char[1]){0}, 1), 0);
    close(held);
    screen_free(&screen);
}
END_TEST

/* The sanitizers cannot start under a limit on memory, and macOS enforces none. */
#if defined(__linux__) && !defined(__SANITIZE_ADDRESS__)
#define CAN_LIMIT_MEMORY 1
#else
#define CAN_LIMIT_MEMORY 0
#endif

START_TEST(running_out_of_memory_is_told_on_the_restored_terminal)
{
    Screen screen = screen_start("ulimit -v 150000; exec chromabin --letters b");
    screen_expect(&screen, "q quit");
    screen_press(&screen, "n9000000 x black\r", "chromabin: out of memory");
    int status = screen_wait(&screen);
    ck_assert_int_eq(WEXITSTATUS(status), 2);
    ck_assert(screen_is_restored(&screen) && !marks_pastes(&screen));
    assert_contains(text_string(&screen.text), "chromabin: out of memory");
    screen_free(&screen);
}
END_TEST

Suite *footing_suite(void)
{
    Suite *suite = suite_create("footing");
    TCase *tests = screen_case(suite);
    tcase_add_test(tests, the_keypad_types_and_alt_keys_do_nothing);
    tcase_add_test(tests, a_typed_name_keeps_its_letters_under_ascii);
    tcase_add_test(tests, pastes_are_marked_only_while_the_screen_is_ours);
    tcase_add_test(tests, a_vt100_is_not_asked_to_mark_pastes);
    tcase_add_loop_test(tests, a_program_and_its_children_end_with_us, 0, COUNT_OF(endings));
    if (CAN_LIMIT_MEMORY)
        tcase_add_test(tests, running_out_of_memory_is_told_on_the_restored_terminal);
    return suite;
}
