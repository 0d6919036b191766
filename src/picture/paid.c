/* This file is the view `paid`, which shows the counting arguments of sections 4 and 5 on two
 * shelves. The bins on the first shelf are paid for by size: they are so full on average that LB₁
 * limits their number. The bins on the second shelf are paid for by color: LB₂ limits their number.
 * The run's charging scheme decides which bin goes to which shelf.
 *
 * LB₁ is the total size over the capacity, and LB₂ is d. A shelf has one place for each bin that
 * its limit allows. In `charges`, the bins of the first shelf are `paid` and the others `unpaid`. A
 * pseudo bin is a bin of unlimited capacity, which is cut into real bins. */
#include "chromabin/base/memory.h"
#include "chromabin/picture/shelves.h"

#include <string.h>

static const struct {
    const char *theorem;
    const char *by_size, *by_color; /* These adjectives name the bins of each shelf. */
    /* `opened` is said when a new bin goes to the second shelf, and `filled` when a bin moves to
     * the first shelf. */
    const char *opened, *filled;
} words[CHARGING_SCHEMES] = {
    [BY_PAIRS] = {"Theorem 4.1", "paired", "unpaired", "The new bin is unpaired.", ""},
    [BY_ALL_BUT_LAST] = {"Theorem 4.1", "closed", "open", "",
                         "The bin that had no room is now closed."},
    [BY_CHAINS] = {"Theorem 5.1", "chain", "separated",
                   "No chain can take the new bin, so it is separated.",
                   "The bin is now big, so it is in a chain."},
    [BY_BIG_BINS] = {"Theorem 5.3", "big", "small", "The new bin is small.", "The bin is now big."},
    [BY_FULLEST] = {NULL, "fullest", "other", "", ""},
};

static ChargingScheme scheme_in(const Run *run)
{
    return run->charges.charge_log->scheme;
}

const char *charging_theorem_name(const Run *run)
{
    return words[scheme_in(run)].theorem;
}

static void set_ratio(char *chars, size_t size, Ratio ratio)
{
    Text text = {0};
    ratio_write_as(&text, ratio, AS_FRACTION);
    snprintf(chars, size, "%s", text_string(&text));
    text_free(&text);
}

/* Returns the number of places on the shelf that size pays for, rounded up. */
static size_t whole_places(ChargingScheme scheme, const History *history, size_t step)
{
    enum { PARTS_OF_PLACE = 100 };
    uint64_t parts = places_by_size(scheme, history, step, PARTS_OF_PLACE);
    return (size_t)((parts + PARTS_OF_PLACE - 1) / PARTS_OF_PLACE);
}

/* Sets how many places are kept free for each shelf. The numbers are the same in every run. */
static void set_rooms(const Picture *picture, Shelf *by_size, Shelf *by_color)
{
    enum { STEADY_PLACES = 18 };
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++) {
        const History *history = run->history;
        ChargingScheme scheme = scheme_in(run);
        size_t next = MIN(run->cursor.step + 1, history->count), end = history->count;
        size_t most_unpaid =
            run_is_short(history) ? charges_log(&run->charges)->most_unpaid : history->bin_count;
        size_t size_room = shelf_room(picture, whole_places(scheme, history, next),
                                      whole_places(scheme, history, end), STEADY_PLACES);
        size_t color_now = MAX(places_by_color(scheme, history, next), run->charges.unpaid + 1);
        size_t color_most = MAX(places_by_color(scheme, history, end), most_unpaid);
        size_t color_room = shelf_room(picture, color_now, color_most, STEADY_PLACES);
        by_size->room = MAX(by_size->room, size_room);
        by_color->room = MAX(by_color->room, color_room);
    }
}

/* The label reads "6 paired bins ≤ 2·LB₁ = 7.5". `limit` is the right side, with its value. */
static void set_label(Shelf *shelf, const Run *run, const char *kind, const char *limit)
{
    bool holds = (double)shelf->bins <= shelf->places;
    Role role = holds ? ROLE_PLAIN : ROLE_WARNING;
    const char *relation = holds ? "≤" : ">";
    label_part_set(&shelf->label[0], ROLE_STRONG, "%zu %s bin%s", shelf->bins, kind,
                   plural(shelf->bins));
    label_part_set(&shelf->label[1], role, "%s %s", relation, limit);
    label_part_set(&shelf->short_label, role, "%zu %s %s", shelf->bins, relation, limit);
    int formula = (int)strcspn(limit, " ");
    snprintf(shelf->widest_label, sizeof shelf->widest_label, "%zu %s bins ≤ %.*s = %zu%s",
             run->history->bin_count, kind, formula, limit, run->history->bin_count,
             shelf->kind == SHELF_PAID_BY_SIZE ? "0.00" : "");
}

/* Returns the shelf that size pays for. Its bins are at least `level` full on average, so there are
 * at most LB₁/level of them. */
static Shelf size_shelf(const Picture *picture, const Run *run, Ratio level)
{
    enum { PRECISION = 1000000, NEARLY_ONE = 995000 };
    uint64_t scaled_places =
        places_by_size(scheme_in(run), run->history, run->cursor.step, PRECISION);
    Shelf shelf = {.kind = SHELF_PAID_BY_SIZE,
                   .color = NO_COLOR,
                   .index = 0,
                   .bins = run->charges.paid,
                   .line_role = ROLE_GREEN_PLACE,
                   .overflow = MARK_NO_PLACE};
    shelf.kept = shelf.places = (double)scaled_places / PRECISION;
    SizePool pool = {0};
    Ratio lb1 = history_lb1(run->history, run->cursor.step, &pool);
    char factor[16];
    set_ratio(factor, sizeof factor, (Ratio){level.denominator, level.numerator});
    Text limit = {0};
    text_add(&limit, "%s·LB₁ ", factor);
    /* Rounding up to a whole number would seem to allow one more bin. */
    if (scaled_places % PRECISION >= NEARLY_ONE)
        text_add(&limit, "≈ %zu.99", (size_t)(scaled_places / PRECISION));
    else
        ratio_write_equal(&limit, (Ratio){size_multiply(&pool, lb1.numerator, level.denominator),
                                          size_multiply(&pool, lb1.denominator, level.numerator)});
    set_label(&shelf, run, words[scheme_in(run)].by_size, limit.chars);
    if (picture_shows(picture, PART_PROMISE))
        label_part_set(&shelf.note, ROLE_FAINT, "counted by size: LB₁ ≤ OPT");
    text_free(&limit);
    size_pool_free(&pool);
    return shelf;
}

static Shelf color_shelf(const Picture *picture, const Run *run)
{
    ChargingScheme scheme = scheme_in(run);
    size_t places = places_by_color(scheme, run->history, run->cursor.step);
    bool has_colors = !instance_is_uncolored(picture->instance);
    bool counts_pseudo_bins = scheme == BY_PAIRS || scheme == BY_ALL_BUT_LAST;
    Shelf shelf = {.kind = SHELF_PAID_BY_COLOR,
                   .color = NO_COLOR,
                   .index = 1,
                   .bins = run->charges.unpaid,
                   .line_role = ROLE_AMBER_PLACE,
                   .overflow = MARK_NO_PLACE};
    shelf.kept = shelf.places = (double)places;
    Text limit = {0};
    if (has_colors)
        text_add(&limit, "%s = ", counts_pseudo_bins ? "⌈1.5·LB₂⌉" : "LB₂");
    text_add(&limit, "%zu", places);
    set_label(&shelf, run, words[scheme].by_color, limit.chars);
    if (has_colors && picture_shows(picture, PART_PROMISE))
        label_part_set(&shelf.note, ROLE_FAINT, "counted by color: LB₂ ≤ OPT");
    text_free(&limit);
    return shelf;
}

static ShelfList shelve(const Picture *picture, const Run *run, size_t limit, ColorId wanted)
{
    enum { PRECISION = 1 << 20 };
    (void)limit;
    (void)wanted;
    SizePool pool = {0};
    Ratio level = scheme_level(scheme_in(run), picture->instance, &pool);
    ShelfList shelf_list = {
        .shelves = {size_shelf(picture, run, level), color_shelf(picture, run)},
        .count = 2,
        .level =
            (double)size_scale_down(level.numerator, level.denominator, PRECISION) / PRECISION};
    set_rooms(picture, &shelf_list.shelves[0], &shelf_list.shelves[1]);
    set_ratio(shelf_list.level_name, sizeof shelf_list.level_name, level);
    if (strcmp(shelf_list.level_name, "1/2") == 0)
        strcpy(shelf_list.level_name, "half");
    size_pool_free(&pool);
    return shelf_list;
}

static const BinId *bins_on(const Run *run, const Shelf *shelf)
{
    /* The list has the bins that size pays for, then a gap of two entries, and then the other
     * bins. */
    return run->charges.order +
           (shelf->kind == SHELF_PAID_BY_SIZE ? 0 : run->charges.paid + ORDER_GAP);
}

static bool has_pairs(const Run *run)
{
    return scheme_in(run) == BY_PAIRS || scheme_in(run) == BY_CHAINS;
}

/* Two bins share a bracket if the second was opened for an item that did not fit in the first. */
static Group group_of(const Picture *picture, const Run *run, BinId bin)
{
    BinCharge entry = run->charges.entries[bin];
    Group group = {.id = NO_BIN, .role = ROLE_GREEN_PLACE, .mark = MARK_PAIR};
    if (entry.partner == 0) /* Partners are counted from 1, so 0 means none. */
        return group;
    /* A pair goes by its first bin, which the second bin `follows`. */
    group.id = entry.follows ? (BinId)entry.partner - 1 : bin;
    Text capacity = {0};
    instance_write_size(&capacity, picture->instance, picture->instance->capacity);
    snprintf(group.names[0], sizeof group.names[0], "together > %s", capacity.chars);
    snprintf(group.names[1], sizeof group.names[1], "sum > %s", capacity.chars);
    snprintf(group.names[2], sizeof group.names[2], "> %s", capacity.chars);
    text_free(&capacity);
    return group;
}

void paid_write_move(Text *text, const Run *run)
{
    const Record *latest = run_latest(run);
    BinCharge entry = run->charges.entries[latest->bin];
    bool is_opened = latest->below == NO_ITEM; /* The item opened a new bin. */
    const char *sentence = "";
    if (is_opened && entry.follows)
        text_add(text, " Bins %u and %u form a pair.", (unsigned)entry.partner, latest->bin + 1);
    else if (run->charges.has_changed_charge)
        sentence = words[scheme_in(run)].filled;
    else if (is_opened)
        sentence = words[scheme_in(run)].opened;
    text_add(text, "%s%s", *sentence ? " " : "", sentence);
}

const View paid_view = {
    .summary = "LB₁ limits the number of bins on the first shelf, and LB₂ that on the second.",
    .to_scale = true,
    .has_shelves = true,
    .shelve = shelve,
    .bins = bins_on,
    .bin_mark = open_bin_mark,
    .has_groups = has_pairs,
    .group = group_of,
};
