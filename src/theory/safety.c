/* This file finds which bins are safe for the next item, and says so in words. A move is safe if
 * both invariants and the bound hold after it. We first work out the position as if the item
 * covered nothing. Each bin is then judged in O(1) time, because a real move removes at most one
 * top from that position. */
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
static ColorStats stats_after(const Outlook *outlook, const HistoryCursor *before, ColorId color)
{
    ColorStats stats = cursor_stats(before, color);
    bool is_own = color == outlook->item.color;
    if (is_own) {
        stats.n++;
        stats.cd++;
    } else {
        stats.cd = MAX(stats.cd - 1, 0);
    }
    stats.alpha = stats.n - half_of(outlook->d);
    return stats;
}

Outlook outlook_of(const HistoryCursor *before)
{
    const Instance *instance = before->history->instance;
    if (before->step >= instance->count || instance_is_uncolored(instance) ||
        !history_applies_next(before->history, before->step))
        return (Outlook){.applies = false};
    Outlook outlook = {.applies = true, .item = instance_item(instance, before->step)};
    outlook.d = MAX(cursor_d(before), (size_t)cursor_stats(before, outlook.item.color).cd + 1);
    outlook.own = stats_after(&outlook, before, outlook.item.color);
    for (ColorId color = 1; color < instance_color_slots(instance); color++) {
        int32_t n = before->n_of_color[color];
        bool matters = n > half_of(outlook.d) || n > outlook.others[OTHER_COLORS_KEPT - 1].n;
        if (!matters || color == outlook.item.color)
            continue;
        ColorStats stats = stats_after(&outlook, before, color);
        outlook.violators += slack_of(stats) < 0;
        insert_by_n(outlook.others, OTHER_COLORS_KEPT, stats);
    }
    return outlook;
}

/* Returns whether the position is lost after the item covers a top of the color `covered`, which is
 * NO_COLOR for a new pseudo bin. `covered` can be the item's own color, when the item goes into a
 * closed bin of a pseudo bin that has this color on top. */
static bool covering_loses(const Outlook *outlook, const HistoryCursor *before, ColorId covered)
{
    ColorStats own = with_tops(outlook->own, -(covered == outlook->item.color));
    bool repairs_one = covered != NO_COLOR && covered != outlook->item.color &&
                       slack_of(stats_after(outlook, before, covered)) == -1;
    bool breaks_main = slack_of(own) < 0 || outlook->violators > (size_t)repairs_one;
    bool breaks_bound = before->pseudo_count + (covered == NO_COLOR) > bound_of(outlook->d);
    if (breaks_main || breaks_bound)
        return true;
    ColorStats ranked[3] = {own};
    for (const ColorStats *other = outlook->others; other < outlook->others + OTHER_COLORS_KEPT;
         other++)
        insert_by_n(ranked, COUNT_OF(ranked), with_tops(*other, -(other->color == covered)));
    return secondary_invariant(&(Leaders){ranked[0], ranked[1]}, ranked[2].n).verdict == VIOLATED;
}

static ColorId pseudo_top(const HistoryCursor *cursor, BinId pseudo)
{
    return cursor->history->instance->colors[cursor->top_of_pseudo[pseudo]];
}

Safety outlook_safety(const Outlook *outlook, const HistoryCursor *before, BinId bin)
{
    if (!outlook->applies)
        return SAFETY_NONE;
    bool is_new = bin == before->bin_count;
    if (!is_new && (bin > before->bin_count || cursor_fit(before, outlook->item, bin) != FITS))
        return SAFETY_ILLEGAL;
    ColorId covered = is_new ? NO_COLOR : pseudo_top(before, cursor_pseudo_of(before, bin));
    return covering_loses(outlook, before, covered) ? SAFETY_LOSING : SAFETY_SAFE;
}

/* Explains a position in which no manual move is safe. An algorithm may still have had a safe move,
 * because it can open a new bin inside a pseudo bin that has no room. */
static void add_no_safe_bin(Text *text, const Outlook *outlook, const HistoryCursor *before)
{
    for (BinId group = 0; before->history->has_pseudo_bins && group < before->pseudo_count;
         group++) {
        ColorId top = pseudo_top(before, group);
        if (top != outlook->item.color && !covering_loses(outlook, before, top)) {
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
    Outlook outlook = outlook_of(before);
    if (!outlook.applies)
        return;
    BinId named[NAMED_LIMIT] = {0};
    size_t count = 0;
    for (BinId bin = 0; bin < before->bin_count; bin++) {
        if (outlook_safety(&outlook, before, bin) != SAFETY_SAFE)
            continue;
        if (count < NAMED_LIMIT)
            named[count] = bin;
        count++;
    }
    bool with_new = outlook_safety(&outlook, before, (BinId)before->bin_count) == SAFETY_SAFE;
    if (count > 0)
        add_list(text, named, count, with_new);
    else if (with_new)
        text_add(text, "The invariants would have held with the item in a new bin.");
    else
        add_no_safe_bin(text, &outlook, before);
}

void explain_review(Text *text, const History *history)
{
    size_t losing = history_next_onset(history, 0);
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
