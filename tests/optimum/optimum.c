#include "chromabin/optimum/optimum.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/validate.h"
#include "chromabin/optimum/bounds.h"
#include "chromabin/theory/families.h"
#include "optimum/methods.h"
#include "support.h"

#include <pthread.h>
#include <stdlib.h>

enum { AMPLE_SECONDS = 200 };

/* Solves, validates, and returns the range. */
static Optimum solved(const Instance *instance, double seconds, const Progress *progress)
{
    Optimum optimum = optimum_solve(instance, instance->count, seconds, progress);
    Error error;
    assert_ok(
        validate_packing(instance, instance->count, optimum.assignment, optimum.upper, &error),
        error);
    free(optimum.assignment);
    optimum.assignment = NULL;
    return optimum;
}

START_TEST(the_solver_agrees_with_brute_force)
{
    for (uint64_t seed = 0; seed < 500; seed++) {
        Instance *instance = awkward_instance(1000 * (uint64_t)_i + seed, 13);
        Optimum optimum = solved(instance, AMPLE_SECONDS, NULL);
        size_t opt = optimum_by_brute_force(instance);
        ck_assert_msg(optimum.lower == opt && optimum.upper == opt, "seed %d: %zu to %zu, not %zu",
                      (int)seed, optimum.lower, optimum.upper, opt);
        instance_free(instance);
    }
}
END_TEST

/* The first packings settle most small inputs, so the deeper methods are also tried by themselves:
 * the relaxation must not pass OPT, and the search must find OPT and refute one less. */
static void try_alone(const Instance *instance, size_t opt)
{
    Solver solver = {instance,
                     instance->count,
                     {0, SIZE_MAX, NEW(BinId, instance->count)},
                     .deadline = clock_now() + AMPLE_SECONDS};
    Knapsack down, up;
    ck_assert(knapsack_init(&down, &solver, ROUND_DOWN) && knapsack_init(&up, &solver, ROUND_UP));
    Weight *weights = NEW(Weight, instance->count);
    Error error;
    relaxation_bound(&solver, &down, weights);
    ck_assert_uint_le(solver.best.lower, opt);
    solver.best.lower = 0;
    relaxation_dive(&solver, &up, weights);
    assert_ok(validate_packing(instance, instance->count, solver.best.assignment, solver.best.upper,
                               &error),
              error);
    solver.best.upper = SIZE_MAX;
    search_exactly(&solver, &down, weights, opt, UINT64_MAX);
    ck_assert_uint_eq(solver.best.upper, opt);
    search_exactly(&solver, &down, weights, opt - 1, UINT64_MAX);
    ck_assert_uint_eq(solver.best.lower, opt);
    free(weights);
    free(solver.best.assignment);
    knapsack_free(&down);
    knapsack_free(&up);
}

START_TEST(relaxation_and_search_are_sound_alone)
{
    for (uint64_t seed = 0; seed < 250; seed++) {
        Instance *instance = awkward_instance(seed, 12);
        try_alone(instance, optimum_by_brute_force(instance));
        instance_free(instance);
    }
}
END_TEST

START_TEST(zero_sizes_pack_into_lb2_bins)
{
    for (uint64_t seed = 0; seed < 300; seed++) {
        Instance *instance = awkward_instance(seed, 2000);
        instance_zero_sizes(instance);
        Optimum optimum = solved(instance, 0, NULL);
        size_t lb2 =
            instance_is_uncolored(instance) ? 1 : discrepancy_lb2(instance, instance->count);
        ck_assert(optimum.lower == lb2 && optimum.upper == lb2);
        instance_free(instance);
    }
}
END_TEST

START_TEST(the_size_bounds_beat_the_sum)
{
    static const struct {
        const char *sizes;
        size_t bound;
    } cases[] = {{"5 x 0.51", 5}, {"3 x 0.7, 4 x 0.4", 5}, {"9 x 0.34", 5}, {"6 x 1/3", 2}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Instance *instance = instance_of_text(cases[i].sizes);
        ck_assert_uint_eq(size_lower_bound(instance, instance->count), cases[i].bound);
        instance_free(instance);
    }
}
END_TEST

static bool refuse(void *context, const char *task, size_t done, size_t total)
{
    (void)context;
    return done > total && task;
}

START_TEST(a_stopped_search_gives_a_true_range)
{
    Instance *instance = random_instance(&(RandomRecipe){120, 2, 1, 8, 16, 1, {{0}, {1}}, 5});
    Optimum stopped = solved(instance, AMPLE_SECONDS, &(Progress){refuse, NULL}),
            whole = solved(instance, AMPLE_SECONDS, NULL);
    ck_assert_uint_eq(whole.lower, whole.upper);
    ck_assert(stopped.lower <= whole.lower && whole.upper < stopped.upper);
    ck_assert_str_eq(optimum_player(&stopped, 0).name, "best-found");
    instance_free(instance);
}
END_TEST

/* Two bins hold these items, and each search goes down through all 4,000 to find that. */
static void *search_deeply(void *unused)
{
    Instance *instance = instance_of_text("capacity: 2\nred 2\n1999 x (blue, red)\nblue 2");
    Solver solver = {instance,
                     instance->count,
                     {0, SIZE_MAX, NEW(BinId, instance->count)},
                     .deadline = clock_now() + AMPLE_SECONDS};
    Knapsack down;
    ck_assert(knapsack_init(&down, &solver, ROUND_DOWN));
    Weight *weights = NEW(Weight, instance->count);
    search_exactly(&solver, &down, weights, 2, UINT64_MAX);
    ck_assert_uint_eq(solver.best.upper, 2);
    free(weights);
    free(solver.best.assignment);
    knapsack_free(&down);
    instance_free(instance);

    instance = instance_of_text("2000 x (blue, red)");
    ck_assert_uint_eq(optimum_by_brute_force(instance), 1);
    instance_free(instance);
    return unused;
}

/* The first packings leave a gap here, so that the whole solver runs. */
static void *solve_with_a_gap(void *unused)
{
    Instance *instance = instance_of_text("capacity: 10\n4, 4, 3, 3, 3, 3\n3000 x 0");
    Optimum optimum = solved(instance, AMPLE_SECONDS, NULL);
    ck_assert_uint_eq(optimum.lower, 2);
    ck_assert_uint_eq(optimum.upper, 2);
    instance_free(instance);
    return unused;
}

START_TEST(the_solver_fits_the_stack_of_a_musl_thread)
{
    pthread_attr_t attributes;
    pthread_t thread;
    ck_assert_int_eq(pthread_attr_init(&attributes), 0);
    ck_assert_int_eq(pthread_attr_setstacksize(&attributes, 128 << 10), 0);
    ck_assert_int_eq(
        pthread_create(&thread, &attributes, _i == 0 ? search_deeply : solve_with_a_gap, NULL), 0);
    ck_assert_int_eq(pthread_join(thread, NULL), 0);
    pthread_attr_destroy(&attributes);
}
END_TEST

Suite *optimum_suite(void)
{
    Suite *suite = suite_create("optimum");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, the_solver_agrees_with_brute_force, 0, 3);
    tcase_add_test(tests, relaxation_and_search_are_sound_alone);
    tcase_add_test(tests, zero_sizes_pack_into_lb2_bins);
    tcase_add_test(tests, the_size_bounds_beat_the_sum);
    tcase_add_test(tests, a_stopped_search_gives_a_true_range);
    tcase_add_loop_test(tests, the_solver_fits_the_stack_of_a_musl_thread, 0, 2);
    return suite;
}
