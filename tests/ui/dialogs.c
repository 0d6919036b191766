/* Prompts, lists and pasted text. */
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

static void assert_input(const App *app, const char *expected)
{
    ck_assert_str_eq(text_string(&app->dialog.box.input), expected);
}

static void assert_cursor_at(App *app, const char *text)
{
    Rect place = drive_expect(app, text);
    ck_assert(app->canvas.cursor.is_set);
    ck_assert_int_eq(app->canvas.cursor.x, place.x);
    ck_assert_int_eq(app->canvas.cursor.y, place.y);
}

START_TEST(a_prompt_edits_at_its_caret)
{
    App *app = drive_input("radio", "ff", 0);
    app->canvas.glyphs = GLYPHS_ASCII;
    drive_keys(app, "wdir/übr.cbp");
    for (int i = 0; i < 5; i++)
        drive_key(app, K_LEFT);
    drive_keys(app, "e");
    assert_input(app, "dir/über.cbp");
    assert_cursor_at(app, "r.cbp");
    drive_key(app, K_ERASE_WORD);
    assert_input(app, "dir/r.cbp");
    drive_key(app, K_HOME);
    drive_keys(app, "é");
    drive_key(app, K_DELETE);
    drive_key(app, K_BACKSPACE);
    drive_key(app, K_RIGHT);
    drive_key(app, K_CLEAR_LINE);
    drive_key(app, K_END);
    drive_paste(app, "q\n");
    assert_input(app, "r/r.cbpq");
    app_close(app);
}
END_TEST

START_TEST(a_pasted_list_goes_in_whole_and_runs_no_key)
{
    App *app = drive_input("radio", "ff", 0);
    Text list = {0};
    for (int i = 0; i < 3000; i++)
        text_add(&list, "quiz 1:00\n");
    drive_paste(app, text_string(&list));
    drive_expect(app, "quiz 1:00; quiz 1:00");
    drive_key(app, K_ENTER);
    drive_expect(app, "item 3000/3020");
    drive_keys(app, "y");
    drive_paste(app, "qq1");
    ck_assert(!app->quitting && app->session.runs.step == 3000);
    text_free(&list);
    app_close(app);
}
END_TEST

START_TEST(every_list_has_home_end_and_pages_and_holds_the_cursor)
{
    App *app = drive(NULL);
    drive_key(app, K_END);
    ck_assert_uint_eq((size_t)drive_expect(app, "▸").y, (size_t)app->canvas.cursor.y);
    drive_expect(app, "▸ Your items");
    drive_key(app, K_HOME);
    drive_key(app, K_PAGE_DOWN);
    assert_cursor_at(app, "▸ The lecture");
    app_close(app);

    app = drive_input("radio", "ff", 20);
    drive_keys(app, "a");
    drive_key(app, K_PAGE_DOWN);
    assert_cursor_at(app, "▸   rule");
    drive_key(app, K_HOME);
    assert_cursor_at(app, "▸   pseudo-baf");
    drive_resize(app, 80, 18);
    drive_keys(app, "x?");
    drive_key(app, K_END);
    drive_expect(app, "Mouse:");
    drive_keys(app, "k");
    drive_expect(app, "↓ more");
    drive_key(app, K_HOME);
    drive_keys(app, "k");
    drive_expect(app, "one item on");
    app_close(app);
}
END_TEST

START_TEST(a_selection_does_not_outlive_its_packing)
{
    App *app = drive_input("radio", "nf", 20);
    drive_keys(app, "j");
    drive_expect(app, "From the top");
    ck_assert_int_eq(cell_at(app, app->canvas.cursor.x, app->canvas.cursor.y)->style.paper,
                     role_style(&app->canvas, ROLE_CURSOR).paper);
    Error error;
    assert_ok(session_set_lineup(&app->session, &(Lineup){{the_optimum}, 1}, &error), error);
    dispatch_tick(app);
    drive_expect_no(app, "From the top");
    app_close(app);
}
END_TEST

Suite *dialogs_suite(void)
{
    Suite *suite = suite_create("dialogs");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, a_prompt_edits_at_its_caret);
    tcase_add_test(tests, a_pasted_list_goes_in_whole_and_runs_no_key);
    tcase_add_test(tests, every_list_has_home_end_and_pages_and_holds_the_cursor);
    tcase_add_test(tests, a_selection_does_not_outlive_its_packing);
    return suite;
}
