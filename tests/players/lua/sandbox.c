/* The sandbox by itself: its limits, its library, and what its errors say. */

#include "players/lua/sandbox.h"

#include "chromabin/base/memory.h"
#include "support.h"

static bool push_late(lua_State *lua, const char *name)
{
    if (strcmp(name, "others") != 0)
        return false;
    lua_newtable(lua);
    return true;
}

/* Gives "LINE: message", or "ran". The caller closes the sandbox. */
static Error outcome_in(Sandbox *sandbox, const char *source)
{
    static const char *const late[] = {"others", NULL};
    Error error = {"ran", false};
    bool compiles = sandbox_open(sandbox, source, library_push, &error);
    sandbox->push_name = push_late;
    sandbox->late_names = late;
    if (!compiles || !sandbox_call(sandbox, &error))
        error_prefix(&error, "%d: ", sandbox->line);
    return error;
}

static Error outcome_of(const char *source)
{
    Sandbox sandbox;
    Error error = outcome_in(&sandbox, source);
    sandbox_close(&sandbox);
    return error;
}

#define LONG_STRING(start) "local s = '" start "' for i = 1, 19 do s = s .. s end\n"
#define MANY_OF_IT "local t = {} for i = 1, 20000 do t[i] = s end\n"

static const struct {
    const char *source, *outcome;
} outcomes[] = {
    /* Too few steps for their limit, so that only the clock ends it. */
    {LONG_STRING("\\0") "for i = 1, 400000 do local _ = s <= s end", "2: past the limit of work"},
    {LONG_STRING("\\0") MANY_OF_IT "math.max(table.unpack(t))", "3: past the limit of work"},
    {LONG_STRING("\\0") MANY_OF_IT "math.min(table.unpack(t))", "3: past the limit of work"},
    {LONG_STRING("\\0") MANY_OF_IT "table.sort(t)", "3: past the limit of work"},
    {LONG_STRING("0") MANY_OF_IT "string.format('', table.unpack(t))", "3: past the limit of work"},
    {LONG_STRING("xx"), "past the limit of memory"},
    {"local t = {} for i = 1, 40000 do t[-i] = 1 end", "past the limit of memory"},
    {"local t = {} for i = 22, 0, -1 do t[1 << i] = 1 end table.remove(t, 1)", "limit of work"},
    {"local t = {} for i = 1, 200000 do t[i] = i end", "ran"},
    {"local t = {} for i = 1, 262144 do t[i] = i end " LONG_STRING(
         "x") "local u = {s .. 1, s .. 2, s .. 3} for i = 1, 300 do local _ = s .. i end",
     "past the limit of memory"},
    {LONG_STRING("x") "for i = 1, 200 do table.concat({s}) end", "2: past the limit of work"},
    {"local t = {} for i = 1, 5000 do t['k' .. i] = i end\npairs(t)", "2: past the limit of work"},
    {"assert(table.concat({1, 'a'}, '-') == '1-a')", "ran"},
    {"assert(math.max(1, 3, 2) == 3 and math.min('b', 'a') == 'a')", "ran"},
    {"table.insert({}, 5, 1)", "1: bad argument #2 to 'insert'"},

    {"local t, s = {}, '' for i = 9, 1, -1 do t['\\0' .. i] = i end t['\\0'] = 0\n"
     "for _, v in pairs(t) do s = s .. v end assert(s == '0123456789')",
     "ran"},
    {"local t, s = {p = 1, q = 2, r = 3, s = false, t = 5}, ''\n"
     "for k in pairs(t) do s = s .. k; t.q, t.r, t.t = nil end assert(s == 'ps')",
     "ran"},

    {"error('one\\ntwo\\rthree')", "1: one two three"},
    {"function pick() end", "1: the function 'pick' is never called"},
    {"spare = 1 -- spare is not used yet", "ran"},
    {"spare = 1 -- spares, unspare", "'spare' is set and never read"},
    {"return othrs", "did you mean 'others'?"},
    {"local flor return math.floo", "did you mean 'floor'?"},
    {"local cart, card, care return carx", "did you mean 'card'?"},
    {"-- the winner\nlocal t = {'winner'} t.winner = 1 return winer", "'winer'; nothing is kept"},
    {"return retur", "'retur'; nothing is kept"},

    {"return 1 != 2", "1: '!=' is not Lua here; write ~="},
    {"-- a != b\r\nlocal s = '&&' .. [[\n||]]\nreturn !s", "4: '!' is not Lua here; write not"},
    {"return 1 && 2", "write and"},
    {"return 1 || 2", "write or"},
    {"return x = 2", "write == to compare"},
    {"if (x = 2) then end", "write == to compare"},
    {"x += 1", "write x = x + 1"},
    {"local x = 2\nx--\nreturn nil", "2: '--' is not Lua here; write x = x - 1"},
    {"local x = d --\nreturn )", "2: unexpected symbol near ')'"},
    {"x++", "write x = x + 1"},
    {"if x then\nelif (y) then end", "2: 'elif' is not Lua here; write elseif"},
    {"if x then\nelse if y then\nend", "'else if' at line 2"},
    {"def pick():\n  return 1", "write local function"},
    {"if x > 1:\n  print(x)\nreturn", "1: ':' is not Lua here; write if ... then ... end"},
    {"for c in others: print(c)", "write for ... do ... end"},
    {"if x then\nelse:\nend", "2: ':' is not Lua here; write else"},
    {"while (x) {\n  return 1\n}", "1: '{' is not Lua here; write while ... do"},
    {"for (i = 0; i < 3; i++) {}", "write for i = 1, 10 do"},
    {"int x = 1", "write local"},
    {"local x = 1\n// pick\nreturn (", "2: '//' is not Lua here; write --"},
    {"return 1 // the first one", "write -- before a comment"},
    {"return 1 // first", "write -- before a comment"},
    {"return 1 # first", "'#' is not Lua here; write --"},
    {"# first\nreturn 1", "1: '#' is not Lua here; write --"},
    {"if s:len() > #t // 2 then f{} end\nend", "2: <eof> expected near 'end'"},
    {"return )\nx += 1", "1: unexpected symbol near ')'"},
    {"while x do continue end", "write an if around the rest"},
    {"while x print(x) end", "write do ... end"},
    {"return 1 if x else 2", "write test and x or y"},
    {"return 1 <= 2 & 2 > 0", "write and, or, not"},
    {"return None", "write nil"},
    {"return True", "write true"},
    {"return len(others)", "write #others"},
    {"return max(1, 2)", "write math.max"},
    {"for i in range(3) do end", "write for i = 1, 10 do"},
    {"for c in others do\nprint(c)\nend", "write for _, c in ipairs(others) do"},
    {"return 1 < 2 < 3", "write x < y and y < z"},
    {"return (1 < 2) & true", "write and, or, not"},
    {"print(“a”)", "curly quote (U+201C) is not Lua; write a straight one"},
    {"\n\u00A0return", "2: the no-break space (U+00A0) is not Lua; write a plain space"},
    {"return 1 ≤ 2", "≤ (U+2264) is not Lua; write <="},
    {"return 1 ≠ 2", "write ~="},
    {"return f（1)", "write ("},
    {"local café", "'é' (U+00E9) is not Lua; write e"},
    {"return 色", "'色' (U+8272) is not Lua; write only ASCII"},
    {"return \x93", "the byte 0x93 is not Lua"},
};

START_TEST(code_runs_or_is_told_what_is_wrong)
{
    Error outcome = outcome_of(outcomes[_i].source);
    if (strcmp(outcomes[_i].outcome, "ran") == 0)
        ck_assert_str_eq(outcome.message, "ran");
    assert_contains(outcome.message, outcomes[_i].outcome);
}
END_TEST

START_TEST(the_clock_is_watched_closely_only_over_large_values)
{
    Sandbox small, large;
    outcome_in(&small, "local t = {} for i = 1, 100 do t[i] = 'x' .. i end");
    outcome_in(&large, LONG_STRING("x") "print()");
    ck_assert_int_eq(lua_gethookcount(small.lua), 1000);
    ck_assert_int_le(lua_gethookcount(large.lua), 32);
    ck_assert(large.has_printed && !small.has_printed);
    sandbox_close(&small);
    sandbox_close(&large);
}
END_TEST

START_TEST(a_call_is_not_short_of_memory_because_earlier_ones_were)
{
    Sandbox sandbox;
    Error error = outcome_in(&sandbox, "if d then return {} end " LONG_STRING("xx"));
    lua_pushboolean(sandbox.lua, false);
    lua_setfield(sandbox.lua, NAMES, "d");
    for (int i = 0; i < 20; i++)
        ck_assert(!sandbox_call(&sandbox, &error) && strstr(error.message, "limit of memory"));
    lua_pushboolean(sandbox.lua, true);
    lua_setfield(sandbox.lua, NAMES, "d");
    assert_ok(sandbox_call(&sandbox, &error), error);
    sandbox_close(&sandbox);
}
END_TEST

Suite *sandbox_suite(void)
{
    Suite *suite = suite_create("sandbox");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, code_runs_or_is_told_what_is_wrong, 0, COUNT_OF(outcomes));
    tcase_add_test(tests, the_clock_is_watched_closely_only_over_large_values);
    tcase_add_test(tests, a_call_is_not_short_of_memory_because_earlier_ones_were);
    return suite;
}
