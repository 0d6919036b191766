#include "chromabin/optimum/any_order.h"
#include "chromabin/base/memory.h"
#include "chromabin/base/progress.h"
#include "chromabin/core/validate.h"
#include "optimum/any_order/methods.h"
#include "support.h"

#include <stdlib.h>

enum { AMPLE_SECONDS = 200, MOST_ITEMS = 10 };

static bool can_share_a_bin(const Instance *instance, unsigned set)
{
    SizePool pool = {0};
    Size load = size_of(0);
    int most = 0;
    for (size_t i = 0; i < instance->count; i++) {
        if (!(set >> i & 1))
            continue;
        load = size_add(&pool, load, instance->sizes[i]);
        int like = 0;
        for (size_t j = 0; j < instance->count; j++)
            like += set >> j & 1 && instance->colors[j] == color_to_avoid(instance->colors[i]);
        most = MAX(most, like);
    }
    bool fits = !size_less(instance->capacity, load);
    size_pool_free(&pool);
    return fits && 2 * most <= __builtin_popcount(set) + 1;
}

static size_t by_brute_force(const Instance *instance)
{
    bool is_legal[1 << MOST_ITEMS];
    size_t bins[1 << MOST_ITEMS] = {0};
    for (unsigned set = 1; set < 1U << instance->count; set++) {
        is_legal[set] = can_share_a_bin(instance, set);
        bins[set] = MOST_ITEMS;
        for (unsigned part = set; part > 0; part = (part - 1) & set)
            if (is_legal[part])
                bins[set] = MIN(bins[set], 1 + bins[set & ~part]);
    }
    return bins[(1U << instance->count) - 1];
}

/* Up to four colors or none, the first more common; sizes in twelfths, 0 among them. For odd seeds
 * some are off by 10⁻³⁰, which no machine word holds and no grid shows. */
static Instance *seeded_instance(uint64_t seed, size_t count)
{
    static const char *const nudges[] = {"000000000000000000000000000000",
                                         "000000000000000000000000000001"};
    Random random = {seed};
    uint64_t colors = random_below(&random, 5), largest = 2 + random_below(&random, 10);
    Text text = {0};
    text_add(&text, "capacity: 12\n");
    for (size_t i = 0; i < count; i++) {
        if (colors > 0)
            text_add(&text, "c%d ", (int)(random_below(&random, colors + 1) % colors));
        int whole = (int)random_below(&random, largest + 1);
        text_add(&text, "%d.%s\n", whole, nudges[seed % 2 == 1 && random_below(&random, 4) == 0]);
    }
    Instance *instance = instance_of_text(text_string(&text));
    text_free(&text);
    return instance;
}

/* Listed bin by bin, the packing is legal, and Next Fit does no worse. */
static void check_listing(const Instance *instance, const Optimum *best)
{
    Instance *listed = instance_copy(instance);
    ItemId *order = order_by_bin(instance, best->assignment, best->upper);
    BinId *bins = NEW(BinId, instance->count);
    bool *is_listed = NEW(bool, instance->count);
    order_apply(listed, order);
    for (size_t i = 0; i < instance->count; i++) {
        ck_assert(!is_listed[order[i]] && listed->colors[i] == instance->colors[order[i]] &&
                  size_equal(listed->sizes[i], instance->sizes[order[i]]));
        is_listed[order[i]] = true;
        bins[i] = best->assignment[order[i]];
    }
    Error error;
    assert_ok(validate_packing(listed, listed->count, bins, best->upper, &error), error);
    ck_assert_uint_le(bins_used(listed, "nf"), best->upper);
    free(is_listed);
    free(bins);
    free(order);
    instance_free(listed);
}

static Optimum solved(const Instance *instance, double seconds, const Progress *progress)
{
    Optimum best = any_order_solve(instance, seconds, progress);
    check_listing(instance, &best);
    free(best.assignment);
    best.assignment = NULL;
    return best;
}

START_TEST(the_solver_agrees_with_brute_force)
{
    for (uint64_t seed = 0; seed < 300; seed++) {
        Instance *instance = _i == 0 ? awkward_instance(seed, MOST_ITEMS)
                                     : seeded_instance(seed, 1 + seed / 2 % MOST_ITEMS);
        Optimum best = solved(instance, AMPLE_SECONDS, NULL);
        size_t opt = by_brute_force(instance);
        ck_assert_msg(best.lower == opt && best.upper == opt, "seed %d: %zu to %zu, not %zu",
                      (int)seed, best.lower, best.upper, opt);
        instance_free(instance);
    }
}
END_TEST

/* The relaxation must not pass the optimum; the search must find it and refute one less, both with
 * the relaxation's first weights and with its last. */
START_TEST(relaxation_and_search_are_sound_alone)
{
    size_t tight = 0, trials = 1000;
    for (uint64_t seed = 0; seed < trials; seed++) {
        Instance *instance = seeded_instance(seed, MOST_ITEMS - seed / 2 % 4);
        size_t opt = by_brute_force(instance);
        Solver solver = {instance,
                         instance->count,
                         {0, SIZE_MAX, NEW(BinId, instance->count)},
                         .deadline = clock_now() + AMPLE_SECONDS};
        Kinds kinds = kinds_of(instance);
        Cutting lp = cutting_new(&solver, &kinds);
        if (_i == 1)
            ck_assert(cutting_bound(&lp, UINT32_MAX));
        ck_assert_uint_le(solver.best.lower, opt);
        tight += solver.best.lower == opt;
        solver.best.lower = 0;
        complete_bins(&solver, &kinds, &lp.proof, opt, UINT64_MAX);
        ck_assert_uint_eq(solver.best.upper, opt);
        check_listing(instance, &solver.best);
        complete_bins(&solver, &kinds, &lp.proof, opt - 1, UINT64_MAX);
        ck_assert_uint_eq(solver.best.lower, opt);
        cutting_free(&lp);
        kinds_free(&kinds);
        free(solver.best.assignment);
        instance_free(instance);
    }
    ck_assert(_i == 0 || tight > trials * 8 / 10);
}
END_TEST

START_TEST(larger_instances_are_proved)
{
    for (uint64_t seed = 0; seed < 40; seed += 2) {
        Instance *instance = seeded_instance(seed, 400);
        Optimum best = solved(instance, AMPLE_SECONDS, NULL);
        ck_assert_uint_eq(best.lower, best.upper);
        instance_free(instance);
    }
}
END_TEST

START_TEST(zero_sizes_need_the_surplus_of_one_color)
{
    Instance *instance = instance_of_letters("bbbbbbbwwrb");
    Optimum best = solved(instance, 0, NULL);
    ck_assert(best.lower == 5 && best.upper == 5);
    instance_free(instance);
}
END_TEST

static bool stop_at_once(void *context, const char *task, size_t done, size_t total)
{
    (void)context, (void)task, (void)done, (void)total;
    return false;
}

START_TEST(a_stopped_search_gives_a_true_range)
{
    Instance *instance = instance_of_text("capacity: 10\n5\n4\n3\n4\n2\n2\n");
    Optimum best = solved(instance, AMPLE_SECONDS, &(Progress){stop_at_once, NULL});
    ck_assert(best.lower == 2 && best.upper == 3);
    instance_free(instance);
}
END_TEST

Suite *any_order_suite(void)
{
    Suite *suite = suite_create("any_order");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, the_solver_agrees_with_brute_force, 0, 2);
    tcase_add_loop_test(tests, relaxation_and_search_are_sound_alone, 0, 2);
    tcase_add_test(tests, larger_instances_are_proved);
    tcase_add_test(tests, zero_sizes_need_the_surplus_of_one_color);
    tcase_add_test(tests, a_stopped_search_gives_a_true_range);
    return suite;
}
