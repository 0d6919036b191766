/* This file writes the sentences under a picture. They say what the overlay shows, why the last
 * item went where it did, and, if an invariant is violated, what caused the violation and what it
 * costs.
 *
 * An overlay marks the items or bins that an argument is about. LB₂ is d, and a pseudo bin is a bin
 * of unlimited capacity that is cut into real bins. The main invariant is
 * α_c ≤ CD_c, the secondary invariant is 2α_b + 2α_w ≤ CD_b + CD_w + 1 for the two commonest top
 * colors, and the bound is bins ≤ ⌈1.5·d⌉. For items with sizes, a charging scheme divides the bins
 * into those whose number the sizes limit and those whose number the colors limit. */
#include "chromabin/picture/words.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/panels.h"
#include "chromabin/picture/views.h"

static void write_interval(Text *text, const Picture *picture)
{
    Interval interval = picture->interval;
    const char *name = instance_color_name(picture->instance, interval.color);
    /* The excess is the number of items of the interval's own color, minus the number of the
     * others. */
    size_t length = interval.end - interval.start, own = (length + interval.excess) / 2;
    if (picture->presentation.overlay == OVERLAY_LB2) {
        text_add(text, "LB₂");
    } else {
        text_add(text, "CD_");
        color_write_tag(text, picture->looks, interval.color);
    }
    if (length == 0)
        text_add(text, " = 0, as %s leads in no stretch of items that ends here.", name);
    else
        text_add(text, " = %zu, as this stretch has %zu %s item%s and %zu other%s.",
                 interval.excess, own, name, plural(own), length - own, plural(length - own));
}

static void write_caveat(Text *text, const Run *run)
{
    const char *caveat = scheme_caveat(run->charges.charge_log->scheme, &run->player, run->history);
    if (caveat)
        text_add(text, "%s does not cover this run: it needs %s.", charging_theorem_name(run),
                 caveat);
}

void words_of_overlay(Text *text, const Picture *picture)
{
    OverlayKind overlay = picture->presentation.overlay;
    if (overlay == OVERLAY_NONE)
        return;
    if (overlay_sorts_bins(overlay))
        write_caveat(text, picture_run(picture));
    else if (picture->color == NO_COLOR)
        text_add(text, "No colored item has come yet, so the discrepancy is 0.");
    else if (overlay == OVERLAY_WALK)
        text_add(text,
                 "CD_c rises with each %s item and falls with any other. The largest CD_c of any "
                 "color so far is d.",
                 instance_color_name(picture->instance, picture->color));
    else
        write_interval(text, picture);
}

/* Returns what is compared to tell whether two runs made the same move. That is the bin if items
 * have sizes, and the covered color otherwise. */
static uint32_t choice_in(const Picture *picture, const Run *run)
{
    const Record *record = run_latest(run);
    if (!record)
        return NO_COLOR;
    if (instance_is_sized(picture->instance))
        return record->bin;
    /* `covered` is the previous top of the pseudo bin, and `below` is that of the real bin. */
    if (record->covered == NO_ITEM)
        return NO_COLOR;
    return picture->instance->colors[record->covered];
}

static bool runs_agree(const Picture *picture)
{
    for (size_t i = 1; i < picture->count; i++)
        if (choice_in(picture, &picture->runs[i]) != choice_in(picture, picture->runs))
            return false;
    return true;
}

static void write_destination(Text *text, const Instance *instance, const Record *record)
{
    if (record && (instance_is_sized(instance) || instance_is_uncolored(instance)))
        text_add(text, "in bin %u", record->bin + 1);
    else if (!record || record->below == NO_ITEM)
        text_add(text, "in a new bin");
    else
        text_add(text, "on %s", instance_color_name(instance, instance->colors[record->below]));
}

static void write_different_moves(Text *text, const Picture *picture)
{
    const Instance *instance = picture->instance;
    ColorId color = instance->colors[picture_step(picture) - 1];
    for (size_t i = 0; i < picture->count; i++) {
        const Run *run = &picture->runs[i];
        if (i == 0)
            text_add(text, "Here %s put the %s%s ", player_label(&run->player),
                     instance_color_name(instance, color), color == UNCOLORED ? "" : " item");
        else
            text_add(text, ", %s%s put it ", i + 1 == picture->count ? "and " : "",
                     player_label(&run->player));
        write_destination(text, instance, run_latest(run));
    }
    text_add(text, ".");
}

bool words_of_step(Sentence *sentence, const Picture *picture)
{
    if (picture_step(picture) == 0 || !picture_shows(picture, PART_REASONS))
        return false;
    const Run *run = picture_run(picture);
    *sentence = (Sentence){0};
    if (!runs_agree(picture)) {
        write_different_moves(&sentence->text, picture);
        return true;
    }
    text_add(&sentence->text, "%s", text_string(&run->reason));
    if (run->charges.charge_log && run_latest(run) && picture->count == 1)
        paid_write_move(&sentence->text, run);
    return true;
}

/* Appends a symbol with the color's subscript, such as "CD_b". */
static void write_symbol(Text *text, const Picture *picture, const char *symbol, ColorId color)
{
    text_add(text, "%s_", symbol);
    color_write_tag(text, picture->looks, color);
}

static bool broke_just_now(const Run *run, Invariant invariant)
{
    return !invariant_set_has(run->history->broken[run->cursor.step - 1], invariant);
}

static const char *last_color_name(const Run *run)
{
    const Instance *instance = run->history->instance;
    return instance_color_name(instance, instance->colors[run->cursor.step - 1]);
}

/* An item can break the main invariant for a color c in only one way: it lowers CD_c, and covers no
 * bin of color c. */
static void write_main_cause(Text *text, const Picture *picture, const Run *run)
{
    const Instance *instance = picture->instance;
    const Record *record = run_latest(run);
    ColorStats color = run->invariant_report.tightest;
    if (!broke_just_now(run, INVARIANT_MAIN)) {
        text_add(text,
                 "The main invariant fails for %s: ", instance_color_name(instance, color.color));
        write_symbol(text, picture, "α", color.color);
        text_add(text, " = %d, but ", color.alpha);
        write_symbol(text, picture, "CD", color.color);
        text_add(text, " = %d.", color.cd);
        return;
    }
    text_add(text, "The %s item lowered ", last_color_name(run));
    write_symbol(text, picture, "CD", color.color);
    if (record->covered == NO_ITEM)
        text_add(text, " to %d, but it opened a bin, so ", color.cd);
    else
        text_add(text, " to %d, but it went on %s, so ", color.cd,
                 instance_color_name(instance, instance->colors[record->covered]));
    write_symbol(text, picture, "α", color.color);
    text_add(text, " is still %d.", color.alpha);
}

static void write_secondary_cause(Text *text, const Picture *picture, const Run *run)
{
    const Instance *instance = picture->instance;
    TwoCommonest pair = two_commonest_in_order(&run->invariant_report.two_commonest);
    const char *b = instance_color_name(instance, pair.first.color);
    const char *w = instance_color_name(instance, pair.second.color);
    Inequality sums = run->invariant_report.invariants[INVARIANT_SECONDARY];
    ItemId covered = run_latest(run)->covered;
    bool covered_neither = covered == NO_ITEM || (instance->colors[covered] != pair.first.color &&
                                                  instance->colors[covered] != pair.second.color);
    if (!broke_just_now(run, INVARIANT_SECONDARY) || !covered_neither) {
        text_add(text, "The secondary invariant fails for %s and %s: %d > %d.", b, w, sums.left,
                 sums.right);
        return;
    }
    ColorId own = instance->colors[run->cursor.step - 1];
    if (own == pair.first.color || own == pair.second.color)
        text_add(text, "The %s item did not go on %s, so ", last_color_name(run),
                 own == pair.first.color ? w : b);
    else
        text_add(text, "The %s item went on neither %s nor %s, so ", last_color_name(run), b, w);
    write_symbol(text, picture, "2α", pair.first.color);
    write_symbol(text, picture, " + 2α", pair.second.color);
    text_add(text, " = %d is too large.", sums.left);
}

void words_of_cause(Text *text, const Picture *picture, const Run *run)
{
    InvariantSet broken = run_violations(run);
    Inequality bound = run->invariant_report.invariants[INVARIANT_BOUND];
    if (invariant_set_has(broken, INVARIANT_BOUND))
        text_add(text,
                 "The bound fails: there are %d %sbins, but d = %zu allows only ⌈1.5·d⌉ = %d.",
                 bound.left, pseudo_prefix(&run->cursor), cursor_d(&run->cursor), bound.right);
    else if (invariant_set_has(broken, INVARIANT_MAIN))
        write_main_cause(text, picture, run);
    else if (invariant_set_has(broken, INVARIANT_SECONDARY))
        write_secondary_cause(text, picture, run);
}

/* Each item of a color c adds a bin to N_c. If α_c > CD_c, then N_c passes the bound before CD_c
 * passes d (Claim 3.3). For the secondary invariant, solved_game.h finds the items. */
void words_of_cost(Text *text, const Picture *picture, const Run *run)
{
    InvariantSet broken = run_violations(run);
    const char *pseudo = pseudo_prefix(&run->cursor);
    size_t d = cursor_d(&run->cursor), too_many = ceil_three_halves(d) + 1;
    ColorStats color = run->invariant_report.tightest;
    if (invariant_set_has(broken, INVARIANT_BOUND)) {
        text_add(text, "These colors alone need only d = %zu bin%s.", d, plural(d));
    } else if (invariant_set_has(broken, INVARIANT_MAIN)) {
        size_t items = too_many - (size_t)color.n;
        text_add(text, "Now %zu more %s item%s would force %zu %sbins.", items,
                 instance_color_name(picture->instance, color.color), plural(items), too_many,
                 pseudo);
    } else if (invariant_set_has(broken, INVARIANT_SECONDARY)) {
        text_add(text, "Now more items can force %zu %sbins while d stays %zu.", too_many, pseudo,
                 d);
    }
}

/* Describes the first run, from the active one on, that violates an invariant. Returns false if
 * there is none, or if the reasons or the violations (PART_LOST) are hidden. */
bool words_of_violation(Sentence *cause, Text *cost, const Picture *picture)
{
    if (!picture_shows(picture, PART_LOST) || !picture_shows(picture, PART_REASONS))
        return false;
    for (size_t i = 0; i < picture->count; i++) {
        const Run *run = &picture->runs[(picture->active + i) % picture->count];
        if (!run_violations(run))
            continue;
        *cause = (Sentence){.subject = picture->count > 1 ? player_label(&run->player) : NULL};
        words_of_cause(&cause->text, picture, run);
        words_of_cost(cost, picture, run);
        if (picture->count == 1 && run->baf_move.length > 0)
            text_add(cost, " %s", run->baf_move.chars);
        return true;
    }
    return false;
}

/* Does the same for the user's own invariant, whose failures PART_LOST does not hide. */
bool words_of_failure(Sentence *sentence, const Picture *picture)
{
    if (!picture_shows(picture, PART_REASONS))
        return false;
    for (size_t i = 0; i < picture->count; i++) {
        const Run *run = &picture->runs[(picture->active + i) % picture->count];
        if (!run->failure.is_found)
            continue;
        *sentence = (Sentence){.subject = picture->count > 1 ? player_label(&run->player) : NULL};
        text_add(&sentence->text, "%s fails ", example_text(&run->failure));
        example_write(&sentence->text, &run->failure, picture->instance);
        text_add(&sentence->text, ".");
        return true;
    }
    return false;
}

void words_of_heading(Text *text, const Picture *picture, const Run *run)
{
    const HistoryCursor *cursor = &run->cursor;
    if (picture_shows(picture, PART_PLAYER))
        text_add(text, "%s, after", player_label(&run->player));
    else
        text_add(text, "After");
    text_add(text, " item %zu of %zu", cursor->step, picture->instance->count);
    if (picture_shows(picture, PART_BINS))
        text_add(text, ": %zu bin%s", cursor->bin_count, plural(cursor->bin_count));
}

/* Writes all the sentences of the picture, and returns their number. */
size_t words_of_picture(Sentence sentences[SENTENCE_LIMIT], const Picture *picture)
{
    size_t count = 0;
    sentences[0] = (Sentence){0};
    if (picture_shows(picture, PART_REASONS))
        words_of_overlay(&sentences[0].text, picture);
    if (sentences[0].text.length > 0)
        count++;
    if (words_of_step(&sentences[count], picture))
        count++;
    if (words_of_failure(&sentences[count], picture))
        count++;
    sentences[count + 1] = (Sentence){0};
    if (words_of_violation(&sentences[count], &sentences[count + 1].text, picture))
        count += 2;
    return count;
}
