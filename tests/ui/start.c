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

static void assert_items(const Desk *desk, const char *expected)
{
    char *items = items_as_text(desk->session.instance);
    ck_assert(desk->mode == &watch_mode && !desk->dialog.mode);
    ck_assert_str_eq(items, expected);
    free(items);
}

static void click_on(Desk *desk, const char *text)
{
    Rect place = drive_expect(desk, text);
    front_handle(desk, (Event){.kind = EVENT_CLICK, .x = place.x, .y = place.y});
}

static void come_back(Desk *desk)
{
    desk->detour = DETOUR_START;
    front_tick(desk);
}

static Desk *open_file_with(const char *content)
{
    enter_empty_home();
    write_text_file("items.csv", content);
    Desk *desk = drive(NULL);
    drive_keys(desk, "oitems.csv\n");
    return desk;
}

static const char *const main_entries[] = {"Watch BAF pack", "The lecture", "The course",
                                           "Games",          "Examples",    "Your items"};

static void open_submenu(Desk *desk, const char *label)
{
    drive_key(desk, K_LEFT);
    drive_key(desk, K_LEFT);
    click_on(desk, label);
}

START_TEST(the_main_menu_has_six_entries_above_a_wide_preview)
{
    Desk *desk = drive(NULL);
    desk->canvas.glyphs = _i ? GLYPHS_ASCII : GLYPHS_FULL;
    int first = drive_expect(desk, main_entries[0]).y;
    for (int i = 0; i < (int)COUNT_OF(main_entries); i++)
        ck_assert_int_eq(drive_expect(desk, main_entries[i]).y, first + i);
    CatalogLayout layout = drive_layout(desk).catalog;
    ck_assert_int_eq(layout.list.height, COUNT_OF(main_entries));
    ck_assert_int_eq(layout.preview.width, 78);
    ck_assert_int_ge(layout.preview.height, 13);
    front_close(desk);
}
END_TEST

START_TEST(enter_watches_baf_alone_from_the_first_item)
{
    Desk *desk = drive(NULL);
    drive_keys(desk, "\n");
    const Runs *runs = &desk->session.runs;
    ck_assert(desk->mode == &watch_mode && desk->playback.playing);
    ck_assert_str_eq(runs->instance->name, "why-case-2");
    ck_assert_uint_eq(runs->step, 0);
    for (; desk->playback.playing; desk->now += 1)
        front_tick(desk);
    ck_assert(runs->step == runs->instance->count && runs->count == 1);
    ck_assert_str_eq(runs->lanes[0].player.name, "baf");
    come_back(desk);
    drive_expect(desk, "▸ Watch BAF pack");
    front_close(desk);
}
END_TEST

START_TEST(keys_and_clicks_go_down_and_up)
{
    static const Key ways[][2] = {{K_ENTER, K_ESCAPE}, {K_RIGHT, K_LEFT}};
    Desk *desk = drive(NULL);
    drive_keys(desk, "jjj");
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        drive_key(desk, ways[i][0]);
        drive_expect(desk, "▸ Pack by hand");
        drive_expect_no(desk, "The lecture");
        drive_key(desk, ways[i][1]);
        drive_expect(desk, "▸ Games");
    }
    click_on(desk, "Examples");
    drive_expect(desk, "▸ why-case-2");
    click_on(desk, "← menu");
    drive_expect(desk, "▸ Examples");
    front_close(desk);
}
END_TEST

START_TEST(every_lesson_and_example_can_be_opened_and_the_cursor_returns_to_it)
{
    size_t lessons = 0;
    size_t examples = 0;
    Desk *desk = drive(NULL);
    for (const Bundled *bundled = bundled_files; bundled->name; bundled++) {
        open_submenu(desk, bundled->is_lesson ? "The course" : "Examples");
        size_t row = bundled->is_lesson ? lessons++ : examples++;
        if (bundled->is_lesson && row >= COURSE_LESSONS) {
            click_on(desk, "Further reading");
            row -= COURSE_LESSONS;
        }
        for (; row > 0; row--)
            drive_key(desk, K_DOWN);
        for (int visit = 0; visit < 2; visit++) {
            drive_key(desk, K_ENTER);
            ck_assert(desk->mode != &start_mode);
            ck_assert_str_eq(lesson_page(&desk->session).instance->path, bundled->name);
            come_back(desk);
        }
    }
    front_close(desk);
}
END_TEST

START_TEST(the_cursor_returns_to_the_game_that_was_left)
{
    static const char *const games[] = {"▸ Pack by hand", "▸ The adversary", "▸ With sizes",
                                        "▸ Attack"};
    Desk *desk = drive(NULL);
    click_on(desk, "Games");
    for (size_t i = 0; i < COUNT_OF(games); i++) {
        click_on(desk, games[i] + strlen("▸"));
        ck_assert(desk->mode != &start_mode);
        come_back(desk);
        drive_expect(desk, games[i]);
    }
    front_close(desk);
}
END_TEST

/* The words of the blurb must all be on the screen, or it must have no place there. */
static void check_blurb(Desk *desk)
{
    CatalogLayout layout = drive_layout(desk).catalog;
    Scene scene = front_compose(desk);
    const Catalog *catalog = scene.catalog;
    const char *blurb = text_string(&catalog->entries[catalog->cursor].blurb);
    ck_assert(rect_contains(layout.list, layout.list.x, layout.rows[catalog->cursor].y));
    if (layout.has_blurbs_in_rows) {
        drive_expect(desk, blurb);
    } else {
        ck_assert_int_ge(layout.blurb.width, LEAST_WIDTH - 2);
        ck_assert_int_ge(layout.blurb.height,
                         canvas_rows_of(&desk->canvas, blurb, layout.blurb.width));
    }
    scene_free(&scene);
}

static const Rect screens[] = {{0, 0, 40, 16}, {0, 0, 41, 40}, {0, 0, 60, 20}, {0, 0, 79, 24},
                               {0, 0, 80, 16}, {0, 0, 80, 24}, {0, 0, 140, 40}};

START_TEST(every_blurb_is_whole_at_every_size)
{
    Desk *desk = drive(NULL);
    drive_resize(desk, screens[_i].width, screens[_i].height);
    for (size_t i = 0; i < COUNT_OF(main_entries); i++) {
        check_blurb(desk);
        drive_key(desk, K_DOWN);
    }
    for (int i = 0; i < CATALOG_LIMIT; i++) {
        drive_key(desk, K_PAGE_DOWN);
        check_blurb(desk);
    }
    front_close(desk);
}
END_TEST

START_TEST(finished_lessons_are_ticked_and_passed_over)
{
    finished_add("lesson-1");
    finished_add("lesson-3");
    Desk *desk = drive(NULL);
    click_on(desk, "The course");
    drive_expect(desk, " 1 ✓");
    drive_expect(desk, " 3 ✓");
    drive_expect(desk, "✓ 2 of ");
    drive_expect(desk, "▸  2 ");
    drive_expect_no(desk, " more");
    drive_keys(desk, "\n");
    ck_assert_str_eq(desk->session.instance->path, "lesson-2");
    front_close(desk);
}
END_TEST

START_TEST(the_example_under_the_cursor_plays)
{
    Desk *desk = drive(NULL);
    click_on(desk, "Examples");
    drive_expect(desk, "↓ 10 more");
    drive_key(desk, K_END);
    drive_expect(desk, "↑ 10 more");
    drive_keys(desk, " ");
    ck_assert_str_eq(desk->session.instance->path, "classical");
    ck_assert_uint_gt(desk->session.runs.step, 0);
    front_close(desk);
}
END_TEST

START_TEST(a_clicker_that_sends_esc_before_f5_keeps_its_choice)
{
    Desk *desk = drive(NULL);
    drive_key(desk, K_PAGE_DOWN);
    drive_expect(desk, "▸ The lecture");
    drive_key(desk, K_PAGE_DOWN);
    drive_key(desk, K_PAGE_DOWN);
    drive_key(desk, K_ESCAPE);
    drive_key(desk, K_F5);
    ck_assert_str_eq(desk->session.instance->path, "lesson-2");
    front_close(desk);
}
END_TEST

START_TEST(a_notice_shows_until_the_next_key)
{
    Desk *desk = drive_input("radio", "ff", 0);
    desk_notice(desk, ROLE_GOOD, "Saved as mine.cbp");
    come_back(desk);
    drive_expect(desk, "Saved as mine.cbp");
    drive_keys(desk, "j");
    drive_expect_no(desk, "Saved as");
    front_close(desk);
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
        Desk *desk = drive(NULL);
        drive_paste(desk, cases[i][0]);
        drive_keys(desk, "\n");
        assert_items(desk, cases[i][1]);
        come_back(desk);
        drive_expect(desk, "▸ Type your own");
        front_close(desk);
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
    Desk *desk = drive(NULL);
    drive_keys(desk, "o~\td\t\t");
    ck_assert_str_eq(text_string(&desk->dialog.box.input), "~/data/song-");
    drive_expect(desk, "song-è.csv");
    drive_expect_no(desk, "hidden");
    drive_keys(desk, "x\t");
    drive_expect(desk, "no file or folder starts like that");
    drive_keys(desk, "\177é\t\n");
    assert_items(desk, "red 1/2");
    come_back(desk);
    drive_expect(desk, "▸ Open a file");
    front_close(desk);
}
END_TEST

START_TEST(columns_and_the_capacity_are_asked_for)
{
    Desk *desk = open_file_with("band,plays,secs\nAbba,3,200\nBlur,5,100\n");
    drive_expect(desk, "Which column holds the colors?");
    drive_expect(desk, "the items have no colors");
    click_on(desk, "Abba");
    drive_expect(desk, "Which column holds the sizes?");
    click_on(desk, "secs");
    drive_expect(desk, "size 200, and no capacity");
    drive_keys(desk, "x\n");
    drive_expect(desk, "'x'");
    drive_keys(desk, "\177150\n");
    drive_expect(desk, "150.");
    drive_keys(desk, "400\n");
    assert_items(desk, "Abba 1/2,Blur 1/4");
    front_close(desk);
}
END_TEST

START_TEST(a_wrong_column_leaves_the_menu_open)
{
    Desk *desk = open_file_with("title,genre,secs\nOne,pop,200\nTwo,ska,100\n");
    click_on(desk, "title");
    drive_expect(desk, "items.csv:2:");
    click_on(desk, "every item has size 0");
    assert_items(desk, "pop 0,ska 0");
    front_close(desk);
}
END_TEST

START_TEST(columns_of_one_name_are_told_apart)
{
    Desk *desk = open_file_with("color,size,size\nred,0.5,0.25\nblue,0.5,0.75\n");
    click_on(desk, "size (column 3)");
    assert_items(desk, "red 1/4,blue 3/4");
    front_close(desk);
}
END_TEST

START_TEST(the_decimal_mark_is_asked_for)
{
    Desk *desk = open_file_with("color;size\nred;1,500\nblue;3\n");
    drive_expect(desk, "Which is the decimal mark?");
    drive_keys(desk, "j\n6\n");
    assert_items(desk, "red 1/4,blue 1/2");
    front_close(desk);
}
END_TEST

START_TEST(one_of_many_instances_is_chosen)
{
    enter_empty_home();
    write_text_file("two.txt", "2\nfirst\n10 1 1\n5\nsecond\n10 2 1\n2\n4\n");
    Desk *desk = drive(NULL);
    drive_keys(desk, "otwo.txt\n");
    click_on(desk, "2 items");
    ck_assert_str_eq(desk->session.instance->name, "second");
    front_close(desk);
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
    Desk *desk = drive(NULL);
    drive_keys(desk, "o");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        drive_keys(desk, cases[i][0]);
        drive_expect(desk, cases[i][1]);
        drive_key(desk, K_CLEAR_LINE);
    }
    front_close(desk);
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
