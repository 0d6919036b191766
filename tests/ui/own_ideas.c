/* A rule that is edited while it is on show, an invariant that is typed, and Find. */

#include "chromabin/base/memory.h"
#include "chromabin/io/read/input.h"
#include "chromabin/session/save.h"
#include "session/fixture.h"
#include "support.h"
#include "ui/driver.h"
#include "ui/modes/dispatch.h"

#include <stdlib.h>

static void save(Desk *desk, const char *path, const char *text)
{
    write_text_file(path, text);
    front_tick(desk);
}

START_TEST(a_saved_rule_runs_again_at_the_same_step)
{
    enter_empty_home();
    write_text_file("mine.lua", "return nil");
    Desk *desk = drive_input("why-case-2", "rule:mine.lua", 9);
    drive_expect(desk, "▸ 1 return nil");
    drive_expect(desk, "bins 9");
    save(desk, "mine.lua", "\nreturn othrs[1]");
    drive_expect(desk, "mine.lua:2: unknown name 'othrs'");
    drive_keys(desk, "hl");
    drive_expect(desk, "mine.lua:2: unknown name 'othrs'");
    drive_expect(desk, "▸ 1 return nil");
    save(desk, "mine.lua", "print('on', others[1]) return others[1]");
    drive_expect_no(desk, "unknown name");
    drive_expect(desk, "item 9/22");
    drive_expect_no(desk, "bins 9");
    Instance *snapshot = save_snapshot(&desk->session);
    char *file = cbp_of(snapshot);
    ck_assert(strstr(file, "algorithm: program-1") && !strstr(file, "lua"));
    free(file);
    instance_free(snapshot);
    front_close(desk);
}
END_TEST

START_TEST(a_saved_lesson_is_read_again_unless_there_is_work_to_lose)
{
    enter_empty_home();
    write_text_file("class.cbp", "format: 2\nb\npage: Old words.\nw\nask: Where?\nr\n");
    InstanceList list = {0};
    Launch launch;
    Error error;
    assert_ok(read_regular_file("class.cbp", &(ReadOptions){0}, &list, &error) &&
                  launch_of_instance(&launch, list.instances[0], &error),
              error);
    list.instances[0] = NULL;
    instance_list_free(&list);
    launch.step = 1;
    Desk *desk = drive(&launch);
    save(desk, "class.cbp", "format: 2\nb\npage: Newer words.\nw\nask: Where?\nr\n");
    drive_expect(desk, "Newer words.");
    save(desk, "class.cbp", "format: 2\nb\npaeg: Newest words.\nw\nask: Where?\nr\n");
    drive_expect(desk, "class.cbp:3");
    drive_expect(desk, "Newer words.");
    drive_keys(desk, "nb");
    drive_key(desk, K_ENTER);
    save(desk, "class.cbp", "format: 2\nb\npage: Lost.\n");
    drive_expect(desk, "are not saved");
    ck_assert_uint_eq(desk->session.instance->count, 4);
    front_close(desk);
}
END_TEST

static void enter(Desk *desk, const char *keys, Key key)
{
    drive_keys(desk, keys);
    drive_key(desk, key);
}

START_TEST(a_typed_invariant_is_judged_and_found)
{
    Desk *desk = drive_input("2 x black, white, red, 2 x black, white", "baf", 0);
    enter(desk, "In[c] <= e", K_ENTER);
    drive_expect(desk, "unknown name 'e'");
    drive_key(desk, K_BACKSPACE);
    enter(desk, "d", K_ENTER);
    drive_keys(desk, "v");
    drive_expect(desk, "n[c] <= d fails for c = black, with n[c] = 3, d = 2.");
    drive_expect(desk, "! Your invariant fails: n[c] <= d");
    drive_expect_no(desk, "✗");
    ck_assert_uint_eq(desk->session.runs.step, 6);
    drive_keys(desk, "l");
    drive_expect(desk, "✓ Your invariant holds: n[c] <= d");
    enter(desk, "I", K_CLEAR_LINE);
    drive_key(desk, K_ENTER);
    drive_expect_no(desk, "Your invariant");
    front_close(desk);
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
    Desk *desk = drive_input("why-case-2", "baf", finds[_i].from);
    enter(desk, finds[_i].keys, finds[_i].key);
    drive_expect(desk, finds[_i].words);
    ck_assert_uint_eq(desk->session.runs.step, finds[_i].to);
    front_close(desk);
}
END_TEST

static bool give_up(void *context, const char *task, size_t done, size_t total)
{
    (void)context, (void)task, (void)total;
    return done < 5;
}

START_TEST(judging_can_be_called_off)
{
    Desk *desk = drive_input("why-case-2", "baf", 3);
    desk->session.runs.progress = &(Progress){give_up, NULL};
    enter(desk, "In[b] + n[w] <= bins", K_ENTER);
    drive_expect(desk, "stopped at step 6");
    ck_assert(!desk->session.runs.invariant);
    front_close(desk);
}
END_TEST

START_TEST(one_key_hunts_the_rule_and_undo_brings_the_items_back)
{
    enter_empty_home();
    write_text_file("mine.lua", "return others[1]");
    Desk *desk = drive_input("why-case-2", "rule:mine.lua", 9);
    drive_keys(desk, "!");
    drive_expect(desk, "These 21 items break the bound");
    save(desk, "mine.lua", "return fits[1]");
    drive_keys(desk, "!");
    drive_expect(desk, "6 ≤ 2·LB₁ = 6  ");
    drive_expect(desk, "  1 ≤ LB₂ = 3");
    drive_expect(desk, "7 bins for 12 items");
    drive_keys(desk, "uu");
    drive_expect(desk, "item 9/22");
    desk->session.runs.progress = &(Progress){give_up, NULL};
    drive_keys(desk, "!");
    drive_expect(desk, "called off");
    drive_expect(desk, "item 9/22");
    front_close(desk);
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
