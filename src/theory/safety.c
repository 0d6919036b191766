/* This file finds which bins are safe for the next item, and says so in words. A move is safe if
 * both invariants and the bound hold after it. We first work out the position as if the item
 * covered nothing. Each bin is then judged in O(1) time, because a real move removes at most one
 * top from that position.
 *
 * A position is lost if it violates an invariant or the bound of ⌈1.5 d⌉ bins. A pseudo bin is a
 * group of bins that the invariants count as one bin. An item covers the previous item of its
 * pseudo bin. The slack of a color is CD_c − α_c, and a violator is a color with negative slack. */
#include "chromabin/theory/safety.h"

#include "chromabin/base/memory.h"

/* Inserts a color into a list of `count` colors that is sorted by falling N. The last color drops
 * out. */
static void insert_by_n(ColorStats *ranked, size_t count, ColorStats stats)
{
    for (size_t i = 0; i < count; i++)
        if (stats.n > ranked[i].n) {
            ColorStats displaced = ranked[i];
            ranked[i] = stats;
            stats = displaced;
        }
}

static ColorStats with_tops(ColorStats stats, int32_t change)
{
    stats.n += change;
    stats.alpha += change;
    return stats;
}

/* Returns a color's numbers as they would be if the next item covered nothing. */
static ColorStats stats_after(const NextPosition *next_position, const HistoryCursor *before,
                              ColorId color)
{
    ColorStats stats = cursor_stats(before, color);
    bool is_own = color == next_position->item.color;
    if (is_own) {
        stats.n++;
        stats.cd++;
    } else {
        stats.cd = MAX(stats.cd - 1, 0);
    }
    stats.alpha = stats.n - ceil_half(next_position->d);
    return stats;
}

NextPosition next_position_of(const HistoryCursor *before)
{
    const Instance *instance = before->history->instance;
    if (before->step >= instance->count || instance_is_uncolored(instance) ||
        !history_applies_next(before->history, before->step))
        return (NextPosition){.applies = false};
    NextPosition next_position = {.applies = true, .item = instance_item(instance, before->step)};
    next_position.d =
        MAX(cursor_d(before), (size_t)cursor_stats(before, next_position.item.color).cd + 1);
    next_position.own = stats_after(&next_position, before, next_position.item.color);
    for (ColorId color = 1; color < instance_color_slots(instance); color++) {
        int32_t n = before->n_of_color[color];
        /* A color matters if it may be a violator, or is among the commonest so far. */
        bool matters =
            n > ceil_half(next_position.d) || n > next_position.others[OTHER_COLORS_KEPT - 1].n;
        if (!matters || color == next_position.item.color)
            continue;
        ColorStats stats = stats_after(&next_position, before, color);
        next_position.violators += slack_of(stats) < 0;
        insert_by_n(next_position.others, OTHER_COLORS_KEPT, stats);
    }
    return next_position;
}

/* Returns whether the position is lost after the item covers a top of the color `covered`, which is
 * NO_COLOR for a new pseudo bin. `covered` can be the item's own color, when the item goes into a
 * closed bin of a pseudo bin that has this color on top. */
static bool covering_loses(const NextPosition *next_position, const HistoryCursor *before,
                           ColorId covered)
{
    ColorStats own = with_tops(next_position->own, -(covered == next_position->item.color));
    bool repairs_one = covered != NO_COLOR && covered != next_position->item.color &&
                       slack_of(stats_after(next_position, before, covered)) == -1;
    bool breaks_main = slack_of(own) < 0 || next_position->violators > (size_t)repairs_one;
    bool breaks_bound =
        before->pseudo_count + (covered == NO_COLOR) > ceil_three_halves(next_position->d);
    if (breaks_main || breaks_bound)
        return true;
    ColorStats ranked[3] = {own};
    for (const ColorStats *other = next_position->others;
         other < next_position->others + OTHER_COLORS_KEPT; other++)
        insert_by_n(ranked, COUNT_OF(ranked), with_tops(*other, -(other->color == covered)));
    return secondary_invariant(&(TwoCommonest){ranked[0], ranked[1]}, ranked[2].n).verdict ==
           VIOLATED;
}

static ColorId pseudo_top(const HistoryCursor *cursor, BinId pseudo)
{
    return cursor->history->instance->colors[cursor->top_of_pseudo[pseudo]];
}

Safety safety_of_move(const NextPosition *next_position, const HistoryCursor *before, BinId bin)
{
    if (!next_position->applies)
        return SAFETY_NONE;
    bool is_new = bin == before->bin_count;
    if (!is_new &&
        (bin > before->bin_count || cursor_fit(before, next_position->item, bin) != FITS))
        return SAFETY_ILLEGAL;
    ColorId covered = is_new ? NO_COLOR : pseudo_top(before, cursor_pseudo_of(before, bin));
    return covering_loses(next_position, before, covered) ? SAFETY_LOSING : SAFETY_SAFE;
}

/* Explains a position in which no manual move is safe. An algorithm may still have had a safe move,
 * because it can open a new bin inside a pseudo bin that has no room. */
static void add_no_safe_bin(Text *text, const NextPosition *next_position,
                            const HistoryCursor *before)
{
    for (BinId group = 0; before->history->has_pseudo_bins && group < before->pseudo_count;
         group++) {
        ColorId top = pseudo_top(before, group);
        if (top != next_position->item.color && !covering_loses(next_position, before, top)) {
            text_add(text,
                     "The invariants would have held with the item in a new bin of pseudo bin %u.",
                     group + 1);
            return;
        }
    }
    text_add(text, "No choice of bin would have kept both invariants and the bound.");
}

enum { NAMED_LIMIT = 5 };

/* Returns what comes before the part at `index` in a list of alternatives: "1, 2 or 3". */
static const char *separator_before(size_t index, size_t parts)
{
    if (index == 0)
        return "";
    return index + 1 < parts ? ", " : " or ";
}

/* Lists the safe bins. There are `count` of them, at least 1, and `named` holds the first few. */
static void add_list(Text *text, const BinId *named, size_t count, bool with_new)
{
    size_t shown = count > NAMED_LIMIT ? NAMED_LIMIT - 1 : count;
    size_t parts = shown + (shown < count) + with_new;
    text_add(text, "The invariants would have held with the item in bin ");
    for (size_t i = 0; i < parts; i++) {
        text_add(text, "%s", separator_before(i, parts));
        if (i < shown)
            text_add(text, "%u", named[i] + 1);
        else if (i == shown && shown < count)
            text_add(text, "one of %zu others", count - shown);
        else
            text_add(text, "a new bin");
    }
    text_add(text, ".");
}

void explain_safe_bins(Text *text, const HistoryCursor *before)
{
    NextPosition next_position = next_position_of(before);
    if (!next_position.applies)
        return;
    BinId named[NAMED_LIMIT] = {0};
    size_t count = 0;
    for (BinId bin = 0; bin < before->bin_count; bin++) {
        if (safety_of_move(&next_position, before, bin) != SAFETY_SAFE)
            continue;
        if (count < NAMED_LIMIT)
            named[count] = bin;
        count++;
    }
    bool with_new = safety_of_move(&next_position, before, (BinId)before->bin_count) == SAFETY_SAFE;
    if (count > 0)
        add_list(text, named, count, with_new);
    else if (with_new)
        text_add(text, "The invariants would have held with the item in a new bin.");
    else
        add_no_safe_bin(text, &next_position, before);
}

void explain_review(Text *text, const History *history)
{
    /* This is the first step that violates an invariant, or 0 if there is none. */
    size_t losing = history_next_onset(history, 0);
    /* There is nothing to review without colors, or if sizes mattered before the first real choice,
     * which comes with item 2. */
    if (history_d(history, history->count) == 0 || !history_applies(history, 2))
        return;
    if (losing > 0) {
        const Record *record = &history->records[losing - 1];
        const char *verb = record->below == NO_ITEM ? "opened" : "went into";
        text_add(text, "The first violation came when item %zu %s bin %u. ", losing, verb,
                 record->bin + 1);
        HistoryCursor before = cursor_new(history);
        cursor_seek(&before, losing - 1);
        explain_safe_bins(text, &before);
        cursor_free(&before);
    } else if (history->sizes_matter_from > 0) {
        text_add(text,
                 "The invariants held until item %zu, which was too large for some bin, and do not "
                 "apply from there on.",
                 history->sizes_matter_from);
    } else {
        text_add(text, "Every move kept the invariants.");
    }
}
