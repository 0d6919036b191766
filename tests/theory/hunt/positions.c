/* The hunt among positions, against the plain one. */
#include "theory/hunt/positions.h"

#include "chromabin/algorithms/baf.h"
#include "chromabin/theory/hunt.h"
#include "support.h"
#include "theory/hunt/methods.h"

enum { MEMORY = 100000000 };

static Hunt hunt_of(const Algorithm *algorithm, Invariant invariant, size_t colors, size_t max_opt)
{
    return (Hunt){.player = player_of(algorithm),
                  .invariants = (InvariantSet)(1 << invariant),
                  .colors = colors,
                  .max_opt = max_opt,
                  .memory = MEMORY,
                  .seed = 1};
}

static HuntResult run(Hunt hunt)
{
    Error error;
    return hunt_run(&hunt, NULL, &error);
}

START_TEST(baf_has_the_known_positions)
{
    HuntResult three = run(hunt_of(&baf, (Invariant)_i, 3, 7));
    HuntResult four = run(hunt_of(&pseudo_baf, (Invariant)_i, 4, 6));
    ck_assert(three.verdict == HUNT_CLEARED && four.verdict == HUNT_CLEARED);
    ck_assert_uint_eq(three.searched, 1729);
    ck_assert_uint_eq(four.searched, 1242);
}
END_TEST

START_TEST(too_many_positions_clear_nothing)
{
    Hunt hunt = hunt_of(&baf, INVARIANT_MAIN, 3, 7);
    hunt.memory = 50000;
    HuntResult result = run(hunt);
    ck_assert_int_eq(result.verdict, HUNT_UNDECIDED);
    ck_assert_uint_gt(result.searched, 100);
}
END_TEST

static void assert_as_plain(Hunt hunt)
{
    HuntResult quick = run(hunt);
    Algorithm opaque = *hunt.player.algorithm;
    opaque.by_counts = NULL;
    hunt.player.algorithm = &opaque;
    HuntResult plain = run(hunt);
    ck_assert_int_eq(quick.verdict, plain.verdict);
    if (plain.verdict != HUNT_FOUND)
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
            assert_as_plain(hunt_of(&greedy, (Invariant)_i, colors, max_opt));
            assert_as_plain(hunt_of(&baf, (Invariant)_i, colors, max_opt));
        }
}
END_TEST

/* BAF, but greedy where the two commonest colors did not appear in the order of their numbers. In
 * the exact search they always do. */
static Choice errs_on_impossible_ties(const TwoCommonest *two_commonest, ColorId color)
{
    bool is_impossible = two_commonest->second.n > 0 &&
                         (two_commonest->first.color < two_commonest->second.color) !=
                             (two_commonest->first.appeared < two_commonest->second.appeared);
    return is_impossible ? baf_case_1(two_commonest, color) : baf_rule(two_commonest, color);
}

START_TEST(a_violation_by_another_tie_break_is_no_find)
{
    Algorithm fickle = baf;
    fickle.by_counts = errs_on_impossible_ties;
    Hunt hunt = hunt_of(&fickle, INVARIANT_MAIN, 3, 4);
    ck_assert_int_eq(hunt_positions(&hunt, NULL).verdict, HUNT_FOUND);
    ck_assert_int_eq(run(hunt).verdict, HUNT_CLEARED);
}
END_TEST

START_TEST(a_wide_search_finds_the_same_lengths)
{
    static const size_t lengths[INVARIANTS] = {18, 20, 22};
    HuntResult result = run(hunt_of(&greedy, (Invariant)_i, 3, 30));
    ck_assert_int_eq(result.verdict, HUNT_FOUND);
    ck_assert_uint_eq(result.instance->count, lengths[_i]);
    instance_free(result.instance);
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
