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

static App *hosted(App *app)
{
    static const HostPage host = {.pick_file = pick_file, .download = download};
    enter_empty_home();
    app->host = &host;
    return app;
}

static void give(App *app, EventKind kind, const char *path, const char *text)
{
    unlink(path);
    write_text_file(path, text);
    dispatch_event(app, (Event){.kind = kind, .text = path});
    dispatch_tick(app);
}

START_TEST(a_host_picks_and_downloads_files_and_cannot_be_quit)
{
    App *app = hosted(drive(NULL));
    drive_keys(app, "qo");
    ck_assert(!app->quitting && !app->dialog.mode && access("picked", F_OK) == 0);
    drive_expect_no(app, "quit");
    give(app, EVENT_FILE, "mine.cbp", "title: Dropped\nb\nw\n");
    drive_expect(app, "item 0/2");
    write_text_file("mine-mine.cbp", "");
    drive_keys(app, "w\n");
    drive_expect(app, "Downloaded as mine-mine.cbp");
    ck_assert_int_eq(access("downloaded", F_OK), 0);
    give(app, EVENT_FILE, "bad.cbp", "b 1/0\n");
    drive_expect(app, "bad.cbp:1");
    drive_expect(app, "item 0/2");
    dispatch_event(app, (Event){.kind = EVENT_FILE, .text = "lesson-4"});
    drive_expect(app, "Why nobody beats 1.5");
    app_close(app);
}
END_TEST

START_TEST(a_given_file_waits_for_unsaved_work)
{
    App *app = hosted(drive_input("warm-up", NULL, 0));
    drive_keys(app, "nb\n");
    give(app, EVENT_FILE, "mine.cbp", "b\nw\n");
    drive_expect(app, "Unsaved work");
    drive_keys(app, "y");
    drive_expect(app, "item 0/2");
    app_close(app);
}
END_TEST

START_TEST(a_given_rule_is_written_broken_and_mended)
{
    App *app = hosted(drive_input("why-case-2", NULL, 9));
    give(app, EVENT_RULE, "mine.lua", "return (");
    drive_expect(app, "mine.lua:1");
    give(app, EVENT_RULE, "mine.lua", "return nil");
    drive_expect(app, "item 9/22");
    drive_expect(app, "bins 9");
    give(app, EVENT_RULE, "mine.lua", "\nreturn othrs[1]");
    drive_expect(app, "mine.lua:2: unknown name 'othrs'");
    drive_keys(app, "q");
    drive_expect(app, "Online colored bin packing");
    drive_expect(app, "▸ why-case-2");
    give(app, EVENT_RULE, "mine.lua", "return others[1]");
    drive_expect(app, "Ran mine.lua again");
    drive_expect_no(app, "bins 9");
    app_close(app);
}
END_TEST

START_TEST(a_mended_rule_with_sizes_is_told_its_bins)
{
    App *app = hosted(drive(NULL));
    give(app, EVENT_RULE, "mine.lua", "return nil");
    drive_expect(app, "item 12/12");
    give(app, EVENT_RULE, "mine.lua", "return fits[#fits]");
    drive_expect(app, "were 12, and are 4");
    drive_expect_no(app, "lists start at 1");
    give(app, EVENT_RULE, "mine.lua", "return fits[0]");
    drive_expect(app, "lists start at 1");
    app_close(app);
}
END_TEST

START_TEST(answers_are_unsaved_until_downloaded_even_in_a_lesson_that_was_left)
{
    App *app = hosted(drive_input("lesson-1", NULL, 0));
    ck_assert(!app_has_unsaved(app));
    while (app->mode != &question_mode)
        drive_key(app, K_PAGE_DOWN);
    drive_keys(app, "2\n");
    ck_assert(app_has_unsaved(app));
    drive_keys(app, "w\n");
    ck_assert(!app_has_unsaved(app));
    while (app->mode != &question_mode)
        drive_key(app, K_PAGE_DOWN);
    drive_keys(app, "1\n");
    while (strcmp(app->session.instance->name, "lesson-1") == 0)
        drive_key(app, K_PAGE_DOWN);
    drive_expect(app, "lesson-2");
    give(app, EVENT_RULE, "mine.lua", "return nil");
    drive_expect(app, "a lesson that you have left");
    drive_keys(app, "nw\n");
    ck_assert(app_has_unsaved(app));
    drive_key(app, K_LEFT);
    drive_keys(app, "w\n");
    drive_expect(app, "lesson-1-mine.cbp");
    ck_assert(!app_has_unsaved(app));
    app_close(app);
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
