/* The default screen: its columns and their marks, what waits for a request, and its layout. */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/picture/words.h"
#include "chromabin/theory/families.h"
#include "session/fixture.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"
#include "ui/views/compact.h"

#include <stdlib.h>

static int count_on_bin_layout(App *app, Rune rune)
{
    return drive_count(app, drive_layout(app).run_layouts[0].bin_layout.area, rune);
}

START_TEST(bins_have_lids_only_if_some_item_is_too_thin_to_see)
{
    static const struct {
        const char *input;
        int lids;
    } runs[] = {{"radio", 0}, {"why-case-2", 0}, {"ff-tight", 12}};
    App *app = drive_input(runs[_i].input, NULL, SIZE_MAX);
    ck_assert_int_eq(count_on_bin_layout(app, U'▗'), runs[_i].lids);
    app_close(app);
}
END_TEST

/* The open bin of a pseudo bin is the one that took its latest item. */
static bool is_open(const HistoryCursor *cursor, BinId bin)
{
    for (BinId other = 0; other < cursor->bin_count; other++)
        if (cursor_pseudo_of(cursor, other) == cursor_pseudo_of(cursor, bin) &&
            cursor->top_of_bin[other] > cursor->top_of_bin[bin])
            return false;
    return true;
}

START_TEST(the_open_bin_of_each_pseudo_bin_is_marked)
{
    App *app = drive_input("radio", "pseudo-baf", 0);
    drive_resize(app, 100, 24);
    for (size_t step = 1; step <= app->session.instance->count; step++) {
        Frame frame;
        runs_seek(&app->session.runs, step);
        drive_picture(app, &frame);
        const BinLayout *bin_layout = &frame.layout.run_layouts[0].bin_layout;
        for (BinId bin = 0; bin < bin_layout->cursor->bin_count; bin++) {
            Rect above = {row_x_of(bin_layout, bin), bin_layout_headroom_y(bin_layout),
                          bin_layout->width, 1};
            int marks = drive_count(app, above, 'n') + drive_count(app, above, '*');
            ck_assert_int_eq(marks, is_open(bin_layout->cursor, bin));
        }
    }
    drive_expect(app, "open");
    drive_expect(app, "N_c counts pseudo bins");
    app_close(app);
}
END_TEST

START_TEST(the_shelves_are_one_key_away)
{
    static const char *const inputs[] = {"why-case-2", "radio"};
    App *app = drive_input(inputs[_i], "pseudo-baf", 14);
    drive_expect_no(app, "▀");
    drive_keys(app, "s");
    ck_assert(app_picture(app).view == &shelves_view);
    drive_expect(app, "▀ ⌈d/2⌉");
    app_close(app);
}
END_TEST

START_TEST(the_inspector_opens_on_the_shelves_and_leaves_the_columns_as_they_were)
{
    App *app = drive_input("why-case-2", "greedy", 18);
    drive_keys(app, "i");
    drive_expect(app, "black: 2 + 0 places");
    drive_key(app, K_ESCAPE);
    drive_expect_no(app, "places");
    drive_expect(app, "item 18/22");
    app_close(app);
}
END_TEST

/* Black has 1 bin on blue and 2 empty blue places. White has 1 of those, and 1 empty gray place,
 * which counts twice. */
START_TEST(dots_show_in_a_lesson_of_format_4)
{
    App *app = drive_input("format: 4\n4 x black, white\npage: Look.", "baf", 5);
    drive_expect(app, "● 1 on blue ≤ ○ 5 empty + 1");
    ck_assert_int_eq(count_on_bin_layout(app, U'●'), 1);
    ck_assert_int_eq(count_on_bin_layout(app, U'○'), 5);
    app_close(app);
}
END_TEST

/* The run violates the secondary invariant at its end. The timeline has a dot of its own. */
START_TEST(the_viewer_has_no_dots_in_any_view)
{
    LaunchOptions launch = launch_with(instance_of_letters("bbbbwrwbbbwwwbrb"), "ff", 0);
    App *app = drive(&launch);
    while (app->session.runs.step < app->session.instance->count) {
        drive_key(app, K_RIGHT);
        for (int view = 0; view < 2; view++) {
            drive_expect_no(app, "○");
            drive_expect_no(app, "on blue");
            ck_assert_int_eq(count_on_bin_layout(app, U'●'), 0);
            drive_keys(app, "s");
        }
    }
    app_close(app);
}
END_TEST

START_TEST(the_chart_and_the_small_shelves_show_only_on_request)
{
    App *app = drive_input("why-case-2", "baf", 18);
    drive_resize(app, 160, 48);
    ck_assert_int_eq(drive_layout(app).chart.height, 0);
    drive_expect_no(app, "shelf");
    drive_expect_no(app, "[##");
    drive_expect_no(app, "Bin 4");
    drive_keys(app, "P7");
    Rect chart = drive_layout(app).chart;
    ck_assert_int_lt(drive_count(app, chart, ' '), chart.width * chart.height);
    drive_expect_no(app, "[##");
    drive_keys(app, "P8");
    drive_expect(app, "[##|#.]");
    drive_keys(app, "P6");
    drive_expect(app, "Bin 4");
    app_close(app);
}
END_TEST

START_TEST(a_pair_is_compared_with_the_capacity_on_show)
{
    App *app = drive_input("view: paid\ncapacity: 10\nblack 6, white 6", "pseudo-baf", 2);
    drive_expect(app, "together > 10");
    drive_expect(app, "2 paired bins ≤ 2·LB₁ = 2.4");
    app_close(app);
}
END_TEST

static const struct {
    const char *letters, *algorithm, *cause, *cost;
} violations[] = {
    {"bbbbwwrbwrbbbbwwwr", "greedy",
     "The red item lowered CD_b to 0, but it went on white, so α_b is still 1.",
     "Now 4 more black items would force 7 bins."},
    {"bbbbwwrbwrbbbbwwwrb", "greedy", "The main invariant fails for black: α_b = 2, but CD_b = 1.",
     "Now 3 more black items would force 7 bins."},
    {"bbbbwrwbbbwwwbrb", "ff",
     "The black item did not go on white, so 2α_b + 2α_w = 4 is too large.",
     "Now more items can force 7 bins while d stays 4."},
    {"bbbbwwrbwrbbbbwwwrbbbb", "greedy",
     "The bound fails: there are 7 bins, but d = 4 allows only ⌈1.5·d⌉ = 6.",
     "These colors alone need only d = 4 bins."},
    {"bbbbwwrbwrbbbbwwwrbbbb", "baf", "", ""},
};

static App *drive_to_end(const char *letters, const char *algorithm)
{
    LaunchOptions launch = launch_with(instance_of_letters(letters), algorithm, SIZE_MAX);
    return drive(&launch);
}

START_TEST(a_violation_has_a_sentence_for_its_cause_and_one_for_its_cost)
{
    App *app = drive_to_end(violations[_i].letters, violations[_i].algorithm);
    Picture picture = app_picture(app);
    Text cause = {0}, cost = {0};
    words_of_cause(&cause, &picture, picture.runs);
    words_of_cost(&cost, &picture, picture.runs);
    ck_assert_str_eq(text_string(&cause), violations[_i].cause);
    ck_assert_str_eq(text_string(&cost), violations[_i].cost);
    drive_resize(app, 200, 24);
    drive_expect(app, violations[_i].cause);
    drive_expect(app, violations[_i].cost);
    text_free(&cause);
    text_free(&cost);
    app_close(app);
}
END_TEST

/* Sends the items that the cost names. Only the last may pass the bound, and none may raise d. */
static void check_cost(const char *letters, const char *cost, size_t d)
{
    char *rest;
    size_t items = strtoul(cost + strlen("Now "), &rest, 10);
    char color = rest[strlen(" more ")];
    size_t bins = strtoul(strstr(rest, "force ") + strlen("force "), NULL, 10);
    ck_assert_uint_eq(bins, (3 * d + 1) / 2 + 1);
    Text longer = {0};
    text_add(&longer, "%s", letters);
    for (size_t sent = 1; sent <= items; sent++) {
        text_add(&longer, "%c", color);
        Instance *instance = instance_of_letters(longer.chars);
        ck_assert_uint_eq(discrepancy_lb2(instance, instance->count), d);
        ck_assert_int_eq(bins_used(instance, "ff") >= bins, sent == items);
        instance_free(instance);
    }
    text_free(&longer);
}

START_TEST(the_items_that_a_cost_names_really_force_its_bins)
{
    enum { ROUNDS = 150, ITEMS = 24 };
    Random random = {28};
    size_t checked = 0;
    for (int round = 0; round < ROUNDS; round++) {
        char letters[ITEMS + 1] = "bbbb";
        for (size_t i = strlen(letters); i < ITEMS - (size_t)round % 12; i++)
            letters[i] = "bwr"[random_below(&random, 3)];
        App *app = drive_to_end(letters, "ff");
        Picture picture = app_picture(app);
        InvariantSet broken = run_violations(picture.runs);
        if (invariant_set_has(broken, INVARIANT_MAIN) &&
            !invariant_set_has(broken, INVARIANT_BOUND)) {
            Text cost = {0};
            words_of_cost(&cost, &picture, picture.runs);
            check_cost(letters, cost.chars, cursor_d(&picture.runs->cursor));
            text_free(&cost);
            checked++;
        }
        app_close(app);
    }
    ck_assert_uint_gt(checked, 10);
}
END_TEST

/* Returns the shade in which the item of a bin of its own is painted. */
static Shade shade_of_bin(App *app, BinId bin)
{
    Frame frame;
    drive_picture(app, &frame);
    const BinLayout *bin_layout = &frame.layout.run_layouts[0].bin_layout;
    return cell_at(app, row_x_of(bin_layout, bin), bin_layout->floor - 1)->style.paper;
}

START_TEST(colors_named_b_w_and_r_are_painted_black_white_and_red)
{
    App *letters = drive_input("r 1, b 1, w 1", "ff", 3);
    App *names = drive_input("red 1, black 1, white 1", "ff", 3);
    for (BinId bin = 0; bin < 3; bin++) {
        ck_assert_int_ne(shade_of_bin(names, bin), SHADE_DEFAULT);
        ck_assert_int_eq(shade_of_bin(letters, bin), shade_of_bin(names, bin));
    }
    app_close(letters);
    app_close(names);
}
END_TEST

START_TEST(two_colors_of_one_file_never_share_the_paint_of_a_letter)
{
    static const char *const inputs[] = {"b 1, black 1", "black 1, b 1"};
    App *app = drive_input(inputs[_i], "ff", 2);
    const Looks *looks = &app->session.runs.looks;
    ck_assert_uint_eq(app->session.instance->palette.count, 2);
    ck_assert_int_ne(shade_of_bin(app, 0), shade_of_bin(app, 1));
    ck_assert_int_ne(look_of(looks, 1).letter, look_of(looks, 2).letter);
    app_close(app);
}
END_TEST

static bool overlap(Rect a, Rect b)
{
    return MAX(a.x, b.x) < MIN(a.x + a.width, b.x + b.width) &&
           MAX(a.y, b.y) < MIN(a.y + a.height, b.y + b.height);
}

/* The map of a row that scrolls stands under its area, and has a caption between them. */
static Rect area_with_map(const BinLayout *bin_layout)
{
    Rect area = bin_layout->area, map = bin_layout->grid.area;
    if (bin_layout->kind == BIN_LAYOUT_ROW && map.height > 0)
        area.height = map.y + map.height - area.y;
    return area;
}

static void check_rectangles(const Canvas *canvas, const Layout *layout)
{
    enum { OWN_PARTS = 9 };
    Rect footer = {0, canvas->height - 1, canvas->width, 1};
    Rect rects[OWN_PARTS + 2 * RUN_LIMIT] = {layout->title,    layout->tape,     layout->interval,
                                             layout->legend,   layout->panels,   layout->chart,
                                             layout->messages, layout->timeline, footer};
    size_t count = OWN_PARTS;
    for (size_t i = 0; i < layout->run_count; i++) {
        rects[count++] = layout->run_layouts[i].heading;
        rects[count++] = area_with_map(&layout->run_layouts[i].bin_layout);
    }
    for (size_t i = 0; i < count; i++) {
        Rect rect = rects[i];
        ck_assert(rect.x >= 0 && rect.width >= 0 && rect.x + rect.width <= canvas->width);
        ck_assert(rect.y >= 0 && rect.height >= 0 && rect.y + rect.height <= canvas->height);
        for (size_t j = 0; j < i; j++)
            ck_assert_msg(!overlap(rect, rects[j]), "parts %zu and %zu overlap at %dx%d", j, i,
                          canvas->width, canvas->height);
    }
}

static void draw_bin_layout_alone(App *app, const BinLayout *bin_layout)
{
    drive_resize(app, app->canvas.width, app->canvas.height);
    if (bin_layout->kind == BIN_LAYOUT_ROW && bin_layout->grid.area.height > 0)
        draw_map(&app->canvas, bin_layout);
    if (bin_layout->kind == BIN_LAYOUT_ROW)
        draw_row(&app->canvas, bin_layout, app->canvas.width / 2);
    else if (bin_layout->kind == BIN_LAYOUT_COMPACT_SHELVES)
        draw_compact_shelves(&app->canvas, bin_layout);
    else if (bin_layout->kind == BIN_LAYOUT_OVERVIEW)
        draw_overview(&app->canvas, bin_layout);
}

/* The wall of an outer bin may stand in the blank column that each run has on either side. */
static void check_bin_layout(App *app, const BinLayout *bin_layout)
{
    Rect area = area_with_map(bin_layout),
         with_walls = {area.x - 1, area.y, area.width + 2, area.height};
    draw_bin_layout_alone(app, bin_layout);
    for (int y = 0; y < app->canvas.height; y++)
        for (int x = 0; x < app->canvas.width; x++) {
            bool is_wall = cell_at(app, x, y)->rune == U'│';
            if (!canvas_is_blank(&app->canvas, x, y) &&
                !rect_contains(is_wall ? with_walls : area, x, y))
                ck_abort_msg("%d,%d is outside %dx%d at %d,%d in\n%.1900s", x, y, area.width,
                             area.height, area.x, area.y, canvas_text(&app->canvas));
        }
}

static void check_layout(App *app)
{
    Scene scene = app_compose_scene(app);
    Layout layout = layout_of(&app->canvas, &scene);
    check_rectangles(&app->canvas, &layout);
    for (size_t i = 0; i < layout.run_count; i++)
        check_bin_layout(app, &layout.run_layouts[i].bin_layout);
    scene_free(&scene);
}

START_TEST(no_parts_overlap_and_the_bins_keep_to_their_area)
{
    static const char *const lineups[] = {"pseudo-baf", "ff", "pseudo-baf,ff", "nf,wf,pseudo",
                                          "pseudo-baf,nf,bf,ff"};
    static const char *const requests[] = {"", "", "Pa", "B", "z", "j", "y"};
    Random random = {(uint64_t)_i};
    for (size_t round = 0; round < COUNT_OF(lineups) * COUNT_OF(requests); round++) {
        RandomRecipe recipe = {.items = 2 + random_below(&random, round % 4 ? 20 : 200),
                               .colors = 2 + random_below(&random, round % 3 ? 3 : 12),
                               .largest = round % 2 ? 70 : 0,
                               .capacity = 100,
                               .unit = 1,
                               .burst = ratio_of(random_below(&random, 80), 100),
                               .seed = random_next(&random)};
        LaunchOptions launch =
            launch_with(random_instance(&recipe), lineups[round % COUNT_OF(lineups)],
                        random_below(&random, recipe.items));
        App *app = drive(&launch);
        drive_keys(app, requests[round % COUNT_OF(requests)]);
        for (size_t frame = 0; frame < 3 * (size_t)VIEWS; frame++) {
            bool is_small = frame % 2 == 0;
            app->session.presentation.view = (BinView)(frame % VIEWS);
            drive_resize(app, LEAST_WIDTH + (int)random_below(&random, is_small ? 20 : 120),
                         LEAST_HEIGHT + (int)random_below(&random, is_small ? 4 : 30));
            drive_key(app, frame % 3 ? K_RIGHT : K_LEFT);
            app->now += (double)random_below(&random, 100) / 100;
            check_layout(app);
        }
        app_close(app);
    }
}
END_TEST

Suite *columns_suite(void)
{
    Suite *suite = suite_create("columns");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, bins_have_lids_only_if_some_item_is_too_thin_to_see, 0, 3);
    tcase_add_test(tests, the_open_bin_of_each_pseudo_bin_is_marked);
    tcase_add_loop_test(tests, the_shelves_are_one_key_away, 0, 2);
    tcase_add_test(tests, the_inspector_opens_on_the_shelves_and_leaves_the_columns_as_they_were);
    tcase_add_test(tests, dots_show_in_a_lesson_of_format_4);
    tcase_add_test(tests, the_viewer_has_no_dots_in_any_view);
    tcase_add_test(tests, the_chart_and_the_small_shelves_show_only_on_request);
    tcase_add_test(tests, a_pair_is_compared_with_the_capacity_on_show);
    tcase_add_loop_test(tests, a_violation_has_a_sentence_for_its_cause_and_one_for_its_cost, 0,
                        COUNT_OF(violations));
    tcase_add_test(tests, the_items_that_a_cost_names_really_force_its_bins);
    tcase_add_test(tests, colors_named_b_w_and_r_are_painted_black_white_and_red);
    tcase_add_loop_test(tests, two_colors_of_one_file_never_share_the_paint_of_a_letter, 0, 2);
    tcase_add_loop_test(tests, no_parts_overlap_and_the_bins_keep_to_their_area, 0, 6);
    return suite;
}
