/* The view `paid`, of sections 4 and 5: every bin stands on the shelf of what pays for it. */
#include "chromabin/base/memory.h"
#include "chromabin/picture/shelf.h"

#include <inttypes.h>
#include <string.h>

static const struct {
    const char *theorem;
    const char *paid[2], *unpaid[2]; /* the names of bins with no partner, long and short */
    /* What is said when a bin is opened and left to color, and when one comes to be paid for. */
    const char *opened, *filled;
} words[SORTINGS] = {
    [BY_PAIRS] = {"Theorem 4.1",
                  {"", ""},
                  {"unpaired: one a pseudo bin", "unpaired"},
                  "It has no partner.",
                  ""},
    [BY_ALL_BUT_LAST] = {"Theorem 4.1",
                         {"closed: no room for an item", "closed"},
                         {"the last of each pseudo bin", "last"},
                         "It is the last of its pseudo bin.",
                         "Size now pays for the full one."},
    [BY_CHAINS] = {"Theorem 5.1",
                   {"big", ""},
                   {"separated", "separated"},
                   "No big bin is free to take it on.",
                   "It is big, so size pays for it."},
    [BY_BIG_BINS] = {"Theorem 5.3",
                     {"big", ""},
                     {"small", "small"},
                     "It is small.",
                     "It is big, so size pays for it."},
    [BY_FULLEST] = {NULL,
                    {"half full on average", "fullest"},
                    {"the rest", "rest"},
                    "",
                    "The fullest bins can now carry one more, or a fuller one."},
};

static Sorting sorting_in(const Lane *lane)
{
    return lane->accounts.ledger->sorting;
}

const char *paid_theorem(const Lane *lane)
{
    return words[sorting_in(lane)].theorem;
}

size_t paid_overflow(const Lane *lane)
{
    size_t places = places_by_color(sorting_in(lane), lane->history, lane->moment.step);
    return lane->accounts.unpaid - MIN(lane->accounts.unpaid, places);
}

static void set_ratio(char *chars, size_t size, Ratio ratio)
{
    Text text = {0};
    ratio_write_as(&text, ratio, AS_FRACTION);
    snprintf(chars, size, "%s", text_string(&text));
    text_free(&text);
}

/* Of the size shelf, rounded up. */
static size_t whole_places(Sorting sorting, const History *history, size_t step)
{
    return (size_t)((places_by_size(sorting, history, step, 100) + 99) / 100);
}

/* The rooms are the same in every lane. */
static void find_rooms(const Picture *picture, Shelf *by_size, Shelf *by_color)
{
    enum { STEADY = 18 };
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        const History *history = lane->history;
        Sorting sorting = sorting_in(lane);
        size_t next = MIN(lane->moment.step + 1, history->count), end = history->count;
        size_t most_unpaid = run_is_short(history) ? accounts_ledger(&lane->accounts)->most_unpaid
                                                   : history->bin_count;
        size_t size_room = shelf_room(picture, whole_places(sorting, history, next),
                                      whole_places(sorting, history, end), STEADY),
               color_room = shelf_room(
                   picture, MAX(places_by_color(sorting, history, next), lane->accounts.unpaid + 1),
                   MAX(places_by_color(sorting, history, end), most_unpaid), STEADY);
        by_size->room = MAX(by_size->room, size_room);
        by_color->room = MAX(by_color->room, color_room);
    }
}

/* The places are rounded to tenths, but never up to a whole one that the shelf lacks. */
static Shelf size_shelf(const Picture *picture, const Lane *lane, Ratio level)
{
    const History *history = lane->history;
    uint64_t fine = places_by_size(sorting_in(lane), history, lane->moment.step, 1000000),
             tenths = MIN((fine + 50000) / 100000, fine / 1000000 * 10 + 9);
    Shelf shelf = {NO_COLOR, "paid by size", .bins = lane->accounts.paid, .plank = ROLE_GREEN_PLACE,
                   .overflow = MARK_NO_PLACE};
    shelf.kept = shelf.places = (double)fine / 1000000;
    snprintf(shelf.state.widest, sizeof shelf.state.widest, "≈%" PRIu64 ".0 places",
             places_by_size(sorting_in(lane), history, history->count, 1));
    if (fine % 1000000 == 0)
        phrase_set(&shelf.state, ROLE_PLAIN, "%" PRIu64 " place%s", tenths / 10,
                   plural((size_t)(tenths / 10)));
    else
        phrase_set(&shelf.state, ROLE_PLAIN, "%s%" PRIu64 ".%" PRIu64 " places",
                   fine % 100000 == 0 ? "" : "≈", tenths / 10, tenths % 10);
    char factor[16];
    set_ratio(factor, sizeof factor, (Ratio){level.denominator, level.numerator});
    if (picture_shows(picture, PART_PROMISE))
        phrase_set(&shelf.phrases[0], ROLE_FAINT, "%s × total size ≤ %s·OPT", factor, factor);
    return shelf;
}

static Shelf color_shelf(const Picture *picture, const Lane *lane)
{
    Sorting sorting = sorting_in(lane);
    size_t places = places_by_color(sorting, lane->history, lane->moment.step);
    bool has_colors = !instance_is_uncolored(picture->instance);
    Shelf shelf = {NO_COLOR, has_colors ? "paid by color" : "left over",
                   .bins = lane->accounts.unpaid, .plank = ROLE_BLUE_PLACE,
                   .overflow = MARK_NO_PLACE};
    shelf.kept = shelf.places = (double)places;
    snprintf(shelf.state.widest, sizeof shelf.state.widest, "%zu places",
             places_by_color(sorting, lane->history, lane->history->count));
    phrase_set(&shelf.state, ROLE_PLAIN, "%zu place%s", places, plural(places));
    if (has_colors && picture_shows(picture, PART_PROMISE))
        phrase_set(&shelf.phrases[0], ROLE_FAINT,
                   sorting <= BY_ALL_BUT_LAST ? "⌈1.5·d⌉ ≤ ⌈1.5·OPT⌉" : "d ≤ OPT");
    return shelf;
}

static Shelving shelve(const Picture *picture, const Lane *lane, size_t limit, ColorId wanted)
{
    enum { FINE = 1 << 20 };
    (void)limit;
    (void)wanted;
    SizePool pool = {0};
    Ratio level = sorting_level(sorting_in(lane), picture->instance, &pool);
    Shelving shelving = {
        {size_shelf(picture, lane, level), color_shelf(picture, lane)},
        .count = 2,
        .level = (double)size_scale_down(level.numerator, level.denominator, FINE) / FINE};
    find_rooms(picture, &shelving.shelves[0], &shelving.shelves[1]);
    set_ratio(shelving.level_name, sizeof shelving.level_name, level);
    if (strcmp(shelving.level_name, "1/2") == 0)
        strcpy(shelving.level_name, "half");
    size_pool_free(&pool);
    return shelving;
}

static const BinId *bins_on(const Lane *lane, const Shelf *shelf)
{
    return lane->accounts.order + (shelf->plank == ROLE_GREEN_PLACE ? 0 : lane->accounts.paid + 2);
}

static Group group_of(const Picture *picture, const Lane *lane, BinId bin)
{
    (void)picture;
    AccountEntry entry = lane->accounts.entries[bin];
    Group group = {NO_BIN - 1 - entry.is_paid, .role = entry.is_paid ? ROLE_GOOD : ROLE_ACCENT,
                   .mark = MARKS};
    static const char *const pair[] = {"together > 1 bin", "> 1"};
    const char *const *names = entry.partner > 0 ? pair
                               : entry.is_paid   ? words[sorting_in(lane)].paid
                                                 : words[sorting_in(lane)].unpaid;
    if (entry.partner > 0)
        group.id = entry.follows ? (BinId)entry.partner - 1 : bin;
    snprintf(group.names[0], sizeof group.names[0], "%s", names[0]);
    snprintf(group.names[1], sizeof group.names[1], "%s", names[1]);
    return group;
}

void paid_write_move(Text *text, const Lane *lane)
{
    const Record *latest = lane_latest(lane);
    AccountEntry entry = lane->accounts.entries[latest->bin];
    bool is_opened = latest->below == NO_ITEM;
    const char *sentence = is_opened && entry.follows ? "It pairs up with a bin that had no room."
                           : lane->accounts.has_transfer ? words[sorting_in(lane)].filled
                           : is_opened                   ? words[sorting_in(lane)].opened
                                                         : "";
    text_add(text, "%s%s", *sentence ? " " : "", sentence);
}

const View paid_view = {
    .summary = "Every bin is paid for by size or by color, and stands on that shelf.",
    .to_scale = true,
    .has_lids = true,
    .has_shelves = true,
    .shelve = shelve,
    .bins = bins_on,
    .group = group_of,
};
