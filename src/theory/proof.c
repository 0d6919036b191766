#include "chromabin/theory/proof.h"

#include "chromabin/base/memory.h"

typedef struct {
    const Moment *moment;
    const Judgement *before, *after;
    ColorId item, covered;
} Move;

typedef struct {
    Standing before, after;
} Change;

static Change change_of(const Move *move, ColorId color)
{
    Standing standings[2];
    moment_standings(move->moment, color, standings, 2);
    return (Change){standings[0], standings[1]};
}

static bool is_violated(const Judgement *judgement, Invariant invariant)
{
    return judgement->invariants[invariant].verdict == VIOLATED;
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

/* The heavy color that the item endangered most: not its own, with the least slack, and among
 * equals the one it covered. It is not heavy if there is none. */
static Standing most_at_risk(const Move *move)
{
    const Standing suspects[] = {move->before->leaders.first, move->before->leaders.second,
                                 move->before->tightest};
    Standing worst = {.color = NO_COLOR};
    for (size_t i = 0; i < COUNT_OF(suspects); i++) {
        Standing next = suspects[i];
        if (is_heavy(next) && next.color != move->item &&
            (!is_heavy(worst) || slack_of(next) < slack_of(worst) ||
             (slack_of(next) == slack_of(worst) && next.color == move->covered)))
            worst = next;
    }
    return worst;
}

static bool covered_a_tight_color(const Move *move)
{
    if (move->covered == NO_COLOR || move->covered == move->item)
        return false;
    Standing covered = change_of(move, move->covered).before;
    return is_heavy(covered) && slack_of(covered) == 0;
}

/* When d grows, every other color has CD = 0 and so is not both heavy and tight. Hence a tight
 * heavy color that stays uncovered always breaks the invariant, and nothing else does. */
static Argument argue_main(const Move *move)
{
    bool is_broken = is_violated(move->after, INVARIANT_MAIN);
    if (is_violated(move->before, INVARIANT_MAIN)) {
        ColorId old = move->before->tightest.color, now = move->after->tightest.color;
        return about_color(move, is_broken ? PROOF_STILL_BROKEN : PROOF_MENDED,
                           slack_of(change_of(move, now).before) < 0 && is_broken ? now : old);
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
    Standing risk = most_at_risk(move);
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

static bool is_in_pair(const Judgement *judgement, ColorId color)
{
    return judgement->invariants[INVARIANT_SECONDARY].verdict != DOES_NOT_APPLY &&
           (color == judgement->leaders.first.color || color == judgement->leaders.second.color);
}

/* Claim 3.5. Of two equally common colors, either may be b. */
static Argument argue_new_pair(const Move *move)
{
    Standing first = move->after->leaders.first, second = move->after->leaders.second;
    bool swaps = first.n == second.n && slack_of(first) < 0;
    Standing b = swaps ? second : first, w = swaps ? first : second;
    ProofCase kind = 2 * w.alpha + b.alpha > 1 ? PROOF_PAIR_TOO_COMMON
                     : slack_of(b) < 0         ? PROOF_PAIR_PAST_ITS_CD
                                               : PROOF_PAIR_FORMS;
    return about_pair(move, kind, b.color, w.color);
}

static Argument without_sides(ProofCase kind)
{
    return (Argument){.kind = kind, .state = ARGUMENT_VOID, .b = NO_COLOR, .w = NO_COLOR};
}

static Argument argue_secondary(const Move *move)
{
    ColorId first = move->after->leaders.first.color, second = move->after->leaders.second.color;
    if (!is_in_pair(move->after, first))
        return without_sides(PROOF_NO_PAIR);
    if (!is_in_pair(move->before, first) || !is_in_pair(move->before, second))
        return argue_new_pair(move);
    if (is_violated(move->before, INVARIANT_SECONDARY))
        return about_pair(
            move, is_violated(move->after, INVARIANT_SECONDARY) ? PROOF_STILL_BROKEN : PROOF_MENDED,
            first, second);
    if (is_in_pair(move->after, move->item)) {
        ColorId w = move->item == first ? second : first;
        return about_pair(move, move->covered == w ? PROOF_PAIR_SWAPS : PROOF_PAIR_ASTRAY,
                          move->item, w);
    }
    if (is_in_pair(move->after, move->covered))
        return about_pair(move, PROOF_THIRD_COVERS, move->covered,
                          move->covered == first ? second : first);
    return about_pair(move, PROOF_THIRD_ASTRAY, first, second);
}

static ProofCase case_of_bound(const Move *move)
{
    if (is_violated(move->before, INVARIANT_BOUND))
        return is_violated(move->after, INVARIANT_BOUND) ? PROOF_STILL_BROKEN : PROOF_MENDED;
    if (move->covered != NO_COLOR)
        return PROOF_NO_NEW_BIN;
    Standing own = moment_standing(move->moment, move->item);
    if ((size_t)own.n < move->moment->pseudo_count)
        return PROOF_NEEDLESS_BIN;
    return slack_of(own) < 0 ? PROOF_FORCED_PAST_CD : PROOF_FORCED_BIN;
}

static Argument argue_bound(const Move *move)
{
    const Moment *moment = move->moment;
    ProofCase kind = case_of_bound(move);
    size_t old_d = history_d(moment->history, moment->step - 1);
    return (Argument){.kind = kind,
                      .b = kind == PROOF_FORCED_BIN || kind == PROOF_FORCED_PAST_CD ? move->item
                                                                                    : NO_COLOR,
                      .w = NO_COLOR,
                      .left = move->covered == NO_COLOR,
                      .right = (int32_t)(bound_of(moment_d(moment)) - bound_of(old_d))};
}

static ArgumentState state_of(ProofCase kind, bool is_broken)
{
    switch (kind) {
    case PROOF_STILL_BROKEN:
    case PROOF_NO_PAIR: return ARGUMENT_VOID;
    case PROOF_MENDED:
    case PROOF_LEFT_TIGHT:
    case PROOF_BOTH_TIGHT:
    case PROOF_PAIR_ASTRAY:
    case PROOF_THIRD_ASTRAY:
    case PROOF_PAIR_TOO_COMMON:
    case PROOF_PAIR_PAST_ITS_CD:
    case PROOF_FORCED_PAST_CD:
    case PROOF_NEEDLESS_BIN: return is_broken ? ARGUMENT_FAILED : ARGUMENT_LUCKY;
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

Proof proof_of(const Moment *after, const Judgement *before_judged, const Judgement *after_judged)
{
    if (after->step == 0)
        return void_proof(PROOF_NO_ITEM);
    const History *history = after->history;
    const ColorId *colors = history->instance->colors;
    ItemId covered = history->records[after->step - 1].covered;
    Proof proof = void_proof(moment_d(after) == 0 ? PROOF_NO_COLORS : PROOF_SIZES_MATTER);
    proof.item = colors[after->step - 1];
    proof.covered = covered == NO_ITEM ? NO_COLOR : colors[covered];
    proof.half_grew = half_of(moment_d(after)) > half_of(history_d(history, after->step - 1));
    if (after_judged->invariants[INVARIANT_MAIN].verdict == DOES_NOT_APPLY)
        return proof;

    Move move = {after, before_judged, after_judged, proof.item, proof.covered};
    proof.arguments[INVARIANT_MAIN] = argue_main(&move);
    proof.arguments[INVARIANT_SECONDARY] = argue_secondary(&move);
    proof.arguments[INVARIANT_BOUND] = argue_bound(&move);
    for (Invariant i = 0; i < INVARIANTS; i++)
        proof.arguments[i].state = state_of(proof.arguments[i].kind, is_violated(after_judged, i));
    return proof;
}
