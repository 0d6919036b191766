/* A Proof put into words. */
#include "chromabin/theory/proof.h"

#include <stdlib.h>

/* One argument, with the names of its colors. */
typedef struct {
    const Moment *moment;
    const Proof *proof;
    Argument argument;
    const char *item, *b, *w;
} Telling;

static const char *name_of(const Moment *moment, ColorId color)
{
    return color == NO_COLOR ? "" : instance_color_name(moment->history->instance, color);
}

static void add_movement(Text *text, const char *side, int32_t by)
{
    if (by == 0)
        text_add(text, "%s stays", side);
    else
        text_add(text, "%s %s%d", side, by < 0 ? "−" : "+", abs(by));
}

static void add_movements(Text *text, const Telling *telling, const char *left, const char *right)
{
    text_add(text, ": ");
    add_movement(text, left, telling->argument.left);
    text_add(text, ", ");
    add_movement(text, right, telling->argument.right);
    if (telling->proof->half_grew)
        text_add(text, "; ⌈d/2⌉ grew");
}

static void tell_main(Text *text, const Telling *telling)
{
    const char *item = telling->item, *b = telling->b;
    switch (telling->argument.kind) {
    case PROOF_NONE_HEAVY: text_add(text, "no color is heavy, so every α ≤ 0 ≤ CD"); return;
    case PROOF_OWN_COLOR: text_add(text, "%s came, and no other color is heavy", b); break;
    case PROOF_COVERED_TIGHT: text_add(text, "%s covered %s, which was tight", item, b); break;
    case PROOF_COVERED_HEAVY: text_add(text, "%s covered %s, which was heavy", item, b); break;
    case PROOF_SLACK_SPENT: text_add(text, "%s was heavy and not covered, but had slack", b); break;
    case PROOF_LEFT_TIGHT:
        text_add(text, "%s was heavy and tight, but %s did not cover it", b, item);
        break;
    case PROOF_BOTH_TIGHT:
        text_add(text, "%s and %s were both tight, and %s could cover only one", b, telling->w,
                 item);
        return;
    case PROOF_MENDED: text_add(text, "%s has a place for each bin again", b); break;
    default: text_add(text, "%s lacked a place already", b);
    }
    add_movements(text, telling, "α", "CD");
}

static void tell_new_pair(Text *text, const Telling *telling)
{
    Standing b = moment_standing(telling->moment, telling->argument.b),
             w = moment_standing(telling->moment, telling->argument.w);
    int32_t sum = 2 * w.alpha + b.alpha;
    text_add(text, "%s and %s now lead", telling->b, telling->w);
    if (telling->argument.kind == PROOF_PAIR_PAST_ITS_CD)
        text_add(text, ", but %s lacks a place", telling->b);
    else if (telling->argument.kind == PROOF_PAIR_TOO_COMMON)
        text_add(text, ", but 2α(%s) + α(%s) = %d > 1", telling->w, telling->b, sum);
    else
        text_add(text, ": 2α(%s) + α(%s) = %s%d ≤ 1 (Claim 3.5)", telling->w, telling->b,
                 sum < 0 ? "−" : "", abs(sum));
    if (telling->argument.state == ARGUMENT_LUCKY)
        text_add(text, "; still holds");
}

static void tell_secondary(Text *text, const Telling *telling)
{
    const char *b = telling->b, *w = telling->w;
    switch (telling->argument.kind) {
    case PROOF_NO_PAIR: text_add(text, "no two colors are strictly the most common on top"); return;
    case PROOF_PAIR_SWAPS: text_add(text, "%s covered the other leader, %s", b, w); break;
    case PROOF_PAIR_ASTRAY: text_add(text, "%s did not cover the leader %s", b, w); break;
    case PROOF_THIRD_COVERS:
        text_add(text, "%s, a third color, covered %s", telling->item, b);
        break;
    case PROOF_THIRD_ASTRAY:
        text_add(text, "%s covered neither %s nor %s", telling->item, b, w);
        break;
    case PROOF_MENDED: text_add(text, "it holds again for %s and %s", b, w); break;
    case PROOF_STILL_BROKEN: text_add(text, "%s and %s broke it already", b, w); break;
    default: tell_new_pair(text, telling); return;
    }
    add_movements(text, telling, "left", "right");
}

static void tell_bound(Text *text, const Telling *telling)
{
    const Moment *moment = telling->moment;
    const char *bin =
        moment->history->pseudo_count < moment->history->bin_count ? "pseudo bin" : "bin";
    size_t bins = moment->pseudo_count, bound = bound_of(moment_d(moment));
    switch (telling->argument.kind) {
    case PROOF_NO_NEW_BIN: text_add(text, "no new %s", bin); break;
    case PROOF_FORCED_BIN:
        text_add(text, "every top is %s, so %ss = N ≤ CD + ⌈d/2⌉ ≤ ⌈1.5 d⌉", telling->b, bin);
        break;
    case PROOF_FORCED_PAST_CD:
        text_add(text, "a new %s, as every top was %s, which lacks a place", bin, telling->b);
        break;
    case PROOF_NEEDLESS_BIN:
        text_add(text, "a needless %s, as not every top was %s", bin, telling->item);
        break;
    case PROOF_MENDED: text_add(text, "d grew, and the %ss are within the bound again", bin); break;
    default: text_add(text, "there were too many %ss already", bin);
    }
    text_add(text, ": %zu %s %zu", bins, bins > bound ? ">" : "≤", bound);
}

ArgumentState explain_proof(Text *text, const Moment *after, const Proof *proof,
                            Invariant invariant)
{
    Argument argument = proof->arguments[invariant];
    Telling telling = {after,
                       proof,
                       argument,
                       name_of(after, proof->item),
                       name_of(after, argument.b),
                       name_of(after, argument.w)};
    if (argument.kind == PROOF_NO_ITEM)
        text_add(text, "no item has come yet");
    else if (argument.kind == PROOF_NO_COLORS)
        text_add(text, "the items have no colors, so there is nothing to keep");
    else if (argument.kind == PROOF_SIZES_MATTER)
        text_add(text, "sizes have mattered, and the argument speaks of colors only");
    else if (invariant == INVARIANT_MAIN)
        tell_main(text, &telling);
    else if (invariant == INVARIANT_SECONDARY)
        tell_secondary(text, &telling);
    else
        tell_bound(text, &telling);
    return argument.state;
}
