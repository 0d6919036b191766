/* Opening an instance, stepping through it, and reading the screen. */
#include "ui/terminal/screen.h"

enum { BLACK = 240, WHITE = 253, RED = 160 };

/* The cell of an item in the stack view at 80×24, from 0 at the bottom of the bin. */
static Place item_above(Place number, int height)
{
    return (Place){number.row - 1 - height, number.column};
}

START_TEST(greedy_breaks_the_main_invariant_at_item_18_and_baf_does_not)
{
    Screen screen = screen_start("chromabin why-case-2 -a greedy --step 17");
    screen_expect(&screen, "black    3↓    1↓   1↓    1 ≤ 1 ✓ tight");
    screen_expect_gone(&screen, "VIOLATED");
    screen_press(&screen, RIGHT, "item 18/22");
    screen_expect(&screen, "black    3     0↓   1     1 > 0 ✗ VIOLATED");
    screen_expect(&screen, "bins 6 · OPT 4 · ratio 1.50");
    screen_expect(&screen, "2 ≤ 3 ✓");
    screen_expect(&screen, "Bound 6 bins ≤ ⌈1.5·d⌉ = 6 ✓");

    screen_press(&screen, "a", "Balancing Any Fit");
    screen_press(&screen, "kkk\r", "why-case-2 · BAF");
    screen_expect(&screen, "item 18/22");
    screen_expect(&screen, "BAF, case 2: black was tight");
    screen_expect_gone(&screen, "VIOLATED");
    screen_quit(&screen);
}
END_TEST

START_TEST(bins_are_columns_of_named_colors)
{
    Screen screen = screen_start("chromabin --letters bwrbwrbbbbbbbb -a ff --step 3 --view stack");
    screen_expect(&screen, "q quit");
    Place number = screen_expect(&screen, "[1]");
    static const int papers[] = {RED, WHITE, BLACK};
    static const char *const names[] = {"red", "white", "black"};
    for (int i = 0; i < 3; i++) {
        Place item = {number.row - 3 + i, number.column + 1};
        ck_assert_int_eq(screen_paper(&screen, item), papers[i]);
        ck_assert_int_eq(screen_expect(&screen, names[i]).row, item.row);
    }
    screen_quit(&screen);
}
END_TEST

START_TEST(keys_move_both_ways_without_waiting)
{
    Screen screen = screen_start("chromabin why-case-2 -a baf");
    screen_expect(&screen, "item 0/22");
    screen_press(&screen, "lllll" RIGHT RIGHT, "item 7/22");
    screen_press(&screen, "h" LEFT, "item 5/22");
    screen_press(&screen, "G", "item 22/22");
    screen_press(&screen, "g", "item 0/22");
    screen_press(&screen, "t99\r", "type a number from 0 to 22");
    screen_press(&screen, "\177\17712\r", "item 12/22");
    screen_press(&screen, "\033[6~\033[6~\033[5~", "item 13/22");
    screen_press(&screen, "++++\033[15~", "item 22/22");
    screen_expect(&screen, "paused");
    screen_quit(&screen);
}
END_TEST

START_TEST(an_item_falls_through_parts_of_cells)
{
    Screen screen = screen_start("chromabin --letters bwrbwr");
    screen_expect(&screen, "item 0/6");
    /* However slow the machine, some frame of the six flights catches a drop. */
    screen_press(&screen, " ", "item 6/6");
    ck_assert(strstr(screen.output.chars, "\033[0;7m") || strstr(screen.output.chars, "\033[7m"));
    screen_quit(&screen);
}
END_TEST

START_TEST(a_fit_rule_marks_the_bins_that_it_ruled_out)
{
    Screen screen = screen_start("chromabin warm-up -a bf --step 9");
    Place by_color = screen_expect(&screen, "same top"),
          by_size = screen_expect(&screen, "no room");
    ck_assert(by_color.row == by_size.row && by_color.column < by_size.column);
    screen_press(&screen, "jk", "Bin 3 holds 1 item, with level 3 and room for 7");
    screen_press(&screen, "ss", "30%");
    screen_quit(&screen);
}
END_TEST

START_TEST(tiny_items_get_a_cell_each_and_tall_bins_fold)
{
    Screen screen = screen_start(
        "echo '25 x (black 1e-9, white 1e-9)' | chromabin - -a ff --step 50 --view stack");
    screen_expect(&screen, "<1%");
    screen_expect(&screen, "+44");
    screen_press(&screen, "s", "thin items");
    screen_press(&screen, "s", "white: 1 + 1 places");
    screen_quit(&screen);
}
END_TEST

START_TEST(pseudo_bins_stand_under_brackets_and_opt_arrives)
{
    Screen screen = screen_start_sized("chromabin radio --step 17", 160, 48);
    screen_expect(&screen, "─ pseudo bin 1 ─");
    screen_expect(&screen, "bins 7 · OPT 5 · ratio 1.40");
    screen_expect(&screen, "60:00");
    screen_resize(&screen, 80, 24);
    ck_assert_int_eq(screen_expect(&screen, "q quit").row, 23);
    screen_quit(&screen);
}
END_TEST

START_TEST(many_bins_scroll_and_zoom)
{
    Screen screen =
        screen_start("chromabin gen nf-trap -n 200 | chromabin - --step 800 --view stack");
    screen_expect(&screen, "bins 401");
    screen_expect(&screen, " 399  400  401");
    screen_press(&screen, "z", "A bar shows the level and top color of 1 bin.");
    screen_press(&screen, "Zt200\r", " 101 ");
    screen_press(&screen, "jj", "Bin 1 holds");
    for (int i = 0; i < 10; i++)
        screen_wheel_down(&screen, (Place){10, 10});
    screen_expect(&screen, " 31   32 ");
    screen_quit(&screen);
}
END_TEST

START_TEST(the_mouse_selects_a_bin_and_seeks)
{
    Screen screen = screen_start("chromabin why-case-2 -a baf --step 6");
    Place number = screen_expect(&screen, "[2]");
    screen_click(&screen, item_above(number, 0));
    screen_expect(&screen, "Bin 2 holds 2 items");
    screen_click(&screen, (Place){screen_expect(&screen, "paused").row, 78});
    screen_expect(&screen, "item 22/22");
    /* A button's release, coming by itself, must not stop the animation. */
    screen_press(&screen, "g", "item 0/22");
    screen_press(&screen, "+++ \033[<0;1;1m", "item 22/22");
    screen_quit(&screen);
}
END_TEST

START_TEST(overlays_show_the_proofs)
{
    Screen screen = screen_start("chromabin --letters wbbwbbr --step 7");
    screen_press(&screen, "o\r", "LB₂ = 3, as this stretch has 4 black items and 1 other.");
    screen_expect(&screen, "items 2–6");
    screen_press(&screen, "o\r", "CD_r = 1, as this stretch has 1 red item");
    screen_press(&screen, "o\r", "any color so far is d.");
    screen_press(&screen, "o\r", "it needs two colors");
    screen_quit(&screen);
    screen = screen_start("chromabin ff-tight --view stack --overlay chains --step 20");
    screen_expect(&screen, "separated");
    screen_quit(&screen);
}
END_TEST

START_TEST(the_start_screen_opens_an_instance_and_help_lists_the_keys)
{
    Screen screen = screen_start("chromabin");
    screen_click(&screen, screen_expect(&screen, "Examples"));
    screen_expect(&screen, "warm-up");
    screen_click(&screen, screen_expect(&screen, "why-case-2"));
    screen_expect(&screen, "item 0/22");
    screen_press(&screen, "?", "next violation");
    screen_type(&screen, ESCAPE);
    screen_expect_gone(&screen, "next violation");
    screen_press(&screen, "b", "Examples");
    screen_quit(&screen);
}
END_TEST

Suite *watching_suite(void)
{
    Suite *suite = suite_create("watching");
    TCase *tests = screen_case(suite);
    tcase_add_test(tests, greedy_breaks_the_main_invariant_at_item_18_and_baf_does_not);
    tcase_add_test(tests, bins_are_columns_of_named_colors);
    tcase_add_test(tests, keys_move_both_ways_without_waiting);
    tcase_add_test(tests, an_item_falls_through_parts_of_cells);
    tcase_add_test(tests, a_fit_rule_marks_the_bins_that_it_ruled_out);
    tcase_add_test(tests, tiny_items_get_a_cell_each_and_tall_bins_fold);
    tcase_add_test(tests, pseudo_bins_stand_under_brackets_and_opt_arrives);
    tcase_add_test(tests, many_bins_scroll_and_zoom);
    tcase_add_test(tests, the_mouse_selects_a_bin_and_seeks);
    tcase_add_test(tests, overlays_show_the_proofs);
    tcase_add_test(tests, the_start_screen_opens_an_instance_and_help_lists_the_keys);
    return suite;
}
