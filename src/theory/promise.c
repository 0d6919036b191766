#include "chromabin/theory/promise.h"

/* `by_color` is the formula less 2·LB₁, which promise_at() adds. */
static Promise made(const char *source, const char *formula, size_t by_color)
{
    return (Promise){.is_made = true, .source = source, .formula = formula, .limit = by_color};
}

static Promise not_made(const char *reason)
{
    return (Promise){.source = reason, .formula = ""};
}

static bool has_come(size_t step, const Moment *moment)
{
    return step > 0 && step <= moment->step;
}

static Promise promise_of_algorithm(const Algorithm *algorithm, const Moment *moment)
{
    const History *history = moment->history;
    size_t d = moment_d(moment);
    /* Without colors, any two successive bins of these algorithms hold more than one bin can. */
    if (d == 0)
        return made("classical bin packing", "2·LB₁ + 1", 1);
    if (algorithm == &baf)
        return made("Theorem 3.2", "⌈1.5·LB₂⌉", bound_of(d));
    if (algorithm == &pseudo_baf)
        return made("Theorem 4.1", "2·LB₁ + ⌈1.5·LB₂⌉", bound_of(d));
    if (algorithm == &greedy)
        return made("observed, not proved", "2·LB₁ + 2·LB₂ − 1", 2 * d - 1);
    if (algorithm == &next_fit && !has_come(history->second_color_from, moment))
        return made("one color: a bin for each item", "2·LB₁ + LB₂", d);
    if (!algorithm->is_any_fit && algorithm != &pseudo)
        return not_made(algorithm == &next_fit ? "no constant ratio, even for 2 colors"
                                               : "no theorem covers this algorithm");
    if (has_come(history->third_color_from, moment))
        return not_made(algorithm->is_random ? "no theorem for 3 or more colors"
                                             : "no constant ratio from 3 colors on");
    return made(algorithm == &pseudo ? "Balogh et al., two colors" : "Theorem 5.1", "2·LB₁ + LB₂",
                d);
}

static Promise promise_of_player(const Player *player, const Moment *moment)
{
    if (moment->step == 0)
        return not_made("no items yet");
    if (player->kind == PLAYER_OPTIMUM)
        return not_made("this packing is made offline");
    if (player->kind == PLAYER_PROGRAM || player_is_recording(player))
        return not_made("no theorem covers a program");
    if (player->kind == PLAYER_PERSON)
        return not_made("no theorem covers your moves");
    if (has_come(moment->history->first_manual_move, moment))
        return not_made("a manual move overrode the rule");
    return promise_of_algorithm(player->algorithm, moment);
}

Promise promise_at(const Player *player, const Moment *moment)
{
    Promise promise = promise_of_player(player, moment);
    promise.bins = moment->bin_count;
    if (promise.is_made) {
        SizePool pool = {0};
        Ratio lb1 = history_lb1(moment->history, moment->step, &pool);
        promise.limit += size_scale_down(lb1.numerator, lb1.denominator, 2);
        size_pool_free(&pool);
    }
    return promise;
}
