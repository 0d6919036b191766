/* Balancing Any Fit, section 3.2: at most ⌈1.5 OPT⌉ bins for zero-size items (Theorem 3.2). */
#include "chromabin/algorithms/baf.h"

#include "chromabin/algorithms/algorithm.h"

#include <string.h>

static Choice onto(ColorStats target, Reason reason)
{
    return (Choice){target.oldest, NO_BIN, reason};
}

/* Case 1, at most one heavy color: cover the commonest color other than the item's. */
Choice baf_case_1(const Leaders *leaders, ColorId color)
{
    ColorStats target =
        leaders->first.color != color_to_avoid(color) ? leaders->first : leaders->second;
    if (target.n == 0)
        return choice_of(NO_BIN, REASON_NO_OTHER_COLOR);
    return onto(target, reason_of(REASON_CASE_1, target.color, UNCOLORED));
}

/* Case 2, b and w are heavy. Any third color lowers CD_b and CD_w but can lower only one of N_b
 * and N_w, so it may leave b uncovered only if b has slack. Claim 3.4: otherwise w has. */
static Choice baf_case_2(ColorStats b, ColorStats w, ColorId color)
{
    if (color == b.color)
        return onto(w, reason_of(REASON_CASE_2_HEAVY, b.color, w.color));
    if (color == w.color)
        return onto(b, reason_of(REASON_CASE_2_HEAVY, b.color, w.color));
    return onto(b.alpha < b.cd ? w : b, reason_of(REASON_CASE_2_OTHER, b.color, w.color));
}

/* Of two heavy colors, b is the one that appeared first. More than two are heavy only after
 * another player's moves; the two commonest then stand for b and w. */
Choice baf_rule(const Leaders *leaders, ColorId color)
{
    if (!is_heavy(leaders->second))
        return baf_case_1(leaders, color);
    if (leaders->first.appeared < leaders->second.appeared)
        return baf_case_2(leaders->first, leaders->second, color);
    return baf_case_2(leaders->second, leaders->first, color);
}

static Choice choose(const Packing *packing, Item item)
{
    Leaders leaders = packing_leaders(packing);
    return baf_rule(&leaders, item.color);
}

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
    Leaders leaders = packing_leaders(packing);
    if (!is_heavy(leaders.second))
        return baf_case_1_ties(packing, item, chosen, other);
    BinId one_way = baf_case_2(leaders.first, leaders.second, item.color).bin;
    BinId other_way = baf_case_2(leaders.second, leaders.first, item.color).bin;
    ColorId top = packing_pseudo_top(packing, other);
    return top == packing_pseudo_top(packing, one_way) ||
           top == packing_pseudo_top(packing, other_way);
}

static bool is_case_2(RecordedMove move)
{
    ReasonKind kind = move.record->reason.kind;
    return kind == REASON_CASE_2_HEAVY || kind == REASON_CASE_2_OTHER;
}

void baf_case_1_pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"  cover the commonest other", "  if none, open a bin",
                                        NULL};
    ListingLine *line = listing_add(listing, lines);
    if (!move.record || is_case_2(move))
        return;
    ColorId target = move.record->reason.b;
    if (move.record->reason.kind == REASON_CASE_1)
        listing_light(&line[0], "%s %d",
                      strlen(move_color_name(move, target)) <= 9 ? move_color_name(move, target)
                                                                 : "N =",
                      cursor_stats(move.before, target).n);
    else
        listing_light(&line[1], "bin %u", move.record->bin + 1);
}

static void recite_case_2(Listing *listing, RecordedMove move)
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
    listing_light(&line[0], "%d, %d > %d", b.n, w.n, half_of(cursor_d(move.before)));
    if (reason.kind == REASON_CASE_2_HEAVY)
        listing_light(&line[1], "%s", "");
    else
        listing_light(&line[slack_of(b) > 0 ? 2 : 3], "slack %d", slack_of(b));
}

static void pseudocode(Listing *listing, RecordedMove move)
{
    static const char *const lines[] = {"if at most one is heavy:", NULL};
    ListingLine *line = listing_add(listing, lines);
    if (move.record && !is_case_2(move))
        listing_light(line, "⌈d/2⌉ = %d", half_of(cursor_d(move.before)));
    baf_case_1_pseudocode(listing, move);
    recite_case_2(listing, move);
}

static Promise promise(const HistoryCursor *cursor)
{
    return promise_of(cursor, "Theorem 3.2", "⌈1.5·LB₂⌉", bound_of(cursor_d(cursor)));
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
