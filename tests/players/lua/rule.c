/* Rules in Lua: what they see, what they cannot do, and their errors. */

#include "chromabin/base/memory.h"
#include "chromabin/picture/run.h"
#include "chromabin/players/player.h"
#include "support.h"

static History *history_of_source(const char *source, const Instance *instance, Error *error)
{
    enter_empty_home();
    Player player = player_of_source(source);
    return player_record(&player, instance, NULL, error);
}

/* By the definition: the least slack, then the larger N, then the oldest bin. */
static ColorId least_slack(const HistoryCursor *before, ColorId item)
{
    ColorStats best = {.color = NO_COLOR};
    for (BinId pseudo = 0; pseudo < before->pseudo_count; pseudo++) {
        ColorStats top = cursor_stats(before, cursor_pseudo_top(before, pseudo));
        if (top.color != color_to_avoid(item) &&
            (best.color == NO_COLOR || slack_of(top) < slack_of(best) ||
             (slack_of(top) == slack_of(best) && top.n > best.n)))
            best = top;
    }
    return best.color;
}

START_TEST(a_rule_covers_the_oldest_bin_of_the_color_that_it_returns)
{
    Lineup lineup = {0};
    Error error;
    assert_ok(lineup_add(&lineup, "rule:least-slack", NULL, test_rules(), &error), error);
    for (uint64_t seed = 0; seed < 300; seed++) {
        Instance *instance = awkward_instance(seed, 80);
        History *history = player_record(lineup.players, instance, NULL, &error);
        assert_ok(history, error);
        HistoryCursor before = cursor_new(history);
        for (; before.step < history->count; cursor_seek(&before, before.step + 1)) {
            ColorId wanted = least_slack(&before, instance->colors[before.step]);
            BinId oldest = 0;
            while (oldest < before.pseudo_count && cursor_pseudo_top(&before, oldest) != wanted)
                oldest++;
            ck_assert_uint_eq(history->bins[history->records[before.step].bin].pseudo, oldest);
        }
        cursor_free(&before);
        history_free(history);
        instance_free(instance);
    }
}
END_TEST

static const struct {
    const char *source, *error;
} faults[] = {
    {"\nwhile true do end", "mine.lua:2: past the limit of work"},
    {"local t = {}\nfor i = 1, 1e9 do t[i] = {i, i, i, i, i, i, i, i, i} end",
     "mine.lua:2: past the limit of memory"},
    {"local s = 'x'\nwhile true do s = s .. s end", "mine.lua:2: past the limit of memory"},
    {"local t = {}\nfor i = 62, 0, -1 do t[1 << i] = 1 end\nwhile true do table.insert(t, 1, 0) "
     "end",
     "mine.lua:3: past the limit"},
    {"return other[1]", "mine.lua:1: unknown name 'other'; did you mean 'others'?"},
    {"local best\nbets = 1\nreturn best",
     "mine.lua:2: 'bets' is set and never read; did you mean 'best'?"},
    {"count = (count or 0) + 1", "nothing is kept between items"},
    {"if d == 2 then\nreturn item\nend", "mine.lua:2: it returns the item's own color"},
    {"if d == 2 then return 1 end",
     "(item 3, white, in the position d = 2; white has N = 0, CD = 0; black has N = 2, CD = 2)"},
    {"return n[others[1]]", "n[...] needs a color, and got nil"},
    {"for c in ipairs(others) do print(n[c]) end", "write for _, c in ipairs(others) do"},
    {"return item < item", "attempt to compare two color values"},
    {"n[item] = 1", "n cannot be changed"},
    {"math.memory = 1", "math cannot be changed"},
    {"io.open('x', 'w')", "'io' is not on offer"},
    {"return os.time()", "'os' is not on offer"},
    {"return others[math.random(2)]", "'random' is not on offer"},
    {"load('return')", "'load' is not on offer"},
    {"return ('x'):rep(9)", "'rep' is not on offer"},
    {"string.format('%p', others)", "takes no %p"},
    {"pairs({[{}] = 1})", "pairs needs keys"},
    {"error({})", "mine.lua:1: an error with no message"},
    {"\033Lua", "binary chunk"},
    {"if d then", "mine.lua:1: 'end' expected"},
};

START_TEST(a_fault_is_a_clear_error)
{
    Instance *instance = instance_of_letters("bbwr");
    Error error;
    ck_assert(!history_of_source(faults[_i].source, instance, &error));
    assert_contains(error.message, faults[_i].error);
    instance_free(instance);
}
END_TEST

/* Each asserts that it has learned nothing. */
static const char *const spies[] = {
    "for _ in pairs(_ENV) do error() end; seen = 1; assert(seen)",
    "assert(not others.mark); others.mark = 1",
    "assert(bins < 9); bins = 9; assert(d); _ENV = nil",
    "best = nil; assert(best == nil)",
    "assert(tostring({}) == 'table' and string.format('%s', print) == 'function')",
    "assert(not (tostring(item) == 'black') and #tostring(item) == 9)",
    "local s = '' for k in pairs({z = 1, 5, a = 1, [0] = 1}) do s = s .. k end assert(s == '01az')",
    "local t = {3, 1, 2} table.sort(t, function(a, b) return a > 2 end) assert(t[2] == 1)",
};

START_TEST(a_rule_keeps_nothing_and_sees_no_address)
{
    Instance *instance = instance_of_letters("bbwr");
    Error error;
    History *history = history_of_source(spies[_i], instance, &error);
    assert_ok(history, error);
    history_free(history);
    instance_free(instance);
}
END_TEST

START_TEST(a_move_lights_its_lines_and_has_what_was_printed_as_its_reason)
{
    enter_empty_home();
    Player player =
        player_of_source("\xEF\xBB\xBFif others[1] then\r\n\tprint(item, 'on ' .. others[1])\r\n"
                         "\tprint(d)\r\nelse\r\n\tprint('new')\r\nend\r\nreturn others[1]");
    Instance *instance = instance_of_letters("bbwr");
    Error error;
    Run run;
    assert_ok(run_open(&run, &player, instance, NULL, &error), error);
    run_seek(&run, 4);
    run_analyze(&run, (Presentation){0});
    ck_assert_str_eq(text_string(&run.reason), "red on white; 2");
    ck_assert_uint_eq(run.listing.count, 7);
    ck_assert_str_eq(run.listing.lines[2].text, "  print(d)");
    ck_assert(run.listing.lines[2].is_lit && !run.listing.lines[4].is_lit &&
              run.listing.lines[6].is_lit);
    run_free(&run);
    instance_free(instance);
}
END_TEST

Suite *rule_suite(void)
{
    Suite *suite = suite_create("rule");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, a_rule_covers_the_oldest_bin_of_the_color_that_it_returns);
    tcase_add_loop_test(tests, a_fault_is_a_clear_error, 0, COUNT_OF(faults));
    tcase_add_loop_test(tests, a_rule_keeps_nothing_and_sees_no_address, 0, COUNT_OF(spies));
    tcase_add_test(tests, a_move_lights_its_lines_and_has_what_was_printed_as_its_reason);
    return suite;
}
