/* What a moment's figures mean: the invariants with their numbers, and the colors that matter. */
#include "chromabin/core/judgement.h"

#include "chromabin/base/memory.h"

#include <stdlib.h>

/* The colors worth a look: all, or in a large palette those on top and those of recent items.
 * Any other has N = 0 and CD = 0. */
typedef struct {
    ColorId *colors; /* NULL for all, the latest first */
    size_t count;
} Candidates;

static ColorId candidate(Candidates candidates, size_t index)
{
    return candidates.colors ? candidates.colors[index] : (ColorId)(candidates.count - 1 - index);
}

static Candidates find_candidates(const Moment *moment)
{
    enum { RECENT = 256 };
    const Instance *instance = moment->history->instance;
    size_t slots = instance_color_slots(instance),
           recent = MIN(moment->step, moment_d(moment) + RECENT);
    if (slots <= RECENT || 4 * (moment->pseudo_count + recent) > slots)
        return (Candidates){NULL, slots};
    Candidates candidates = {NEW(ColorId, moment->pseudo_count + recent), 0};
    bool *is_taken = NEW(bool, slots);
    for (size_t i = 0; i < recent + moment->pseudo_count; i++) {
        ColorId color =
            instance->colors[i < recent ? moment->step - 1 - i : moment->top_of_pseudo[i - recent]];
        if (!is_taken[color])
            candidates.colors[candidates.count++] = color;
        is_taken[color] = true;
    }
    free(is_taken);
    return candidates;
}

/* A color with CD > 0 had an item within the last d, so all others are told apart by N alone. */
static inline Standing quick_standing(const Moment *moment, ColorId color, size_t d)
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
        ColorId color = moment_pseudo_top(moment, pseudo);
        if (color != except && moment->n_of_color[color] == n) {
            Standing standing = moment_standing(moment, color);
            standing.oldest = pseudo;
            return standing;
        }
    }
    return missing_color(moment);
}

/* The two colors with the largest N, in any order among equals. Returns the third largest N. */
static int32_t find_commonest(const Moment *moment, Candidates candidates, Leaders *leaders)
{
    int32_t third = 0;
    leaders->first = leaders->second = missing_color(moment);
    for (size_t i = 0; i < candidates.count; i++) {
        ColorId color = candidate(candidates, i);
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
    int32_t third_n = find_commonest(
        moment, (Candidates){NULL, instance_color_slots(moment->history->instance)}, &leaders);
    return secondary_invariant(&leaders, third_n);
}

static Standing find_tightest(const Moment *moment, Candidates candidates, Standing tightest)
{
    size_t d = moment_d(moment);
    for (size_t i = 0; i < candidates.count; i++) {
        ColorId color = candidate(candidates, i);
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
    Candidates candidates = find_candidates(moment);
    Leaders *leaders = &judgement.leaders;
    judgement.third_n = find_commonest(moment, candidates, leaders);
    leaders->first = oldest_with(moment, leaders->first.n, NO_COLOR);
    leaders->second = oldest_with(moment, leaders->second.n, leaders->first.color);
    judgement.tightest = find_tightest(moment, candidates, leaders->first);
    free(candidates.colors);
    judge_position(&judgement, moment->pseudo_count, moment_d(moment));
    bool applies = moment_d(moment) > 0 && history_applies(moment->history, moment->step);
    for (size_t i = 0; !applies && i < INVARIANTS; i++)
        judgement.invariants[i].verdict = DOES_NOT_APPLY;
    return judgement;
}

/* Violators, heavy colors, the latest item's, any with CD > 0, the rest; within each, by N,
 * then the more recent first. */
static inline int64_t importance(const Moment *moment, ColorId color, size_t d)
{
    Standing standing = quick_standing(moment, color, d);
    ItemId latest = moment->latest_of_color[color];
    int64_t tier = slack_of(standing) < 0       ? 4
                   : is_heavy(standing)         ? 3
                   : latest + 1 == moment->step ? 2
                                                : standing.cd > 0;
    return (tier * (ITEM_LIMIT + 1) + standing.n) * (ITEM_LIMIT + 1) + latest;
}

size_t moment_notable_colors(const Moment *moment, ColorId *colors, size_t limit)
{
    size_t count = 0, d = moment_d(moment);
    bool all_fit = moment->history->instance->palette.count <= limit;
    Candidates candidates = find_candidates(moment);
    int64_t *scores = NEW(int64_t, limit);
    for (size_t i = 0; i < candidates.count; i++) {
        ColorId color = candidate(candidates, i);
        if (color == UNCOLORED || !moment_has_seen(moment, color))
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
    free(candidates.colors);
    return count;
}
