/* This file has the sentences for the rules that choose a bin by its top color, such as BAF. */
#include "players/sentence.h"

#include "chromabin/algorithms/baf.h"
#include "chromabin/core/judgement.h"

/* Ties are looked for among at most this many colors, so that a sentence costs O(1). */
enum { COMPARED_COLORS = 64 };

static bool is_case_2(ReasonKind kind)
{
    return kind == REASON_CASE_2_HEAVY || kind == REASON_CASE_2_OTHER;
}

/* Tells whether the chosen pseudo bin lacked room, so that Next Fit opened a bin inside it. */
static bool overflowed(const Record *record)
{
    return record->covered != NO_ITEM && record->below == NO_ITEM;
}

/* Returns the name of the rule that chose the pseudo bin, with its case if that was BAF. */
static const char *rule_title(const Player *player, ReasonKind kind)
{
    if (kind == REASON_CASE_1 && player->algorithm != &greedy)
        return "BAF was in case 1";
    if (is_case_2(kind))
        return "BAF, case 2";
    return player_title(player);
}

/* Appends a clause such as "the red item went on black". */
static void add_item_and_top(Text *text, const Moment *before)
{
    const Record *record = next_record(before);
    const char *item = next_color_name(before);
    const char *top = name_of(before, before->history->instance->colors[record->covered]);
    if (overflowed(record))
        text_add(text, "the %s item was meant for %s", item, top);
    else
        text_add(text, "the %s item went on %s", item, top);
}

/* Tells whether the item may have had another top color to go on that was as common as `chosen`. */
static bool may_be_tied(const Moment *before, ColorId chosen)
{
    size_t colors = instance_color_slots(before->history->instance);
    if (colors > COMPARED_COLORS)
        return true;
    for (ColorId color = 1; color < colors; color++)
        if (color != chosen && color != next_item(before).color &&
            before->n_of_color[color] == before->n_of_color[chosen])
            return true;
    return false;
}

static void add_case_1(Text *text, const Moment *before)
{
    add_item_and_top(text, before);
    if (may_be_tied(before, next_record(before)->reason.b))
        text_add(text, ", a most common other top");
    else
        text_add(text, ", the most common other top");
    if (speaks_of_pseudo_bins(before))
        text_add(text, " among the pseudo bins");
    text_add(text, ".");
}

/* Only a manual move before this item can have left b with α_b > CD_b. */
static void add_case_2(Text *text, const Moment *before)
{
    Reason reason = next_record(before)->reason;
    const char *b = name_of(before, reason.b);
    Text subscript = explain_subscript(before->history->instance, reason.b);
    const char *of_b = text_string(&subscript);
    int32_t slack = slack_of(moment_standing(before, reason.b));
    if (reason.kind == REASON_CASE_2_HEAVY)
        text_add(text, "%s and %s were heavy, so ", b, name_of(before, reason.w));
    else if (slack > 0)
        text_add(text, "%s had slack (α%s < CD%s), so ", b, of_b, of_b);
    else if (slack == 0)
        text_add(text, "%s was tight (α%s = CD%s), so ", b, of_b, of_b);
    else
        text_add(text, "%s had α%s > CD%s, so ", b, of_b, of_b);
    add_item_and_top(text, before);
    text_add(text, ".");
    text_free(&subscript);
}

/* Says on which color a colored item went, and why. A Lua rule gives no reason. */
static void add_color_and_reason(Text *text, const Moment *before)
{
    ReasonKind kind = next_record(before)->reason.kind;
    if (kind == REASON_CASE_1) {
        add_case_1(text, before);
    } else if (is_case_2(kind)) {
        add_case_2(text, before);
    } else {
        add_item_and_top(text, before);
        if (kind == REASON_OLDEST_OTHER)
            text_add(text, ", in the oldest %s of another top color", bin_word(before));
        text_add(text, ".");
    }
}

static void add_new_bin(Text *text, const Moment *before, const Player *player)
{
    const Record *record = next_record(before);
    if (record->reason.kind == REASON_RULE)
        text_add(text, "%s chose no top color", player_title(player));
    else if (record->reason.kind == REASON_RULE_BY_SIZE)
        text_add(text, "%s chose no bin", player_title(player));
    else
        text_add(text, "Every %s had %s on top", bin_word(before), next_color_name(before));
    if (speaks_of_pseudo_bins(before))
        text_add(text, ", so the item opened bin %u in a new pseudo bin.", record->bin + 1);
    else
        text_add(text, ", so the item opened bin %u.", record->bin + 1);
}

static void add_bin_number(Text *text, const Moment *before)
{
    const Record *record = next_record(before);
    BinId pseudo = moment_pseudo_of(before, record->bin);
    if (overflowed(record))
        text_add(text,
                 " It did not fit in bin %u, the open bin of pseudo bin %u, so Next Fit opened "
                 "bin %u.",
                 moment_open_bin(before, pseudo) + 1, pseudo + 1, record->bin + 1);
    else
        text_add(text, " The item is in bin %u.", record->bin + 1);
}

/* With no colors, there is nothing to say about the choice of the pseudo bin. */
static void add_uncolored_move(Text *text, const Moment *before, const Player *player)
{
    const Record *record = next_record(before);
    if (overflowed(record))
        text_add(
            text,
            "The item did not fit in the open bin of its pseudo bin, so Next Fit opened bin %u.",
            record->bin + 1);
    else
        text_add(text, "%s put the item into bin %u.", player_title(player), record->bin + 1);
}

/* Gives the numbers by which BAF decided. It appends nothing for any other reason. */
static void add_deciding_numbers(Text *text, const Moment *before)
{
    const Instance *instance = before->history->instance;
    Reason reason = next_record(before)->reason;
    if (reason.kind != REASON_CASE_1 && !is_case_2(reason.kind))
        return;
    Standing b = moment_standing(before, reason.b);
    Text of_b = explain_subscript(instance, reason.b);
    text_add(text, " Before the item, N%s = %d", text_string(&of_b), b.n);
    if (is_case_2(reason.kind)) {
        Text of_w = explain_subscript(instance, reason.w);
        text_add(text, " and N%s = %d exceeded ⌈d/2⌉ = %d", text_string(&of_w),
                 moment_standing(before, reason.w).n, half_of(moment_d(before)));
        text_free(&of_w);
    }
    if (reason.kind == REASON_CASE_2_OTHER)
        text_add(text, ", with α%s = %d and CD%s = %d", text_string(&of_b), b.alpha,
                 text_string(&of_b), b.cd);
    text_add(text, ".");
    text_free(&of_b);
}

void explain_move_by_color(Text *text, const Moment *before, const Player *player, bool has_details)
{
    const Record *record = next_record(before);
    ReasonKind kind = record->reason.kind;
    if (record->covered == NO_ITEM) {
        add_new_bin(text, before, player);
        return;
    }
    if (next_item(before).color == UNCOLORED) {
        add_uncolored_move(text, before, player);
        return;
    }
    text_add(text, "%s: ", rule_title(player, kind));
    if (overflowed(record) && !has_details) {
        add_item_and_top(text, before);
        text_add(text, ", but did not fit, so Next Fit opened bin %u.", record->bin + 1);
        return;
    }
    add_color_and_reason(text, before);
    bool is_lua_rule = kind == REASON_RULE || kind == REASON_RULE_BY_SIZE;
    if (has_details || is_lua_rule)
        add_bin_number(text, before);
    if (has_details)
        add_deciding_numbers(text, before);
}

/* This is what BAF does with the next item, whoever packed the items before it. */
typedef struct {
    Reason reason;
    BinId bin; /* The open bin of the pseudo bin that BAF picks, or NO_BIN if it picks none. */
    bool fits;
} Advice;

static Advice advice_at(const Moment *before)
{
    Judgement judgement = moment_judge(before);
    Choice choice = baf_rule(&judgement.leaders, next_item(before).color);
    if (choice.bin == NO_BIN)
        return (Advice){choice.reason, NO_BIN, false};
    BinId bin = moment_open_bin(before, choice.bin);
    return (Advice){choice.reason, bin, moment_fit(before, next_item(before), bin) == FITS};
}

BinId explain_baf_advice(Text *text, const Moment *before)
{
    Advice advice = advice_at(before);
    if (advice.bin == NO_BIN)
        text_add(text, "BAF would have opened a new bin.");
    else if (advice.fits)
        text_add(text, "BAF would have used bin %u.", advice.bin + 1);
    else
        text_add(text, "Pseudo-BAF would have opened a new bin, as bin %u had too little room.",
                 advice.bin + 1);
    return advice.fits ? advice.bin : NO_BIN;
}

static void add_reason_for_hint(Text *text, const Moment *before, Reason reason)
{
    if (next_item(before).color == UNCOLORED || before->bin_count == 0)
        return;
    const char *b = name_of(before, reason.b), *w = name_of(before, reason.w);
    if (reason.kind == REASON_NO_OTHER_COLOR)
        text_add(text, " Every %s has %s on top.", bin_word(before), next_color_name(before));
    else if (reason.kind == REASON_CASE_1)
        text_add(text, " In case 1 it picks %s, a most common other top color.", b);
    else if (reason.kind == REASON_CASE_2_HEAVY)
        text_add(text, " In case 2, the heavy colors %s and %s go on each other.", b, w);
    else if (slack_of(moment_standing(before, reason.b)) > 0)
        text_add(text, " In case 2 it picks %s, because %s has slack.", w, b);
    else
        text_add(text, " In case 2 it picks %s, which has no slack.", b);
}

BinId explain_baf_hint(Text *text, const Moment *before)
{
    Advice advice = advice_at(before);
    if (advice.bin == NO_BIN)
        text_add(text, "BAF would open a new bin.");
    else if (advice.fits)
        text_add(text, "BAF would use bin %u.", advice.bin + 1);
    else
        text_add(text, "Pseudo-BAF would open a new bin, as bin %u has too little room.",
                 advice.bin + 1);
    add_reason_for_hint(text, before, advice.reason);
    return advice.fits ? advice.bin : NO_BIN;
}
