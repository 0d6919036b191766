#include "chromabin/algorithms/promise.h"

Promise promise_of(const Moment *moment, const char *source, const char *formula, size_t by_color)
{
    SizePool pool = {0};
    Ratio lb1 = history_lb1(moment->history, moment->step, &pool);
    size_t by_size = (size_t)size_scale_down(lb1.numerator, lb1.denominator, 2);
    size_pool_free(&pool);
    /* Without colors, any two successive bins hold more than one bin can. */
    if (moment_d(moment) == 0)
        return (Promise){"classical bin packing", "2·LB₁ + 1", by_size + 1};
    return (Promise){source, formula, by_size + by_color};
}

Promise promise_for_small_items(const Moment *moment, const char *source, const char *formula,
                                size_t by_color)
{
    const Instance *instance = moment->history->instance;
    if (moment_d(moment) == 0)
        return promise_of(moment, source, formula, by_color);
    SizePool pool = {0};
    size_t by_size =
        (size_t)size_scale_down(history_lb1(moment->history, moment->step, &pool).numerator,
                                size_subtract(&pool, instance->capacity, instance->largest), 1);
    size_pool_free(&pool);
    return (Promise){source, formula, by_size + by_color};
}

Promise promise_for_two_colors(const Moment *moment, const char *source, const char *beyond)
{
    return moment_has_passed(moment, moment->history->third_color_from)
               ? no_promise(beyond)
               : promise_of(moment, source, "2·LB₁ + LB₂", moment_d(moment));
}
