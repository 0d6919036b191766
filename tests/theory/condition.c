/* A user's invariant, against the same in C over all colors. */

#include "chromabin/theory/condition.h"

#include "chromabin/base/memory.h"
#include "support.h"

static bool holds_plainly(int expression, const HistoryCursor *cursor, ColorStats b, ColorStats w,
                          ColorStats c)
{
    switch (expression) {
    case 0: return 2 * b.alpha + 2 * w.alpha <= b.cd + w.cd;
    case 1: return c.color == b.color || c.color == w.color || c.n != b.n || b.n != w.n;
    default: return cursor->pseudo_count <= cursor_d(cursor) + (size_t)c.n;
    }
}

static const char *const expressions[] = {
    "2*alpha[b] + 2*alpha[w] <= cd[b] + cd[w]",
    "c == b or c == w or n[c] ~= n[b] or n[b] ~= n[w]",
    "bins <= d + n[c]",
};

static bool fails_plainly(int expression, const HistoryCursor *cursor)
{
    size_t colors = cursor->history->instance->palette.count;
    for (size_t i = 0; i < colors * colors * colors; i++) {
        ColorId b = (ColorId)(1 + i % colors), w = (ColorId)(1 + i / colors % colors),
                c = (ColorId)(1 + i / colors / colors);
        if ((b != w || expression == 2) && cursor_has_seen(cursor, b) &&
            cursor_has_seen(cursor, w) && cursor_has_seen(cursor, c) &&
            !holds_plainly(expression, cursor, cursor_stats(cursor, b), cursor_stats(cursor, w),
                           cursor_stats(cursor, c)))
            return true;
    }
    return false;
}

static size_t compare_on(int expression, Condition *invariant, const Instance *instance)
{
    History *history = history_of(instance, "greedy");
    Failures failures;
    Error error;
    assert_ok(failures_find(&failures, invariant, history, NULL, &error), error);
    HistoryCursor cursor = cursor_new(history);
    size_t latest = 0, count = 0;
    for (size_t step = 1; step <= history->count; step++) {
        cursor_seek(&cursor, step);
        bool fails = fails_plainly(expression, &cursor);
        ck_assert(failures_have(&failures, step) == fails);
        ck_assert_uint_eq(failures_previous(&failures, step), latest);
        if (fails && !failures_have(&failures, step - 1)) {
            ck_assert_uint_eq(failures_next(&failures, latest), step);
            latest = step;
            count++;
        }
    }
    ck_assert_uint_eq(failures_next(&failures, latest), 0);
    cursor_free(&cursor);
    failures_free(&failures);
    history_free(history);
    return count;
}

START_TEST(it_fails_where_the_definition_does)
{
    Error error;
    Condition *invariant = condition_new("it", expressions[_i], &error);
    size_t failures = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        Instance *instance = awkward_instance(seed, 60);
        failures += compare_on(_i, invariant, instance);
        instance_free(instance);
    }
    ck_assert_uint_gt(failures, 0);
    condition_free(invariant);
}
END_TEST

Suite *condition_suite(void)
{
    Suite *suite = suite_create("condition");
    tcase_add_loop_test(suite_case(suite), it_fails_where_the_definition_does, 0,
                        COUNT_OF(expressions));
    return suite;
}
