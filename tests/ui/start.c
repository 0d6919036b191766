/* The start screen, and the user's own items. */
#include "chromabin/base/memory.h"
#include "chromabin/session/finished.h"
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/front.h"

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

START_TEST(everything_is_in_sight_and_in_order)
{
    static const char *const order[] = {"The lecture", "The course", "Your items", "Games",
                                        "attack"};
    Desk *desk = drive(NULL);
    desk->canvas.glyphs = _i ? GLYPHS_ASCII : GLYPHS_FULL;
    for (size_t i = 1; i < COUNT_OF(order); i++)
        ck_assert_int_lt(drive_expect(desk, order[i - 1]).y, drive_expect(desk, order[i]).y);
    for (const Bundled *lesson = bundled_files; lesson->is_lesson; lesson++) {
        Instance *instance = instance_of_bundled(lesson->name);
        char start[31];
        snprintf(start, sizeof start, "%s", instance->title);
        if (!_i)
            drive_expect(desk, start);
        instance_free(instance);
    }
    front_close(desk);
}
END_TEST

START_TEST(eleven_long_titles_fit_a_small_screen)
{
    Catalog catalog = {.count = 28, .notice = &(Text){0}, .notice_role = &(Role){ROLE_PLAIN}};
    for (size_t row = 0; row < catalog.count; row++)
        catalog.entries[row].section = row < 11   ? SECTION_COURSE
                                       : row < 13 ? SECTION_OWN
                                       : row < 16 ? SECTION_GAMES
                                                  : SECTION_INSTANCES;
    CatalogLayout layout = catalog_layout(&catalog, (Rect){0, 0, 80, 23});
    for (size_t row = 0; row < 18; row++) {
        ck_assert(rect_contains(layout.list, layout.rows[row].x, layout.rows[row].y));
        ck_assert_int_ge(layout.rows[row].width, row < 11 ? (int)strlen(">11+ ") + 34 : 19);
    }
}
END_TEST

START_TEST(finished_lessons_are_ticked_and_passed_over)
{
    finished_add("lesson-1");
    finished_add("lesson-3");
    Desk *desk = drive(NULL);
    drive_expect(desk, " 1✓");
    drive_expect(desk, " 3✓");
    drive_expect(desk, "✓ 2 of ");
    drive_expect(desk, "▸ 2 ");
    drive_keys(desk, "\n");
    ck_assert_str_eq(desk->session.instance->path, "lesson-2");
    front_close(desk);
}
END_TEST

START_TEST(the_cursor_stays_where_the_user_left)
{
    static const char *const names[] = {"lesson-4", "pack it",   "adversary  ", "with sizes",
                                        "attack",   "warm-up  ", "radio"};
    char pointed[32];
    Desk *desk = drive(NULL);
    drive_resize(desk, 130, 50);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        snprintf(pointed, sizeof pointed, "   %s", names[i]);
        click_on(desk, pointed + 1);
        ck_assert(desk->mode != &start_mode);
        come_back(desk);
        snprintf(pointed, sizeof pointed, "▸ %s", names[i]);
        drive_expect(desk, pointed);
    }
    front_close(desk);
}
END_TEST

START_TEST(the_instance_under_the_cursor_plays)
{
    Desk *desk = drive(NULL);
    drive_resize(desk, 160, 48);
    drive_expect(desk, "begins this lesson");
    drive_expect(desk, "warm-up · pseudo-baf");
    drive_key(desk, K_END);
    drive_expect(desk, "classical · ff");
    drive_resize(desk, 80, 24);
    drive_key(desk, K_LEFT);
    drive_expect(desk, "▸ pseudo-tight");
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
        drive_expect(desk, "▸ type your own");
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
    drive_expect(desk, "▸ open a file");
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
    tcase_add_loop_test(tests, everything_is_in_sight_and_in_order, 0, 2);
    tcase_add_test(tests, eleven_long_titles_fit_a_small_screen);
    tcase_add_test(tests, finished_lessons_are_ticked_and_passed_over);
    tcase_add_test(tests, the_cursor_stays_where_the_user_left);
    tcase_add_test(tests, the_instance_under_the_cursor_plays);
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
