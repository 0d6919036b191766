/* The terminals that people have, and what happens to them. */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "ui/terminal/screen.h"

#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *const modes[] = {
    "exec chromabin",
    "exec chromabin radio -a ff,pseudo,opt,wf --step 9",
    "exec chromabin lesson-8",
    "exec chromabin play --adversary 3",
    "exec chromabin play --against baf",
    "exec chromabin classical --quiz --ascii",
    "chromabin gen random -n 900 --colors 90 > a.cbp; exec chromabin a.cbp --step 700",
    "exec chromabin --letters ''",
};

/* Seeded keys, clicks and sizes. Saving and quitting are left out, and so is the footer's row. */
START_TEST(no_size_or_key_crashes_any_mode)
{
    static const char keys[] = "llllhhgG  +vVippaacdTjjkszZoofmmnyYxuuUbr?123\r\r\r\r\t";
    Random random = {(uint64_t)_i};
    Screen screen = screen_start(modes[_i]);
    screen_expect(&screen, "q quit");
    for (int round = 0; round < 120; round++) {
        int columns = 1 + (int)random_below(&random, round % 4 ? 170 : 50),
            rows = 1 + (int)random_below(&random, round % 4 ? 60 : 20);
        screen_resize(&screen, columns, rows);
        for (int i = 0; i < 4; i++)
            screen_type(&screen, (char[]){keys[random_below(&random, strlen(keys))], '\0'});
        screen_click(&screen, (Place){(int)random_below(&random, 15),
                                      (int)random_below(&random, (uint64_t)columns)});
        if (round % 5 == 0)
            screen_type(&screen, ESCAPE);
    }
    screen_resize(&screen, 1, 1);
    screen_resize(&screen, 20, 5);
    screen_expect(&screen, "too small");
    screen_resize(&screen, 80, 24);
    screen_expect_gone(&screen, "too small");
    kill(screen.pid, SIGTERM);
    int status = screen_wait(&screen);
    ck_assert(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
    screen_free(&screen);
}
END_TEST

static const char *const in_ascii[] = {"LC_ALL=C chromabin a.cbp", "chromabin a.cbp --ascii",
                                       "TERM=vt100 chromabin a.cbp"};

START_TEST(ascii_is_pure_and_spelled_out)
{
    assert_shell(
        "printf 'title: Über 日本\\nalgorithm: ff\\n4 x é .1, w .1, r .1, w .1, r .1' > a.cbp", 0,
        "");
    Screen screen = screen_start(in_ascii[_i]);
    screen_expect(&screen, "q quit");
    screen_press(&screen, "v", "1  > 0 x VIOLATED");
    screen_expect(&screen, "alpha_c <= CD_c");
    screen_press(&screen, "s?", "one item on");
    for (size_t i = 0; i < screen.output.length; i++)
        ck_assert((unsigned char)screen.output.chars[i] < 0x80);
    screen_quit(&screen);
}
END_TEST

/* The background of a red item; and whether the terminal is ever sent a color at all. */
static const struct {
    const char *prefix;
    int red;
} palettes[] = {
    {"NO_COLOR=1 chromabin", -1},
    {"chromabin --no-color", -1},
    {"TERM=vt100 chromabin", -1},
    {"TERM=xterm chromabin", 1},
    {"TERM=linux chromabin", 1},
    {"TERM=screen chromabin", 1},
    {"TERM=screen-256color chromabin", 160},
    {"TERM=tmux-256color chromabin", 160},
    {"NO_COLOR= chromabin", 160},
};

START_TEST(each_terminal_gets_letters_and_the_colors_that_it_has)
{
    char command[100];
    snprintf(command, sizeof command, "%s --letters bbbbbbbbbwr --step 11", palettes[_i].prefix);
    Screen screen = screen_start(command);
    screen_expect(&screen, "q quit");
    Place chip = screen_expect(&screen, "red ");
    ck_assert_int_eq(screen_cell(&screen, chip).chars[0], 'r');
    ck_assert_int_eq(screen_paper(&screen, chip), palettes[_i].red);
    ck_assert(palettes[_i].red >= 0 || (!strstr(screen.output.chars, "\033[38;") &&
                                        !strstr(screen.output.chars, "\033[48;")));
    screen_type(&screen, "q");
    ck_assert_int_eq(screen_wait(&screen), 0);
    /* Nothing sets a color of the palette. */
    ck_assert(!memmem(screen.output.chars, screen.output.length, "\033]4;", 4) &&
              !memmem(screen.output.chars, screen.output.length, "\033]P", 3));
    screen_free(&screen);
}
END_TEST

START_TEST(hundreds_of_colors_leave_pairs_for_the_last)
{
    Screen screen = screen_start("{ seq -f 'c%g' 500; echo red; } | TERM=xterm chromabin -");
    screen_press(&screen, "+++++ ", "item 501/501");
    Place name = screen_expect(&screen, " red ");
    screen_expect(&screen, "paused");
    ck_assert_int_eq(screen_paper(&screen, (Place){name.row, name.column - 1}), 1);
    screen_quit(&screen);
}
END_TEST

START_TEST(wide_names_keep_columns_straight_and_escapes_stay_text)
{
    Screen screen = screen_start("printf '日本語\\nabc\\n\"\\033]0;x\\007\"\\nsay: "
                                 "\\033[5mhi\\302\\233' | chromabin - --step 3 --view stack");
    screen_expect(&screen, "?[5mhi?");
    Place wide = screen_expect(&screen, " 日本語 "), narrow = screen_expect(&screen, " abc ");
    screen_expect(&screen, "q quit");
    int column = narrow.column;
    while (screen_cell(&screen, (Place){narrow.row, column}).chars[0] != '0' && column < 79)
        column++;
    ck_assert_int_eq(screen_cell(&screen, (Place){wide.row, column}).chars[0], '0');
    ck_assert_int_eq(screen_expect(&screen, "N_c CD_c").column + 1, column);
    ck_assert(!strstr(screen.output.chars, "\033]0") && !strstr(screen.output.chars, "\033[5m"));
    screen_quit(&screen);
}
END_TEST

START_TEST(an_unknown_terminal_is_pointed_to_run)
{
    Screen screen = screen_start_sized(
        _i == 0 ? "TERM=no-such chromabin radio" : "TERM=dumb chromabin radio", 200, 24);
    screen_expect(&screen, "use 'chromabin run'");
    int status = screen_wait(&screen);
    ck_assert_int_eq(WEXITSTATUS(status), 2);
    screen_free(&screen);
}
END_TEST

static const struct {
    const char *keys;
    int signal;
} endings[] = {{"q", 0}, {"\003", SIGINT}, {"", SIGTERM}};

START_TEST(the_terminal_is_restored_at_the_end)
{
    Screen screen = screen_start("exec chromabin radio");
    screen_expect(&screen, "q quit");
    screen_press(&screen, "l", "item 1/20");
    ck_assert(!screen_is_restored(&screen));
    screen_type(&screen, endings[_i].keys);
    if (!*endings[_i].keys)
        kill(screen.pid, endings[_i].signal);
    int status = screen_wait(&screen);
    ck_assert_int_eq(WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status),
                     endings[_i].signal);
    ck_assert(screen_is_restored(&screen));
    screen_free(&screen);
}
END_TEST

START_TEST(a_program_that_fails_on_the_screen_costs_nothing)
{
    Screen screen = screen_start("chromabin --letters b -a 'exec:echo 1'");
    screen_expect(&screen, "q quit");
    screen_press(&screen, "nw\r", "step 2: the program");
    screen_type(&screen, ESCAPE);
    screen_expect_gone(&screen, "New items");
    screen_press(&screen, "l", "item 1/1");
    screen_quit(&screen);
}
END_TEST

/* The program answers its first question at once, and the others slowly. */
START_TEST(a_long_wait_shows_a_bar_and_esc_calls_it_off)
{
    Screen screen =
        screen_start("chromabin --letters b -a 'exec:echo 1; while sleep 0.1; do echo new; done'");
    screen_expect(&screen, "q quit");
    screen_press(&screen, "n9000 x black\r", "Esc stops");
    screen_press(&screen, ESCAPE, "stopped at step");
    screen_type(&screen, ESCAPE);
    screen_expect_gone(&screen, "New items");
    screen_expect(&screen, "item 0/1 ");
    screen_quit(&screen);
}
END_TEST

START_TEST(ctrl_z_and_fg_hand_the_terminal_back_and_forth)
{
    Screen screen = screen_start("set -m; chromabin radio; echo in the shell; read -r line; fg");
    screen_expect(&screen, "q quit");
    screen_press(&screen, "l", "item 1/20");
    screen_press(&screen, "\032", "in the shell");
    ck_assert(screen_is_restored(&screen));
    screen_press(&screen, "\r", "item 1/20");
    screen_press(&screen, RIGHT, "item 2/20");
    screen_quit(&screen);
}
END_TEST

START_TEST(it_exits_when_the_terminal_goes_even_with_sighup_ignored)
{
    Screen screen = screen_start("trap '' HUP; chromabin radio; echo gone > mark");
    screen_expect(&screen, "q quit");
    close(screen.master);
    screen.master = -1;
    screen_wait(&screen);
    assert_shell("cat mark", 0, "gone");
    screen_free(&screen);
}
END_TEST

#ifdef __linux__
#define COUNT_SWITCHES "grep ctxt /proc/%d/status"
#else
#define COUNT_SWITCHES "top -l 1 -pid %d -stats csw | tail -1 | sed -n 's/^ *[0-9]/voluntary &/p'"
#endif

/* A process that sleeps is not switched in, so its counts stand still. */
START_TEST(paused_it_never_wakes)
{
    Screen screen = screen_start("exec chromabin why-case-2 -a baf");
    screen_expect(&screen, "q quit");
    screen_press(&screen, "l", "bins 1");
    char command[300];
    snprintf(command, sizeof command,
             "count() { " COUNT_SWITCHES "; }; for try in $(seq 60); do"
             " a=$(count); sleep 1; [ \"$a\" = \"$(count)\" ] && echo \"$a\" && exit; done; exit 1",
             (int)screen.pid);
    assert_shell(command, 0, "voluntary");
    screen_quit(&screen);
}
END_TEST

START_TEST(ctrl_c_makes_opt_give_its_range)
{
    Screen screen =
        screen_start("chromabin gen random -n 3000 --colors 2 --min-size 0.2 --max-size 0.501 > "
                     "a.cbp; exec chromabin opt a.cbp --time-limit 999 --json > out");
    screen_expect(&screen, " <= OPT <= ");
    screen_type(&screen, "\003");
    ck_assert_int_eq(screen_wait(&screen), 0);
    assert_shell("cat out", 0, "\"lower\":");
    screen_free(&screen);
}
END_TEST

Suite *terminals_suite(void)
{
    Suite *suite = suite_create("terminals");
    TCase *tests = screen_case(suite);
    tcase_add_loop_test(tests, no_size_or_key_crashes_any_mode, 0, COUNT_OF(modes));
    tcase_add_loop_test(tests, ascii_is_pure_and_spelled_out, 0, COUNT_OF(in_ascii));
    tcase_add_loop_test(tests, each_terminal_gets_letters_and_the_colors_that_it_has, 0,
                        COUNT_OF(palettes));
    tcase_add_test(tests, hundreds_of_colors_leave_pairs_for_the_last);
    tcase_add_test(tests, wide_names_keep_columns_straight_and_escapes_stay_text);
    tcase_add_loop_test(tests, an_unknown_terminal_is_pointed_to_run, 0, 2);
    tcase_add_loop_test(tests, the_terminal_is_restored_at_the_end, 0, COUNT_OF(endings));
    tcase_add_test(tests, a_program_that_fails_on_the_screen_costs_nothing);
    tcase_add_test(tests, a_long_wait_shows_a_bar_and_esc_calls_it_off);
    tcase_add_test(tests, ctrl_z_and_fg_hand_the_terminal_back_and_forth);
    tcase_add_test(tests, it_exits_when_the_terminal_goes_even_with_sighup_ignored);
    tcase_add_test(tests, paused_it_never_wakes);
    tcase_add_test(tests, ctrl_c_makes_opt_give_its_range);
    return suite;
}
