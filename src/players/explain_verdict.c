#include "chromabin/players/explain_verdict.h"

const char *invariant_formula(const Moment *moment, Invariant invariant)
{
    if (invariant == INVARIANT_BOUND && moment->history->pseudo_count < moment->history->bin_count)
        return "pseudo bins ≤ ⌈1.5d⌉";
    static const char *const formulas[] = {"α_c ≤ CD_c", "2α_b+2α_w ≤ CD_b+CD_w+1",
                                           "bins ≤ ⌈1.5d⌉"};
    return formulas[invariant];
}

const char *verdict_name(Verdict verdict)
{
    static const char *const names[] = {"holds", "tight", "VIOLATED", "does not apply"};
    return names[verdict];
}

static void add_why_not(Text *text, const Moment *moment, const Judgement *judgement)
{
    if (moment->step == 0)
        text_add(text, "no items yet");
    else if (moment_d(moment) == 0)
        text_add(text, "no colors");
    else if (judgement->leaders.second.n == 0)
        text_add(text, "only 1 top color");
    else
        text_add(text, "2nd place tied");
}

void explain_invariant(Text *text, const Moment *moment, const Judgement *judgement,
                       Invariant invariant)
{
    const Instance *instance = moment->history->instance;
    Inequality inequality = judgement->invariants[invariant];
    const char *sign = inequality.verdict == VIOLATED ? ">" : "≤";
    Standing b = judgement->leaders.first, w = judgement->leaders.second;
    if (inequality.verdict == DOES_NOT_APPLY)
        add_why_not(text, moment, judgement);
    else if (invariant == INVARIANT_MAIN)
        text_add(text, "%d %s %d for %s", inequality.left, sign, inequality.right,
                 instance_color_name(instance, judgement->tightest.color));
    else if (invariant == INVARIANT_SECONDARY)
        text_add(text, "%d %s %d for %s, %s", inequality.left, sign, inequality.right,
                 instance_color_name(instance, b.appeared < w.appeared ? b.color : w.color),
                 instance_color_name(instance, b.appeared < w.appeared ? w.color : b.color));
    else
        text_add(text, "%d %s ⌈1.5·%zu⌉ = %d", inequality.left, sign, moment_d(moment),
                 inequality.right);
}

static void add_main(Text *text, const Moment *moment, Standing standing)
{
    const char *name = instance_color_name(moment->history->instance, standing.color);
    size_t d = moment_d(moment), items = punishment_length(standing, d);
    text_add(text, "The main invariant is broken for %s: α = %d − %d = %d > CD = %d.", name,
             standing.n, half_of(d), standing.alpha, standing.cd);
    if (items > 0 && moment->pseudo_count <= bound_of(d))
        text_add(text, " Now %zu more %s item%s would force bin %zu with d still %zu.", items, name,
                 plural(items), moment->bin_count + bound_of(d) + 1 - moment->pseudo_count, d);
}

static void add_secondary(Text *text, const Moment *moment, const Judgement *judgement)
{
    const Instance *instance = moment->history->instance;
    Standing b = judgement->leaders.first, w = judgement->leaders.second;
    Inequality inequality = judgement->invariants[INVARIANT_SECONDARY];
    text_add(
        text,
        "The secondary invariant is broken for %s and %s: 2·(%d) + 2·(%d) = %d > %d + %d + 1 = %d.",
        instance_color_name(instance, b.color), instance_color_name(instance, w.color), b.alpha,
        w.alpha, inequality.left, b.cd, w.cd, inequality.right);
}

static void add_bound(Text *text, const Moment *moment, Inequality bound)
{
    text_add(text, "The bound is broken: %d %sbins > ⌈1.5·%zu⌉ = %d.", bound.left,
             moment->pseudo_count < moment->bin_count ? "pseudo " : "", moment_d(moment),
             bound.right);
    if (instance_is_sized(moment->history->instance) && !moment->history->has_pseudo_bins)
        text_add(text, " (It is meant for zero sizes: sizes alone can force more bins.)");
}

void explain_violations(Text *text, const Moment *moment, const Judgement *judgement)
{
    size_t start = text->length;
    /* The bound is what the other two are for, so it comes first. */
    static const Invariant order[] = {INVARIANT_BOUND, INVARIANT_MAIN, INVARIANT_SECONDARY};
    for (size_t i = 0; i < INVARIANTS; i++) {
        if (judgement->invariants[order[i]].verdict != VIOLATED)
            continue;
        text_add(text, "%s", text->length > start ? " " : "");
        if (order[i] == INVARIANT_MAIN)
            add_main(text, moment, judgement->tightest);
        else if (order[i] == INVARIANT_SECONDARY)
            add_secondary(text, moment, judgement);
        else
            add_bound(text, moment, judgement->invariants[INVARIANT_BOUND]);
    }
}
