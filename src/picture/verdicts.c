#include "chromabin/picture/verdicts.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/reserve.h"
#include "chromabin/picture/views.h"

#include <stdlib.h>

static const char *name_of(const Lane *lane, Standing standing)
{
    return instance_color_name(lane->history->instance, standing.color);
}

/* In the order in which they appeared. */
static void write_leaders(Text *text, const Lane *lane)
{
    Standing b = lane->judgement.leaders.first, w = lane->judgement.leaders.second;
    text_add(text, "%s and %s", name_of(lane, b.appeared < w.appeared ? b : w),
             name_of(lane, b.appeared < w.appeared ? w : b));
}

/* Inequality (2) is α_b + α_w ≤ slack_b + slack_w + 1. A negative α moves to the right side, so an
 * empty gray place counts twice. */
static void write_count(Text *text, const Judgement *judgement)
{
    Standing b = judgement->leaders.first, w = judgement->leaders.second;
    int32_t on_blue = MAX(b.alpha, 0) + MAX(w.alpha, 0),
            empty = slack_of(b) + slack_of(w) + MAX(-b.alpha, 0) + MAX(-w.alpha, 0);
    text_add(text, "● %d on blue %s ○ %d empty + 1", on_blue, on_blue > empty + 1 ? ">" : "≤",
             empty);
}

/* Ends the headline with the verdict. */
static Reading *add(Verdicts *verdicts, const Picture *picture, Part part, Verdict verdict,
                    const char *subject)
{
    static const struct {
        const char *sign, *word;
        Role role;
    } looks[] = {[HOLDS] = {"✓", " holds", ROLE_GOOD},
                 [TIGHT] = {"✓", " holds", ROLE_GOOD},
                 [VIOLATED] = {"✗", " violated", ROLE_BAD},
                 [DOES_NOT_APPLY] = {"–", " does not apply", ROLE_FAINT}};
    bool is_told = verdict != VIOLATED || picture_shows(picture, PART_LOST);
    Reading *reading = &verdicts->readings[verdicts->count++];
    *reading = (Reading){.part = part,
                         .verdict = verdict,
                         .sign = is_told ? looks[verdict].sign : " ",
                         .role = is_told ? looks[verdict].role : ROLE_PLAIN,
                         .name = part_name(part)};
    text_add(&reading->headline, "%s%s", subject, is_told ? looks[verdict].word : "");
    return reading;
}

static void write_sides(Text *text, Inequality inequality)
{
    text_add(text, "%s%d %s %d", inequality.left < 0 ? "−" : "", abs(inequality.left),
             inequality.verdict == VIOLATED ? ">" : "≤", inequality.right);
}

static void add_main(Verdicts *verdicts, const Picture *picture, const Lane *lane)
{
    Inequality main = lane->judgement.invariants[INVARIANT_MAIN];
    Reading *reading = add(verdicts, picture, PART_MAIN, main.verdict, "main");
    text_add(&reading->formula, "α_c ≤ CD_c");
    write_sides(&reading->figures, main);
    text_add(&reading->figures, " for %s", name_of(lane, lane->judgement.tightest));
}

static void add_secondary(Verdicts *verdicts, const Picture *picture, const Lane *lane)
{
    const Judgement *judgement = &lane->judgement;
    Inequality secondary = judgement->invariants[INVARIANT_SECONDARY];
    Reading *reading = add(verdicts, picture, PART_SECONDARY, secondary.verdict, "secondary");
    text_add(&reading->formula, "2α_b+2α_w ≤ CD_b+CD_w+1");
    if (secondary.verdict == DOES_NOT_APPLY) {
        const char *why =
            judgement->leaders.second.n == 0 ? "one top color" : "second place is tied";
        text_add(&reading->count, "(%s)", why);
        text_add(&reading->figures, "%s", why);
        return;
    }
    write_sides(&reading->figures, secondary);
    if (shelf_of_color(picture, lane, judgement->leaders.first.color).is_lit)
        write_count(&reading->count, judgement);
}

static void add_bound(Verdicts *verdicts, const Picture *picture, const Lane *lane)
{
    Inequality bound = lane->judgement.invariants[INVARIANT_BOUND];
    const char *pseudo = pseudo_prefix(&lane->moment);
    Text subject = {0};
    text_add(&subject, "bound (%d%s)", bound.right, *pseudo ? " pseudo bins" : "");
    Reading *reading = add(verdicts, picture, PART_BOUND, bound.verdict, text_string(&subject));
    text_add(&reading->formula, "%sbins ≤ ⌈1.5d⌉", pseudo);
    write_sides(&reading->figures, bound);
    text_free(&subject);
}

static void add_reserved(Verdicts *verdicts, const Picture *picture, const Lane *lane)
{
    const Moment *moment = &lane->moment;
    ColorId fullest = reserve_fullest(moment, NO_COLOR);
    Inequality fill = {.left = fullest == NO_COLOR ? 0 : (int32_t)reserve_fill(moment, fullest),
                       .right = (int32_t)reserve_length(lane->history)};
    fill.verdict = fill.left > fill.right ? VIOLATED : HOLDS;
    Reading *reading = add(verdicts, picture, PART_MAIN, fill.verdict, "");
    reading->name = "reserved";
    text_clear(&reading->headline);
    text_add(&reading->headline, "%s bin on a reserved place", fill.verdict == HOLDS ? "no" : "a");
    text_add(&reading->formula, "N_c + FD_c ≤ d");
    write_sides(&reading->figures, fill);
    if (fullest != NO_COLOR)
        text_add(&reading->figures, " for %s", instance_color_name(picture->instance, fullest));
}

static void add_promise(Verdicts *verdicts, const Picture *picture, const Lane *lane)
{
    Promise promise = player_promise(&lane->player, &lane->moment);
    if (!promise.formula)
        return;
    Text subject = {0};
    text_add(&subject, "promise of %zu bin%s", promise.limit, plural(promise.limit));
    Reading *reading =
        add(verdicts, picture, PART_PROMISE,
            lane->moment.bin_count > promise.limit ? VIOLATED : HOLDS, text_string(&subject));
    text_add(&reading->count, "(%s)", promise.source);
    text_add(&reading->figures, "%s: %s", promise.source, promise.formula);
    text_free(&subject);
}

/* A bin with no place breaks no theorem, so it is not red. */
static void add_places(Verdicts *verdicts, const Lane *lane)
{
    size_t over = paid_overflow(lane);
    const char *theorem = paid_theorem(lane);
    MarkLook look = over > 0 ? mark_look(MARK_NO_PLACE) : (MarkLook){"✓", NULL, ROLE_GOOD};
    Reading *reading = &verdicts->readings[verdicts->count++];
    *reading = (Reading){.part = PART_PROMISE,
                         .verdict = over > 0 ? VIOLATED : HOLDS,
                         .sign = look.sign,
                         .role = look.role,
                         .name = "places"};
    if (over > 0)
        text_add(&reading->headline, "%zu bin%s no place", over, over == 1 ? " has" : "s have");
    else
        text_add(&reading->headline, "every bin has a place");
    if (!theorem || sorting_caveat(lane->accounts.ledger->sorting, &lane->player, lane->history)) {
        theorem = "no theorem promises one";
        /* That is no praise, since the run may be as wasteful as the places allow. */
        reading->role = over > 0 ? reading->role : ROLE_PLAIN;
    }
    text_add(&reading->count, "(%s)", theorem);
    text_add(&reading->figures, "%s", theorem);
}

/* A failure of it loses nothing, so it is not red. */
static void add_own(Verdicts *verdicts, const Lane *lane)
{
    bool fails = lane->failure.is_found;
    MarkLook look = fails ? mark_look(MARK_FAILURE) : (MarkLook){"✓", NULL, ROLE_GOOD};
    Reading *reading = &verdicts->readings[verdicts->count++];
    *reading = (Reading){.part = PART_INVARIANTS,
                         .verdict = fails ? VIOLATED : HOLDS,
                         .sign = look.sign,
                         .role = look.role,
                         .name = "yours"};
    text_add(&reading->headline, "yours %s", fails ? "fails" : "holds");
    text_add(&reading->formula, "%s", condition_text(lane->invariant));
}

Verdicts verdicts_of(const Picture *picture, const Lane *lane)
{
    Verdicts verdicts = {0};
    if (!picture_shows(picture, PART_INVARIANTS))
        return verdicts;
    bool reserves = lane->history->foresight != NULL,
         applies =
             lane->judgement.invariants[INVARIANT_MAIN].verdict != DOES_NOT_APPLY && !reserves;
    if (reserves && picture_shows(picture, PART_MAIN))
        add_reserved(&verdicts, picture, lane);
    if (applies && picture_shows(picture, PART_MAIN))
        add_main(&verdicts, picture, lane);
    if (applies && picture_shows(picture, PART_SECONDARY))
        add_secondary(&verdicts, picture, lane);
    if (applies && picture_shows(picture, PART_BOUND))
        add_bound(&verdicts, picture, lane);
    if (lane->invariant && lane->moment.step > 0)
        add_own(&verdicts, lane);
    if (!picture_shows(picture, PART_PROMISE) || lane->moment.step == 0)
        return verdicts;
    if (lane->accounts.ledger)
        add_places(&verdicts, lane);
    else if (instance_is_sized(picture->instance))
        add_promise(&verdicts, picture, lane);
    return verdicts;
}

void verdicts_free(Verdicts *verdicts)
{
    for (Reading *reading = verdicts->readings; reading < verdicts->readings + verdicts->count;
         reading++) {
        text_free(&reading->headline);
        text_free(&reading->count);
        text_free(&reading->figures);
        text_free(&reading->formula);
    }
}

Part invariant_part(Invariant invariant)
{
    return (Part[INVARIANTS]){PART_MAIN, PART_SECONDARY, PART_BOUND}[invariant];
}

Role verdicts_write_proof(Text *text, const Lane *lane, Invariant invariant, const char **sign)
{
    static const MarkLook looks[] = {
        [ARGUMENT_KEPT] = {"✓", NULL, ROLE_GOOD},
        [ARGUMENT_LUCKY] = {"?", NULL, ROLE_WARNING},
        [ARGUMENT_FAILED] = {"✗", NULL, ROLE_BAD},
        [ARGUMENT_VOID] = {"–", NULL, ROLE_FAINT},
    };
    MarkLook look = looks[explain_proof(text, &lane->moment, &lane->proof, invariant)];
    *sign = look.sign;
    return look.role;
}

void verdicts_write_violation(Text *text, const Lane *lane)
{
    const Judgement *judgement = &lane->judgement;
    const char *pseudo = pseudo_prefix(&lane->moment);
    Inequality bound = judgement->invariants[INVARIANT_BOUND];
    Standing tightest = judgement->tightest;
    size_t places = (size_t)tightest.n + (size_t)slack_of(tightest);
    if (bound.verdict == VIOLATED) {
        text_add(text, "Past the bound: %d %sbins, where d = %zu allows %d.", bound.left, pseudo,
                 moment_d(&lane->moment), bound.right);
    } else if (judgement->invariants[INVARIANT_MAIN].verdict == VIOLATED) {
        text_add(text, "Lost: %s tops %d %sbins, and its shelf has %zu place%s.",
                 name_of(lane, tightest), tightest.n, pseudo, places, plural(places));
    } else if (judgement->invariants[INVARIANT_SECONDARY].verdict == VIOLATED) {
        text_add(text, "Lost: on the shelves of ");
        write_leaders(text, lane);
        text_add(text, ", ");
        write_count(text, judgement);
        text_add(text, ".");
    }
}
