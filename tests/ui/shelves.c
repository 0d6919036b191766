/* The shelves, read from the cells as an eye would read them. */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/theory/families.h"
#include "session/fixture.h"
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"
#include "ui/terminal/typeset.h"
#include "ui/views/frame.h"

#include <ctype.h>
#include <stdlib.h>

static int cells_with(const App *app, Rect rect, Rune rune, Role role)
{
    int count = 0;
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            count += cell_at(app, x, y)->rune == rune &&
                     cell_at(app, x, y)->style.ink == role_style(&app->canvas, role).ink;
    return count;
}

static Instance *bursty_letters(Random *random, size_t most, size_t colors)
{
    char letters[400] = {0};
    for (size_t i = 0, count = 1 + random_below(random, most); i < count; i++)
        letters[i] = (char)(i > 0 && random_below(random, 5) < 2
                                ? letters[i - 1]
                                : "bwrgyopcm"[random_below(random, colors)]);
    return instance_of_letters(letters);
}

/* CD of a color, taken literally. */
static int cd_of(const Instance *instance, size_t step, ColorId color)
{
    int cd = 0;
    for (size_t i = 0; i < step; i++)
        cd = instance->colors[i] == color ? cd + 1 : MAX(cd - 1, 0);
    return cd;
}

/* Returns the shade of the highest painted cell at x, or SHADE_DEFAULT if no bin stands there. */
static Shade top_shade(const App *app, const BinLayout *bin_layout, int x)
{
    for (int y = bin_layout->floor - bin_layout->rows; y < bin_layout->floor; y++)
        if (cell_at(app, x, y)->style.paper != SHADE_DEFAULT)
            return cell_at(app, x, y)->style.paper;
    return SHADE_DEFAULT;
}

static void check_shelf(const App *app, const BinLayout *bin_layout, ColorId color)
{
    const Instance *instance = app->session.instance;
    size_t step = bin_layout->cursor->step;
    int left = bin_layout->lefts[color - 1],
        right = MIN(bin_layout->lefts[color] - 1, app->canvas.width);
    Rect line_role = {left, bin_layout->floor, right - left, 1};
    int half = ceil_half(cursor_d(bin_layout->cursor)), cd = cd_of(instance, step, color), bins = 0;
    int dashed = cells_with(app, line_role, U'▘', ROLE_BLUE_PLACE),
        next = step < instance->count ? cd_of(instance, step + 1, color) : cd;
    for (int x = line_role.x; x < line_role.x + line_role.width; x++)
        if (top_shade(app, bin_layout, x) != SHADE_DEFAULT &&
            top_shade(app, bin_layout, x - 1) == SHADE_DEFAULT) {
            ck_assert_uint_eq(cursor_top(bin_layout->cursor, row_bin_at(bin_layout, x)), color);
            ck_assert_int_eq(top_shade(app, bin_layout, x),
                             look_of(bin_layout->picture->looks, color).shade);
            bins++;
        }
    ck_assert_int_eq(bins, bin_layout->cursor->n_of_color[color]);
    ck_assert_int_eq(cells_with(app, line_role, U'▀', ROLE_GRAY_PLACE), half * bin_layout->width);
    ck_assert_int_eq(cells_with(app, line_role, U'▀', ROLE_BLUE_PLACE) + dashed,
                     cd * bin_layout->width);
    ck_assert_int_eq(dashed > 0, next < cd);
    ck_assert_int_eq(cells_with(app, line_role, U'✗', ROLE_VIOLATION), MAX(bins - half - cd, 0));
}

/* In an older lesson, the dots alone decide the secondary invariant. Returns whether there were
 * any. */
static bool check_dots(App *app, Frame *frame)
{
    const BinLayout *bin_layout = &frame->layout.run_layouts[0].bin_layout;
    ck_assert_int_eq(
        drive_count(app, bin_layout->area, U'●') + drive_count(app, bin_layout->area, U'○'), 0);
    frame->scene.picture.has_dots = true;
    frame->layout = layout_of(&app->canvas, &frame->scene);
    drive_resize(app, app->canvas.width, app->canvas.height);
    draw_frame(&app->canvas, &frame->scene, &frame->layout);
    int on_blue = cells_with(app, bin_layout->area, U'●', ROLE_WARNING),
        empty = cells_with(app, bin_layout->area, U'○', ROLE_GOOD);
    InvariantSet broken = run_violations(bin_layout->run);
    if (!invariant_set_has(broken, INVARIANT_MAIN))
        ck_assert_int_eq(on_blue > empty + 1, invariant_set_has(broken, INVARIANT_SECONDARY));
    return on_blue > 0;
}

START_TEST(the_picture_is_the_invariants_and_shelves_keep_their_left_ends)
{
    Random random = {(uint64_t)_i};
    size_t lit = 0;
    for (int round = 0; round < 25; round++) {
        Instance *instance =
            round == 0 ? instance_of_letters("bbbbwrwbbbwwwbrb") : bursty_letters(&random, 24, 3);
        LaunchOptions launch = launch_with(instance, round % 2 ? "baf" : "ff", 0);
        launch.presentation.view = VIEW_SHELVES;
        App *app = drive(&launch);
        drive_resize(app, 130 + (int)random_below(&random, 70),
                     24 + (int)random_below(&random, 25));
        BinLayout before = {0};
        for (size_t step = 1; step <= instance->count; step++) {
            Frame frame;
            runs_seek(&app->session.runs, step);
            app->session.presentation.asked |= parts_of(PART_LOSSES);
            drive_picture(app, &frame);
            const BinLayout *bin_layout = &frame.layout.run_layouts[0].bin_layout;
            if (bin_layout->kind != BIN_LAYOUT_ROW || bin_layout->pitch < 3)
                continue;
            for (size_t i = 0; i < bin_layout->shelf_count; i++) {
                check_shelf(app, bin_layout, (ColorId)i + 1);
                ck_assert(step == 1 || bin_layout->run->history->bin_count > 6 ||
                          before.lefts[i] == bin_layout->lefts[i]);
            }
            before = *bin_layout;
            lit += check_dots(app, &frame);
        }
        app_close(app);
    }
    ck_assert_uint_gt(lit, 20);
}
END_TEST

START_TEST(side_by_side_only_the_bin_with_no_place_is_marked)
{
    App *app = drive_input("why-case-2", "baf,greedy", 18);
    drive_expect(app, "black     0↓   2↓   0↓    0 ≤ 0 ✓ tight      3    1     1 > 0 ✗ VIOLATED");
    drive_expect(app, "Greedy       2·1 +   2·0 ≤  0   +  2   + 1  2 ≤ 3 ✓");
    drive_expect(app, "Greedy: The red item lowered CD_b to 0, but it went on white");
    drive_resize(app, 120, 40);
    for (int view = 0; view < 2; view++) {
        Frame frame;
        drive_picture(app, &frame);
        const BinLayout *bin_layout = &frame.layout.run_layouts[1].bin_layout;
        for (BinId bin = 0; bin < 6; bin++) {
            Rect column = {row_x_of(bin_layout, bin) - 1, bin_layout->area.y, bin_layout->width + 2,
                           bin_layout->floor + 1 - bin_layout->area.y};
            int red = 0;
            for (Rune rune = U'─'; rune <= U'✗'; rune++)
                red += cells_with(app, column, rune, ROLE_VIOLATION);
            ck_assert_int_eq(red, bin == 5);
        }
        drive_keys(app, "s");
    }
    app_close(app);
}
END_TEST

/* Finds the red item that tops bin 4, as the only red cell in the second row of the bins. */
static int red_item_x(App *app)
{
    Frame frame;
    drive_picture(app, &frame);
    const BinLayout *bin_layout = &frame.layout.run_layouts[0].bin_layout;
    for (int x = 0; x < app->canvas.width; x++)
        if (cell_at(app, x, bin_layout->floor - bin_layout->cell - 1)->style.paper ==
            look_of(&app->session.runs.looks, 3).shade)
            return x;
    return -1;
}

START_TEST(a_bin_walks_to_its_new_shelf_and_back_and_no_key_waits)
{
    App *app = drive_input("why-case-2", "baf", 17);
    drive_keys(app, "s");
    drive_resize(app, 80, 26);
    for (int way = 1; way >= -1; way -= 2) {
        drive_key(app, way > 0 ? K_RIGHT : K_LEFT);
        int last = -1, places = 0;
        for (int frame = 0; frame < 60; frame++, app->now += 0.011) {
            int x = red_item_x(app);
            ck_assert(x < 0 || last < 0 || (x - last) * way >= 0);
            places += x >= 0 && x != last;
            last = x < 0 ? last : x;
        }
        ck_assert_int_gt(places, 15);
    }
    drive_keys(app, "llh");
    ck_assert_uint_eq(app->session.runs.step, 18);
    app_close(app);
}
END_TEST

static const struct {
    const char *input, *shown;
} large_ones[] = {
    {"90 x black, 16 x (white, red), 74 x black", "Bound 132 bins ≤ ⌈1.5·d⌉ = 198 ✓"},
    {"1000 x (500 x black, 250 x (white, red))", "Bound 750 bins ≤ ⌈1.5·d⌉ = 750 ✓"},
    {"a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x1, 9 x y",
     "22 more colors, on top of 0 bins"},
};

START_TEST(many_bins_scroll_with_a_map_and_are_one_whole_picture_on_the_shelves)
{
    App *app = drive_input(large_ones[_i].input, "baf", SIZE_MAX);
    drive_expect(app, large_ones[_i].shown);
    BinLayout bin_layout = drive_layout(app).run_layouts[0].bin_layout;
    if (bin_layout.shown < bin_layout.cursor->bin_count)
        drive_expect(app, "← 15 of ");
    drive_keys(app, "s");
    drive_expect(app, large_ones[_i].shown);
    drive_expect(app, "Main invariant");
    drive_expect_no(app, "✗");
    drive_expect_no(app, "← 15 of ");
    drive_expect_no(app, " bins →");
    app_close(app);
}
END_TEST

static const struct {
    const char *input;
    bool has_shelves;
} defaults[] = {
    {"black, white", false},
    {"format: 1\nsay: Look.\nblack", false},
    {"black 0.5", false},
    {"0, 0", false},
    {"view: shelves\nblack 0.5", true},
    {"format: 1\npause: Look.\nblack", false},
    {"format: 2\npage: Look.\nblack", false},
    {"page: Look.\nblack", false},
    {"format: 3\npage: Look.\nblack", true},
    {"format: 4\npage: Look.\nblack", true},
};

START_TEST(shelves_are_the_default_only_in_lessons_of_formats_3_and_4_even_when_saved)
{
    App *app = drive_input(defaults[_i].input, NULL, 1);
    char *saved = cbp_of(app->session.instance);
    App *reopened = drive_input(saved, NULL, 1);
    ck_assert_int_eq(app_picture(app).view->has_shelves, defaults[_i].has_shelves);
    ck_assert_int_eq(app_picture(reopened).view->has_shelves, defaults[_i].has_shelves);
    free(saved);
    app_close(reopened);
    app_close(app);
}
END_TEST

/* First Fit leaves bins 2, 3 and 4 on the shelf of black, and bin 1 to the right of them. */
START_TEST(the_neighbors_of_a_bin_are_those_beside_it_on_the_shelves)
{
    static const BinId from_left_to_right[] = {1, 2, 3, 0};
    App *app = drive_input("view: shelves\n4 x black, white", "ff", 5);
    Picture picture = app_picture(app);
    for (size_t i = 0; i + 1 < COUNT_OF(from_left_to_right); i++) {
        BinId left = from_left_to_right[i];
        BinId right = from_left_to_right[i + 1];
        ck_assert_uint_eq(picture_neighbor(&picture, left, true, false), right);
        ck_assert_uint_eq(picture_neighbor(&picture, right, false, false), left);
    }
    app_close(app);
}
END_TEST

START_TEST(the_walk_of_cd_has_d_as_its_peak)
{
    App *app = drive_input("overlay: walk\n3 x black, white, red, black", "baf", 6);
    drive_expect(app, "1   2   3   2   1   2   CD of black");
    drive_expect(app, "_ d = 3");
    app_close(app);
}
END_TEST

START_TEST(bare_bins_are_large_and_keep_the_next_item_and_the_legend)
{
    App *app = drive_input(_i % 2 ? "radio" : "why-case-2", "pseudo-baf", _i < 2 ? 4 : 18);
    int before = drive_layout(app).run_layouts[0].bin_layout.rows;
    drive_keys(app, "B");
    ck_assert_int_gt(drive_layout(app).run_layouts[0].bin_layout.rows, before);
    drive_expect(app, "next");
    drive_expect(app, "[ ] the last item");
    if (_i % 2)
        drive_expect(app, "120:00");
    drive_expect_no(app, "invariant");
    app_close(app);
}
END_TEST

static void check_words(App *app)
{
    static const char *const needed[] = {"N_c", "CD_c", "α_c ≤ CD_c", "2α_", "⌈1.5·d⌉"};
    char *text = drive_text(app);
    for (size_t i = 0; i < COUNT_OF(needed); i++)
        drive_expect(app, needed[i]);
    for (const char *at = text; (at = strstr(at + 1, "×"));)
        ck_assert_msg(!isdigit((unsigned char)at[-1]), "counts run together in\n%s", text);
    const HistoryCursor *cursor = &session_run(&app->session)->cursor;
    if (cursor->pseudo_count < cursor->bin_count)
        drive_expect(app, "N_c counts pseudo bins");
    free(text);

    /* The panels are never cut short. */
    Frame frame;
    drive_picture(app, &frame);
    Typeface typeface = canvas_typeface(&app->canvas);
    Printout printout = panels_print(&frame.scene.picture, frame.layout.format, &typeface,
                                     frame.layout.panels.width);
    ck_assert(!printout.is_cut);
    ck_assert_int_le((int)printout.rows, frame.layout.panels.height);
    printout_free(&printout);
}

START_TEST(every_default_screen_has_the_figures_and_names_the_invariants)
{
    static const char *const lineups[] = {"pseudo-baf", "ff", "pseudo-baf,ff", "greedy,wf,pseudo",
                                          "pseudo-baf,nf,bf,ff"};
    Random random = {(uint64_t)_i};
    for (int round = 0; round < 40; round++) {
        RandomRecipe recipe = {.items = 1 + random_below(&random, round % 4 ? 40 : 3000),
                               .colors = 2 + random_below(&random, round % 3 ? 3 : 30),
                               .largest = round % 2 ? 60 : 0,
                               .capacity = 100,
                               .unit = 1,
                               .burst = ratio_of(random_below(&random, 100), 100),
                               .seed = random_next(&random)};
        LaunchOptions launch = launch_with(random_instance(&recipe), lineups[round % 5],
                                           1 + random_below(&random, recipe.items));
        App *app = drive(&launch);
        check_words(app);
        drive_resize(app, 80 + (int)random_below(&random, 100),
                     24 + (int)random_below(&random, 30));
        check_words(app);
        app_close(app);
    }
}
END_TEST

Suite *shelves_suite(void)
{
    Suite *suite = suite_create("shelves");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, the_picture_is_the_invariants_and_shelves_keep_their_left_ends, 0,
                        3);
    tcase_add_test(tests, side_by_side_only_the_bin_with_no_place_is_marked);
    tcase_add_test(tests, a_bin_walks_to_its_new_shelf_and_back_and_no_key_waits);
    tcase_add_loop_test(tests, many_bins_scroll_with_a_map_and_are_one_whole_picture_on_the_shelves,
                        0, COUNT_OF(large_ones));
    tcase_add_loop_test(tests,
                        shelves_are_the_default_only_in_lessons_of_formats_3_and_4_even_when_saved,
                        0, COUNT_OF(defaults));
    tcase_add_test(tests, the_neighbors_of_a_bin_are_those_beside_it_on_the_shelves);
    tcase_add_test(tests, the_walk_of_cd_has_d_as_its_peak);
    tcase_add_loop_test(tests, bare_bins_are_large_and_keep_the_next_item_and_the_legend, 0, 4);
    tcase_add_loop_test(tests, every_default_screen_has_the_figures_and_names_the_invariants, 0, 3);
    return suite;
}
