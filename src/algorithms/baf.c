/* Balancing Any Fit (BAF, section 3.2) packs zero-size items into at most ⌈1.5 OPT⌉ bins (Theorem
 * 3.2). N_c is the number of bins whose top item has color c, CD_c is the current discrepancy of c,
 * and d is the largest discrepancy so far. A color is heavy if α_c = N_c − ⌈d/2⌉ is positive. BAF
 * keeps the main invariant α_c ≤ CD_c for every color, and the slack of a color is CD_c − α_c. To
 * cover a color is to put the item on a bin with that top color. A reason stores two colors: in
 * case 2, `b` and `w` are the heavy colors, and in case 1, `b` is the covered color. A choice of
 * NO_BIN opens a bin. Pseudo-BAF applies these functions to pseudo bins, which are groups of bins
 * that count as one. */
#include "chromabin/algorithms/baf.h"

#include <string.h>

/* Chooses the oldest bin whose top has the target color. */
static Choice cover(ColorStats target, Reason reason)
{
    return (Choice){.bin = target.oldest, .pseudo = NO_BIN, .reason = reason};
}

/* In case 1, at most one color is heavy. The item covers the commonest color other than its own. */
Choice baf_case_1(const TwoCommonest *two_commonest, ColorId color)
{
    bool first_is_other = two_commonest->first.color != color_to_avoid(color);
    ColorStats target = first_is_other ? two_commonest->first : two_commonest->second;
    if (target.n == 0)
        return choice_of(NO_BIN, REASON_NO_OTHER_COLOR);
    return cover(target, reason_of(REASON_CASE_1, target.color, UNCOLORED));
}

/* In case 2, the colors b and w are heavy. An item of a third color lowers both CD_b and CD_w, but
 * it can lower only one of N_b and N_w. So the item may cover w only if b has slack. If b has no
 * slack, then w has slack by Claim 3.4, and the item covers b. */
static Choice baf_case_2(ColorStats b, ColorStats w, ColorId color)
{
    if (color == b.color)
        return cover(w, reason_of(REASON_CASE_2_HEAVY, b.color, w.color));
    if (color == w.color)
        return cover(b, reason_of(REASON_CASE_2_HEAVY, b.color, w.color));
    bool b_has_slack = b.alpha < b.cd;
    return cover(b_has_slack ? w : b, reason_of(REASON_CASE_2_OTHER, b.color, w.color));
}

/* Of two heavy colors, b is the color that appeared first. More than two colors can be heavy only
 * after another player's moves, and the two commonest colors then stand for b and w. */
Choice baf_rule(const TwoCommonest *two_commonest, ColorId color)
{
    if (!is_heavy(two_commonest->second))
        return baf_case_1(two_commonest, color);
    if (two_commonest->first.appeared < two_commonest->second.appeared)
        return baf_case_2(two_commonest->first, two_commonest->second, color);
    return baf_case_2(two_commonest->second, two_commonest->first, color);
}

static Choice choose(const Packing *packing, Item item)
{
    TwoCommonest two_commonest = packing_two_commonest(packing);
    return baf_rule(&two_commonest, item.color);
}

/* In case 1 the paper leaves open which of several equally common colors is covered. Returns
 * whether the bin `other` is as valid a choice as the bin `chosen`. */
bool baf_case_1_ties(const Packing *packing, Item item, BinId chosen, BinId other)
{
    (void)item;
    const TopColor *colors = packing->tops.colors;
    return colors[packing_pseudo_top(packing, chosen)].n ==
           colors[packing_pseudo_top(packing, other)].n;
}

/* In case 2 the paper leaves open which heavy color is called b. */
bool baf_ties(const Packing *packing, Item item, BinId chosen, BinId other)
{
    TwoCommonest two_commonest = packing_two_commonest(packing);
    if (!is_heavy(two_commonest.second))
        return baf_case_1_ties(packing, item, chosen, other);
    BinId one_way = baf_case_2(two_commonest.first, two_commonest.second, item.color).bin;
    BinId other_way = baf_case_2(two_commonest.second, two_commonest.first, item.color).bin;
    ColorId top = packing_pseudo_top(packing, other);
    return top == packing_pseudo_top(packing, one_way) ||
           top == packing_pseudo_top(packing, other_way);
}

static bool is_case_2(RecordedMove move)
{
    ReasonKind kind = move.record->reason.kind;
    return kind == REASON_CASE_2_HEAVY || kind == REASON_CASE_2_OTHER;
}

/* Adds the lines of case 1, and lights the line that the move ran. `move.record` is NULL if there
 * is no move to show. */
void baf_case_1_pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"  cover the commonest other", "  if none, open a bin",
                                        NULL};
    ListingLine *line = listing_add(listing, lines);
    if (!move.record || is_case_2(move))
        return;
    ColorId target = move.record->reason.b;
    if (move.record->reason.kind != REASON_CASE_1) {
        listing_light(&line[1], "bin %u", move.record->bin + 1);
        return;
    }
    enum { LONGEST_NAME_SHOWN = 9 };
    const char *name = move_color_name(move, target);
    const char *label = strlen(name) <= LONGEST_NAME_SHOWN ? name : "N =";
    listing_light(&line[0], "%s %d", label, cursor_stats(move.before, target).n);
}

static void case_2_pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"else b and w are heavy:", "  b covers w, w covers b",
                                        "  others: w if α_b < CD_b", "  others: b if α_b ≥ CD_b",
                                        NULL};
    ListingLine *line = listing_add(listing, lines);
    if (!move.record || !is_case_2(move))
        return;
    Reason reason = move.record->reason;
    ColorStats b = cursor_stats(move.before, reason.b), w = cursor_stats(move.before, reason.w);
    text_add(&listing->cast, "b = %s, w = %s", move_color_name(move, b.color),
             move_color_name(move, w.color));
    listing_light(&line[0], "%d, %d > %d", b.n, w.n, ceil_half(cursor_d(move.before)));
    ListingLine *third_color_line = slack_of(b) > 0 ? &line[2] : &line[3];
    if (reason.kind == REASON_CASE_2_HEAVY)
        listing_light(&line[1], "%s", "");
    else
        listing_light(third_color_line, "slack %d", slack_of(b));
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"if at most one is heavy:", NULL};
    ListingLine *line = listing_add(listing, lines);
    if (move.record && !is_case_2(move))
        listing_light(line, "⌈d/2⌉ = %d", ceil_half(cursor_d(move.before)));
    baf_case_1_pseudocode(listing, move);
    case_2_pseudocode(listing, move);
}

/* LB₂ is the paper's other name for d, which is a lower bound on OPT. */
static Promise promise(const HistoryCursor *cursor)
{
    return promise_of(cursor, "Theorem 3.2", "⌈1.5·LB₂⌉", ceil_three_halves(cursor_d(cursor)));
}

const Algorithm baf = {
    .name = "baf",
    .title = "BAF",
    .summary = "Balancing Any Fit: balances the top colors; zero sizes only",
    .keeps = KEEP_COUNTS | KEEP_OLDEST_TOPS,
    .zero_sizes_only = true,
    .is_any_fit = true,
    .choose = choose,
    .by_counts = baf_rule,
    .promise = promise,
    .pseudocode = pseudocode,
    .ties = baf_ties,
};
