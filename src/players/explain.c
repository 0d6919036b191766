/* This file puts bins, moves and the reasons for moves into words. A parameter named `before` is
 * the history just before the item that is being described. A pseudo bin is a bin of unlimited
 * size, which Next Fit cuts into real bins (section 4 of the paper). Its newest bin is its open
 * bin. In an item's record, `below` is the previous item in the bin, and `covered` is the previous
 * item in the pseudo bin. Either is NO_ITEM if there is none.
 *
 * A color c is heavy if α_c > 0, and its slack is CD_c − α_c. In BAF's case 1, at most one color is
 * heavy, and the item goes on `reason.b`, the commonest top color other than its own. In case 2,
 * `reason.b` and `reason.w` are both heavy. An item of either color goes on the other
 * (CASE_2_HEAVY). Any other item goes on w if b has slack, and else on b (CASE_2_OTHER). */
#include "chromabin/players/explain.h"

#include "chromabin/algorithms/baf.h"
#include "chromabin/base/text.h"
#include "chromabin/core/future_discrepancy.h"
#include "chromabin/core/history.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static inline Item next_item(const HistoryCursor *before)
{
    return instance_item(before->history->instance, before->step);
}

static inline const Record *next_record(const HistoryCursor *before)
{
    return &before->history->records[before->step];
}

static inline const char *name_of(const HistoryCursor *cursor, ColorId color)
{
    return instance_color_name(cursor->history->instance, color);
}

static inline const char *next_color_name(const HistoryCursor *before)
{
    return name_of(before, next_item(before).color);
}

/* A sentence mentions pseudo bins only where they can differ from bins. */
static inline bool speaks_of_pseudo_bins(const HistoryCursor *cursor)
{
    return cursor->history->has_pseudo_bins && instance_is_sized(cursor->history->instance);
}

static inline const char *bin_word(const HistoryCursor *cursor)
{
    return speaks_of_pseudo_bins(cursor) ? "pseudo bin" : "bin";
}

/* With more than MOST_LETTERED colors, every subscript is a whole name. */
enum { NAME_CELLS = 40, MOST_LETTERED = 26 };

/* Returns 'b' for "black" and for "b", and 0 for a name that no letter stands for. */
static char letter_of_name(const char *name)
{
    if (strlen(name) == 1 && isascii(*name) && isalpha(*name))
        return (char)tolower(*name);
    char initial = (char)tolower((unsigned char)*name);
    const char *owner = color_name_of_letter(initial);
    if (owner && strcasecmp(name, owner) == 0)
        return initial;
    return 0;
}

/* Returns the color's letter, or 0 if it has none or another color has the same one. */
static char own_letter(const Instance *instance, ColorId color)
{
    char letter = letter_of_name(instance_color_name(instance, color));
    if (letter == 0 || instance->palette.count > MOST_LETTERED)
        return 0;
    for (ColorId other = 1; other <= instance->palette.count; other++)
        if (other != color && letter_of_name(instance_color_name(instance, other)) == letter)
            return 0;
    return letter;
}

Text explain_subscript(const Instance *instance, ColorId color)
{
    Text subscript = {0};
    char letter = own_letter(instance, color);
    if (letter != 0)
        text_add(&subscript, "_%c", letter);
    else
        text_add(&subscript, "(%s)", instance_color_name(instance, color));
    return subscript;
}

void explain_name(Text *text, const char *prefix, const Instance *instance, size_t item)
{
    const char *name = instance_item_name(instance, item);
    if (!name)
        return;
    text_add(text, "%s“", prefix);
    utf8_add_clipped(text, name, NAME_CELLS);
    text_add(text, "”");
}

void explain_level(Text *text, const HistoryCursor *cursor, BinId bin)
{
    const Instance *instance = cursor->history->instance;
    const Record *top = cursor_bin(cursor, bin);
    SizePool pool = {0};
    text_add(text, "%u item%s, level ", top->height, plural(top->height));
    instance_write_size(text, instance, size_subtract(&pool, instance->capacity, top->room));
    text_add(text, ", free ");
    instance_write_size(text, instance, top->room);
    size_pool_free(&pool);
}

static void add_contents(Text *text, const HistoryCursor *cursor, BinId bin)
{
    const Instance *instance = cursor->history->instance;
    const Record *top = cursor_bin(cursor, bin);
    text_add(text, "Bin %u holds %u item%s", bin + 1, top->height, plural(top->height));
    if (instance_is_sized(instance)) {
        SizePool pool = {0};
        text_add(text, ", with level ");
        instance_write_size(text, instance, size_subtract(&pool, instance->capacity, top->room));
        text_add(text, " and room for ");
        instance_write_size(text, instance, top->room);
        size_pool_free(&pool);
    }
    text_add(text, ".");
}

static void add_pseudo_bin(Text *text, const HistoryCursor *cursor, BinId bin)
{
    BinId pseudo = cursor_pseudo_of(cursor, bin);
    if (cursor_open_bin(cursor, pseudo) == bin)
        text_add(text, " It is the open bin of pseudo bin %u.", pseudo + 1);
    else
        text_add(text, " It is a closed bin of pseudo bin %u.", pseudo + 1);
}

void explain_bin(Text *text, const HistoryCursor *cursor, BinId bin, const char *separator,
                 size_t limit)
{
    const History *history = cursor->history;
    const Instance *instance = history->instance;
    add_contents(text, cursor, bin);
    bool has_pseudo_bins = cursor->pseudo_count < cursor->bin_count;
    if (has_pseudo_bins)
        add_pseudo_bin(text, cursor, bin);
    text_add(text, " From the top:");
    /* The sentence about the pseudo bin already takes a second line, so a list that runs on
     * continues there. */
    bool continues_line = has_pseudo_bins && strcmp(separator, "\n") != 0;
    const char *before_first = continues_line ? " " : "\n";
    ItemId item = cursor->top_of_bin[bin];
    for (size_t listed = 0; item != NO_ITEM && listed < limit;
         listed++, item = history->records[item].below) {
        text_add(text, "%s#%u %s", listed > 0 ? separator : before_first, item + 1,
                 instance_color_name(instance, instance->colors[item]));
        if (instance_is_sized(instance)) {
            text_add(text, " ");
            instance_write_size(text, instance, instance->sizes[item]);
        }
        explain_name(text, " ", instance, item);
    }
    if (item != NO_ITEM)
        text_add(text, "%sand %u more", separator, history->records[item].height);
}

void explain_placement(Text *text, const HistoryCursor *before)
{
    const Instance *instance = before->history->instance;
    const Record *record = &before->history->records[before->step];
    ColorId color = instance->colors[before->step];
    text_add(text, "Item %zu", before->step + 1);
    explain_name(text, " ", instance, before->step);
    if (color != UNCOLORED)
        text_add(text, " is %s and", instance_color_name(instance, color));
    if (record->below == NO_ITEM)
        text_add(text, " opened bin %u.", record->bin + 1);
    else if (color == UNCOLORED)
        text_add(text, " went into bin %u.", record->bin + 1);
    else
        text_add(text, " went on %s in bin %u.",
                 instance_color_name(instance, instance->colors[record->below]), record->bin + 1);
}

/* The next functions explain the rules that choose a bin by its top color, such as BAF. */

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
static void add_item_and_top(Text *text, const HistoryCursor *before)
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
static bool may_be_tied(const HistoryCursor *before, ColorId chosen)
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

static void add_case_1(Text *text, const HistoryCursor *before)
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
static void add_case_2(Text *text, const HistoryCursor *before)
{
    Reason reason = next_record(before)->reason;
    const char *b = name_of(before, reason.b);
    Text subscript = explain_subscript(before->history->instance, reason.b);
    const char *of_b = text_string(&subscript);
    int32_t slack = slack_of(cursor_stats(before, reason.b));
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
static void add_color_and_reason(Text *text, const HistoryCursor *before)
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

static void add_new_bin(Text *text, const HistoryCursor *before, const Player *player)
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

static void add_bin_number(Text *text, const HistoryCursor *before)
{
    const Record *record = next_record(before);
    BinId pseudo = cursor_pseudo_of(before, record->bin);
    if (overflowed(record))
        text_add(text,
                 " It did not fit in bin %u, the open bin of pseudo bin %u, so Next Fit opened "
                 "bin %u.",
                 cursor_open_bin(before, pseudo) + 1, pseudo + 1, record->bin + 1);
    else
        text_add(text, " The item is in bin %u.", record->bin + 1);
}

/* With no colors, there is nothing to say about the choice of the pseudo bin. */
static void add_uncolored_move(Text *text, const HistoryCursor *before, const Player *player)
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
static void add_deciding_numbers(Text *text, const HistoryCursor *before)
{
    const Instance *instance = before->history->instance;
    Reason reason = next_record(before)->reason;
    if (reason.kind != REASON_CASE_1 && !is_case_2(reason.kind))
        return;
    ColorStats b = cursor_stats(before, reason.b);
    Text of_b = explain_subscript(instance, reason.b);
    text_add(text, " Before the item, N%s = %d", text_string(&of_b), b.n);
    if (is_case_2(reason.kind)) {
        Text of_w = explain_subscript(instance, reason.w);
        text_add(text, " and N%s = %d exceeded ⌈d/2⌉ = %d", text_string(&of_w),
                 cursor_stats(before, reason.w).n, ceil_half(cursor_d(before)));
        text_free(&of_w);
    }
    if (reason.kind == REASON_CASE_2_OTHER)
        text_add(text, ", with α%s = %d and CD%s = %d", text_string(&of_b), b.alpha,
                 text_string(&of_b), b.cd);
    text_add(text, ".");
    text_free(&of_b);
}

/* Appends the sentences for a move whose bin was chosen by its top color: by BAF, Greedy, Pseudo or
 * a Lua rule. With `has_details`, they also give the bin and the numbers that decided. */
static void explain_move_by_color(Text *text, const HistoryCursor *before, const Player *player,
                                  bool has_details)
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
    /* This is the open bin of the pseudo bin that BAF picks, or NO_BIN if it picks none. */
    BinId bin;
    bool fits;
} Advice;

static Advice advice_at(const HistoryCursor *before)
{
    InvariantReport invariant_report = cursor_check_invariants(before);
    Choice choice = baf_rule(&invariant_report.two_commonest, next_item(before).color);
    if (choice.bin == NO_BIN)
        return (Advice){choice.reason, NO_BIN, false};
    BinId bin = cursor_open_bin(before, choice.bin);
    return (Advice){choice.reason, bin, cursor_fit(before, next_item(before), bin) == FITS};
}

BinId explain_baf_advice(Text *text, const HistoryCursor *before)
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

static void add_reason_for_hint(Text *text, const HistoryCursor *before, Reason reason)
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
    else if (slack_of(cursor_stats(before, reason.b)) > 0)
        text_add(text, " In case 2 it picks %s, because %s has slack.", w, b);
    else
        text_add(text, " In case 2 it picks %s, which has no slack.", b);
}

BinId explain_baf_hint(Text *text, const HistoryCursor *before)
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

/* The rest of the file explains the other algorithms, and picks the explanation for a move. */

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

static RuledOut find_ruled_out(const HistoryCursor *before, const Player *player, Fit cause)
{
    RuledOut bins = {0};
    for (BinId bin = 0; bin < before->bin_count; bin++) {
        if (!move_considered(player, next_record(before), bin) ||
            cursor_fit(before, next_item(before), bin) != cause)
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

static void add_ruled_out(Text *text, const HistoryCursor *before, const Player *player)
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
static void add_no_bin_fits(Text *text, const HistoryCursor *before, const Player *player)
{
    size_t same_color = 0;
    for (BinId bin = 0; bin < before->bin_count && bin < COUNTED; bin++)
        same_color += cursor_fit(before, next_item(before), bin) == SAME_COLOR;
    bool is_uncolored = next_item(before).color == UNCOLORED;
    if (same_color == before->bin_count)
        text_add(text, "Every bin had %s on top", next_color_name(before));
    else if (is_uncolored || (same_color == 0 && before->bin_count <= COUNTED))
        text_add(text, "Every bin had too little room");
    else
        text_add(text, "Every bin had %s on top or too little room", next_color_name(before));
    text_add(text, ", so %s opened bin %u.", player_title(player), next_record(before)->bin + 1);
}

static void add_any_fit(Text *text, const HistoryCursor *before, const Player *player,
                        bool has_details)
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

void explain_misfit(Text *text, const HistoryCursor *before, BinId bin)
{
    const Instance *instance = before->history->instance;
    Item item = next_item(before);
    Fit fit = bin < before->bin_count ? cursor_fit(before, item, bin) : FITS;
    if (fit == SAME_COLOR) {
        text_add(text, "Bin %u has %s on top, and two items of one color may not touch.", bin + 1,
                 name_of(before, item.color));
    } else if (fit == NO_ROOM) {
        text_add(text, "Bin %u has room for only ", bin + 1);
        instance_write_size(text, instance, cursor_bin(before, bin)->room);
        text_add(text, ", and the item needs ");
        instance_write_size(text, instance, item.size);
        text_add(text, ".");
    }
}

static void add_next_fit(Text *text, const HistoryCursor *before, bool has_details)
{
    const Instance *instance = before->history->instance;
    const Record *record = next_record(before);
    if (record->below != NO_ITEM) {
        text_add(text, "Next Fit tried only the newest bin, bin %u, and the item fit there.",
                 record->bin + 1);
        return;
    }
    BinId newest = record->bin - 1;
    if (cursor_fit(before, next_item(before), newest) == SAME_COLOR) {
        text_add(text, "The newest bin had %s on top", next_color_name(before));
    } else if (has_details) {
        text_add(text, "The newest bin had room for only ");
        instance_write_size(text, instance, cursor_bin(before, newest)->room);
        text_add(text, " and the item needed ");
        instance_write_size(text, instance, next_item(before).size);
    } else {
        text_add(text, "The newest bin had too little room");
    }
    text_add(text, ", so Next Fit opened bin %u.", record->bin + 1);
}

/* What a Lua rule printed is all of its reason. Returns whether it printed anything. */
static bool add_printed(Text *text, const HistoryCursor *before, const Player *player)
{
    const Record *record = next_record(before);
    size_t start = text->length;
    if (player->rule && record->reason.kind != REASON_MANUAL &&
        script_reads(player->rule->script) & READS(PRINT)) {
        Listing listing = {0};
        rule_pseudocode(player->rule, (RecordedMove){before, record}, &listing, text);
        listing_free(&listing);
    }
    return text->length > start;
}

/* Names the bin of a move for which no reason is known. */
static void add_choice(Text *text, const HistoryCursor *before, const char *chooser)
{
    const Record *record = next_record(before);
    if (record->below == NO_ITEM)
        text_add(text, "%s chose a new bin, bin %u.", chooser, record->bin + 1);
    else
        text_add(text, "%s chose bin %u.", chooser, record->bin + 1);
}

/* Explains a move of the optimal rule for zero sizes. FD_c is the largest lead that color c takes
 * from here on, and the rule keeps N_c + FD_c, the fill of c's shelf, within the final d. */
static void add_optimal_move(Text *text, const HistoryCursor *before)
{
    const Record *record = next_record(before);
    const char *item = next_color_name(before);
    if (record->below == NO_ITEM) {
        text_add(text, "Every bin had %s on top, so the item opened bin %u.", item,
                 record->bin + 1);
        return;
    }
    ColorId top = cursor_top(before, record->bin);
    size_t final_d = future_shelf_length(before->history);
    bool was_forced =
        future_shelf_fill(before, top) == final_d &&
        future_discrepancy_after_next(before, top) > future_discrepancy_of(before, top);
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

static void add_offline_move(Text *text, const HistoryCursor *before)
{
    if (before->history->future && future_rule_allows(before, next_record(before)->bin))
        add_optimal_move(text, before);
    else
        add_choice(text, before, "The offline packing knows all the items to come, and");
}

static void add_move(Text *text, const HistoryCursor *before, const Player *player,
                     bool has_details)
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

void explain_move(Text *text, const HistoryCursor *before, const Player *player)
{
    add_move(text, before, player, true);
}

void explain_step(Text *text, const HistoryCursor *before, const Player *player)
{
    const Instance *instance = before->history->instance;
    if (instance_item_name(instance, before->step)) {
        explain_name(text, "", instance, before->step);
        text_add(text, ": ");
    }
    add_move(text, before, player, false);
}
