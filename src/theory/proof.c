/* This file finds the case of Theorem 3.2's induction step that applies to a move, and then puts
 * that case into sentences. A color c is heavy if α_c > 0, its slack is CD_c − α_c, and it is tight
 * if its slack is 0. An item covers the color of the item that it is put on. The pair is the two
 * colors that are strictly the most common on top, of which the secondary invariant speaks.
 *
 * The secondary invariant is 2α_b + 2α_w ≤ CD_b + CD_w + 1, and the bound is ⌈1.5 d⌉ bins. In an
 * Argument, `b` and `w` are the colors that the case speaks of, and `left` and `right` say how much
 * each side of the inequality changed. A pseudo bin is a group of bins that the invariants count as
 * one bin. */
#include "chromabin/theory/proof.h"

#include "chromabin/base/memory.h"
#include "chromabin/players/explain.h"

#include <stdlib.h>

typedef struct {
    const HistoryCursor *cursor;
    const InvariantReport *before, *after;
    ColorId item, covered;
} Move;

typedef struct {
    ColorStats before, after;
} Change;

static Change change_of(const Move *move, ColorId color)
{
    ColorStats stats_list[2];
    cursor_recent_stats(move->cursor, color, stats_list, 2);
    return (Change){stats_list[0], stats_list[1]};
}

static bool is_violated(const InvariantReport *invariant_report, Invariant invariant)
{
    return invariant_report->invariants[invariant].verdict == VIOLATED;
}

static Argument about_color(const Move *move, ProofCase kind, ColorId b)
{
    Change change = change_of(move, b);
    return (Argument){.kind = kind,
                      .b = b,
                      .w = NO_COLOR,
                      .left = change.after.alpha - change.before.alpha,
                      .right = change.after.cd - change.before.cd};
}

/* Returns the heavy color with the least slack before the move, other than the item's own color. In
 * a tie, the color that the item covered is preferred. If there is no such color, the result is not
 * heavy. */
static ColorStats most_at_risk(const Move *move)
{
    const ColorStats suspects[] = {move->before->two_commonest.first,
                                   move->before->two_commonest.second, move->before->tightest};
    ColorStats worst = {.color = NO_COLOR};
    for (size_t i = 0; i < COUNT_OF(suspects); i++) {
        ColorStats next = suspects[i];
        if (!is_heavy(next) || next.color == move->item)
            continue;
        bool wins_tie = slack_of(next) == slack_of(worst) && next.color == move->covered;
        if (!is_heavy(worst) || slack_of(next) < slack_of(worst) || wins_tie)
            worst = next;
    }
    return worst;
}

static bool covered_a_tight_color(const Move *move)
{
    if (move->covered == NO_COLOR || move->covered == move->item)
        return false;
    ColorStats covered = change_of(move, move->covered).before;
    return is_heavy(covered) && slack_of(covered) == 0;
}

/* When d grows, every color but the item's has CD = 0, and so is not both heavy and tight. Hence a
 * tight heavy color that stays uncovered always breaks the main invariant, and nothing else
 * does. */
static Argument argue_main(const Move *move)
{
    bool is_broken = is_violated(move->after, INVARIANT_MAIN);
    if (is_violated(move->before, INVARIANT_MAIN)) {
        ColorId old = move->before->tightest.color, now = move->after->tightest.color;
        bool was_violating = slack_of(change_of(move, now).before) < 0;
        if (!is_broken)
            return about_color(move, PROOF_RESTORED, old);
        return about_color(move, PROOF_STILL_BROKEN, was_violating ? now : old);
    }
    if (is_broken) {
        Argument argument = about_color(move, PROOF_LEFT_TIGHT, move->after->tightest.color);
        if (covered_a_tight_color(move)) {
            argument.kind = PROOF_BOTH_TIGHT;
            argument.w = move->covered;
        }
        return argument;
    }
    if (covered_a_tight_color(move))
        return about_color(move, PROOF_COVERED_TIGHT, move->covered);
    ColorStats risk = most_at_risk(move);
    if (is_heavy(risk))
        return about_color(move,
                           risk.color == move->covered ? PROOF_COVERED_HEAVY : PROOF_SLACK_SPENT,
                           risk.color);
    Change own = change_of(move, move->item);
    return about_color(
        move, is_heavy(own.before) || is_heavy(own.after) ? PROOF_OWN_COLOR : PROOF_NONE_HEAVY,
        move->item);
}

static Argument about_pair(const Move *move, ProofCase kind, ColorId b, ColorId w)
{
    Argument of_b = about_color(move, kind, b), of_w = about_color(move, kind, w);
    return (Argument){.kind = kind,
                      .b = b,
                      .w = w,
                      .left = 2 * (of_b.left + of_w.left),
                      .right = of_b.right + of_w.right};
}

static bool is_in_pair(const InvariantReport *invariant_report, ColorId color)
{
    return invariant_report->invariants[INVARIANT_SECONDARY].verdict != DOES_NOT_APPLY &&
           (color == invariant_report->two_commonest.first.color ||
            color == invariant_report->two_commonest.second.color);
}

/* Claim 3.5 covers the move that forms a new pair. Of two equally common colors, either may be
 * b. */
static Argument argue_new_pair(const Move *move)
{
    ColorStats first = move->after->two_commonest.first, second = move->after->two_commonest.second;
    bool swaps = first.n == second.n && slack_of(first) < 0;
    ColorStats b = swaps ? second : first, w = swaps ? first : second;
    ProofCase kind = PROOF_PAIR_FORMS;
    if (2 * w.alpha + b.alpha > 1)
        kind = PROOF_PAIR_TOO_COMMON;
    else if (slack_of(b) < 0)
        kind = PROOF_PAIR_PAST_ITS_CD;
    return about_pair(move, kind, b.color, w.color);
}

static Argument without_sides(ProofCase kind)
{
    return (Argument){.kind = kind, .state = ARGUMENT_VOID, .b = NO_COLOR, .w = NO_COLOR};
}

static Argument argue_secondary(const Move *move)
{
    ColorId first = move->after->two_commonest.first.color,
            second = move->after->two_commonest.second.color;
    if (!is_in_pair(move->after, first))
        return without_sides(PROOF_NO_PAIR);
    if (!is_in_pair(move->before, first) || !is_in_pair(move->before, second))
        return argue_new_pair(move);
    if (is_violated(move->before, INVARIANT_SECONDARY))
        return about_pair(move,
                          is_violated(move->after, INVARIANT_SECONDARY) ? PROOF_STILL_BROKEN
                                                                        : PROOF_RESTORED,
                          first, second);
    if (is_in_pair(move->after, move->item)) {
        ColorId w = move->item == first ? second : first;
        return about_pair(move, move->covered == w ? PROOF_PAIR_SWAPS : PROOF_PAIR_MISSES,
                          move->item, w);
    }
    if (is_in_pair(move->after, move->covered))
        return about_pair(move, PROOF_THIRD_COVERS, move->covered,
                          move->covered == first ? second : first);
    return about_pair(move, PROOF_THIRD_MISSES, first, second);
}

static ProofCase case_of_bound(const Move *move)
{
    if (is_violated(move->before, INVARIANT_BOUND))
        return is_violated(move->after, INVARIANT_BOUND) ? PROOF_STILL_BROKEN : PROOF_RESTORED;
    if (move->covered != NO_COLOR)
        return PROOF_NO_NEW_BIN;
    ColorStats own = cursor_stats(move->cursor, move->item);
    if ((size_t)own.n < move->cursor->pseudo_count)
        return PROOF_NEEDLESS_BIN;
    return slack_of(own) < 0 ? PROOF_FORCED_PAST_CD : PROOF_FORCED_BIN;
}

static Argument argue_bound(const Move *move)
{
    const HistoryCursor *cursor = move->cursor;
    ProofCase kind = case_of_bound(move);
    size_t old_d = history_d(cursor->history, cursor->step - 1);
    bool is_forced = kind == PROOF_FORCED_BIN || kind == PROOF_FORCED_PAST_CD;
    return (Argument){
        .kind = kind,
        .b = is_forced ? move->item : NO_COLOR,
        .w = NO_COLOR,
        .left = move->covered == NO_COLOR,
        .right = (int32_t)(ceil_three_halves(cursor_d(cursor)) - ceil_three_halves(old_d))};
}

static ArgumentState state_of(ProofCase kind, bool is_broken)
{
    switch (kind) {
    case PROOF_STILL_BROKEN:
    case PROOF_NO_PAIR: return ARGUMENT_VOID;
    case PROOF_RESTORED:
    case PROOF_LEFT_TIGHT:
    case PROOF_BOTH_TIGHT:
    case PROOF_PAIR_MISSES:
    case PROOF_THIRD_MISSES:
    case PROOF_PAIR_TOO_COMMON:
    case PROOF_PAIR_PAST_ITS_CD:
    case PROOF_FORCED_PAST_CD:
    case PROOF_NEEDLESS_BIN: return is_broken ? ARGUMENT_FAILED : ARGUMENT_HOLDS_ANYWAY;
    default: return ARGUMENT_KEPT;
    }
}

static Proof void_proof(ProofCase kind)
{
    Proof proof = {.item = NO_COLOR, .covered = NO_COLOR};
    for (Invariant i = 0; i < INVARIANTS; i++)
        proof.arguments[i] = without_sides(kind);
    return proof;
}

Proof proof_of(const HistoryCursor *after, const InvariantReport *before_judged,
               const InvariantReport *after_judged)
{
    if (after->step == 0)
        return void_proof(PROOF_NO_ITEM);
    const History *history = after->history;
    const ColorId *colors = history->instance->colors;
    ItemId covered = history->records[after->step - 1].covered;
    Proof proof = void_proof(cursor_d(after) == 0 ? PROOF_NO_COLORS : PROOF_SIZES_MATTER);
    proof.item = colors[after->step - 1];
    proof.covered = covered == NO_ITEM ? NO_COLOR : colors[covered];
    proof.half_grew = ceil_half(cursor_d(after)) > ceil_half(history_d(history, after->step - 1));
    if (after_judged->invariants[INVARIANT_MAIN].verdict == DOES_NOT_APPLY)
        return proof;

    Move move = {.cursor = after,
                 .before = before_judged,
                 .after = after_judged,
                 .item = proof.item,
                 .covered = proof.covered};
    proof.arguments[INVARIANT_MAIN] = argue_main(&move);
    proof.arguments[INVARIANT_SECONDARY] = argue_secondary(&move);
    proof.arguments[INVARIANT_BOUND] = argue_bound(&move);
    for (Invariant i = 0; i < INVARIANTS; i++)
        proof.arguments[i].state = state_of(proof.arguments[i].kind, is_violated(after_judged, i));
    return proof;
}

/* The rest of this file puts a Proof into sentences, in the notation of section 3.2. */

/* This is one argument, with the names and the subscripts of its colors. */
typedef struct {
    const HistoryCursor *cursor;
    const Proof *proof;
    Argument argument;
    const char *item, *b, *w;
    const char *of_b, *of_w;
} Wording;

static const char *name_of(const HistoryCursor *cursor, ColorId color)
{
    return color == NO_COLOR ? "" : instance_color_name(cursor->history->instance, color);
}

static Text subscript_of(const HistoryCursor *cursor, ColorId color)
{
    return color == NO_COLOR ? (Text){0} : explain_subscript(cursor->history->instance, color);
}

static void add_change(Text *text, int32_t change)
{
    if (change > 0)
        text_add(text, " rose by %d", change);
    else if (change < 0)
        text_add(text, " fell by %d", -change);
    else
        text_add(text, " did not change");
}

/* Says how the two sides of an inequality changed. The subscript follows the name of each side. */
static void add_changes(Text *text, const Wording *wording, const char *left, const char *right,
                        const char *subscript)
{
    text_add(text, " Here ");
    if (wording->proof->half_grew)
        text_add(text, "⌈d/2⌉ rose by 1, ");
    text_add(text, "%s%s", left, subscript);
    add_change(text, wording->argument.left);
    text_add(text, " and %s%s", right, subscript);
    add_change(text, wording->argument.right);
    text_add(text, ".");
}

static void add_main(Text *text, const Wording *wording)
{
    const char *item = wording->item, *b = wording->b, *of_b = wording->of_b;
    switch (wording->argument.kind) {
    case PROOF_NONE_HEAVY:
        text_add(text, "no color is heavy, so α_c ≤ 0 ≤ CD_c for every color c.");
        return;
    case PROOF_BOTH_TIGHT:
        text_add(
            text,
            "%s and %s were both heavy and tight, and the %s item could go on only one of them.", b,
            wording->w, item);
        return;
    case PROOF_OWN_COLOR: text_add(text, "the item is %s, and no other color is heavy.", b); break;
    case PROOF_COVERED_TIGHT:
        text_add(text, "the %s item went on %s, which was heavy and tight.", item, b);
        break;
    case PROOF_COVERED_HEAVY:
        text_add(text, "the %s item went on %s, which was heavy.", item, b);
        break;
    case PROOF_SLACK_SPENT:
        text_add(text, "the %s item did not go on %s, which was heavy but had slack.", item, b);
        break;
    case PROOF_LEFT_TIGHT:
        text_add(text, "the %s item did not go on %s, although %s was heavy and tight.", item, b,
                 b);
        break;
    case PROOF_RESTORED:
        text_add(text, "α%s ≤ CD%s failed before this item, and now it holds again.", of_b, of_b);
        break;
    default: text_add(text, "α%s ≤ CD%s had already failed before this item.", of_b, of_b);
    }
    add_changes(text, wording, "α", "CD", of_b);
}

/* Claim 3.5 adds 2α_w + α_b ≤ 1 to the main invariant for b, the more common of the two colors. */
static void add_new_pair(Text *text, const Wording *wording)
{
    const char *of_b = wording->of_b, *of_w = wording->of_w;
    ColorStats b = cursor_stats(wording->cursor, wording->argument.b);
    ColorStats w = cursor_stats(wording->cursor, wording->argument.w);
    int32_t sum = 2 * w.alpha + b.alpha;
    const char *sign = sum < 0 ? "−" : "";
    text_add(text, "%s and %s became the two most common top colors. ", wording->b, wording->w);
    if (wording->argument.kind == PROOF_PAIR_FORMS) {
        text_add(text,
                 "The invariant follows from 2α%s + α%s = %s%d ≤ 1 and α%s ≤ CD%s (Claim 3.5).",
                 of_w, of_b, sign, abs(sum), of_b, of_b);
        return;
    }
    if (wording->argument.kind == PROOF_PAIR_PAST_ITS_CD)
        text_add(text, "Claim 3.5 does not apply, since α%s > CD%s", of_b, of_b);
    else
        text_add(text, "Claim 3.5 does not apply, since 2α%s + α%s = %d > 1", of_w, of_b, sum);
    if (wording->argument.state == ARGUMENT_HOLDS_ANYWAY)
        text_add(text, ", but the invariant holds anyway");
    text_add(text, ".");
}

static void add_secondary(Text *text, const Wording *wording)
{
    const char *item = wording->item, *b = wording->b, *w = wording->w;
    switch (wording->argument.kind) {
    case PROOF_NO_PAIR:
        text_add(text,
                 "it does not apply, because no two colors are strictly the most common on top.");
        return;
    case PROOF_PAIR_SWAPS:
        text_add(text, "the %s item went on %s, the other color in the inequality.", b, w);
        break;
    case PROOF_PAIR_MISSES:
        text_add(text, "the %s item did not go on %s, the other color in the inequality.", b, w);
        break;
    case PROOF_THIRD_COVERS:
        text_add(text, "the %s item went on %s, one of the two colors in the inequality.", item, b);
        break;
    case PROOF_THIRD_MISSES:
        text_add(text, "the %s item went on neither %s nor %s.", item, b, w);
        break;
    case PROOF_RESTORED:
        text_add(text, "it failed for %s and %s before this item, and now it holds again.", b, w);
        break;
    case PROOF_STILL_BROKEN:
        text_add(text, "it had already failed for %s and %s before this item.", b, w);
        break;
    default: add_new_pair(text, wording); return;
    }
    add_changes(text, wording, "the left side", "the right side", "");
}

static void add_bound(Text *text, const Wording *wording)
{
    const HistoryCursor *cursor = wording->cursor;
    bool has_pseudo_bins = cursor->history->pseudo_count < cursor->history->bin_count;
    const char *bin = has_pseudo_bins ? "pseudo bin" : "bin";
    const char *b = wording->b, *of_b = wording->of_b;
    switch (wording->argument.kind) {
    case PROOF_NO_NEW_BIN: text_add(text, "the item opened no new %s.", bin); break;
    case PROOF_FORCED_BIN:
        text_add(text, "every top is %s, so the number of %ss is N%s ≤ CD%s + ⌈d/2⌉ ≤ ⌈1.5·d⌉.", b,
                 bin, of_b, of_b);
        break;
    case PROOF_FORCED_PAST_CD:
        text_add(text, "every top was %s, so a %s opened. The proof needs α%s ≤ CD%s, which fails.",
                 b, bin, of_b, of_b);
        break;
    case PROOF_NEEDLESS_BIN:
        text_add(text, "the %s item opened a %s although not every top was %s.", wording->item, bin,
                 wording->item);
        break;
    case PROOF_RESTORED:
        text_add(text, "there were too many %ss before this item, but d rose.", bin);
        break;
    default: text_add(text, "there were already too many %ss before this item.", bin);
    }
    size_t bins = cursor->pseudo_count, bound = ceil_three_halves(cursor_d(cursor));
    const char *verdict = bins > bound ? "fails" : "holds";
    text_add(text, " With %zu %s%s, the bound of %zu %s.", bins, bin, plural(bins), bound, verdict);
}

ArgumentState explain_proof(Text *text, const HistoryCursor *after, const Proof *proof,
                            Invariant invariant)
{
    Argument argument = proof->arguments[invariant];
    Text of_b = subscript_of(after, argument.b), of_w = subscript_of(after, argument.w);
    Wording wording = {
        .cursor = after,
        .proof = proof,
        .argument = argument,
        .item = name_of(after, proof->item),
        .b = name_of(after, argument.b),
        .w = name_of(after, argument.w),
        .of_b = text_string(&of_b),
        .of_w = text_string(&of_w),
    };
    if (argument.kind == PROOF_NO_ITEM)
        text_add(text, "no item has come yet.");
    else if (argument.kind == PROOF_NO_COLORS)
        text_add(text, "it does not apply, because the items have no colors.");
    else if (argument.kind == PROOF_SIZES_MATTER)
        text_add(text, "it no longer applies, because an item was too large for some bin.");
    else if (invariant == INVARIANT_MAIN)
        add_main(text, &wording);
    else if (invariant == INVARIANT_SECONDARY)
        add_secondary(text, &wording);
    else
        add_bound(text, &wording);
    text_free(&of_b);
    text_free(&of_w);
    return argument.state;
}
