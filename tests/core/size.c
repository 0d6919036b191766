#include "chromabin/base/memory.h"
#include "chromabin/base/random.h"
#include "chromabin/core/validate.h"
#include "support.h"

#include <stdlib.h>

START_TEST(tenths_fill_a_bin_exactly)
{
    Instance *instance = instance_of_text("a 0.1\nb 0.2\nc 0.7\nd 0\n");
    ck_assert_uint_eq(bins_used(instance, "ff"), 1);
    instance_free(instance);
    instance = instance_of_text("a 0.1\nb 0.2\nc 0.7\nd 1e-40\n");
    ck_assert_uint_eq(bins_used(instance, "ff"), 2);
    instance_free(instance);
}
END_TEST

START_TEST(unit_fractions_keep_their_values)
{
    Text file = {0}, expected = {0};
    for (int k = 2; k <= 200; k++) {
        text_add(&file, "1/%d\n", k);
        text_add(&expected, "%sitem 1/%d", k > 2 ? "," : "", k);
    }
    Instance *instance = instance_of_text(file.chars);
    Instance *copy = instance_copy(instance);
    instance_free(instance);
    char *items = items_as_text(copy);
    ck_assert_str_eq(items, expected.chars);
    ck_assert(!size_is_word(copy->capacity));
    /* They sum to 4.88. */
    ck_assert_uint_eq(bins_used(copy, "ff"), 5);
    free(items);
    instance_free(copy);
    text_free(&file);
    text_free(&expected);
}
END_TEST

START_TEST(arithmetic_crosses_the_word_boundary)
{
    Random random = {1};
    SizePool pool = {0};
    for (int i = 0; i < 5000; i++) {
        Size a = size_of(1 + (random_next(&random) >> (2 + i % 60))),
             b = size_of(random_next(&random) >> 1 | 1);
        Size product = size_multiply(&pool, a, b), sum = size_add(&pool, product, b);
        ck_assert(size_equal(size_divide(&pool, product, b), a));
        ck_assert(size_equal(size_subtract(&pool, sum, product), b));
        ck_assert(size_less(product, sum) && !size_less(sum, product));
        ck_assert(size_equal(size_gcd(&pool, product, sum), b));
        ck_assert(size_is_word(product) == (size_bits(product) < 64));
    }
    size_pool_free(&pool);
}
END_TEST

static const struct {
    uint64_t top, bottom;
    const char *exact, *brief;
} spellings[] = {
    {0, 5, "0", "0"},           {14, 6, "7/3", "7/3"},
    {25, 100, "1/4", "0.25"},   {1256, 225, "1256/225", "≈5.58"},
    {1, 217, "1/217", "1/217"}, {343719, 1, "343719", "343719"},
};

START_TEST(ratios_are_written_exactly_or_marked_as_rounded)
{
    Text exact = {0}, brief = {0};
    ratio_write(&exact, ratio_of(spellings[_i].top, spellings[_i].bottom));
    ratio_write_short(&brief, ratio_of(spellings[_i].top, spellings[_i].bottom));
    ck_assert_str_eq(exact.chars, spellings[_i].exact);
    ck_assert_str_eq(brief.chars, spellings[_i].brief);
    text_free(&exact);
    text_free(&brief);
}
END_TEST

START_TEST(the_validator_refuses_each_kind_of_fault)
{
    Instance *instance = instance_of_text("black 0.5, black 0.25, white 0.75");
    Error error;
    ck_assert(validate_packing(instance, 3, (BinId[]){0, 1, 1}, 2, &error));
    ck_assert(!validate_packing(instance, 3, (BinId[]){0, 0, 1}, 2, &error));
    assert_contains(error.message, "item 2 touches");
    ck_assert(!validate_packing(instance, 3, (BinId[]){0, 1, 0}, 2, &error));
    assert_contains(error.message, "item 3 overfills");
    ck_assert(!validate_packing(instance, 3, (BinId[]){0, 1, 2}, 2, &error));
    ck_assert(!validate_packing(instance, 3, (BinId[]){0, 1, 1}, 3, &error));
    instance_free(instance);
}
END_TEST

START_TEST(a_fraction_of_long_numbers_becomes_the_nearest_double)
{
    SizePool pool = {0};
    Size large = size_power_of_ten(&pool, 30);
    for (uint64_t parts = 1; parts < 200; parts++)
        ck_assert(ratio_nearest((Ratio){size_multiply(&pool, large, size_of(parts)),
                                        size_multiply(&pool, large, size_of(70))}) ==
                  (double)parts / 70);
    size_pool_free(&pool);
}
END_TEST

Suite *size_suite(void)
{
    Suite *suite = suite_create("sizes");
    TCase *tests = suite_case(suite);
    tcase_add_test(tests, tenths_fill_a_bin_exactly);
    tcase_add_test(tests, unit_fractions_keep_their_values);
    tcase_add_test(tests, arithmetic_crosses_the_word_boundary);
    tcase_add_loop_test(tests, ratios_are_written_exactly_or_marked_as_rounded, 0,
                        COUNT_OF(spellings));
    tcase_add_test(tests, the_validator_refuses_each_kind_of_fault);
    tcase_add_test(tests, a_fraction_of_long_numbers_becomes_the_nearest_double);
    return suite;
}
