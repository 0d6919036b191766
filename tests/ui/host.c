/* The screen inside a host, as on the web page. */

#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <unistd.h>

static void pick_file(void)
{
    write_text_file("picked", "");
}

static void download(const char *path)
{
    ck_assert_int_eq(rename(path, "downloaded"), 0);
}

static Desk *hosted(Desk *desk)
{
    static const Host host = {.pick_file = pick_file, .download = download};
    enter_empty_home();
    desk->host = &host;
    return desk;
}

static void give(Desk *desk, EventKind kind, const char *path, const char *text)
{
    unlink(path);
    write_text_file(path, text);
    front_handle(desk, (Event){.kind = kind, .text = path});
    front_tick(desk);
}

START_TEST(a_host_picks_and_downloads_files_and_cannot_be_quit)
{
    Desk *desk = hosted(drive(NULL));
    drive_keys(desk, "qo");
    ck_assert(!desk->quitting && !desk->dialog.mode && access("picked", F_OK) == 0);
    drive_expect_no(desk, "quit");
    give(desk, EVENT_FILE, "mine.cbp", "title: Dropped\nb\nw\n");
    drive_expect(desk, "item 0/2");
    write_text_file("mine-mine.cbp", "");
    drive_keys(desk, "w\n");
    drive_expect(desk, "Downloaded as mine-mine.cbp");
    ck_assert_int_eq(access("downloaded", F_OK), 0);
    give(desk, EVENT_FILE, "bad.cbp", "b 1/0\n");
    drive_expect(desk, "bad.cbp:1");
    drive_expect(desk, "item 0/2");
    front_handle(desk, (Event){.kind = EVENT_FILE, .text = "lesson-4"});
    drive_expect(desk, "Why nobody beats 1.5");
    front_close(desk);
}
END_TEST

START_TEST(a_given_file_waits_for_unsaved_work)
{
    Desk *desk = hosted(drive_input("warm-up", NULL, 0));
    drive_keys(desk, "nb\n");
    give(desk, EVENT_FILE, "mine.cbp", "b\nw\n");
    drive_expect(desk, "Unsaved work");
    drive_keys(desk, "y");
    drive_expect(desk, "item 0/2");
    front_close(desk);
}
END_TEST

START_TEST(a_given_rule_is_written_broken_and_mended)
{
    Desk *desk = hosted(drive_input("why-case-2", NULL, 9));
    give(desk, EVENT_RULE, "mine.lua", "return (");
    drive_expect(desk, "mine.lua:1");
    give(desk, EVENT_RULE, "mine.lua", "return nil");
    drive_expect(desk, "item 9/22");
    drive_expect(desk, "bins 9");
    give(desk, EVENT_RULE, "mine.lua", "\nreturn othrs[1]");
    drive_expect(desk, "mine.lua:2: unknown name 'othrs'");
    drive_keys(desk, "q");
    drive_expect(desk, "Online colored bin packing");
    drive_expect(desk, "▸ why-case-2");
    give(desk, EVENT_RULE, "mine.lua", "return others[1]");
    drive_expect(desk, "Ran mine.lua again");
    drive_expect_no(desk, "bins 9");
    front_close(desk);
}
END_TEST

START_TEST(a_mended_rule_with_sizes_is_told_its_bins)
{
    Desk *desk = hosted(drive(NULL));
    give(desk, EVENT_RULE, "mine.lua", "return nil");
    drive_expect(desk, "item 12/12");
    give(desk, EVENT_RULE, "mine.lua", "return fits[#fits]");
    drive_expect(desk, "were 12, and are 4");
    drive_expect_no(desk, "lists start at 1");
    give(desk, EVENT_RULE, "mine.lua", "return fits[0]");
    drive_expect(desk, "lists start at 1");
    front_close(desk);
}
END_TEST

START_TEST(answers_are_unsaved_until_downloaded_even_in_a_lesson_that_was_left)
{
    Desk *desk = hosted(drive_input("lesson-1", NULL, 0));
    ck_assert(!desk_has_unsaved(desk));
    while (desk->mode != &question_mode)
        drive_key(desk, K_PAGE_DOWN);
    drive_keys(desk, "2\n");
    ck_assert(desk_has_unsaved(desk));
    drive_keys(desk, "w\n");
    ck_assert(!desk_has_unsaved(desk));
    while (desk->mode != &question_mode)
        drive_key(desk, K_PAGE_DOWN);
    drive_keys(desk, "1\n");
    while (strcmp(desk->session.instance->name, "lesson-1") == 0)
        drive_key(desk, K_PAGE_DOWN);
    drive_expect(desk, "lesson-2");
    give(desk, EVENT_RULE, "mine.lua", "return nil");
    drive_expect(desk, "a lesson that you have left");
    drive_keys(desk, "nw\n");
    ck_assert(desk_has_unsaved(desk));
    drive_key(desk, K_LEFT);
    drive_keys(desk, "w\n");
    drive_expect(desk, "lesson-1-mine.cbp");
    ck_assert(!desk_has_unsaved(desk));
    front_close(desk);
}
END_TEST

Suite *host_suite(void)
{
    Suite *suite = suite_create("host");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, a_host_picks_and_downloads_files_and_cannot_be_quit);
    tcase_add_test(tests, a_given_file_waits_for_unsaved_work);
    tcase_add_test(tests, a_given_rule_is_written_broken_and_mended);
    tcase_add_test(tests, a_mended_rule_with_sizes_is_told_its_bins);
    tcase_add_test(tests, answers_are_unsaved_until_downloaded_even_in_a_lesson_that_was_left);
    return suite;
}
