/* This file says in words why an item went where it did. The rules that choose by top colors have
 * their sentences in explain_color_rule.c. */
#include "players/sentence.h"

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

bool move_considered(const Player *player, const Record *record, BinId bin)
{
    if (record->reason.kind == REASON_LAST_BIN)
        return record->below == NO_ITEM && bin + 1 == record->bin;
    return record->reason.kind == REASON_FIT &&
           (player->algorithm != &first_fit || bin < record->bin);
}

/* These are the bins that a rule tried and could not use, all for the same cause. */
typedef struct {
    BinId first[LISTED];
    size_t count;
} RuledOut;

static RuledOut find_ruled_out(const Moment *before, const Player *player, Fit cause)
{
    RuledOut bins = {0};
    for (BinId bin = 0; bin < before->bin_count; bin++) {
        if (!move_considered(player, next_record(before), bin) ||
            moment_fit(before, next_item(before), bin) != cause)
            continue;
        if (bins.count < LISTED)
            bins.first[bins.count] = bin;
        bins.count++;
    }
    return bins;
}

/* Appends "Bin 1", "Bins 1, 2 and 5" or "12 bins", after a blank. There is at least one bin. */
static void add_bin_list(Text *text, const RuledOut *bins)
{
    if (bins->count > LISTED) {
        text_add(text, " %zu bins", bins->count);
        return;
    }
    text_add(text, " Bin%s %u", plural(bins->count), bins->first[0] + 1);
    for (size_t i = 1; i < bins->count; i++) {
        bool is_last = i + 1 == bins->count;
        text_add(text, "%s%u", is_last ? " and " : ", ", bins->first[i] + 1);
    }
}

static void add_ruled_out(Text *text, const Moment *before, const Player *player)
{
    if (before->bin_count > COUNTED)
        return;
    RuledOut same_color = find_ruled_out(before, player, SAME_COLOR);
    if (same_color.count > 0) {
        add_bin_list(text, &same_color);
        text_add(text, " had %s on top.", next_color_name(before));
    }
    RuledOut too_full = find_ruled_out(before, player, NO_ROOM);
    if (too_full.count > 0) {
        add_bin_list(text, &too_full);
        text_add(text, " had too little room.");
    }
}

/* Says why an Any Fit algorithm opened a bin. */
static void add_no_bin_fits(Text *text, const Moment *before, const Player *player)
{
    size_t same_color = 0;
    for (BinId bin = 0; bin < before->bin_count && bin < COUNTED; bin++)
        same_color += moment_fit(before, next_item(before), bin) == SAME_COLOR;
    bool is_uncolored = next_item(before).color == UNCOLORED;
    if (same_color == before->bin_count)
        text_add(text, "Every bin had %s on top", next_color_name(before));
    else if (is_uncolored || (same_color == 0 && before->bin_count <= COUNTED))
        text_add(text, "Every bin had too little room");
    else
        text_add(text, "Every bin had %s on top or too little room", next_color_name(before));
    text_add(text, ", so %s opened bin %u.", player_title(player), next_record(before)->bin + 1);
}

static void add_any_fit(Text *text, const Moment *before, const Player *player, bool has_details)
{
    const Record *record = next_record(before);
    const char *title = player_title(player);
    const char *pick = player->algorithm->picks ? player->algorithm->picks : "one";
    if (record->below != NO_ITEM)
        text_add(text, "%s chose bin %u, %s of the bins in which the item fit.", title,
                 record->bin + 1, pick);
    else if (has_details)
        text_add(text, "The item fit in no bin, so %s opened bin %u.", title, record->bin + 1);
    else
        add_no_bin_fits(text, before, player);
    if (has_details)
        add_ruled_out(text, before, player);
}

void explain_misfit(Text *text, const Moment *before, BinId bin)
{
    const Instance *instance = before->history->instance;
    Item item = next_item(before);
    Fit fit = bin < before->bin_count ? moment_fit(before, item, bin) : FITS;
    if (fit == SAME_COLOR) {
        text_add(text, "Bin %u has %s on top, and two items of one color may not touch.", bin + 1,
                 name_of(before, item.color));
    } else if (fit == NO_ROOM) {
        text_add(text, "Bin %u has room for only ", bin + 1);
        instance_write_size(text, instance, moment_bin(before, bin)->room);
        text_add(text, ", and the item needs ");
        instance_write_size(text, instance, item.size);
        text_add(text, ".");
    }
}

static void add_next_fit(Text *text, const Moment *before, bool has_details)
{
    const Instance *instance = before->history->instance;
    const Record *record = next_record(before);
    if (record->below != NO_ITEM) {
        text_add(text, "Next Fit tried only the newest bin, bin %u, and the item fit there.",
                 record->bin + 1);
        return;
    }
    BinId newest = record->bin - 1;
    if (moment_fit(before, next_item(before), newest) == SAME_COLOR) {
        text_add(text, "The newest bin had %s on top", next_color_name(before));
    } else if (has_details) {
        text_add(text, "The newest bin had room for only ");
        instance_write_size(text, instance, moment_bin(before, newest)->room);
        text_add(text, " and the item needed ");
        instance_write_size(text, instance, next_item(before).size);
    } else {
        text_add(text, "The newest bin had too little room");
    }
    text_add(text, ", so Next Fit opened bin %u.", record->bin + 1);
}

/* What a Lua rule printed is all of its reason. Returns whether it printed anything. */
static bool add_printed(Text *text, const Moment *before, const Player *player)
{
    const Record *record = next_record(before);
    size_t start = text->length;
    if (player->rule && record->reason.kind != REASON_MANUAL &&
        script_reads(player->rule->script) & READS(PRINT)) {
        Listing listing = {0};
        rule_recite(player->rule, (Taken){before, record}, &listing, text);
        listing_free(&listing);
    }
    return text->length > start;
}

/* Names the bin of a move for which no reason is known. */
static void add_choice(Text *text, const Moment *before, const char *chooser)
{
    const Record *record = next_record(before);
    if (record->below == NO_ITEM)
        text_add(text, "%s chose a new bin, bin %u.", chooser, record->bin + 1);
    else
        text_add(text, "%s chose bin %u.", chooser, record->bin + 1);
}

/* Explains a move that follows the rule of reserve.h, which packs zero-size items optimally. */
static void add_optimal_move(Text *text, const Moment *before)
{
    const Record *record = next_record(before);
    const char *item = next_color_name(before);
    if (record->below == NO_ITEM) {
        text_add(text, "Every bin had %s on top, so the item opened bin %u.", item,
                 record->bin + 1);
        return;
    }
    ColorId top = moment_top(before, record->bin);
    size_t final_d = reserve_length(before->history);
    bool was_forced = reserve_fill(before, top) == final_d &&
                      reserve_after_next(before, top) > reserve_of(before, top);
    if (was_forced)
        text_add(text, "Offline, the %s item had to go on %s (bin %u) to keep N_c + FD_c ≤ %zu.",
                 item, name_of(before, top), record->bin + 1, final_d);
    else
        text_add(text,
                 "Offline, the %s item went on %s (bin %u): no other choice had a larger "
                 "N_c + FD_c.",
                 item, name_of(before, top), record->bin + 1);
    text_add(text, " FD_c is the largest lead that c takes from here on.");
}

static void add_offline_move(Text *text, const Moment *before)
{
    if (before->history->foresight && reserve_allows(before, next_record(before)->bin))
        add_optimal_move(text, before);
    else
        add_choice(text, before, "The offline packing knows all the items to come, and");
}

static void add_move(Text *text, const Moment *before, const Player *player, bool has_details)
{
    if (add_printed(text, before, player))
        return;
    if (before->step == 0) {
        text_add(text, "The first item opened bin 1.");
        return;
    }
    const Player *person = player_is_recording(player) ? player : &the_person;
    switch (next_record(before)->reason.kind) {
    case REASON_FIT: add_any_fit(text, before, player, has_details); break;
    case REASON_LAST_BIN: add_next_fit(text, before, has_details); break;
    case REASON_PLAN: add_offline_move(text, before); break;
    case REASON_PROGRAM: add_choice(text, before, "Your program"); break;
    case REASON_MANUAL: add_choice(text, before, player_title(person)); break;
    default: explain_move_by_color(text, before, player, has_details);
    }
}

void explain_move(Text *text, const Moment *before, const Player *player)
{
    add_move(text, before, player, true);
}

void explain_step(Text *text, const Moment *before, const Player *player)
{
    const Instance *instance = before->history->instance;
    if (instance_item_name(instance, before->step)) {
        explain_name(text, "", instance, before->step);
        text_add(text, ": ");
    }
    add_move(text, before, player, false);
}
