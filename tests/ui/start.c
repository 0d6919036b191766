/* The start screen, and the user's own items. */
#include "chromabin/base/memory.h"
#include "chromabin/session/lesson.h"
#include "chromabin/session/save.h"
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"
#include "ui/terminal/typeset.h"

#include <stdlib.h>
#include <sys/stat.h>

static void assert_items(const App *app, const char *expected)
{
    char *items = items_as_text(app->session.instance);
    ck_assert(app->mode == &watch_mode && !app->dialog.mode);
    ck_assert_str_eq(items, expected);
    free(items);
}

static void click_on(App *app, const char *text)
{
    Rect place = drive_expect(app, text);
    dispatch_event(app, (Event){.kind = EVENT_CLICK, .x = place.x, .y = place.y});
}

static void come_back(App *app)
{
    app->mode_request = REQUEST_START_SCREEN;
    dispatch_tick(app);
}

static App *open_file_with(const char *content)
{
    enter_empty_home();
    write_text_file("items.csv", content);
    App *app = drive(NULL);
    drive_keys(app, "oitems.csv\n");
    return app;
}

static const char *const main_entries[] = {"Watch BAF pack", "The lecture", "The course",
                                           "Games",          "Examples",    "Your items"};

static void open_submenu(App *app, const char *label)
{
    drive_key(app, K_LEFT);
    drive_key(app, K_LEFT);
    click_on(app, label);
}

START_TEST(the_main_menu_has_six_entries_above_a_wide_preview)
{
    App *app = drive(NULL);
    app->canvas.glyphs = _i ? GLYPHS_ASCII : GLYPHS_FULL;
    int first = drive_expect(app, main_entries[0]).y;
    for (int i = 0; i < (int)COUNT_OF(main_entries); i++)
        ck_assert_int_eq(drive_expect(app, main_entries[i]).y, first + i);
    MenuViewLayout layout = drive_layout(app).menu_view;
    ck_assert_int_eq(layout.list.height, COUNT_OF(main_entries));
    ck_assert_int_eq(layout.preview.width, 78);
    ck_assert_int_ge(layout.preview.height, 13);
    app_close(app);
}
END_TEST

START_TEST(enter_watches_baf_alone_from_the_first_item)
{
    App *app = drive(NULL);
    drive_keys(app, "\n");
    const Runs *runs = &app->session.runs;
    ck_assert(app->mode == &watch_mode && app->playback.playing);
    ck_assert_str_eq(runs->instance->name, "why-case-2");
    ck_assert_uint_eq(runs->step, 0);
    for (; app->playback.playing; app->now += 1)
        dispatch_tick(app);
    ck_assert(runs->step == runs->instance->count && runs->count == 1);
    ck_assert_str_eq(runs->list[0].player.name, "baf");
    come_back(app);
    drive_expect(app, "▸ Watch BAF pack");
    app_close(app);
}
END_TEST

START_TEST(keys_and_clicks_go_down_and_up)
{
    static const Key ways[][2] = {{K_ENTER, K_ESCAPE}, {K_RIGHT, K_LEFT}};
    App *app = drive(NULL);
    drive_keys(app, "jjj");
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        drive_key(app, ways[i][0]);
        drive_expect(app, "▸ Pack by hand");
        drive_expect_no(app, "The lecture");
        drive_key(app, ways[i][1]);
        drive_expect(app, "▸ Games");
    }
    click_on(app, "Examples");
    drive_expect(app, "▸ why-case-2");
    click_on(app, "← menu");
    drive_expect(app, "▸ Examples");
    app_close(app);
}
END_TEST

START_TEST(every_lesson_and_example_can_be_opened_and_the_cursor_returns_to_it)
{
    size_t lessons = 0;
    size_t examples = 0;
    App *app = drive(NULL);
    for (const BundledFile *bundled = bundled_files; bundled->name; bundled++) {
        open_submenu(app, bundled->is_lesson ? "The course" : "Examples");
        size_t row = bundled->is_lesson ? lessons++ : examples++;
        if (bundled->is_lesson && row >= COURSE_LESSONS) {
            click_on(app, "Further reading");
            row -= COURSE_LESSONS;
        }
        for (; row > 0; row--)
            drive_key(app, K_DOWN);
        for (int visit = 0; visit < 2; visit++) {
            drive_key(app, K_ENTER);
            ck_assert(app->mode != &start_mode);
            ck_assert_str_eq(lesson_page(&app->session).instance->path, bundled->name);
            come_back(app);
        }
    }
    app_close(app);
}
END_TEST

START_TEST(the_cursor_returns_to_the_game_that_was_left)
{
    static const char *const games[] = {"▸ Pack by hand", "▸ The adversary", "▸ With sizes",
                                        "▸ Attack"};
    App *app = drive(NULL);
    click_on(app, "Games");
    for (size_t i = 0; i < COUNT_OF(games); i++) {
        click_on(app, games[i] + strlen("▸"));
        ck_assert(app->mode != &start_mode);
        come_back(app);
        drive_expect(app, games[i]);
    }
    app_close(app);
}
END_TEST

/* The words of the blurb must all be on the screen, or it must have no place there. */
static void check_blurb(App *app)
{
    MenuViewLayout layout = drive_layout(app).menu_view;
    Scene scene = app_compose_scene(app);
    const MenuView *menu_view = scene.menu_view;
    const char *blurb = text_string(&menu_view->entries[menu_view->cursor].blurb);
    ck_assert(rect_contains(layout.list, layout.list.x, layout.rows[menu_view->cursor].y));
    if (layout.has_blurbs_in_rows) {
        drive_expect(app, blurb);
    } else {
        ck_assert_int_ge(layout.blurb.width, LEAST_WIDTH - 2);
        ck_assert_int_ge(layout.blurb.height,
                         canvas_rows_of(&app->canvas, blurb, layout.blurb.width));
    }
    scene_free(&scene);
}

static const Rect screens[] = {{0, 0, 40, 16}, {0, 0, 41, 40}, {0, 0, 60, 20}, {0, 0, 79, 24},
                               {0, 0, 80, 16}, {0, 0, 80, 24}, {0, 0, 140, 40}};

START_TEST(every_blurb_is_whole_at_every_size)
{
    App *app = drive(NULL);
    drive_resize(app, screens[_i].width, screens[_i].height);
    for (size_t i = 0; i < COUNT_OF(main_entries); i++) {
        check_blurb(app);
        drive_key(app, K_DOWN);
    }
    for (int i = 0; i < MENU_VIEW_LIMIT; i++) {
        drive_key(app, K_PAGE_DOWN);
        check_blurb(app);
    }
    app_close(app);
}
END_TEST

START_TEST(finished_lessons_are_ticked_and_passed_over)
{
    finished_add("lesson-1");
    finished_add("lesson-3");
    App *app = drive(NULL);
    click_on(app, "The course");
    drive_expect(app, " 1 ✓");
    drive_expect(app, " 3 ✓");
    drive_expect(app, "✓ 2 of ");
    drive_expect(app, "▸  2 ");
    drive_expect_no(app, " more");
    drive_keys(app, "\n");
    ck_assert_str_eq(app->session.instance->path, "lesson-2");
    app_close(app);
}
END_TEST

START_TEST(the_example_under_the_cursor_plays)
{
    App *app = drive(NULL);
    click_on(app, "Examples");
    drive_expect(app, "↓ 10 more");
    drive_key(app, K_END);
    drive_expect(app, "↑ 10 more");
    drive_keys(app, " ");
    ck_assert_str_eq(app->session.instance->path, "classical");
    ck_assert_uint_gt(app->session.runs.step, 0);
    app_close(app);
}
END_TEST

START_TEST(a_clicker_that_sends_esc_before_f5_keeps_its_choice)
{
    App *app = drive(NULL);
    drive_key(app, K_PAGE_DOWN);
    drive_expect(app, "▸ The lecture");
    drive_key(app, K_PAGE_DOWN);
    drive_key(app, K_PAGE_DOWN);
    drive_key(app, K_ESCAPE);
    drive_key(app, K_F5);
    ck_assert_str_eq(app->session.instance->path, "lesson-2");
    app_close(app);
}
END_TEST

START_TEST(a_notice_shows_until_the_next_key)
{
    App *app = drive_input("radio", "ff", 0);
    app_notice(app, ROLE_GOOD, "Saved as mine.cbp");
    come_back(app);
    drive_expect(app, "Saved as mine.cbp");
    drive_keys(app, "j");
    drive_expect_no(app, "Saved as");
    app_close(app);
}
END_TEST

START_TEST(typed_items_are_letters_or_a_list)
{
    static const char *const cases[][2] = {
        {"bb wr", "black 0,black 0,white 0,red 0"},
        {"aza", "a 0,z 0,a 0"},
        {"red", "red 0"},
        {"rock, pop", "rock 0,pop 0"},
        {"red 1/2, blue 0.3, 2 x red 1/8", "red 1/2,blue 3/10,red 1/8,red 1/8"},
        {"color\tsize\nred\t0.5\nblue\t0.25\n", "red 1/2,blue 1/4"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        App *app = drive(NULL);
        drive_paste(app, cases[i][0]);
        drive_keys(app, "\n");
        assert_items(app, cases[i][1]);
        come_back(app);
        drive_expect(app, "▸ Type your own");
        app_close(app);
    }
}
END_TEST

START_TEST(tab_completes_paths)
{
    enter_empty_home();
    ck_assert_int_eq(mkdir("data", S_IRWXU), 0);
    write_text_file("data/song-é.csv", "red 1/2\n");
    write_text_file("data/song-è.csv", "");
    write_text_file("data/.hidden", "");
    App *app = drive(NULL);
    drive_keys(app, "o~\td\t\t");
    ck_assert_str_eq(text_string(&app->dialog.box.input), "~/data/song-");
    drive_expect(app, "song-è.csv");
    drive_expect_no(app, "hidden");
    drive_keys(app, "x\t");
    drive_expect(app, "no file or folder starts like that");
    drive_keys(app, "\177é\t\n");
    assert_items(app, "red 1/2");
    come_back(app);
    drive_expect(app, "▸ Open a file");
    app_close(app);
}
END_TEST

START_TEST(columns_and_the_capacity_are_asked_for)
{
    App *app = open_file_with("band,plays,secs\nAbba,3,200\nBlur,5,100\n");
    drive_expect(app, "Which column holds the colors?");
    drive_expect(app, "the items have no colors");
    click_on(app, "Abba");
    drive_expect(app, "Which column holds the sizes?");
    click_on(app, "secs");
    drive_expect(app, "size 200, and no capacity");
    drive_keys(app, "x\n");
    drive_expect(app, "'x'");
    drive_keys(app, "\177150\n");
    drive_expect(app, "150.");
    drive_keys(app, "400\n");
    assert_items(app, "Abba 1/2,Blur 1/4");
    app_close(app);
}
END_TEST

START_TEST(a_wrong_column_leaves_the_menu_open)
{
    App *app = open_file_with("title,genre,secs\nOne,pop,200\nTwo,ska,100\n");
    click_on(app, "title");
    drive_expect(app, "items.csv:2:");
    click_on(app, "every item has size 0");
    assert_items(app, "pop 0,ska 0");
    app_close(app);
}
END_TEST

START_TEST(columns_of_one_name_are_told_apart)
{
    App *app = open_file_with("color,size,size\nred,0.5,0.25\nblue,0.5,0.75\n");
    click_on(app, "size (column 3)");
    assert_items(app, "red 1/4,blue 3/4");
    app_close(app);
}
END_TEST

START_TEST(the_decimal_mark_is_asked_for)
{
    App *app = open_file_with("color;size\nred;1,500\nblue;3\n");
    drive_expect(app, "Which is the decimal mark?");
    drive_keys(app, "j\n6\n");
    assert_items(app, "red 1/4,blue 1/2");
    app_close(app);
}
END_TEST

START_TEST(one_of_many_instances_is_chosen)
{
    enter_empty_home();
    write_text_file("two.txt", "2\nfirst\n10 1 1\n5\nsecond\n10 2 1\n2\n4\n");
    App *app = drive(NULL);
    drive_keys(app, "otwo.txt\n");
    click_on(app, "2 items");
    ck_assert_str_eq(app->session.instance->name, "second");
    app_close(app);
}
END_TEST

START_TEST(only_regular_files_are_read)
{
    static const char *const cases[][2] = {
        {"-\n", "-: cannot open it"},          {"pipe\n", "a pipe or a device"},
        {"/dev/null\n", "a pipe or a device"}, {".\n", "this is a folder"},
        {"\n", "type a file's name"},
    };
    enter_empty_home();
    ck_assert_int_eq(mkfifo("pipe", S_IRWXU), 0);
    App *app = drive(NULL);
    drive_keys(app, "o");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        drive_keys(app, cases[i][0]);
        drive_expect(app, cases[i][1]);
        drive_key(app, K_CLEAR_LINE);
    }
    app_close(app);
}
END_TEST

Suite *start_suite(void)
{
    Suite *suite = suite_create("start");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, the_main_menu_has_six_entries_above_a_wide_preview, 0, 2);
    tcase_add_test(tests, enter_watches_baf_alone_from_the_first_item);
    tcase_add_test(tests, keys_and_clicks_go_down_and_up);
    tcase_add_test(tests, every_lesson_and_example_can_be_opened_and_the_cursor_returns_to_it);
    tcase_add_test(tests, the_cursor_returns_to_the_game_that_was_left);
    tcase_add_loop_test(tests, every_blurb_is_whole_at_every_size, 0, COUNT_OF(screens));
    tcase_add_test(tests, finished_lessons_are_ticked_and_passed_over);
    tcase_add_test(tests, the_example_under_the_cursor_plays);
    tcase_add_test(tests, a_clicker_that_sends_esc_before_f5_keeps_its_choice);
    tcase_add_test(tests, a_notice_shows_until_the_next_key);
    tcase_add_test(tests, typed_items_are_letters_or_a_list);
    tcase_add_test(tests, tab_completes_paths);
    tcase_add_test(tests, columns_and_the_capacity_are_asked_for);
    tcase_add_test(tests, a_wrong_column_leaves_the_menu_open);
    tcase_add_test(tests, columns_of_one_name_are_told_apart);
    tcase_add_test(tests, the_decimal_mark_is_asked_for);
    tcase_add_test(tests, one_of_many_instances_is_chosen);
    tcase_add_test(tests, only_regular_files_are_read);
    return suite;
}
