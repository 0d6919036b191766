/* The screen's export. */
#include "ui/terminal/screen.h"

START_TEST(every_run_on_show_is_exported)
{
    Screen screen = screen_start("chromabin why-case-2 -a baf,greedy --step 18");
    screen_expect(&screen, "item 18/22");
    screen_press(&screen, "e\r\r", "Exported to why-case-2-18.svg");
    screen_press(&screen, "e" DOWN DOWN DOWN "\r\r", "Exported to why-case-2.html");
    screen_quit(&screen);
    assert_shell("grep -o '[A-Za-z]*, after item 18' why-case-2-18.svg", 0,
                 "BAF, after item 18\nGreedy, after item 18\n");
    assert_shell("grep -c 'Greedy, after item' why-case-2.html", 0, "23\n");
}
END_TEST

Suite *export_key_suite(void)
{
    Suite *suite = suite_create("export-key");
    tcase_add_test(screen_case(suite), every_run_on_show_is_exported);
    return suite;
}
