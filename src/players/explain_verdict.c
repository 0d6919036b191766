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
    else if (!history_applies(moment->history, moment->step))
        text_add(text, "sizes matter since item %zu", moment->history->sizes_matter_from);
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

static const char *bins_noun(const Moment *moment)
{
    return moment->pseudo_count < moment->bin_count ? "pseudo bins" : "bins";
}

static void add_main(Text *text, const Moment *moment, Standing standing)
{
    text_add(text, "Lost: %s tops %d %s, and its allowance is %d.",
             instance_color_name(moment->history->instance, standing.color), standing.n,
             bins_noun(moment), standing.n + slack_of(standing));
}

/* The joint allowance is inequality (2) solved for N_b + N_w. */
static void add_secondary(Text *text, const Moment *moment, const Leaders *leaders)
{
    const Instance *instance = moment->history->instance;
    Standing b = leaders->first, w = leaders->second;
    text_add(text, "Lost: %s and %s top %d %s, and their joint allowance is %d.",
             instance_color_name(instance, b.appeared < w.appeared ? b.color : w.color),
             instance_color_name(instance, b.appeared < w.appeared ? w.color : b.color), b.n + w.n,
             bins_noun(moment), 2 * half_of(moment_d(moment)) + (b.cd + w.cd + 1) / 2);
}

void explain_violations(Text *text, const Moment *moment, const Judgement *judgement)
{
    Inequality bound = judgement->invariants[INVARIANT_BOUND];
    if (bound.verdict == VIOLATED)
        text_add(text, "Past the bound: %d %s, where d = %zu allows %d.", bound.left,
                 bins_noun(moment), moment_d(moment), bound.right);
    else if (judgement->invariants[INVARIANT_MAIN].verdict == VIOLATED)
        add_main(text, moment, judgement->tightest);
    else if (judgement->invariants[INVARIANT_SECONDARY].verdict == VIOLATED)
        add_secondary(text, moment, &judgement->leaders);
}
