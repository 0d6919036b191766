/* Lessons, games and edits. Each key pressed is one that the screen has just offered. */
#include "chromabin/algorithms/algorithm.h"
#include "ui/terminal/screen.h"

#include <stdio.h>

START_TEST(the_first_lesson_can_be_finished)
{
    Screen screen = screen_start("chromabin");
    screen_expect(&screen, "Enter open");
    screen_press(&screen, "jj\r", "Press Enter to begin");
    screen_press(&screen, "\r", "Space turns the page");
    screen_press(&screen, RIGHT, "Items arrive one at a time");
    screen_press(&screen, " ", "Rule 1");
    screen_press(&screen, " ", "Rule 2");
    screen_press(&screen, " ", "Where can the next item go");
    screen_press(&screen, "1\r", "✗ Not bin 1.");
    screen_press(&screen, "n\r ", "The second white item");
    screen_press(&screen, "  ", "The red item");
    screen_press(&screen, " ", "Where does First Fit");
    screen_press(&screen, DOWN "\r ", "The black item of size 2");
    screen_press(&screen, " ", "How many bins");
    screen_press(&screen, "3\r ", "The seventh item was");
    screen_press(&screen, "  ", "Which advantage");
    screen_press(&screen, "3\r    ", "Finished: 3 of 4 at the first try.");
    screen_press(&screen, "wmine.cbp\r", "Saved as");
    screen_press(&screen, "\r", "lesson-2");
    assert_shell(
        "echo 'x: y' > bad.cbp; sed 's/^right: {next bins}/right: 4/; s/^answer: 3 3/answer: 3 4/' "
        "mine.cbp > forged.cbp;"
        " chromabin grade lesson-1 mine.cbp forged.cbp bad.cbp radio | cut -d, -f1,2,4- | cut "
        "-c1-60",
        0,
        "file,status,marks,questions,answered,right\nmine.cbp,graded,\"wrong right "
        "right right\",4,4,3\nforged.cbp,graded,\"wrong right wrong "
        "right\",4,4,2\nbad.cbp,broken,");
    assert_shell("chromabin grade lesson-2 mine.cbp", 1,
                 "mine.cbp,\"other lesson\",\"it has other items\",,,,\n");
    screen_quit(&screen);
}
END_TEST

START_TEST(the_adversary_forces_five_bins_from_a_player_who_takes_every_hint)
{
    Screen screen = screen_start("chromabin play --adversary 3");
    screen_expect(&screen, "i hint");
    screen_press(&screen, "\r", "item 1 ");
    screen_press(&screen, "1", "Not allowed. Bin 1 has black on top");
    for (int step = 2; step <= 19; step++) {
        char title[20];
        snprintf(title, sizeof title, "item %d", step);
        screen_press(&screen, "i", "Hint: BAF would");
        screen_press(&screen, "\r", title);
    }
    screen_expect(&screen, "The adversary forced 5 bins");
    screen_expect(&screen, " 5 bins");
    screen_press(&screen, "u", "Your move");
    screen_quit(&screen);
}
END_TEST

START_TEST(item_18_is_found_understood_and_punished_in_two_keys)
{
    Screen screen = screen_start("chromabin why-case-2 -a greedy");
    screen_expect(&screen, "v violation");
    screen_press(&screen, "v", "1 > 0 ✗ VIOLATED");
    screen_expect(&screen,
                  "The red item lowered CD_b to 0, but it went on white, so α_b is still 1.");
    screen_expect(&screen, "BAF would have used bin 4");

    screen_expect(&screen, "p show what it costs");
    screen_press(&screen, "p", "After 4 more items, d is still 4");
    screen_expect(&screen, "Bound 7 bins > ⌈1.5·d⌉ = 6 ✗");
    screen_press(&screen, "u", "item 18/22");
    screen_quit(&screen);
}
END_TEST

START_TEST(play_pauses_where_a_violation_begins)
{
    Screen screen = screen_start("chromabin why-case-2 -a greedy");
    screen_expect(&screen, "✗");
    screen_press(&screen, "++++ ", "item 18/22");
    screen_expect(&screen, "paused");
    screen_press(&screen, "vv", "item 22/22");
    screen_press(&screen, "V", "item 18/22");
    screen_quit(&screen);
}
END_TEST

START_TEST(compared_algorithms_run_in_lockstep)
{
    Screen screen = screen_start("chromabin why-case-2 -a baf,greedy");
    screen_expect(&screen, "d difference");
    screen_press(&screen, "d", "item 18/22");
    Place violation = screen_expect(&screen, "1 > 0 ✗ VIOLATED");
    ck_assert_int_gt(violation.column, screen_expect(&screen, "Greedy: main invariant").column);
    ck_assert_int_eq(screen_expect(&screen, "0 ≤ 0 ✓ tight").row, violation.row);
    screen_expect(&screen, "Greedy  ✗ ─");
    screen_press(&screen, "G", " 7 bins");
    /* The menu opens on the second algorithm, and the optimum comes after the last. */
    screen_press(&screen, "c", "Compare");
    for (size_t i = 1; algorithm_at(i); i++)
        screen_press(&screen, "j", "Compare");
    screen_press(&screen, "\r", "opt ─");
    screen_expect(&screen, " 4 bins");
    screen_quit(&screen);
}
END_TEST

START_TEST(a_what_if_is_saved_and_replays_exactly)
{
    assert_shell("echo precious > taken.cbp", 0, "");
    Screen screen = screen_start("chromabin why-case-2 -a greedy --step 18");
    screen_expect(&screen, "1 > 0 ✗ VIOLATED");
    screen_press(&screen, "m4", "You chose bin 4.");
    screen_expect_gone(&screen, "VIOLATED");
    screen_press(&screen, "u", "1 > 0 ✗ VIOLATED");
    screen_press(&screen, "U", "You chose bin 4.");
    screen_press(&screen, "nred 2\r", "larger than a bin");
    screen_press(&screen, "\025wr\r", "item 20/24");
    screen_press(&screen, "q", "Unsaved work");
    screen_press(&screen, "nwtaken.cbp\r", "exists already");
    screen_press(&screen, "nwno/such/folder\r", "cannot write");
    screen_press(&screen, "\025mine.cbp\r", "Saved as mine.cbp");
    screen_press(&screen, "e\r\r", "Exported to why-case-2-20.svg");
    screen_type(&screen, "q");
    ck_assert_int_eq(screen_wait(&screen), 0);
    screen_free(&screen);
    assert_shell("cat taken.cbp; ls", 0, "precious\nmine.cbp\ntaken.cbp\nwhy-case-2-20.svg\n");
    assert_shell("chromabin trace mine.cbp | sed -n 18p", 0,
                 "\"bin\":4,\"pseudo_bin\":4,\"rule\":\"manual\"");
    assert_shell("chromabin run mine.cbp --json", 0, "\"greedy\",\"items\":24");
}
END_TEST

START_TEST(a_game_ends_beside_the_algorithms_and_can_be_resumed_from_a_file)
{
    Screen screen = screen_start("printf 'b .6\\nw .6\\nr .3' > a.cbp; chromabin play a.cbp");
    screen_expect(&screen, "Your move");
    screen_press(&screen, "n1", "Bin 1 has room for only 0.4");
    screen_press(&screen, "whalf.cbp\r", "Saved");
    screen_quit(&screen);
    screen = screen_start("chromabin half.cbp");
    screen_expect(&screen, "choose a bin for this w item");
    screen_click(&screen, screen_expect(&screen, "new   "));
    screen_expect(&screen, "this r item");
    screen_press(&screen, "n",
                 "You packed all the items into 3 bins. The algorithms use: pseudo-baf 2");
    screen_expect(&screen, "OPT 2");
    screen_quit(&screen);
}
END_TEST

START_TEST(the_user_can_push_first_fit_past_its_bound)
{
    Screen screen = screen_start("chromabin play --against ff");
    screen_expect(&screen, "b black  w white  r red");
    screen_press(&screen, "bbwrbbwrbb",
                 "You win: after 10 items, ff uses more than ⌈1.5·d⌉ = 3 bins.");
    screen_quit(&screen);
}
END_TEST

START_TEST(the_quiz_accepts_any_tie_and_keeps_score)
{
    Screen screen = screen_start("chromabin --letters bbbwr -a baf --step 3 --quiz");
    screen_expect(&screen, "Where does baf put this white item?");
    screen_press(&screen, "3\r", "✓ Yes, bin 3. That is a tie");
    screen_press(&screen, " 1\r", "✗ Not bin 1. That is legal, but not what BAF does.");
    screen_expect(&screen, "1 of 2.");
    screen_press(&screen, "wquiz.cbp\r", "Saved as");
    screen_quit(&screen);
    assert_shell("printf 'algorithm: baf\\n3 x black, white, red' > own.cbp; chromabin grade "
                 "own.cbp quiz.cbp",
                 0, "quiz.cbp,graded,,\"open open open right wrong\",5,2,1\n");
}
END_TEST

START_TEST(an_outside_program_packs_on_the_screen)
{
    Screen screen =
        screen_start("chromabin --letters bbw --step 3 -a 'exec:echo 1; echo 2; echo 1'");
    screen_expect(&screen, "Your program chose bin 1.");
    screen_press(&screen, "m2", "You chose bin 2.");
    screen_quit(&screen);
}
END_TEST

Suite *classroom_suite(void)
{
    Suite *suite = suite_create("classroom");
    TCase *tests = screen_case(suite);
    tcase_add_test(tests, the_first_lesson_can_be_finished);
    tcase_add_test(tests, the_adversary_forces_five_bins_from_a_player_who_takes_every_hint);
    tcase_add_test(tests, item_18_is_found_understood_and_punished_in_two_keys);
    tcase_add_test(tests, play_pauses_where_a_violation_begins);
    tcase_add_test(tests, compared_algorithms_run_in_lockstep);
    tcase_add_test(tests, a_what_if_is_saved_and_replays_exactly);
    tcase_add_test(tests, a_game_ends_beside_the_algorithms_and_can_be_resumed_from_a_file);
    tcase_add_test(tests, the_user_can_push_first_fit_past_its_bound);
    tcase_add_test(tests, the_quiz_accepts_any_tie_and_keeps_score);
    tcase_add_test(tests, an_outside_program_packs_on_the_screen);
    return suite;
}
