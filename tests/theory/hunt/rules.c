/* The hunt of Lua rules and users' invariants. */

#include "chromabin/base/memory.h"
#include "chromabin/theory/hunt.h"
#include "support.h"

#define BEST_BY(test)                                                                              \
    "local best = others[1] for _, c in ipairs(others) do if " test                                \
    " then best = c end end return best"
#define LEAST_SLACK BEST_BY("slack[c] < slack[best]")

/* For 3 colors and OPT up to 8. No invariant means the bound, and 0 items that it holds. */
static const struct {
    const char *rule, *invariant;
    size_t items;
} known[] = {
    {LEAST_SLACK, NULL, 0},
    {BEST_BY("slack[c] <= slack[best]"), NULL, 12},
    {"return others[1]", NULL, 21},
    {BEST_BY("2*n[c] - cd[c] > 2*n[best] - cd[best]"), NULL, 0},
    {BEST_BY("3*n[c] - cd[c] > 3*n[best] - cd[best]"), NULL, 38},
    {LEAST_SLACK, "2*alpha[b] + 2*alpha[w] <= cd[b] + cd[w] + 1", 0},
    {LEAST_SLACK, "2*alpha[b] + 2*alpha[w] <= cd[b] + cd[w]", 9},
    {LEAST_SLACK, "n[c] <= d", 6},
};

static HuntResult hunt(Player player, Condition *own, size_t max_opt)
{
    Error error;
    return hunt_run(&(Hunt){.player = player,
                            .invariants = 1 << INVARIANT_BOUND,
                            .colors = 3,
                            .max_opt = max_opt,
                            .memory = 10000000,
                            .own = own},
                    NULL, &error);
}

/* 0 if it never does. */
static size_t step_that_breaks(const Player *player, Condition *own, const Instance *instance)
{
    Error error;
    History *history = player_record(player, instance, NULL, &error);
    Failures failures = {0};
    assert_ok(history && (!own || failures_find(&failures, own, history, NULL, &error)), error);
    size_t first = failures_next(&failures, 0);
    for (size_t step = history->count; !own && step > 0; step--)
        first = invariant_set_has(history->broken[step], INVARIANT_BOUND) ? step : first;
    failures_free(&failures);
    history_free(history);
    return first;
}

START_TEST(the_shortest_inputs_are_the_known_ones)
{
    enter_empty_home();
    Error error;
    Player player = player_of_source(known[_i].rule);
    Condition *own = known[_i].invariant ? condition_new("it", known[_i].invariant, &error) : NULL;
    HuntResult result = hunt(player, own, 8);
    ck_assert_int_eq(result.verdict, known[_i].items > 0 ? HUNT_FOUND : HUNT_CLEARED);
    if (result.instance) {
        ck_assert_uint_eq(result.instance->count, known[_i].items);
        ck_assert_uint_eq(step_that_breaks(&player, own, result.instance), known[_i].items);
        ck_assert_uint_eq(step_that_breaks(player_recording(0), own, result.instance),
                          known[_i].items);
    }
    instance_free(result.instance);
    condition_free(own);
}
END_TEST

/* These tell a color that has yet to come from one that has left no trace. */
static const char *const subtle[] = {"n[c] + cd[c] > 0", "n[b] + n[w] > 0", "bins < 3 or n[c] > 0",
                                     "d < 3 or n[b] ~= n[w] or n[b] > 0"};

START_TEST(no_input_is_shorter_than_a_find)
{
    enum { LENGTH = 7, INPUTS = 729 };
    enter_empty_home();
    Error error;
    Condition *own = condition_new("it", subtle[_i], &error);
    Player players[] = {player_of_source(LEAST_SLACK), player_of(&baf), player_of(&first_fit)};
    for (const Player *player = players; player < players + COUNT_OF(players); player++) {
        size_t shortest = SIZE_MAX;
        for (size_t number = 0; number < INPUTS; number++) {
            char letters[LENGTH + 1] = "b";
            for (size_t i = 1, rest = number; i < LENGTH; i++, rest /= 3)
                letters[i] = "bwr"[rest % 3];
            Instance *instance = instance_of_letters(letters);
            size_t step = step_that_breaks(player, own, instance);
            shortest = step > 0 ? MIN(shortest, step) : shortest;
            instance_free(instance);
        }
        HuntResult result = hunt(*player, own, LENGTH);
        ck_assert_int_eq(result.verdict, HUNT_FOUND);
        ck_assert_uint_eq(result.instance->count, shortest);
        instance_free(result.instance);
    }
    condition_free(own);
}
END_TEST

Suite *hunt_rules_suite(void)
{
    Suite *suite = suite_create("hunt_rules");
    TCase *tests = suite_case(suite);
    tcase_add_loop_test(tests, the_shortest_inputs_are_the_known_ones, 0, COUNT_OF(known));
    tcase_add_loop_test(tests, no_input_is_shorter_than_a_find, 0, COUNT_OF(subtle));
    return suite;
}
