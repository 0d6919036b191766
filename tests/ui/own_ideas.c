/* A rule that is edited while it is on show, an invariant that is typed, and Find. */

#include "chromabin/base/memory.h"
#include "chromabin/io/read/input.h"
#include "chromabin/session/save.h"
#include "session/fixture.h"
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

static void save(App *app, const char *path, const char *text)
{
    write_text_file(path, text);
    dispatch_tick(app);
}

START_TEST(a_saved_rule_runs_again_at_the_same_step)
{
    enter_empty_home();
    write_text_file("mine.lua", "return nil");
    App *app = drive_input("why-case-2", "rule:mine.lua", 9);
    drive_expect(app, "▸ 1 return nil");
    drive_expect(app, "bins 9");
    save(app, "mine.lua", "\nreturn othrs[1]");
    drive_expect(app, "mine.lua:2: unknown name 'othrs'");
    drive_keys(app, "hl");
    drive_expect(app, "mine.lua:2: unknown name 'othrs'");
    drive_expect(app, "▸ 1 return nil");
    save(app, "mine.lua", "print('on', others[1]) return others[1]");
    drive_expect_no(app, "unknown name");
    drive_expect(app, "item 9/22");
    drive_expect_no(app, "bins 9");
    Instance *snapshot = save_snapshot(&app->session);
    char *file = cbp_of(snapshot);
    ck_assert(strstr(file, "algorithm: program-1") && !strstr(file, "lua"));
    free(file);
    instance_free(snapshot);
    app_close(app);
}
END_TEST

START_TEST(a_saved_lesson_is_read_again_unless_there_is_work_to_lose)
{
    enter_empty_home();
    write_text_file("class.cbp", "format: 2\nb\npage: Old words.\nw\nask: Where?\nr\n");
    InstanceList list = {0};
    LaunchOptions launch;
    Error error;
    assert_ok(read_regular_file("class.cbp", &(ReadOptions){0}, &list, &error) &&
                  launch_of_instance(&launch, list.instances[0], &error),
              error);
    list.instances[0] = NULL;
    instance_list_free(&list);
    launch.step = 1;
    App *app = drive(&launch);
    save(app, "class.cbp", "format: 2\nb\npage: Newer words.\nw\nask: Where?\nr\n");
    drive_expect(app, "Newer words.");
    save(app, "class.cbp", "format: 2\nb\npaeg: Newest words.\nw\nask: Where?\nr\n");
    drive_expect(app, "class.cbp:3");
    drive_expect(app, "Newer words.");
    drive_keys(app, "nb");
    drive_key(app, K_ENTER);
    save(app, "class.cbp", "format: 2\nb\npage: Lost.\n");
    drive_expect(app, "are not saved");
    ck_assert_uint_eq(app->session.instance->count, 4);
    app_close(app);
}
END_TEST

static void enter(App *app, const char *keys, Key key)
{
    drive_keys(app, keys);
    drive_key(app, key);
}

START_TEST(a_typed_invariant_is_judged_and_found)
{
    App *app = drive_input("2 x black, white, red, 2 x black, white", "baf", 0);
    enter(app, "In[c] <= e", K_ENTER);
    drive_expect(app, "unknown name 'e'");
    drive_key(app, K_BACKSPACE);
    enter(app, "d", K_ENTER);
    drive_keys(app, "v");
    drive_expect(app, "n[c] <= d fails for c = black, with n[c] = 3, d = 2.");
    drive_expect(app, "! Your invariant fails: n[c] <= d");
    drive_expect_no(app, "✗");
    ck_assert_uint_eq(app->session.runs.step, 6);
    drive_keys(app, "l");
    drive_expect(app, "✓ Your invariant holds: n[c] <= d");
    enter(app, "I", K_CLEAR_LINE);
    drive_key(app, K_ENTER);
    drive_expect_no(app, "Your invariant");
    app_close(app);
}
END_TEST

static const struct {
    const char *keys;
    Key key;
    size_t from, to;
    const char *words;
} finds[] = {
    {"/", K_ENTER, 0, 18, "two colors were heavy"},
    {"/new bin", K_ENTER, 4, 13, "opens a bin"},
    {"/d rises", K_PAGE_UP, 20, 4, "raises d"},
    {"/worst ratio", K_ENTER, 20, 14, "1.500: 6 bins"},
    {"/n[b] == 3 and n[w] == 3", K_ENTER, 0, 17, "for b = black, w = white"},
    {"/d > 4", K_ENTER, 3, 3, "nowhere after item 3"},
};

START_TEST(find_goes_to_the_step)
{
    App *app = drive_input("why-case-2", "baf", finds[_i].from);
    enter(app, finds[_i].keys, finds[_i].key);
    drive_expect(app, finds[_i].words);
    ck_assert_uint_eq(app->session.runs.step, finds[_i].to);
    app_close(app);
}
END_TEST

static bool give_up(void *context, const char *task, size_t done, size_t total)
{
    (void)context, (void)task, (void)total;
    return done < 5;
}

START_TEST(judging_can_be_called_off)
{
    App *app = drive_input("why-case-2", "baf", 3);
    app->session.runs.progress = &(Progress){give_up, NULL};
    enter(app, "In[b] + n[w] <= bins", K_ENTER);
    drive_expect(app, "stopped at step 6");
    ck_assert(!app->session.runs.invariant);
    app_close(app);
}
END_TEST

START_TEST(one_key_hunts_the_rule_and_undo_brings_the_items_back)
{
    enter_empty_home();
    write_text_file("mine.lua", "return others[1]");
    App *app = drive_input("why-case-2", "rule:mine.lua", 9);
    drive_keys(app, "!");
    drive_expect(app, "These 21 items break the bound");
    save(app, "mine.lua", "return fits[1]");
    drive_keys(app, "!");
    drive_expect(app, "6 ≤ 2·LB₁ = 6  ");
    drive_expect(app, "  1 ≤ LB₂ = 3");
    drive_expect(app, "7 bins for 12 items");
    drive_keys(app, "uu");
    drive_expect(app, "item 9/22");
    app->session.runs.progress = &(Progress){give_up, NULL};
    drive_keys(app, "!");
    drive_expect(app, "called off");
    drive_expect(app, "item 9/22");
    app_close(app);
}
END_TEST

Suite *own_ideas_suite(void)
{
    Suite *suite = suite_create("own_ideas");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, a_saved_rule_runs_again_at_the_same_step);
    tcase_add_test(tests, a_saved_lesson_is_read_again_unless_there_is_work_to_lose);
    tcase_add_test(tests, a_typed_invariant_is_judged_and_found);
    tcase_add_loop_test(tests, find_goes_to_the_step, 0, COUNT_OF(finds));
    tcase_add_test(tests, judging_can_be_called_off);
    tcase_add_test(tests, one_key_hunts_the_rule_and_undo_brings_the_items_back);
    return suite;
}
