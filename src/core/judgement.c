/* What a moment's figures mean: the invariants with their numbers, and the colors that matter. */
#include "chromabin/memory.h"
#include "chromabin/moment.h"

#include <stdlib.h>

/* A color with CD > 0 had an item within the last d, so all others are told apart by N alone. */
static Standing quick_standing(const Moment *moment, ColorId color, size_t d)
{
    if (moment->step - moment->latest_of_color[color] <= d)
        return moment_standing(moment, color);
    int32_t n = moment->n_of_color[color];
    return (Standing){color, n, 0, n - half_of(d), NO_BIN, moment->history->first_of_color[color]};
}

static Standing missing_color(const Moment *moment)
{
    return (Standing){.color = NO_COLOR, .alpha = -half_of(moment_d(moment)), .oldest = NO_BIN};
}

/* Of the colors with N = n, other than `except`, the one with the oldest pseudo bin. */
static Standing oldest_with(const Moment *moment, int32_t n, ColorId except)
{
    for (BinId pseudo = 0; n > 0 && pseudo < moment->pseudo_count; pseudo++) {
        ColorId color = moment->history->instance->colors[moment->top_of_pseudo[pseudo]];
        if (color != except && moment->n_of_color[color] == n) {
            Standing standing = moment_standing(moment, color);
            standing.oldest = pseudo;
            return standing;
        }
    }
    return missing_color(moment);
}

/* The two colors with the largest N, in any order among equals. Returns the third largest N. */
static int32_t find_commonest(const Moment *moment, Leaders *leaders)
{
    int32_t third = 0;
    leaders->first = leaders->second = missing_color(moment);
    for (ColorId color = 0; color < instance_color_slots(moment->history->instance); color++) {
        int32_t n = moment->n_of_color[color];
        if (n <= third)
            continue;
        third = MIN(n, leaders->second.n);
        if (n > leaders->first.n)
            *leaders = (Leaders){moment_standing(moment, color), leaders->first};
        else if (n > leaders->second.n)
            leaders->second = moment_standing(moment, color);
    }
    return third;
}

Inequality moment_secondary(const Moment *moment)
{
    Leaders leaders;
    int32_t third_n = find_commonest(moment, &leaders);
    return secondary_invariant(&leaders, third_n);
}

static Standing find_tightest(const Moment *moment, Standing tightest)
{
    size_t d = moment_d(moment);
    for (ColorId color = 1; color < instance_color_slots(moment->history->instance); color++) {
        bool could_be_tighter = half_of(d) - moment->n_of_color[color] < slack_of(tightest);
        if (!could_be_tighter || !moment_has_seen(moment, color))
            continue;
        Standing standing = quick_standing(moment, color, d);
        if (slack_of(standing) < slack_of(tightest))
            tightest = standing;
    }
    return tightest;
}

Judgement moment_judge(const Moment *moment)
{
    Judgement judgement = {0};
    Leaders *leaders = &judgement.leaders;
    judgement.third_n = find_commonest(moment, leaders);
    leaders->first = oldest_with(moment, leaders->first.n, NO_COLOR);
    leaders->second = oldest_with(moment, leaders->second.n, leaders->first.color);
    judgement.tightest = find_tightest(moment, judgement.leaders.first);
    judgement.invariants[INVARIANT_MAIN] = main_invariant(judgement.tightest);
    judgement.invariants[INVARIANT_SECONDARY] =
        secondary_invariant(&judgement.leaders, judgement.third_n);
    judgement.invariants[INVARIANT_BOUND] = bound_invariant(moment->pseudo_count, moment_d(moment));
    for (size_t i = 0; moment_d(moment) == 0 && i < INVARIANTS; i++)
        judgement.invariants[i].verdict = DOES_NOT_APPLY;
    return judgement;
}

bool moment_offends(const Moment *moment, const Judgement *judgement, ColorId color)
{
    if (judgement->invariants[INVARIANT_MAIN].verdict == VIOLATED)
        return slack_of(moment_standing(moment, color)) < 0;
    return judgement->invariants[INVARIANT_SECONDARY].verdict == VIOLATED &&
           (color == judgement->leaders.first.color || color == judgement->leaders.second.color);
}

/* Violators, heavy colors, the latest item's, any with CD > 0, the rest; within each, by N,
 * then the more recent first. */
static int64_t importance(const Moment *moment, ColorId color, size_t d)
{
    Standing standing = quick_standing(moment, color, d);
    bool is_latest = moment->latest_of_color[color] + 1 == moment->step;
    int64_t tier = slack_of(standing) < 0 ? 4
                   : is_heavy(standing)   ? 3
                   : is_latest            ? 2
                                          : standing.cd > 0;
    return (tier * (ITEM_LIMIT + 1) + standing.n) * (ITEM_LIMIT + 1) +
           moment->latest_of_color[color];
}

size_t moment_notable_colors(const Moment *moment, ColorId *colors, size_t limit)
{
    size_t slots = instance_color_slots(moment->history->instance), count = 0, d = moment_d(moment);
    bool all_fit = slots - 1 <= limit;
    int64_t *scores = NEW(int64_t, limit + 1);
    /* From the back, where the recent ones tend to be, so that few are inserted. */
    for (ColorId color = (ColorId)slots - 1; color > 0; color--) {
        /* With no bin and no discrepancy, a color's importance is just its latest item. */
        ItemId latest = moment->latest_of_color[color];
        bool is_minor = !all_fit && moment->n_of_color[color] == 0 && latest + d < moment->step;
        if (latest == NO_ITEM ||
            (is_minor && count == limit && (limit == 0 || latest <= scores[limit - 1])))
            continue;
        int64_t score = all_fit ? -(int64_t)color : importance(moment, color, d);
        size_t at = count;
        for (; at > 0 && scores[at - 1] < score; at--)
            if (at < limit) {
                scores[at] = scores[at - 1];
                colors[at] = colors[at - 1];
            }
        if (at < limit) {
            scores[at] = score;
            colors[at] = color;
            count = MIN(count + 1, limit);
        }
    }
    free(scores);
    return count;
}
