#include "chromabin/base/text.h"
#include "chromabin/core/instance.h"
#include "support.h"

#include <string.h>

static Instance *three_items(void)
{
    Instance *instance = instance_new("names");
    for (int i = 0; i < 3; i++)
        instance_append(instance, (Item){size_of(0), instance_color(instance, "red")});
    return instance;
}

START_TEST(names_stay_with_their_items)
{
    Instance *original = three_items();
    ck_assert_ptr_null(original->names.starts);
    instance_name_item(original, 1, "Help!?", 5);
    Instance *instance = instance_copy(original);
    instance_free(original);
    instance_move_tail(instance, 1, 0);
    ck_assert_ptr_null(instance_item_name(instance, 1));
    ck_assert_str_eq(instance_item_name(instance, 2), "Help!");
    instance_name_item(instance, 0, instance_item_name(instance, 2), 5);
    ck_assert_ptr_eq(instance_item_name(instance, 0), instance_item_name(instance, 2));
    instance_truncate(instance, 2);
    instance_append(instance, instance_item(instance, 0));
    ck_assert_str_eq(instance_item_name(instance, 0), "Help!");
    ck_assert_ptr_null(instance_item_name(instance, 2));
    instance_free(instance);
}
END_TEST

START_TEST(a_name_is_one_valid_line)
{
    Instance *instance = three_items();
    const char *name = "Déjà\r\nvu\xFF";
    instance_name_item(instance, 0, name, strlen(name));
    ck_assert_str_eq(instance_item_name(instance, 0), "Déjà vu\uFFFD");
    instance_name_item(instance, 0, "\x14 Two \x7F", 7);
    ck_assert_str_eq(instance_item_name(instance, 0), "Two");
    instance_name_item(instance, 1, " \x14", 2);
    ck_assert_ptr_null(instance_item_name(instance, 1));
    instance_name_item(instance, 0, "", 0);

    ck_assert_ptr_null(instance_item_name(instance, 0));
    instance_free(instance);
}
END_TEST

START_TEST(durations_are_exact_or_marked)
{
    static const struct {
        uint64_t size, second;
        const char *shown;
    } cases[] = {{225, 1, "3:45"},     {343719, 1000, "5:43.719"}, {5400000, 1000, "1:30:00"},
                 {451, 2, "3:45.5"},   {2, 3, "≈0:00.667"},        {599999, 10000, "≈1:00"},
                 {343719, 0, "343719"}};
    Instance *instance = three_items();
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Text text = {0};
        instance->units_per_second = size_of(cases[i].second);
        instance_write_duration(&text, instance, size_of(cases[i].size));
        ck_assert_str_eq(text_string(&text), cases[i].shown);
        text_free(&text);
    }
    instance_free(instance);
}
END_TEST

START_TEST(spellings_of_a_name_are_one_color)
{
    static const char *const pairs[][2] = {
        {"Beyoncé", "BEYONCE\u0301"}, {"Straße", "STRASSE"},  {"ΟΔΟΣ", "οδος"},
        {"한", "\u1112\u1161\u11AB"}, {"ǖ", "U\u0308\u0304"}, {"q\u0323\u0307", "Q\u0307\u0323"}};
    Instance *instance = instance_new("spellings");
    for (ColorId i = 0; i < sizeof pairs / sizeof *pairs; i++) {
        ck_assert_uint_eq(instance_color(instance, pairs[i][0]), i + 1);
        ck_assert_uint_eq(instance_color(instance, pairs[i][1]), i + 1);
        ck_assert_str_eq(instance_color_name(instance, i + 1), pairs[i][0]);
    }
    ck_assert_uint_eq(instance_color(instance, "Beyonce"), 7);
    instance_free(instance);
}
END_TEST

START_TEST(recorded_moves_keep_their_colors)
{
    Instance *instance = instance_of_text("format: 1\n\"Straße\"\nstrasse\nmove: ff 1\nSTRASSE\n");
    ck_assert_uint_eq(instance->palette.count, 2);
    instance_free(instance);
    instance = instance_of_text("format: 1\n\"Straße\"\nstrasse\n");
    ck_assert_uint_eq(instance->palette.count, 1);
    instance_free(instance);
}
END_TEST

START_TEST(names_are_spelled_in_ascii_and_cut_by_cells)
{
    Text text = {0};
    text_add_printable(&text, "Dvořák E\u0301ő ≮ 東 ", true);
    utf8_add_clipped(&text, "東京事変", 6);
    utf8_add_clipped(&text, "Help!", 5);
    ck_assert_str_eq(text_string(&text), "Dvorak Eo ? ? 東京…Help!");
    text_free(&text);
}
END_TEST

Suite *names_suite(void)
{
    Suite *suite = suite_create("names");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, names_stay_with_their_items);
    tcase_add_test(tests, a_name_is_one_valid_line);
    tcase_add_test(tests, durations_are_exact_or_marked);
    tcase_add_test(tests, spellings_of_a_name_are_one_color);
    tcase_add_test(tests, recorded_moves_keep_their_colors);
    tcase_add_test(tests, names_are_spelled_in_ascii_and_cut_by_cells);
    return suite;
}
