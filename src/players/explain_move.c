#include "chromabin/players/explain.h"

#include "chromabin/algorithms/baf.h"
#include "chromabin/core/judgement.h"
#include "chromabin/core/reserve.h"

/* Up to LISTED bins are named, and up to COUNTED are counted, so a sentence costs O(1). */
enum { LISTED = 4, COUNTED = 2000 };

const char *reason_name(ReasonKind kind)
{
    static const char *const names[] = {
        [REASON_FIT] = "fit",
        [REASON_LAST_BIN] = "last-bin",
        [REASON_OLDEST_OTHER] = "oldest-other",
        [REASON_NO_OTHER_COLOR] = "no-other-color",
        [REASON_CASE_1] = "case-1",
        [REASON_CASE_2_HEAVY] = "case-2",
        [REASON_CASE_2_OTHER] = "case-2",
        [REASON_PLAN] = "offline",
        [REASON_PROGRAM] = "program",
        [REASON_RULE] = "rule",
        [REASON_RULE_BY_SIZE] = "rule",
        [REASON_MANUAL] = "manual",
    };
    return names[kind];
}

static Item next_item(const Moment *before)
{
    return instance_item(before->history->instance, before->step);
}

static const char *name_of(const Moment *moment, ColorId color)
{
    return instance_color_name(moment->history->instance, color);
}

/* Pseudo bins are worth a mention only where they can differ from bins. */
static const char *bin_word(const Moment *moment)
{
    return moment->history->has_pseudo_bins && instance_is_sized(moment->history->instance)
               ? "pseudo bin"
               : "bin";
}

bool move_considered(const Player *player, const Record *record, BinId bin)
{
    if (record->reason.kind == REASON_LAST_BIN)
        return record->below == NO_ITEM && bin + 1 == record->bin;
    return record->reason.kind == REASON_FIT &&
           (player->algorithm != &first_fit || bin < record->bin);
}

/* "Bins 1, 2 and 5" or "12 bins". Returns how many were ruled out for that cause. */
static size_t add_ruled_out(Text *text, const Moment *before, const Player *player, Fit cause)
{
    const Record *record = &before->history->records[before->step];
    BinId listed[LISTED];
    size_t count = 0;
    for (BinId bin = 0; bin < before->bin_count; bin++)
        if (move_considered(player, record, bin) &&
            moment_fit(before, next_item(before), bin) == cause && count++ < LISTED)
            listed[count - 1] = bin;
    if (count > LISTED)
        text_add(text, " %zu bins", count);
    for (size_t i = 0; count <= LISTED && i < count; i++)
        text_add(text, "%s%u",
                 i > 0       ? (i + 1 == count ? " and " : ", ")
                 : count > 1 ? " Bins "
                             : " Bin ",
                 listed[i] + 1);
    return count;
}

static void add_taken(Text *text, const Player *player, const Record *record)
{
    text_add(text, "%s takes bin %u, %s that fits.", player_title(player), record->bin + 1,
             player->algorithm->picks ? player->algorithm->picks : "one");
}

static void add_fit(Text *text, const Moment *before, const Player *player, const Record *record)
{
    if (record->below != NO_ITEM)
        add_taken(text, player, record);
    else
        text_add(text, "No bin fits, so %s opens bin %u.", player_title(player), record->bin + 1);
    if (before->bin_count > COUNTED)
        return;
    size_t count = add_ruled_out(text, before, player, SAME_COLOR);
    if (count > 0)
        text_add(text, " %s %s on top.", count == 1 ? "has" : "have",
                 name_of(before, next_item(before).color));
    count = add_ruled_out(text, before, player, NO_ROOM);
    if (count > 0)
        text_add(text, " %s too little room.", count == 1 ? "has" : "have");
}

void explain_misfit(Text *text, const Moment *before, BinId bin)
{
    const Instance *instance = before->history->instance;
    Item item = next_item(before);
    Fit fit = bin < before->bin_count ? moment_fit(before, item, bin) : FITS;
    if (fit == SAME_COLOR) {
        text_add(text, "Bin %u has %s on top, and two of one color may not touch.", bin + 1,
                 name_of(before, item.color));
    } else if (fit == NO_ROOM) {
        text_add(text, "Bin %u has room for only ", bin + 1);
        instance_write_size(text, instance, moment_bin(before, bin)->room);
        text_add(text, ", and the item needs ");
        instance_write_size(text, instance, item.size);
        text_add(text, ".");
    }
}

static void add_last_bin(Text *text, const Moment *before, const Record *record)
{
    if (record->below != NO_ITEM) {
        text_add(text, "Next Fit tries only the newest bin, %u, and the item fits.",
                 record->bin + 1);
        return;
    }
    explain_misfit(text, before, record->bin - 1);
    text_add(text, " Next Fit tries no other, and opens bin %u.", record->bin + 1);
}

static void add_case_1(Text *text, const Moment *before, ColorId target, bool has_case_2)
{
    if (target == UNCOLORED) {
        text_add(text, "With no colors, all items share one %s", bin_word(before));
        return;
    }
    text_add(text, "%s%s goes on %s, the commonest other top color (N = %d)",
             has_case_2 ? "Case 1, at most one heavy color: " : "Only case 1: ",
             name_of(before, next_item(before).color), name_of(before, target),
             moment_standing(before, target).n);
}

static void add_case_2(Text *text, const Moment *before, Reason reason)
{
    const char *b = name_of(before, reason.b), *w = name_of(before, reason.w);
    ColorId color = next_item(before).color;
    Standing standing = moment_standing(before, reason.b);
    text_add(text, "Case 2, %s and %s are heavy (N = %d and %d > %d)", b, w, standing.n,
             moment_standing(before, reason.w).n, half_of(moment_d(before)));
    if (reason.kind == REASON_CASE_2_HEAVY)
        text_add(text, ", so %s goes on %s", name_of(before, color), color == reason.b ? w : b);
    else if (slack_of(standing) > 0)
        text_add(text, "; %s has slack (α = %d < CD = %d), so %s may cover %s", b, standing.alpha,
                 standing.cd, name_of(before, color), w);
    else
        text_add(text, "; %s has no slack (α = %d, CD = %d), so %s must cover it", b,
                 standing.alpha, standing.cd, name_of(before, color));
}

/* A rule that goes by colors, up to the colon before the bin. */
static void add_color_rule(Text *text, const Moment *before, Reason reason, bool has_case_2)
{
    const char *color = name_of(before, next_item(before).color);
    if (reason.kind == REASON_CASE_1)
        add_case_1(text, before, reason.b, has_case_2);
    else if (reason.kind == REASON_OLDEST_OTHER)
        text_add(text, "The item goes to the oldest %s whose top color allows it",
                 bin_word(before));
    else if (reason.kind == REASON_NO_OTHER_COLOR)
        text_add(text, "No %s has another color than %s on top", bin_word(before), color);
    else
        add_case_2(text, before, reason);
}

/* BAF's cases as the shelves show them. Returns false, and adds nothing, for any other reason. */
static bool add_case_on_shelves(Text *text, const Moment *before, Reason reason, bool has_case_2)
{
    ColorId color = next_item(before).color;
    const char *item = name_of(before, color), *b = name_of(before, reason.b);
    if (reason.kind == REASON_CASE_1 && color != UNCOLORED)
        text_add(text, "%s: %s covers %s, the commonest other top color",
                 has_case_2 ? "Case 1" : "Only case 1", item, b);
    else if (reason.kind == REASON_CASE_2_HEAVY)
        text_add(text, "Case 2: %s and %s both had bins on blue, so %s covers %s", b,
                 name_of(before, reason.w), item,
                 name_of(before, color == reason.b ? reason.w : reason.b));
    else if (reason.kind != REASON_CASE_2_OTHER)
        return false;
    else if (slack_of(moment_standing(before, reason.b)) > 0)
        text_add(text, "Case 2: %s's shelf had a place to spare, so %s may cover %s", b, item,
                 name_of(before, reason.w));
    else
        text_add(text,
                 moment_standing(before, reason.b).cd > 0
                     ? "Case 2: %s's shelf was full and loses a place, so %s must cover %s"
                     : "Case 2: %s's shelf was full, so %s must cover %s",
                 b, item, b);
    return true;
}

static void add_destination(Text *text, const Moment *before, const Record *record, bool is_short)
{
    BinId group = moment_pseudo_of(before, record->bin);
    if (record->covered == NO_ITEM)
        text_add(text, ", so bin %u opens.", record->bin + 1);
    else if (record->below != NO_ITEM)
        text_add(text, ": bin %u.", record->bin + 1);
    else if (is_short)
        text_add(text, ". That bin lacks room, so Next Fit opens bin %u.", record->bin + 1);
    else
        text_add(text, ": pseudo bin %u. Its bin %u lacks room, so Next Fit opens bin %u.",
                 group + 1, moment_open_bin(before, group) + 1, record->bin + 1);
}

/* What the rule printed is all of its reason. Returns whether it printed anything. */
static bool add_printed(Text *text, const Moment *before, const Player *player)
{
    const Record *record = &before->history->records[before->step];
    size_t start = text->length;
    if (player->rule && record->reason.kind != REASON_MANUAL &&
        script_reads(player->rule->script) & READS(PRINT)) {
        Listing listing = {0};
        rule_recite(player->rule, (Taken){before, record}, &listing, text);
        listing_free(&listing);
    }
    return text->length > start;
}

static void add_rule(Text *text, const Moment *before, const Player *player, const Record *record)
{
    text_add(text, "%s ", player_title(player));
    if (record->covered == NO_ITEM)
        text_add(text, record->reason.kind == REASON_RULE ? "covers no color" : "picks no bin");
    else
        text_add(text, "puts %s on %s", name_of(before, next_item(before).color),
                 name_of(before, before->history->instance->colors[record->covered]));
}

/* Theorem 2.3, up to the bin. Returns false, and adds nothing, unless the move follows its rule. */
static bool add_by_reserve(Text *text, const Moment *before, const Record *record)
{
    if (!before->history->foresight || !reserve_allows(before, record->bin))
        return false;
    const char *item = name_of(before, next_item(before).color);
    if (record->below == NO_ITEM) {
        text_add(text, "All bins were on %s's own shelf", item);
        return true;
    }
    ColorId top = moment_top(before, record->bin);
    const char *covered = name_of(before, top);
    if (reserve_fill(before, top) == reserve_length(before->history) &&
        reserve_after_next(before, top) > reserve_of(before, top))
        text_add(text, "The full %s shelf reserves one more place, so %s must cover it", covered,
                 item);
    else
        text_add(text, "No other shelf with a bin was fuller, so %s covers %s", item, covered);
    return true;
}

static void add_move(Text *text, const Moment *before, const Player *player, bool is_short)
{
    const Record *record = &before->history->records[before->step];
    const char *opened = record->below == NO_ITEM ? "a new bin, " : "bin ";
    if (add_printed(text, before, player))
        return;
    if (before->step == 0) {
        text_add(text, "The first item opens bin 1.");
        return;
    }
    switch (record->reason.kind) {
    case REASON_FIT: add_fit(text, before, player, record); break;
    case REASON_LAST_BIN: add_last_bin(text, before, record); break;
    case REASON_RULE:
    case REASON_RULE_BY_SIZE:
        add_rule(text, before, player, record);
        add_destination(text, before, record, is_short);
        break;
    case REASON_PLAN:
        if (add_by_reserve(text, before, record))
            add_destination(text, before, record, is_short);
        else
            text_add(text, "Knowing all the items to come, the offline packing takes %s%u.", opened,
                     record->bin + 1);
        break;
    case REASON_PROGRAM: text_add(text, "Your program chose %s%u.", opened, record->bin + 1); break;
    case REASON_MANUAL:
        text_add(text, "%s chose %s%u.",
                 player_title(player_is_recording(player) ? player : &the_person), opened,
                 record->bin + 1);
        break;
    default:
        add_color_rule(text, before, record->reason, player->algorithm != &greedy);
        add_destination(text, before, record, is_short);
    }
}

void explain_move(Text *text, const Moment *before, const Player *player)
{
    add_move(text, before, player, false);
}

/* Why the bins that were tried did not do. */
static void add_misfits(Text *text, const Moment *before, const Player *player,
                        const Record *record)
{
    bool is_next_fit = record->reason.kind == REASON_LAST_BIN, has_top = false, lacks_room = false;
    for (BinId bin = is_next_fit ? record->bin - 1 : 0; bin < record->bin; bin++) {
        bool is_same = moment_fit(before, next_item(before), bin) == SAME_COLOR;
        has_top |= is_same;
        lacks_room |= !is_same;
        if ((has_top && lacks_room) || (bin == COUNTED && !is_next_fit)) {
            has_top = lacks_room = true;
            break;
        }
    }
    text_add(text, "%s has %s%s%s%s, so %s opens bin %u.",
             is_next_fit ? "The newest bin" : "Every bin",
             has_top ? name_of(before, next_item(before).color) : "", has_top ? " on top" : "",
             has_top && lacks_room ? " or " : "", lacks_room ? "too little room" : "",
             player_title(player), record->bin + 1);
}

void explain_step(Text *text, const Moment *before, const Player *player)
{
    const Instance *instance = before->history->instance;
    const Record *record = &before->history->records[before->step];
    size_t start = text->length;
    explain_name(text, "", instance, before->step);
    text_add(text, "%s", text->length > start ? ": " : "");
    bool is_fit = record->reason.kind == REASON_FIT || record->reason.kind == REASON_LAST_BIN;
    if (is_fit && before->step > 0 && record->below == NO_ITEM)
        add_misfits(text, before, player, record);
    else if (record->reason.kind == REASON_FIT && before->step > 0)
        add_taken(text, player, record);
    else if (!add_case_on_shelves(text, before, record->reason, player->algorithm != &greedy))
        add_move(text, before, player, true);
    else if (instance_is_sized(instance))
        add_destination(text, before, record, true);
    else
        text_add(text, ".");
}

BinId explain_baf_advice(Text *text, const Moment *before)
{
    Judgement judgement = moment_judge(before);
    Choice choice = baf_rule(&judgement.leaders, next_item(before).color);
    BinId bin = choice.bin == NO_BIN ? NO_BIN : moment_open_bin(before, choice.bin);
    bool fits = bin != NO_BIN && moment_fit(before, next_item(before), bin) == FITS;
    if (bin == NO_BIN)
        text_add(text, "BAF would open a new bin. ");
    else if (fits)
        text_add(text, "BAF would take bin %u. ", bin + 1);
    else
        text_add(text,
                 "BAF would take bin %u but for its room, so Pseudo-BAF would open a new one. ",
                 bin + 1);
    add_color_rule(text, before, choice.reason, true);
    text_add(text, ".");
    return fits ? bin : NO_BIN;
}
