/* The hunt among positions, against the plain one. */
#include "chromabin/theory/hunt.h"
#include "chromabin/algorithms/baf.h"
#include "chromabin/base/memory.h"
#include "support.h"
#include "theory/hunt_counts.h"

enum { MEMORY = 100000000 };

START_TEST(baf_has_the_known_positions)
{
    Hunt three = hunt(&(Quarry){&baf, (Invariant)_i, 3, 7, MEMORY, 1}, NULL);
    Hunt four = hunt(&(Quarry){&pseudo_baf, (Invariant)_i, 4, 6, MEMORY, 1}, NULL);
    ck_assert(three.result == HUNT_CLEARED && four.result == HUNT_CLEARED);
    ck_assert_uint_eq(three.states, 1729);
    ck_assert_uint_eq(four.states, 1242);
}
END_TEST

START_TEST(too_many_positions_clear_nothing)
{
    Hunt outcome = hunt(&(Quarry){&baf, INVARIANT_MAIN, 3, 7, 50000, 1}, NULL);
    ck_assert_int_eq(outcome.result, HUNT_TOO_LARGE);
    ck_assert_uint_gt(outcome.states, 100);
}
END_TEST

static void assert_as_plain(Quarry quarry)
{
    Hunt quick = hunt(&quarry, NULL);
    Algorithm opaque = *quarry.algorithm;
    opaque.by_counts = NULL;
    quarry.algorithm = &opaque;
    Hunt plain = hunt(&quarry, NULL);
    ck_assert_int_eq(quick.result, plain.result);
    if (plain.result != HUNT_FOUND)
        return;
    ck_assert_uint_eq(quick.instance->count, plain.instance->count);
    ck_assert_mem_eq(quick.instance->colors, plain.instance->colors,
                     plain.instance->count * sizeof(ColorId));
    instance_free(quick.instance);
    instance_free(plain.instance);
}

START_TEST(the_answer_is_that_of_the_plain_search)
{
    for (size_t colors = 1; colors <= 4; colors++)
        for (size_t max_opt = 1; max_opt <= (colors < 4 ? 4 : 3); max_opt++) {
            assert_as_plain((Quarry){&greedy, (Invariant)_i, colors, max_opt, MEMORY, 1});
            assert_as_plain((Quarry){&baf, (Invariant)_i, colors, max_opt, MEMORY, 1});
        }
}
END_TEST

/* BAF, but greedy where the leaders did not appear in the order of their numbers. In the exact
 * search they always do. */
static Choice errs_on_impossible_ties(const Leaders *leaders, ColorId color)
{
    bool is_impossible =
        leaders->second.n > 0 && (leaders->first.color < leaders->second.color) !=
                                     (leaders->first.appeared < leaders->second.appeared);
    return is_impossible ? baf_case_1(leaders, color) : baf_rule(leaders, color);
}

START_TEST(a_violation_by_another_tie_break_is_no_find)
{
    Algorithm fickle = baf;
    fickle.by_counts = errs_on_impossible_ties;
    Quarry quarry = {&fickle, INVARIANT_MAIN, 3, 4, MEMORY, 1};
    ck_assert_int_eq(hunt_counts(&quarry, NULL).result, HUNT_FOUND);
    ck_assert_int_eq(hunt(&quarry, NULL).result, HUNT_CLEARED);
}
END_TEST

START_TEST(a_wide_search_finds_the_same_lengths)
{
    static const size_t lengths[INVARIANTS] = {18, 20, 22};
    Hunt outcome = hunt(&(Quarry){&greedy, (Invariant)_i, 3, 30, MEMORY, 1}, NULL);
    ck_assert_int_eq(outcome.result, HUNT_FOUND);
    ck_assert_uint_eq(outcome.instance->count, lengths[_i]);
    instance_free(outcome.instance);
}
END_TEST

Suite *hunt_suite(void)
{
    Suite *suite = suite_create("hunt");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, baf_has_the_known_positions, 0, INVARIANTS);
    tcase_add_test(tests, too_many_positions_clear_nothing);
    tcase_add_loop_test(tests, the_answer_is_that_of_the_plain_search, 0, INVARIANTS);
    tcase_add_test(tests, a_violation_by_another_tie_break_is_no_find);
    tcase_add_loop_test(tests, a_wide_search_finds_the_same_lengths, 0, INVARIANTS);
    return suite;
}
