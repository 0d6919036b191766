/* Prompts, lists and pasted text. */
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

static void assert_input(const Desk *desk, const char *expected)
{
    ck_assert_str_eq(text_string(&desk->dialog.box.input), expected);
}

static void assert_cursor_at(Desk *desk, const char *text)
{
    Rect place = drive_expect(desk, text);
    ck_assert(desk->canvas.cursor.is_set);
    ck_assert_int_eq(desk->canvas.cursor.x, place.x);
    ck_assert_int_eq(desk->canvas.cursor.y, place.y);
}

START_TEST(a_prompt_edits_at_its_caret)
{
    Desk *desk = drive_input("radio", "ff", 0);
    desk->canvas.glyphs = GLYPHS_ASCII;
    drive_keys(desk, "wdir/übr.cbp");
    for (int i = 0; i < 5; i++)
        drive_key(desk, K_LEFT);
    drive_keys(desk, "e");
    assert_input(desk, "dir/über.cbp");
    assert_cursor_at(desk, "r.cbp");
    drive_key(desk, K_ERASE_WORD);
    assert_input(desk, "dir/r.cbp");
    drive_key(desk, K_HOME);
    drive_keys(desk, "é");
    drive_key(desk, K_DELETE);
    drive_key(desk, K_BACKSPACE);
    drive_key(desk, K_RIGHT);
    drive_key(desk, K_CLEAR_LINE);
    drive_key(desk, K_END);
    drive_paste(desk, "q\n");
    assert_input(desk, "r/r.cbpq");
    front_close(desk);
}
END_TEST

START_TEST(a_pasted_list_goes_in_whole_and_runs_no_key)
{
    Desk *desk = drive_input("radio", "ff", 0);
    Text list = {0};
    for (int i = 0; i < 3000; i++)
        text_add(&list, "quiz 1:00\n");
    drive_paste(desk, text_string(&list));
    drive_expect(desk, "quiz 1:00; quiz 1:00");
    drive_key(desk, K_ENTER);
    drive_expect(desk, "item 3000/3020");
    drive_keys(desk, "y");
    drive_paste(desk, "qq1");
    ck_assert(!desk->quitting && desk->session.runs.step == 3000);
    text_free(&list);
    front_close(desk);
}
END_TEST

START_TEST(every_list_has_home_end_and_pages_and_holds_the_cursor)
{
    Desk *desk = drive(NULL);
    drive_key(desk, K_END);
    ck_assert_uint_eq((size_t)drive_expect(desk, "▸").y, (size_t)desk->canvas.cursor.y);
    drive_expect(desk, "▸ Your items");
    drive_key(desk, K_HOME);
    drive_key(desk, K_PAGE_DOWN);
    assert_cursor_at(desk, "▸ The lecture");
    front_close(desk);

    desk = drive_input("radio", "ff", 20);
    drive_keys(desk, "a");
    drive_key(desk, K_PAGE_DOWN);
    assert_cursor_at(desk, "▸   rule");
    drive_key(desk, K_HOME);
    assert_cursor_at(desk, "▸   pseudo-baf");
    drive_resize(desk, 80, 18);
    drive_keys(desk, "x?");
    drive_key(desk, K_END);
    drive_expect(desk, "Mouse:");
    drive_keys(desk, "k");
    drive_expect(desk, "↓ more");
    drive_key(desk, K_HOME);
    drive_keys(desk, "k");
    drive_expect(desk, "one item on");
    front_close(desk);
}
END_TEST

START_TEST(a_selection_does_not_outlive_its_packing)
{
    Desk *desk = drive_input("radio", "nf", 20);
    drive_keys(desk, "j");
    drive_expect(desk, "From the top");
    ck_assert_int_eq(cell_at(desk, desk->canvas.cursor.x, desk->canvas.cursor.y)->style.paper,
                     role_style(&desk->canvas, ROLE_CURSOR).paper);
    Error error;
    assert_ok(session_set_lineup(&desk->session, &(Lineup){{the_optimum}, 1}, &error), error);
    front_tick(desk);
    drive_expect_no(desk, "From the top");
    front_close(desk);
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
