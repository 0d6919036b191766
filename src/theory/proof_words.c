/* This file puts a Proof into sentences, in the notation of section 3.2. */
#include "chromabin/theory/proof.h"

#include "chromabin/players/explain.h"

#include <stdlib.h>

/* This is one argument, with the names and the subscripts of its colors. */
typedef struct {
    const Moment *moment;
    const Proof *proof;
    Argument argument;
    const char *item, *b, *w;
    const char *of_b, *of_w;
} Wording;

static const char *name_of(const Moment *moment, ColorId color)
{
    return color == NO_COLOR ? "" : instance_color_name(moment->history->instance, color);
}

static Text subscript_of(const Moment *moment, ColorId color)
{
    return color == NO_COLOR ? (Text){0} : explain_subscript(moment->history->instance, color);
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
    case PROOF_MENDED:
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
    Standing b = moment_standing(wording->moment, wording->argument.b);
    Standing w = moment_standing(wording->moment, wording->argument.w);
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
    if (wording->argument.state == ARGUMENT_LUCKY)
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
    case PROOF_PAIR_ASTRAY:
        text_add(text, "the %s item did not go on %s, the other color in the inequality.", b, w);
        break;
    case PROOF_THIRD_COVERS:
        text_add(text, "the %s item went on %s, one of the two colors in the inequality.", item, b);
        break;
    case PROOF_THIRD_ASTRAY:
        text_add(text, "the %s item went on neither %s nor %s.", item, b, w);
        break;
    case PROOF_MENDED:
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
    const Moment *moment = wording->moment;
    bool has_pseudo_bins = moment->history->pseudo_count < moment->history->bin_count;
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
    case PROOF_MENDED:
        text_add(text, "there were too many %ss before this item, but d rose.", bin);
        break;
    default: text_add(text, "there were already too many %ss before this item.", bin);
    }
    size_t bins = moment->pseudo_count, bound = bound_of(moment_d(moment));
    const char *verdict = bins > bound ? "fails" : "holds";
    text_add(text, " With %zu %s%s, the bound of %zu %s.", bins, bin, plural(bins), bound, verdict);
}

ArgumentState explain_proof(Text *text, const Moment *after, const Proof *proof,
                            Invariant invariant)
{
    Argument argument = proof->arguments[invariant];
    Text of_b = subscript_of(after, argument.b), of_w = subscript_of(after, argument.w);
    Wording wording = {
        .moment = after,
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
