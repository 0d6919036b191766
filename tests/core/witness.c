/* A packing that comes with an instance is checked, never trusted. */
#include "chromabin/base/memory.h"
#include "chromabin/core/validate.h"
#include "chromabin/optimum/optimum.h"
#include "io/read/directives.h"
#include "support.h"

#include <stdlib.h>

static const struct {
    const char *text;
    size_t bins;
} claims[] = {
    {"b 1/2\nb 1/2\nw 1/2\nwitness: 1 2\nwitness: 2", 2},
    {"b 1/2\nb 1/2\nw 1/2\nwitness: 1 2 3", 3},
    {"b 0\nb 1/2\nw 1\nwitness: 1 1 1", 0},
    {"b 1/2\nb 1/2\nw 1/2\nwitness: 1 2", 0},
    {"b 1/2\nb 1/2\nw 1/2\nwitness: 1 3 1", 0},
    {"b 1/2\nb 1/2\nw 1/2\nwitness: 1 20000000 1", 0},
    {"b 1/2\nw 2/3\nwitness: 1 1", 0},
};

START_TEST(only_a_legal_witness_counts_and_is_saved)
{
    Instance *instance = instance_of_text(claims[_i].text);
    ck_assert_uint_eq(witness_bins(instance, instance->count), claims[_i].bins);
    ck_assert_int_eq(cbp_version_of(instance), claims[_i].bins > 0 ? 2 : 1);
    Optimum optimum = optimum_solve(instance, instance->count, 600, NULL);
    ck_assert_uint_eq(optimum.lower, 2);
    ck_assert_uint_eq(optimum.upper, 2);
    free(optimum.assignment);
    instance_free(instance);
}
END_TEST

START_TEST(a_witness_serves_each_prefix_until_an_item_is_added)
{
    Instance *instance = instance_of_text("b\nb\nw\nw");
    witness_set(instance, (BinId[]){7, 3, 7, 3});
    ck_assert_uint_eq(witness_bins(instance, 1), 1);
    instance_truncate(instance, 3);
    ck_assert_uint_eq(witness_bins(instance, 3), 2);
    instance_append(instance, instance_item(instance, 2));
    ck_assert_uint_eq(witness_bins(instance, 4), 0);
    instance_free(instance);
}
END_TEST

Suite *witness_suite(void)
{
    Suite *suite = suite_create("witness");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, only_a_legal_witness_counts_and_is_saved, 0, COUNT_OF(claims));
    tcase_add_test(tests, a_witness_serves_each_prefix_until_an_item_is_added);
    return suite;
}
