#include "chromabin/export/exhibit.h"

#include "chromabin/base/memory.h"
#include "chromabin/theory/promise.h"

#include <stdlib.h>

bool exhibit_has_groups(const Moment *moment)
{
    return moment->pseudo_count < moment->bin_count;
}

bool exhibit_is_judged(const Moment *moment)
{
    return moment_d(moment) > 0 && history_applies(moment->history, moment->step);
}

bool exhibit_shows_gauges(const Exhibit *exhibit)
{
    return exhibit_is_judged(exhibit->moment) && exhibit_shows(exhibit, PART_GAUGES);
}

Part quantity_part(Quantity quantity)
{
    static const Part parts[QUANTITIES] = {PART_N, PART_CD, PART_ALPHA};
    return parts[quantity];
}

Part invariant_part(Invariant invariant)
{
    static const Part parts[INVARIANTS] = {PART_MAIN, PART_SECONDARY, PART_BOUND};
    return parts[invariant];
}

bool exhibit_shows_quantity(const Exhibit *exhibit, Quantity quantity)
{
    return exhibit_shows(exhibit, quantity_part(quantity));
}

bool exhibit_shows_invariant(const Exhibit *exhibit, Invariant invariant)
{
    return exhibit_is_judged(exhibit->moment) && exhibit_shows(exhibit, PART_INVARIANTS) &&
           exhibit_shows(exhibit, invariant_part(invariant));
}

bool exhibit_conceals(const Exhibit *exhibit, Verdict verdict)
{
    return verdict == VIOLATED && !exhibit_shows(exhibit, PART_LOST);
}

Pointer exhibit_pointer(const Exhibit *exhibit)
{
    return exhibit->pointer ? *exhibit->pointer : NO_POINTER;
}

void extent_include(Extent *extent, const Moment *moment)
{
    size_t colors = 0;
    for (ColorId color = 1; color < instance_color_slots(moment->history->instance); color++)
        colors += moment_has_seen(moment, color);
    for (BinId bin = 0; bin < moment->bin_count; bin++)
        extent->tallest = MAX(extent->tallest, moment_bin(moment, bin)->height);
    extent->bins = MAX(extent->bins, moment->bin_count);
    extent->colors = MAX(extent->colors, colors);
    extent->has_groups |= exhibit_has_groups(moment);
    extent->d = MAX(extent->d, moment_d(moment));
}

void exhibit_heading(Text *text, const Exhibit *exhibit)
{
    const Moment *moment = exhibit->moment;
    text_add(text, "%s, after item %zu of %zu: %zu bin%s", exhibit->player->name, moment->step,
             moment->history->instance->count, moment->bin_count, plural(moment->bin_count));
}

void exhibit_bounds(Text *text, const Exhibit *exhibit)
{
    const Moment *moment = exhibit->moment;
    bool has_d = exhibit_shows(exhibit, PART_D);
    if (has_d)
        text_add(text, "d = LB₂ = %zu", moment_d(moment));
    if (has_d && exhibit_shows(exhibit, PART_ALPHA))
        text_add(text, ", ⌈d/2⌉ = %d", half_of(moment_d(moment)));
    if (!exhibit_shows(exhibit, PART_LB1))
        return;
    SizePool pool = {0};
    text_add(text, "%sLB₁ = ", has_d ? ", " : "");
    ratio_write_short(text, history_lb1(moment->history, moment->step, &pool));
    size_pool_free(&pool);
}

void exhibit_remark(Text *text, const Exhibit *exhibit, Remark remark)
{
    const Moment *moment = exhibit->moment;
    const History *history = moment->history;
    if (moment->step == 0 ||
        !exhibit_shows(exhibit, remark == REMARK_PROMISE ? PART_PROMISE : PART_INVARIANTS))
        return;
    if (remark == REMARK_PROMISE && instance_is_sized(history->instance)) {
        Promise promise = promise_at(exhibit->player, moment);
        explain_promise(text, &promise);
    } else if (remark == REMARK_SCOPE && moment_d(moment) == 0) {
        text_add(text, "The invariants do not apply: the items have no colors.");
    } else if (remark == REMARK_SCOPE && !exhibit_is_judged(moment)) {
        text_add(text, "The invariants do not apply: sizes matter since item %zu.",
                 history->sizes_matter_from);
    }
}

void exhibit_tag(Text *text, const Looks *looks, ColorId color)
{
    if (color > LETTERED_COLORS)
        text_add(text, "%u", color);
    else if (color != UNCOLORED)
        text_add(text, "%c", look_of(looks, color).letter);
}

const char *quantity_name(Quantity quantity)
{
    static const char *const names[] = {"N_c", "CD_c", "α_c"};
    return names[quantity];
}

static int32_t quantity_in(Standing standing, Quantity quantity)
{
    return quantity == QUANTITY_N    ? standing.n
           : quantity == QUANTITY_CD ? standing.cd
                                     : standing.alpha;
}

void exhibit_change(Text *text, const Moment *moment, ColorId color, Quantity quantity,
                    const char *arrow)
{
    Standing standings[2];
    moment_standings(moment, color, standings, 2);
    int32_t before = quantity_in(standings[0], quantity),
            after = quantity_in(standings[1], quantity);
    if (before != after)
        text_add(text, "%s%d%s", before < 0 ? "−" : "", abs(before), arrow);
    text_add(text, "%s%d", after < 0 ? "−" : "", abs(after));
}

void exhibit_change_legend(Text *text, const Exhibit *exhibit, const char *arrow)
{
    const Moment *moment = exhibit->moment;
    text_add(text, "x%sy: before and after item %zu", arrow, moment->step);
    if (!exhibit->reason)
        text_add(text, ", which went into bin %u",
                 moment->history->records[moment->step - 1].bin + 1);
    text_add(text, ".");
}

void exhibit_state(Text *text, const Exhibit *exhibit, Standing standing)
{
    int32_t slack = slack_of(standing);
    if (exhibit_conceals(exhibit, main_invariant(standing).verdict)) {
        text_add(text, "heavy");
        return;
    }
    text_add(text, "%s", is_heavy(standing) ? "heavy, " : "");
    if (slack == 0)
        text_add(text, "tight");
    else if (slack > 0)
        text_add(text, "slack %d", slack);
    else
        text_add(text, "%d over", -slack);
}
