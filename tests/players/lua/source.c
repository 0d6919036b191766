/* Lua source: its encodings, its names, and warnings about it. */

#include "players/lua/source.h"

#include "chromabin/base/memory.h"
#include "support.h"

#define BYTES(literal) (literal), sizeof(literal) - 1

static const struct {
    const char *bytes;
    size_t length;
    const char *source; /* NULL if it is refused */
} files[] = {
    {BYTES(""), ""},
    {BYTES("x"), "x"},
    {BYTES("\xEF\xBB\xBF#!lua\nx"), "--lua\nx"},
    {BYTES("\xFF\xFE#\0!\0\r\0\n\0\xE9\0"), "--\r\né"},
    {BYTES("\xFE\xFF\0x\xD8\x3D\xDE\x00\xD8\x3D"), "x\U0001F600\uFFFD"},
    {BYTES("x\0y\0"), "xy"},
    {BYTES("\0x\0y"), "xy"},
    {BYTES("-- \xE9"), "-- \xE9"},
    {BYTES("xy\0z"), NULL},
    {BYTES("\xFF\xFEx\0y"), NULL},
    {BYTES("\xFF\xFE\0\0x\0\0\0"), NULL},
};

START_TEST(a_file_becomes_source_or_is_no_text)
{
    Text text = {0};
    Error error;
    text_add_bytes(&text, files[_i].bytes, files[_i].length);
    ck_assert_int_eq(source_decode(&text, &error), files[_i].source != NULL);
    if (files[_i].source)
        ck_assert_str_eq(text_string(&text), files[_i].source);
    else
        assert_contains(error.message, "no text");
    text_free(&text);
}
END_TEST

START_TEST(only_a_variable_is_a_name)
{
    static const char *const with[] = {"c", "n[c]", "'\\\\'..c", "--[[\n]]c", "--[x\rc", "[=[]=]c"};
    static const char *const without[] = {"",     "cd -- c",      "t.c t:c()", "'\\' c'", "0xc",
                                          "'c\\", "[=[ ]] c ]=]", "--[[\nc]]", "[[c"};
    for (size_t i = 0; i < COUNT_OF(with); i++)
        ck_assert_msg(source_names(with[i], "c"), "%s", with[i]);
    for (size_t i = 0; i < COUNT_OF(without); i++)
        ck_assert_msg(!source_names(without[i], "c"), "%s", without[i]);
}
END_TEST

static const struct {
    const char *source, *warning; /* NULL for none */
} warnings[] = {
    {"return c ~= 'black' or n[c] == 0", "nothing can equal \"black\": colors have no names here"},
    {"print('red') return 'red' == item", "\"red\""},
    {"return tostring(others[1]) == 'red'", "\"red\""},
    {"for _, x in ipairs(others) do print('' .. x) if x == 'red' then end end", "\"red\""},
    {"local function f(x) return x == 'red' or x == 'red' end return f(item)", "\"red\""},
    {"local t = {} t[item] = 1 return t['red']", "\"red\""},
    {"local rank = {red = 1} return rank[item]", "'rank' has names for keys"},
    {"local function pick() if d then return pick() end end", "'pick' is never called"},
    {"local pick = function() end -- pick", "'pick' is never called"},
    {"-- pick one\nfunction pick() end", "'pick' is never called"},
    {"return type(item) == 'number'", NULL},
    {"local mode = 'a' return mode == 'a'", NULL},
    {"local c = 'a' return c == 'a'", NULL},
    {"local function f(w) return w == 'a' end return f('a')", NULL},
    {"for k in pairs({a = 1}) do if k == 'a' then end end", NULL},
    {"local s = 'a' .. 'b' return s == 'ab'", NULL},
    {"local t = {a = 1} t[item] = 2 return t[item]", NULL},
    {"local t = {a = 1, [item] = 2} return t[item]", NULL},
    {"local t = {a = 1} return t['a'] -- item == 'red'", NULL},
    {"local function less() end table.sort(others, less)", NULL},
    {"local t = {f = function() end} function t.g() end", NULL},
};

START_TEST(code_that_cannot_do_what_it_means_gets_a_warning)
{
    Text warning = {0};
    source_warn(&warning, warnings[_i].source);
    if (warnings[_i].warning)
        assert_contains(text_string(&warning), warnings[_i].warning);
    else
        ck_assert_str_eq(text_string(&warning), "");
    text_free(&warning);
}
END_TEST

Suite *source_suite(void)
{
    Suite *suite = suite_create("source");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, a_file_becomes_source_or_is_no_text, 0, COUNT_OF(files));
    tcase_add_test(tests, only_a_variable_is_a_name);
    tcase_add_loop_test(tests, code_that_cannot_do_what_it_means_gets_a_warning, 0,
                        COUNT_OF(warnings));
    return suite;
}
