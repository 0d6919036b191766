/* The notation of a blackboard, in --letters, on the start screen and at the prompt for new items.
 */
#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/io/read/input.h"
#include "chromabin/io/read/typed.h"
#include "chromabin/session/session.h"
#include "session/fixture.h"
#include "support.h"

#include <stdlib.h>

typedef struct {
    const char *typed, *expected;
} Case;

static Instance *read_typed(const char *typed, Error *error)
{
    ReadAttempt attempt = read_attempt_of(INPUT_TYPED, typed);
    Instance *instance = read_attempt_run(&attempt, NULL, error);
    read_attempt_free(&attempt);
    return instance;
}

static void assert_letters(const Instance *instance, const char *typed, const char *expected)
{
    char *letters = items_as_letters(instance);
    ck_assert_msg(strcmp(letters, expected) == 0, "%s gives %s, not %s", typed, letters, expected);
    free(letters);
}

static void assert_items(const Instance *instance, const char *expected)
{
    char *items = items_as_text(instance);
    ck_assert_str_eq(items, expected);
    free(items);
}

static void write_power(Text *typed, Random *random, size_t power)
{
    static const char *const superscripts[] = {"⁰", "¹", "²", "³",  "⁴",  "⁵", "⁶",
                                               "⁷", "⁸", "⁹", "¹⁰", "¹¹", "¹²"};
    switch (random_below(random, 3)) {
    case 0: text_add(typed, "^%zu", power); break;
    case 1: text_add(typed, "^{%zu}", power); break;
    default: text_add(typed, "%s", superscripts[power]);
    }
}

/* Writes a random expression to `typed`, and all its letters one by one to `expanded`. */
static void write_random_terms(Text *typed, Text *expanded, Random *random, int depth)
{
    static const char *const separators[] = {"", " ", ", "};
    for (size_t terms = 1 + random_below(random, 3); terms > 0; terms--) {
        Text letters = {0};
        size_t times = 1;
        if (depth > 0 && random_below(random, 2) == 0) {
            if (random_below(random, 3) == 0) {
                times = random_below(random, 3);
                text_add(typed, " %zu %s ", times, random_below(random, 2) ? "x" : "×");
            }
            text_add(typed, "(");
            write_random_terms(typed, &letters, random, depth - 1);
            text_add(typed, ")");
        } else {
            text_add(&letters, "%c", "bwrg"[random_below(random, 4)]);
            text_add(typed, "%s", text_string(&letters));
        }
        if (random_below(random, 2) == 0) {
            size_t power = random_below(random, depth == 0 ? 13 : 4);
            write_power(typed, random, power);
            times *= power;
        }
        for (size_t i = 0; i < times; i++)
            text_add(expanded, "%s", text_string(&letters));
        text_add(typed, "%s", separators[random_below(random, COUNT_OF(separators))]);
        text_free(&letters);
    }
}

START_TEST(every_way_in_agrees_with_the_naive_expansion)
{
    Random random = {(uint64_t)_i + 1};
    for (int round = 0; round < 100; round++) {
        Text typed = {0};
        Text expanded = {0};
        text_add(&typed, "b ");
        text_add(&expanded, "b");
        write_random_terms(&typed, &expanded, &random, 3);
        Error error;

        Instance *instance = instance_of_letters(typed.chars);
        assert_letters(instance, typed.chars, expanded.chars);
        instance_free(instance);

        instance = read_typed(typed.chars, &error);
        ck_assert_msg(instance, "%s: %s", typed.chars, error.message);
        assert_letters(instance, typed.chars, expanded.chars);
        instance_free(instance);

        Session session = session_with(instance_of_letters("w"), "ff", 0);
        assert_ok(edit_insert(&session, typed.chars, &error), error);
        text_add(&expanded, "w");
        assert_letters(session.instance, typed.chars, expanded.chars);
        session_close(&session);
        text_free(&typed);
        text_free(&expanded);
    }
}
END_TEST

static const Case typed_cases[] = {
    {"b^2 (wr)^2", "black 0,black 0,white 0,red 0,white 0,red 0"},
    {"2 x (bw)", "black 0,white 0,black 0,white 0"},
    {"(b, 0.3), (w, 0.5)", "black 3/10,white 1/2"},
    {"(b,1/4)^2 r\n(rock, 25%)\n", "black 1/4,black 1/4,red 0,rock 1/4"},
    {"2 × (b, 0.3)", "black 3/10,black 3/10"},
    {"2 x (red, 0.3)", "red 3/10,red 3/10"},
    {"red^2 a^2", "red 0,red 0,a 0,a 0"},
    {"(b, 2 x w)", "black 0,white 0,white 0"},
    /* The rest are the text of a file, and not notation. */
    {"2 x (red)", "red 0,red 0"},
    {"2 x (rock, pop)", "rock 0,pop 0,rock 0,pop 0"},
    {"2 x pop", "pop 0,pop 0"},
    {"b 0.3, w 0.5", "b 3/10,w 1/2"},
    {"m^2 0.5", "m^2 1/2"},
    {"\"b^2\", \"(w)\"", "b^2 0,(w) 0"},
    {"color\tsize (part)\nred\t0.5\n", "red 1/2"},
};

START_TEST(typed_items_have_sizes_and_names)
{
    Error error;
    Instance *instance = read_typed(typed_cases[_i].typed, &error);
    assert_ok(instance, error);
    assert_items(instance, typed_cases[_i].expected);
    instance_free(instance);
}
END_TEST

START_TEST(new_items_take_the_letters_and_names_that_are_on_show)
{
    Session session = session_with(instance_of_text("jazz, blue"), "ff", 2);
    Error error;
    assert_ok(edit_insert(&session, "j^2 (b, 0.5) jazz^2 2 x (jw)", &error), error);
    assert_items(
        session.instance,
        "jazz 0,blue 0,jazz 0,jazz 0,blue 1/2,jazz 0,jazz 0,jazz 0,white 0,jazz 0,white 0");
    session_close(&session);
}
END_TEST

START_TEST(files_do_not_take_the_notation_and_letters_do_not_take_names)
{
    Instance *instance = instance_of_text("b^2\n2 x (bw)\n");
    assert_items(instance, "b^2 0,bw 0,bw 0");
    instance_free(instance);
    instance = instance_of_letters("Red");
    assert_items(instance, "red 0,e 0,d 0");
    instance_free(instance);
}
END_TEST

static const Case mistakes[] = {
    {"b^", "the ^ at character 2 needs a whole number"},
    {"b² w^-1", "the ^ at character 5 needs a whole number"},
    {"b^1.5", "needs a whole number"},
    {"b^{12", "needs a closing }"},
    {"b^2^3", "the power at character 4 must follow a letter or a group"},
    {"^2", "must follow a letter or a group"},
    {"b (wr", "the ( at character 3 is never closed"},
    {"b^2 wr)", "the ) at character 7 closes no group"},
    {"(b!)", "character 3 is not a letter"},
    {"(b 3 x)", "nothing to repeat"},
    {"b^99999999999999999999999", "over the limit"},
    {"b^18446744073709551617", "over the limit"},
    {"((b^9999)^9999)^9999", "over the limit"},
    {"b^15000000 w^15000000", "over the limit"},
    {"((((((((((((((((b))))))))))))))))", "nested more than 15 deep"},
};

START_TEST(a_mistake_is_named)
{
    InstanceList list = {0};
    Error error;
    ck_assert(!read_letters(mistakes[_i].typed, &list, &error));
    assert_contains(error.message, mistakes[_i].expected);
    ck_assert(!read_typed(mistakes[_i].typed, &error));
    assert_contains(error.message, mistakes[_i].expected);
}
END_TEST

START_TEST(the_deepest_nest_is_read)
{
    enum { DEPTH = 15 };
    Text typed = {0};
    for (int i = 0; i < DEPTH; i++)
        text_add(&typed, "2 x (");
    text_add(&typed, "2 x b^2");
    for (int i = 0; i < DEPTH; i++)
        text_add(&typed, i < 2 ? ")^2" : ")");
    Instance *instance = instance_of_letters(typed.chars);
    ck_assert_uint_eq(instance->count, (size_t)1 << (DEPTH + 4));
    instance_free(instance);
    text_free(&typed);
}
END_TEST

Suite *notation_suite(void)
{
    Suite *suite = suite_create("notation");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, every_way_in_agrees_with_the_naive_expansion, 0, 4);
    tcase_add_loop_test(tests, typed_items_have_sizes_and_names, 0, COUNT_OF(typed_cases));
    tcase_add_test(tests, new_items_take_the_letters_and_names_that_are_on_show);
    tcase_add_test(tests, files_do_not_take_the_notation_and_letters_do_not_take_names);
    tcase_add_loop_test(tests, a_mistake_is_named, 0, COUNT_OF(mistakes));
    tcase_add_test(tests, the_deepest_nest_is_read);
    return suite;
}
