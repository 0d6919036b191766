/* The two shelves, and what keeps any screen calm and true. */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/session/lesson.h"
#include "chromabin/theory/families.h"
#include "session/fixture.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

static const struct {
    const char *input;
    size_t step;
    const char *shown[4];
} stills[] = {
    {"radio", 14, {"pseudo bin 1", "news     0↓    0   −2↓", "(Theorem 4.1): 7 ≤ 12 ✓", "120:00"}},
    {"pseudo-baf-tight",
     SIZE_MAX,
     {"6 paired bins ≤ 2·LB₁ = 7.5", "5 unpaired bins ≤ ⌈1.5·LB₂⌉ = 6", "╰ > 1 ─╯",
      "(Theorem 4.1): 11 ≤ 13 ✓"}},
    {"ff-tight",
     SIZE_MAX,
     {"8 chain bins ≤ 2·LB₁ = 8.5", "4 separated bins ≤ LB₂ = 5", "1   9   2  10",
      "(Theorem 5.1): 12 ≤ 13 ✓"}},
};

/* While the search runs, a frame is due for each look at it. */
static void await_optimum(App *app)
{
    while (app->session.runs.thread)
        dispatch_tick(app);
}

START_TEST(with_sizes_the_screen_states_the_theorem_with_its_numbers)
{
    App *app = drive_input(stills[_i].input, NULL, stills[_i].step);
    await_optimum(app);
    for (size_t i = 0; i < COUNT_OF(stills[_i].shown); i++)
        drive_expect(app, stills[_i].shown[i]);
    app_close(app);
}
END_TEST

START_TEST(worst_fit_on_small_items_has_theorem_5_3_and_its_line)
{
    HardInstance hard;
    LaunchOptions launch;
    Error error;
    assert_ok(family_generate(family_named("wf-tight"), 4, 4, &hard, &error), error);
    assert_ok(launch_of_instance(&launch, instance_copy(hard.instance), &error), error);
    App *app = drive(&launch);
    drive_keys(app, "G");
    drive_expect(app, "16 big bins ≤ 4/3·LB₁ ≈ 16.33");
    drive_expect(app, "LB₁ = 12.25, LB₂ = d");
    BinLayout bin_layout = drive_layout(app).run_layouts[0].bin_layout;
    ck_assert_int_eq(bin_layout.floor - drive_expect(app, "3/4").y, (bin_layout.rows * 3 + 3) / 4);
    drive_keys(app, "ss");
    drive_expect(app, "(Theorem 5.3): 27 ≤ 28 ✓");
    hard_instance_free(&hard);
    app_close(app);
}
END_TEST

START_TEST(v_goes_to_the_first_bin_with_no_place)
{
    App *app =
        drive_input("view: paid\n6 x (black 1/24, black 1/24, white 1/24, red 1/24)", "ff", 0);
    drive_keys(app, "v");
    drive_expect(app, "item 6/24");
    drive_expect(app, "3 other bins > LB₂ = 2");
    ck_assert_int_eq(drive_count(app, drive_layout(app).run_layouts[0].bin_layout.area, U'↓'), 1);
    app_close(app);
    app = drive_input("ff-tight", NULL, 0);
    drive_keys(app, "v");
    drive_expect(app, "The inequalities of both shelves hold through the whole run.");
    app_close(app);
}
END_TEST

static int x_of_bin_3(App *app)
{
    Frame frame;
    drive_picture(app, &frame);
    const BinLayout *bin_layout = &frame.layout.run_layouts[0].bin_layout;
    for (int x = app->canvas.width - 1; x >= 0; x--)
        if (cell_at(app, x, bin_layout->floor + 1)->rune == '3')
            return x;
    return -1;
}

START_TEST(a_bin_walks_to_the_size_shelf_and_back_and_only_then_the_figures_change)
{
    App *app = drive_input(
        "view: paid\ncapacity: 10\nblack 1, black 1, black 4, white 1, white 1, white 2", "ff", 5);
    for (int way = -1; way <= 1; way += 2) {
        drive_key(app, way < 0 ? K_RIGHT : K_LEFT);
        int last = -1, places = 0;
        for (int frame = 0; frame < 50; frame++, app->now += 0.0119) {
            int x = x_of_bin_3(app);
            char *text = canvas_text(&app->canvas);
            assert_contains(text, way < 0 ? "2·LB₁ = 1.6" : "2·LB₁ = 2 ");
            free(text);
            ck_assert(x < 0 || last < 0 || (x - last) * way >= 0);
            places += x >= 0 && x != last;
            last = x < 0 ? last : x;
        }
        ck_assert_int_gt(places, 8);
        drive_expect(app, way < 0 ? "2·LB₁ = 2 " : "2·LB₁ = 1.6");
    }
    app_close(app);
}
END_TEST

START_TEST(a_verdict_waits_for_the_drawing)
{
    App *app = drive_input("why-case-2", "greedy", 17);
    drive_key(app, K_RIGHT);
    app->now += 0.5;
    drive_resize(app, 80, 24);
    app_draw(app);
    char *text = canvas_text(&app->canvas);
    assert_contains(text, "1 ≤ 1 ✓ tight");
    ck_assert(!strstr(text, "VIOLATED") && !strstr(text, "lowered") && !strstr(text, "force"));
    drive_expect(app, "1 > 0 ✗ VIOLATED");
    drive_expect(app, "lowered");
    free(text);
    app_close(app);
}
END_TEST

static char *text_in(const App *app, Rect rect)
{
    Text text = {0};
    text_add(&text, " ");
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++)
            utf8_add(&text, MAX(cell_at(app, x, y)->rune, ' '));
        text_add(&text, " ");
    }
    return text.chars;
}

static bool has_number(const char *text, unsigned long number)
{
    for (char *end; *(text += strcspn(text, "0123456789")); text = end)
        if (strtoul(text, &end, 10) == number)
            return true;
    return false;
}

/* The tape has all the past items or an ellipsis, and drops none while it has room. */
static void check_tape(const App *app, Rect tape)
{
    size_t chips = 0;
    int x = tape.x, last = tape.x + tape.width - 1;
    bool has_ellipsis = false;
    for (; x <= last && cell_at(app, x, tape.y)->rune != ']'; x++) {
        has_ellipsis |= cell_at(app, x, tape.y)->rune == U'…';
        chips += cell_at(app, x, tape.y)->rune >= 'A' &&
                 cell_at(app, x, tape.y)->style.paper != SHADE_DEFAULT;
    }
    while (canvas_is_blank(&app->canvas, last, tape.y))
        last--;
    ck_assert_int_eq(has_ellipsis, chips < app->session.runs.step);
    ck_assert(!has_ellipsis || app->canvas.width > 100 || tape.x + tape.width - last < 16);
}

static void check_words(const App *app, const Layout *layout)
{
    Rect bins = {0, layout->tape.y + 1, app->canvas.width, layout->legend.y - layout->tape.y - 1};
    char *messages = text_in(app, layout->messages), *picture = text_in(app, bins),
         *gap = text_in(app, (Rect){0, layout->messages.y - 1, app->canvas.width, 1});
    for (const char *at = messages; (at = strstr(at + 1, "in "));)
        if ((at[-1] | 0x20) == 'b' && strtoul(at + 3, NULL, 10) > 0)
            ck_assert_msg(has_number(picture, strtoul(at + 3, NULL, 10)), "%s", messages);
    /* Only a message that needs every row may touch the panels. */
    Rect last_row = {0, layout->messages.y + layout->messages.height - 1, app->canvas.width, 1};
    ck_assert_msg(!gap[strspn(gap, " ")] || drive_count(app, last_row, ' ') < last_row.width, "%s",
                  gap);
    ck_assert_int_eq(layout->legend.height, 1);
    free(messages);
    free(picture);
    free(gap);
}

static void check_still(const BinLayout *before, const BinLayout *now)
{
    ck_assert(before->kind == now->kind && before->pitch == now->pitch &&
              before->rows == now->rows && before->cell == now->cell &&
              before->floor == now->floor);
    ck_assert_mem_eq(before->lefts, now->lefts, sizeof now->lefts);
}

START_TEST(the_screen_is_true_and_stands_still_through_a_run)
{
    static const char *const lineups[] = {"pseudo-baf", "ff", "nf", "wf,pseudo-baf",
                                          "rule:least-slack"};
    Random random = {(uint64_t)_i};
    for (int round = 0; round < 30; round++) {
        RandomRecipe recipe = {.items = 4 + random_below(&random, 9),
                               .colors = 2 + random_below(&random, 3),
                               .largest = (uint64_t[]){0, 30, 100}[round % 3],
                               .capacity = 100,
                               .unit = 1,
                               .burst = ratio_of(random_below(&random, 50), 100),
                               .seed = random_next(&random)};
        LaunchOptions launch = launch_with(random_instance(&recipe), lineups[round % 5], 0);
        launch.presentation.view = round % 4 == 1 ? VIEW_PAID : VIEW_AUTO;
        App *app = drive(&launch);
        app->session.presentation.is_bare = round % 7 == 6;
        if (round % 2)
            drive_resize(app, 80 + (int)random_below(&random, 90),
                         24 + (int)random_below(&random, 26));
        Layout first = drive_layout(app);
        for (size_t step = 1; step <= recipe.items; step++) {
            drive_key(app, K_RIGHT);
            Layout layout = drive_layout(app);
            check_still(&first.run_layouts[0].bin_layout, &layout.run_layouts[0].bin_layout);
            ck_assert_mem_eq(&first.panels, &layout.panels, sizeof layout.panels);
            check_tape(app, layout.tape);
            if (layout.messages.height > 0)
                check_words(app, &layout);
        }
        app_close(app);
    }
}
END_TEST

START_TEST(on_shelves_a_short_input_has_all_its_sizes_on_the_tape_at_every_step)
{
    App *app = drive_input("view: paid\nb 1/3, w 0, b 1, w 2/3\n", "ff", 0);
    drive_expect(app, "next  b 1/3   w 0   b 1   w 2/3");
    drive_keys(app, "ll");
    drive_expect(app, "b 1/3 [ w 0 ] next  b 1   w 2/3");
    drive_keys(app, "G");
    drive_expect(app, "b 1/3   w 0   b 1 [ w 2/3 ] end");
    drive_resize(app, 40, 24);
    drive_expect(app, "b   w   b [ w ] end");
    app_close(app);
}
END_TEST

START_TEST(a_bundled_rule_shows_the_last_lines_taken_and_on_a_larger_screen_all)
{
    App *app = drive_input("warm-up", _i == 0 ? "rule:harmonic" : "rule:worst-fit", 9);
    const Listing *listing = &session_run(&app->session)->listing;
    drive_frame(app);
    ck_assert_uint_gt(listing->count, 6);
    for (size_t i = listing->count, taken = 0; i > 0 && taken < 4; i--)
        if (listing->lines[i - 1].is_lit) {
            drive_expect(app, listing->lines[i - 1].text);
            taken++;
        }
    drive_resize(app, 120, 30);
    for (size_t i = 0; i < listing->count; i++)
        drive_expect(app, listing->lines[i].text);
    app_close(app);
}
END_TEST

START_TEST(two_runs_side_by_side_have_the_counts_of_three_colors)
{
    App *app = drive_input("warm-up", "ff,bf", SIZE_MAX);
    drive_expect_no(app, "more colors");
    drive_expect(app, "black     1↑   2↑   1↑      –                2↑   1↑");
    drive_expect(app, "white     0↓   1    0       –                1    0 ");
    drive_expect(app, "red       0    2    1       –                1↓   0↓");
    app_close(app);
}
END_TEST

START_TEST(a_narrow_bin_has_dots_and_the_legend_no_count)
{
    App *app = drive_input("24 x b, 20 x (w, r)\n", "ff", SIZE_MAX);
    drive_expect(app, "⋮ several items");
    drive_expect_no(app, "+n");
    drive_resize(app, 200, 24);
    drive_expect(app, "+n more items that are not drawn");
    drive_expect_no(app, "⋮");
    app_close(app);
}
END_TEST

START_TEST(on_compact_shelves_too_the_latest_bin_is_marked)
{
    App *app = drive_input("why-case-2", "baf,greedy,ff", SIZE_MAX);
    drive_keys(app, "s");
    Layout layout = drive_layout(app);
    ck_assert_uint_eq(layout.run_count, 3);
    for (size_t i = 0; i < layout.run_count; i++) {
        ck_assert_int_eq(layout.run_layouts[i].bin_layout.kind, BIN_LAYOUT_COMPACT_SHELVES);
        ck_assert_int_eq(drive_count(app, layout.run_layouts[i].bin_layout.area, U'▼'), 1);
    }
    app_close(app);
}
END_TEST

START_TEST(a_lesson_keeps_its_name_while_it_shows_other_items)
{
    App *app = drive_input(
        "format: 4\ntitle: How it fails\nwatch: ff-trap\npage: Look.\npage: So.\nblack", NULL, 0);
    ck_assert_str_eq(app->session.instance->name, "ff-trap");
    drive_expect(app, "How it fails");
    drive_expect_no(app, "ff-trap");
    app_close(app);
}
END_TEST

START_TEST(a_click_on_a_bin_or_on_either_wall_finds_it)
{
    App *app = drive_input(_i == 0 ? "ff-tight" : "radio", NULL, SIZE_MAX);
    Frame frame;
    drive_picture(app, &frame);
    const BinLayout *bin_layout = &frame.layout.run_layouts[0].bin_layout;
    for (BinId bin = 0; bin < bin_layout->cursor->bin_count; bin++)
        for (int x = -1; x <= bin_layout->width; x++)
            ck_assert_uint_eq(row_bin_at(bin_layout, row_x_of(bin_layout, bin) + x), bin);
    app_close(app);
}
END_TEST

START_TEST(on_a_narrow_screen_few_bins_have_words_at_their_left_and_many_a_legend)
{
    App *app = drive_input(_i == 0 ? "capacity: 10\n4 x b 6\n" : "capacity: 10\n9 x b 6\n", "wf",
                           SIZE_MAX);
    drive_resize(app, 50, 30);
    ck_assert_int_eq(drive_layout(app).run_layouts[0].bin_layout.gutter > 0, _i == 0);
    ck_assert_int_eq(drive_find(app, "a bin holds 10", &(Rect){0}), _i == 1);
    app_close(app);
}
END_TEST

START_TEST(places_are_rounded_but_not_up_to_a_whole_one)
{
    App *app = drive_input("view: paid\nb 2/3, w 0.3333\n", "ff", 1);
    drive_expect(app, "2·LB₁ ≈ 1.33");
    drive_keys(app, "G");
    drive_expect(app, "2·LB₁ ≈ 1.99");
    app_close(app);
}
END_TEST

START_TEST(the_panels_stay_in_place_when_a_question_is_answered)
{
    App *app = drive_input(bundled_files[_i].name, NULL, 0);
    while (!lesson_is_at_end(&app->session)) {
        Page page = lesson_page(&app->session);
        bool is_open = page.question && !lesson_solution(&app->session);
        Layout before = drive_layout(app);
        drive_key(app, K_PAGE_DOWN);
        Layout after = drive_layout(app);
        if (is_open && page.question->kind != CUE_TASK)
            ck_assert_int_eq(after.panels.x, before.panels.x);
    }
    app_close(app);
}
END_TEST

START_TEST(the_start_screen_plays_comes_to_rest_and_lets_one_key_step_in)
{
    App *app = drive(NULL);
    drive_expect(app, "opens this run");
    await_optimum(app);
    size_t frames = 0;
    for (double rest; (rest = dispatch_tick(app)) >= 0 && frames < 2000; frames++)
        app->now += rest;
    ck_assert(frames > 100 && frames < 1500);
    drive_keys(app, " ");
    drive_expect(app, "item 22/22");
    drive_expect(app, "why-case-2");
    app_close(app);
}
END_TEST

Suite *calm_suite(void)
{
    Suite *suite = suite_create("calm");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, with_sizes_the_screen_states_the_theorem_with_its_numbers, 0,
                        COUNT_OF(stills));
    tcase_add_test(tests, worst_fit_on_small_items_has_theorem_5_3_and_its_line);
    tcase_add_test(tests, v_goes_to_the_first_bin_with_no_place);
    tcase_add_test(tests, a_bin_walks_to_the_size_shelf_and_back_and_only_then_the_figures_change);
    tcase_add_test(tests, a_verdict_waits_for_the_drawing);
    tcase_add_loop_test(tests, the_screen_is_true_and_stands_still_through_a_run, 0, 3);
    tcase_add_test(tests, on_shelves_a_short_input_has_all_its_sizes_on_the_tape_at_every_step);
    tcase_add_loop_test(tests, a_bundled_rule_shows_the_last_lines_taken_and_on_a_larger_screen_all,
                        0, 2);
    tcase_add_test(tests, two_runs_side_by_side_have_the_counts_of_three_colors);
    tcase_add_test(tests, a_narrow_bin_has_dots_and_the_legend_no_count);
    tcase_add_test(tests, on_compact_shelves_too_the_latest_bin_is_marked);
    tcase_add_test(tests, a_lesson_keeps_its_name_while_it_shows_other_items);
    tcase_add_loop_test(tests, a_click_on_a_bin_or_on_either_wall_finds_it, 0, 2);
    tcase_add_loop_test(
        tests, on_a_narrow_screen_few_bins_have_words_at_their_left_and_many_a_legend, 0, 2);
    tcase_add_test(tests, places_are_rounded_but_not_up_to_a_whole_one);
    tcase_add_loop_test(tests, the_panels_stay_in_place_when_a_question_is_answered, 0,
                        COURSE_LESSONS);
    tcase_add_test(tests, the_start_screen_plays_comes_to_rest_and_lets_one_key_step_in);
    return suite;
}
