/* This file punishes a lost position, which is a position that violates an invariant. It sends
 * zero-size items that do not raise d until the player has more than ⌈1.5 d⌉ bins.
 *
 * The slack of a color is CD_c − α_c, and a color is heavy if α_c > 0. The secondary invariant is
 * 2α_b + 2α_w ≤ CD_b + CD_w + 1, for the two commonest top colors b and w. A pseudo bin is a group
 * of bins that the invariants count as one bin. */
#include "chromabin/theory/punishment.h"

#include "chromabin/core/cues.h"
#include "chromabin/players/match.h"

/* Within the bound at most two colors are heavy, so only a leader can break the main invariant. */
ColorId punishing_color(const TwoCommonest *two_commonest, ColorId third)
{
    if (slack_of(two_commonest->first) < 0)
        return two_commonest->first.color;
    if (slack_of(two_commonest->second) < 0 || !is_heavy(two_commonest->second))
        return two_commonest->second.color;
    return third;
}

/* Returns the color with the least CD other than the two commonest. With only two colors the result
 * is NO_COLOR, but it is never sent: then CD_b + CD_w never falls, so it is at least d, and the
 * secondary invariant follows from the bound. At most log₂ n colors have CD > 0, so the loop ends
 * soon however many colors there are. */
static ColorId third_color(const Match *match, const TwoCommonest *two_commonest)
{
    ColorId third = NO_COLOR;
    uint32_t least = UINT32_MAX;
    for (ColorId color = 1; least > 0 && color < instance_color_slots(match->instance); color++) {
        uint32_t cd = discrepancy_of(&match->packing.discrepancy, color);
        if (cd < least && color != two_commonest->first.color &&
            color != two_commonest->second.color) {
            least = cd;
            third = color;
        }
    }
    return third;
}

ColorId punishing_color_in(const Match *match)
{
    TwoCommonest two_commonest = packing_two_commonest(&match->packing);
    return punishing_color(&two_commonest, third_color(match, &two_commonest));
}

static bool step(Match *match, const Progress *progress, Choice *choice, Error *error)
{
    size_t done = match->packing.items;
    if ((done % PROGRESS_STRIDE == 0 || match->program) &&
        !progress_report(progress, "packing", done, match->instance->count))
        return FAIL(error, "stopped at step %zu", done + 1);
    return match_step(match, choice, error);
}

/* Packs all the items. Up to the step of `known`, the player must repeat its recorded moves. */
static bool replay(Match *match, const HistoryCursor *known, const Progress *progress, Error *error)
{
    for (size_t i = 0; i < match->instance->count; i++) {
        Choice choice = {0};
        if (!step(match, progress, &choice, error))
            return false;
        if (i < known->step && choice.bin != known->history->records[i].bin)
            return FAIL(error,
                        "the program packed item %zu differently this time, so it cannot be "
                        "brought back to this position",
                        i + 1);
    }
    return true;
}

static bool is_past_bound(const Packing *packing)
{
    return invariant_set_has(packing_violations(packing), INVARIANT_BOUND);
}

/* Appends items to the match's instance until the bound breaks, or a person has to move. */
static bool attack(Instance *instance, Match *match, const Progress *progress, Error *error)
{
    while (!is_past_bound(&match->packing)) {
        if (!packing_violations(&match->packing))
            return FAIL(error, "no invariant is violated, so the bound cannot be broken; remove "
                               "the file's 'adversary:' "
                               "line to pack its items as they are");
        if (instance->count == ITEM_LIMIT)
            return FAIL(error, "that passes the limit of %d items", ITEM_LIMIT);
        instance_append(instance, (Item){size_of(0), punishing_color_in(match)});
        Choice choice;
        if (match_awaits_person(match))
            return true;
        if (!step(match, progress, &choice, error))
            return false;
    }
    return true;
}

static void add_caption(Instance *instance, size_t items, const Packing *packing)
{
    Text caption = {0};
    size_t d = packing->discrepancy.d;
    const char *bins = packing->pseudo_count < packing->bin_count ? "pseudo bins" : "bins";
    if (items > 0)
        text_add(&caption,
                 "After %zu more item%s, d is still %zu, but there are more than ⌈1.5·d⌉ = %zu %s.",
                 items, plural(items), d, ceil_three_halves(d), bins);
    else
        text_add(&caption,
                 "The last items left d at %zu, but there are more than ⌈1.5·d⌉ = %zu %s.", d,
                 ceil_three_halves(d), bins);
    instance_add_cue(instance, instance->count, CUE_SAY, text_string(&caption));
    text_free(&caption);
}

static bool punish(Instance *instance, const HistoryCursor *known, const Player *player,
                   const Progress *progress, Error *error)
{
    size_t start = instance->count;
    Match match;
    bool ok = match_start(&match, player, instance, KEEP_COUNTS, error);
    if (ok)
        ok = replay(&match, known, progress, error);
    if (ok)
        ok = attack(instance, &match, progress, error);
    if (ok && is_past_bound(&match.packing))
        add_caption(instance, instance->count - start, &match.packing);
    match_end(&match);
    return ok;
}

/* Returns a copy of the items up to the cursor, followed by the punishment, or NULL on failure. A
 * person gets only one item at a time. */
Instance *punishment_after(const HistoryCursor *cursor, const Player *player,
                           const Progress *progress, Error *error)
{
    Instance *punished = instance_copy(cursor->history->instance);
    instance_truncate(punished, cursor->step);
    punished->adversary =
        (Adversary){.kind = player->kind == PLAYER_PERSON ? ADVERSARY_PUNISH : ADVERSARY_NONE};
    if (punish(punished, cursor, player, progress, error))
        return punished;
    instance_free(punished);
    return NULL;
}

/* Answers a person's move with the next punishing item, or with a caption once the bound is broken.
 * Does nothing while the instance has items left. */
bool punishment_answer(Instance *instance, const HistoryCursor *before, const Player *person,
                       Error *error)
{
    if (before->step + 1 < instance->count)
        return true;
    if (instance_is_uncolored(instance) || !history_applies_next(before->history, before->step))
        return FAIL(error, "the invariants do not apply to these items; remove the file's "
                           "'adversary:' line to pack them as they are");
    return punish(instance, before, person, NULL, error);
}
