/* What the panels show, and that none of it is untrue. */
#include "chromabin/base/memory.h"
#include "session/fixture.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

START_TEST(the_inspector_keeps_every_panel_and_goes_to_the_losing_move)
{
    App *app = drive_input("why-case-2", "pseudo-baf", 18);
    drive_keys(app, "m1lllv");
    drive_expect(app, "item 18/22");
    drive_expect(app, "The red item lowered CD_b to 0, but it went on white");
    drive_expect(app, "the item in bin 4, 5 or 6. BAF would have used bin 4.");
    drive_expect(app, "black    3     0↓   1     1 > 0 ✗ VIOLATED");
    drive_expect(app, "Secondary invariant");
    app_close(app);
}
END_TEST

START_TEST(the_screen_opens_with_the_runs_that_a_file_compares)
{
    App *app = drive_input("why-case-2", NULL, 0);
    drive_keys(app, "v");
    drive_expect(app, "Greedy                item 18/22");
    drive_expect(app, "The red item lowered CD_b to 0");
    Lineup lineup;
    Error error;
    assert_ok(lineup_of_instance(&lineup, app->session.instance, 0, &error), error);
    ck_assert(lineup.count == 1 && lineup.players[0].algorithm == &pseudo_baf);
    app_close(app);
}
END_TEST

START_TEST(with_eight_colors_no_word_is_in_one_that_white_paper_swallows)
{
    App *app = drive_input(_i ? "ff-tight" : "why-case-2", NULL, 17);
    app->canvas.colors = 8;
    drive_frame(app);
    for (const Cell *cell = app->canvas.cells; cell < cell_at(app, 79, 23); cell++) {
        int ink = shade_on_terminal(cell->style.ink, 8);
        if (cell->rune > ' ' && cell->rune < 0x7F && cell->style.paper == SHADE_DEFAULT)
            ck_assert_msg(ink == SHADE_DEFAULT || ink == 1 || ink == 5, "%c in %d", cell->rune,
                          ink);
    }
    app_close(app);
}
END_TEST

START_TEST(the_sizes_of_an_instance_share_one_notation)
{
    static const char *const cases[][2] = {
        {"a 1/8, b 1/2, a 3/4, b 1", "1/8 4/8 6/8 1 "},
        {"a 0.5, b 0.125, a 0.000125", "0.5 0.125 ≈0.000125 "},
        {"a 1/217, b 1/4", "1/217 1/4 "},
        {"capacity: 2:00:00\na 45:00, b 1:00:00", "45:00 60:00 "},
        {"capacity: 24:00:00\na 45:00, b 2:00:00", "0:45:00 2:00:00 "},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Instance *instance = instance_of_text(cases[i][0]);
        Text text = {0};
        for (size_t item = 0; item < instance->count; item++) {
            instance_write_size(&text, instance, instance->sizes[item]);
            text_add(&text, " ");
        }
        ck_assert_str_eq(text.chars, cases[i][1]);
        text_free(&text);
        instance_free(instance);
    }
}
END_TEST

START_TEST(a_file_can_open_in_the_inspector)
{
    App *app = drive_input("view: inspect\nalgorithm: ff\n4 x black, white, red, white, red, black",
                           NULL, 0);
    drive_expect(app, "item 8/9");
    drive_expect(app, "The invariants would have held with");
    app_close(app);
}
END_TEST

START_TEST(where_sizes_matter_nothing_is_red_and_the_promise_shows)
{
    static const struct {
        const char *input, *player, *promise;
    } runs[] = {{"radio", "opt", "d = 3"}, {"ff-tight", "ff", "(Theorem 5.1)"}};
    App *app = drive_input(runs[_i].input, runs[_i].player, SIZE_MAX);
    drive_expect(app, "Neither invariant applies");
    drive_expect(app, "⌈1.5·d⌉ does not apply.");
    drive_expect(app, "2α_b +  2α_w ≤ CD_b + CD_w + 1");
    drive_expect_no(app, "✗");
    drive_expect(app, runs[_i].promise);
    for (int i = 0; i < 80 * 24; i++)
        ck_assert_int_ne(app->canvas.cells[i].style.paper,
                         role_style(&app->canvas, ROLE_VIOLATION).paper);
    app_close(app);
}
END_TEST

START_TEST(names_stay_when_the_numbers_are_long)
{
    App *app = drive_input("120000 x magenta, 3 x turquoise", "baf", SIZE_MAX);
    drive_expect(app, "magenta");
    drive_expect(app, "turquoise");
    drive_expect(app, "119997");
    app_close(app);
}
END_TEST

START_TEST(captions_show_only_with_the_algorithm_that_they_tell_of)
{
    App *app = drive_input("algorithm: ff\nblack\nsay: It has won.", _i ? "nf,ff" : "nf", 1);
    Rect place;
    ck_assert_int_eq(drive_find(app, "It has won.", &place), _i);
    app_close(app);
}
END_TEST

START_TEST(the_hint_marks_every_bin)
{
    App *app = drive_input("why-case-2", "baf", 17);
    drive_keys(app, "yi");
    drive_expect(app, " safe ");
    drive_expect(app, "unsafe");
    drive_keys(app, "s");
    drive_expect(app, "✓   ✓   ✓ ");
    BinLayout bin_layout = drive_layout(app).run_layouts[0].bin_layout;
    ck_assert_int_eq(drive_count(app, bin_layout.area, U'✓'), 3);
    ck_assert_int_eq(drive_count(app, bin_layout.area, U'!'), 4);
    drive_keys(app, "1");
    drive_expect_no(app, "✓   ✓");
    drive_keys(app, "nnnn");
    drive_expect(app, "item 18");
    app_close(app);
}
END_TEST

START_TEST(panels_can_be_chosen_down_to_none_and_a_large_screen_has_all)
{
    static const char *const titles[] = {"Colors ─", "Main invariant ─", "Secondary invariant ─",
                                         "BAF ─", "Proof ─"};
    App *app = drive_input("why-case-2", "baf", 18);
    drive_expect_no(app, "Proof ─");
    drive_keys(app, "P4");
    drive_expect(app, "the red item went on black");
    drive_expect(app, "Proof ─");
    drive_resize(app, 160, 48);
    for (size_t i = 0; i < COUNT_OF(titles); i++)
        drive_expect(app, titles[i]);
    drive_keys(app, "B");
    for (size_t i = 0; i < COUNT_OF(titles); i++)
        drive_expect_no(app, titles[i]);
    drive_keys(app, "B");
    drive_expect(app, "Colors ─");
    app_close(app);
}
END_TEST

START_TEST(every_algorithm_lights_the_lines_that_its_item_took)
{
    static const struct {
        const char *input, *player;
        size_t step;
        const char *line, *note;
    } cases[] = {
        {"why-case-2", "baf", 18, "▸   others: b if α_b ≥ CD_b", "slack 0"},
        {"why-case-2", "baf", 17, "▸   cover the commonest other", "black 4"},
        {"4 x b, w, w, r, b, w, r, 4 x b, 4 x w", "baf", 18, "▸   b covers w, w covers b", NULL},
        {"why-case-2", "greedy", 18, "cover the commonest other", "white 3"},
        {"why-case-2", "pseudo", 2, "▸   if none, open one", NULL},
        {"capacity: 9\na 5, b 5", "pseudo-baf", 2, "▸ or open a new one", "bin 1: 5 > 4"},
        {"capacity: 9\na 5, b 5, c 3", "ff", 3, "▸   take the oldest", "bin 1: 3 ≤ 4"},
        {"capacity: 9\na 5, b 6, c 3", "bf", 3, "▸   take the fullest", "bin 2: 3 ≤ 3"},
        {"capacity: 9\na 6, b 5, c 3", "wf", 3, "▸   take the emptiest", "bin 2: 3 ≤ 4"},
        {"a, b", "random-fit", 2, "▸   take a random one", NULL},
        {"a, a", "nf", 2, "▸   else open a bin", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        App *app = drive_input(cases[i].input, cases[i].player, cases[i].step);
        app->session.presentation.asked |= parts_of(PART_RULE);
        Rect line = drive_expect(app, cases[i].line);
        if (cases[i].note)
            ck_assert_int_eq(drive_expect(app, cases[i].note).y, line.y);
        app_close(app);
    }
}
END_TEST

START_TEST(the_secondary_invariant_is_punished_too)
{
    LaunchOptions launch = launch_with(instance_of_letters("bbbbwrwbbbwwwbrb"), "ff", 0);
    App *app = drive(&launch);
    drive_keys(app, "Gp");
    while (app->playback.playing) {
        app->now += 1;
        dispatch_tick(app);
    }
    drive_expect(app, "item 22/22");
    drive_expect(app, "bins 7 · OPT 4");
    app_close(app);
}
END_TEST

Suite *panels_suite(void)
{
    Suite *suite = suite_create("panels");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, the_inspector_keeps_every_panel_and_goes_to_the_losing_move);
    tcase_add_loop_test(tests, where_sizes_matter_nothing_is_red_and_the_promise_shows, 0, 2);
    tcase_add_test(tests, the_screen_opens_with_the_runs_that_a_file_compares);
    tcase_add_loop_test(tests, with_eight_colors_no_word_is_in_one_that_white_paper_swallows, 0, 2);
    tcase_add_test(tests, the_sizes_of_an_instance_share_one_notation);
    tcase_add_test(tests, a_file_can_open_in_the_inspector);
    tcase_add_test(tests, names_stay_when_the_numbers_are_long);
    tcase_add_loop_test(tests, captions_show_only_with_the_algorithm_that_they_tell_of, 0, 2);
    tcase_add_test(tests, the_hint_marks_every_bin);
    tcase_add_test(tests, panels_can_be_chosen_down_to_none_and_a_large_screen_has_all);
    tcase_add_test(tests, every_algorithm_lights_the_lines_that_its_item_took);
    tcase_add_test(tests, the_secondary_invariant_is_punished_too);
    return suite;
}
