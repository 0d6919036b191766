/* The view `shelves`, of section 3: every bin stands on the shelf of its top color. */
#include "chromabin/base/memory.h"
#include "chromabin/core/reserve.h"
#include "chromabin/picture/shelf.h"

#include <stdlib.h>

/* The most bins or places that the shelf has at any step of the run. */
static size_t longest_in_run(const History *history, ColorId color)
{
    const ColorId *colors = history->instance->colors;
    if (!run_is_short(history))
        return MAX(bound_of(history_d(history, history->count)), history->pseudo_count);
    size_t longest = 0, bins = 0;
    uint32_t cd = 0;
    for (size_t item = 0; item < history->count; item++) {
        const Record *record = &history->records[item];
        bins += colors[item] == color;
        bins -= record->covered != NO_ITEM && colors[record->covered] == color;
        cd = colors[item] == color ? record->cd : discrepancy_after(cd, 1);
        longest = MAX(longest, MAX(bins, (size_t)half_of(record->d) + cd));
    }
    return longest;
}

/* It is the same in every lane, and enough for the motions to this step and from it. */
static size_t room_of(const Picture *picture, ColorId color)
{
    enum { STEADY = 13 };
    size_t now = 0, most = 0;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        const History *history = lane->history;
        size_t next = MIN(lane->moment.step + 1, history->count),
               longest = history->foresight ? MAX(reserve_length(history), history->bin_count)
                                            : longest_in_run(history, color);
        now = MAX(now, history->foresight ? longest : bound_of(history_d(history, next)));
        now = MAX(now, (size_t)lane->judgement.leaders.first.n + 1);
        most = MAX(most, longest);
    }
    return shelf_room(picture, MIN(now, most), most, STEADY);
}

static bool shows_losses(const Picture *picture, const Lane *lane)
{
    return picture_shows(picture, PART_LOSSES) && view_of_lane(picture, lane)->is_by_color &&
           picture_horizon(picture) > lane->moment.step;
}

/* No item raises d while another color has CD > 0, so no gray place makes up for the blue one. */
static bool loses_place(const Picture *picture, const Lane *lane, Standing standing)
{
    return standing.cd > 0 && shows_losses(picture, lane) &&
           picture->instance->colors[lane->moment.step] != standing.color;
}

/* Side by side the count would crowd the picture, so there it waits for a violation. */
static bool is_lit(const Picture *picture, const Lane *lane, ColorId color)
{
    const Judgement *judgement = &lane->judgement;
    Verdict verdict = judgement->invariants[INVARIANT_SECONDARY].verdict;
    if (verdict == DOES_NOT_APPLY || slack_of(judgement->tightest) < 0 ||
        !picture_shows(picture, PART_SECONDARY) ||
        (color != judgement->leaders.first.color && color != judgement->leaders.second.color))
        return false;
    return picture_points_at(picture, NO_COLOR, PART_SECONDARY) ||
           (verdict == VIOLATED && picture_shows(picture, PART_LOST)) ||
           (picture->count == 1 && view_of_lane(picture, lane)->is_by_color &&
            picture_shows(picture, PART_INVARIANTS) && is_heavy(judgement->leaders.first));
}

/* `value` is NULL where it does not apply at this step. */
static void set_figure(Phrase *phrase, const Picture *picture, const Shelf *shelf, Part part,
                       const int32_t *value, int32_t widest)
{
    const char *name = part == PART_N       ? "N"
                       : part == PART_ALPHA ? "α"
                       : shelf->reserves    ? "FD"
                                            : "CD";
    if (!picture_shows(picture, part))
        return;
    snprintf(phrase->widest, sizeof phrase->widest, "%s %d", name, widest);
    phrase->is_pointed_at = picture_points_at(picture, shelf->color, part);
    if (value)
        phrase_set(phrase, ROLE_PLAIN, "%s %s%d", name, *value < 0 ? "−" : "", abs(*value));
}

static void set_state(Shelf *shelf, const Picture *picture, int32_t slack)
{
    if (slack == 0)
        phrase_set(&shelf->state, ROLE_WARNING, shelf->reserves ? "full" : "tight");
    else if (slack > 0)
        phrase_set(&shelf->state, ROLE_GOOD, shelf->reserves ? "%d free" : "slack %d", slack);
    else if (picture_shows(picture, PART_LOST))
        phrase_set(&shelf->state, ROLE_BAD, "%d too many", -slack);
}

static void label(Shelf *shelf, const Picture *picture, const Lane *lane, Standing standing)
{
    int32_t bins = 0, d = 0;
    for (const Lane *each = picture->lanes; each < picture->lanes + picture->count; each++) {
        bins = MAX(bins, (int32_t)each->history->pseudo_count);
        d = MAX(d, (int32_t)history_d(each->history, each->history->count));
    }
    bool applies = history_is_judged(lane->history, lane->moment.step),
         has_alpha = picture_has_online_shelves(picture) && picture_shows(picture, PART_ALPHA);
    int32_t half = MAX(half_of((size_t)d), 1), fd = (int32_t)(shelf->places - shelf->kept);
    set_figure(&shelf->phrases[0], picture, shelf, PART_N, &standing.n, bins);
    set_figure(&shelf->phrases[1], picture, shelf, PART_CD, shelf->reserves ? &fd : &standing.cd,
               d);
    if (has_alpha)
        set_figure(&shelf->phrases[2], picture, shelf, PART_ALPHA, applies ? &standing.alpha : NULL,
                   bins / 10 > half ? bins : -half);
    if (applies && is_heavy(standing) && has_alpha)
        phrase_set(&shelf->phrases[3], ROLE_ACCENT, "heavy");
    if (has_alpha)
        snprintf(shelf->phrases[3].widest, sizeof shelf->phrases[3].widest, "heavy");
    if (!picture_shows(picture, PART_GAUGES))
        return;
    snprintf(shelf->state.widest, sizeof shelf->state.widest, "slack %d", d);
    if (shelf->reserves)
        set_state(shelf, picture, d - fd - standing.n);
    else if (applies && shelf->gray > 0)
        set_state(shelf, picture, slack_of(standing));
}

static void reserve(Shelf *shelf, const Picture *picture, const Lane *lane)
{
    size_t d = reserve_length(lane->history), fd = reserve_of(&lane->moment, shelf->color);
    bool is_claimed =
        shows_losses(picture, lane) && reserve_after_next(&lane->moment, shelf->color) > fd;
    shelf->reserves = true;
    shelf->is_lit = false;
    shelf->places = (double)d;
    shelf->kept = (double)(d - fd);
    shelf->gray = shelf->kept - is_claimed;
}

Shelf shelf_of_color(const Picture *picture, const Lane *lane, ColorId color)
{
    Standing standing = moment_standing(&lane->moment, color);
    int32_t gray = standing.n - standing.alpha, places = gray + standing.cd;
    Shelf shelf = {.color = color,
                   .bins = (size_t)standing.n,
                   .room = room_of(picture, color),
                   .gray = gray,
                   .kept = places - loses_place(picture, lane, standing),
                   .places = places,
                   .plank = ROLE_BLUE_PLACE,
                   .overflow = picture_shows(picture, PART_LOST) ? MARK_VIOLATION : MARKS,
                   .is_lit = is_lit(picture, lane, color)};
    if (lane->history->foresight)
        reserve(&shelf, picture, lane);
    if (picture_shows(picture, PART_COLORS))
        label(&shelf, picture, lane, standing);
    return shelf;
}

typedef struct {
    ColorId colors[SHELF_LIMIT];
    size_t count;
} Shortlist;

static void offer(Shortlist *list, size_t limit, ColorId color)
{
    size_t at = 0;
    while (at < list->count && list->colors[at] != color)
        at++;
    if (at == list->count && at < limit && color != NO_COLOR)
        list->colors[list->count++] = color;
}

/* In any lane: 0 if it is heavy or has reserved places, 1 if it leads or has blue places, and
 * else 2. */
static uint64_t tier_of(const Picture *picture, ColorId color)
{
    uint64_t tier = 2;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        Standing standing = moment_standing(&lane->moment, color);
        if (lane->history->foresight ? reserve_of(&lane->moment, color) > 0 : is_heavy(standing))
            return 0;
        tier = standing.cd > 0 || color == lane->judgement.leaders.first.color ? 1 : tier;
    }
    return tier;
}

/* Among their like the colors keep their own order, so that shelves seldom change places. */
static void sort_by_tier(Shortlist *list, const Picture *picture)
{
    uint64_t keys[SHELF_LIMIT];
    for (size_t i = 0; i < list->count; i++) {
        uint64_t key = tier_of(picture, list->colors[i]) << 32 | list->colors[i];
        size_t at = i;
        for (; at > 0 && keys[at - 1] > key; at--)
            keys[at] = keys[at - 1];
        keys[at] = key;
    }
    for (size_t i = 0; i < list->count; i++)
        list->colors[i] = (ColorId)keys[i];
}

/* The colors that get a shelf, the same in every lane. If all fit, they keep their own order. Else
 * they are those that matter most, and the heavy come first. */
static Shortlist shortlist_of(const Picture *picture, size_t limit, ColorId wanted, ColorId next)
{
    Shortlist list = {0};
    if (picture->instance->palette.count <= limit) {
        for (ColorId color = 1; color <= picture->instance->palette.count; color++)
            offer(&list, limit, color);
        return list;
    }
    offer(&list, limit, wanted);
    offer(&list, limit, picture->pointer.color);
    if (picture_reserving_lane(picture))
        offer(&list, limit, reserve_fullest(&picture_reserving_lane(picture)->moment, next));
    for (size_t rank = 0; rank < limit; rank++)
        for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++)
            offer(&list, limit, rank < lane->notable_count ? lane->notable[rank] : NO_COLOR);
    offer(&list, limit, next);
    sort_by_tier(&list, picture);
    return list;
}

static Shelving shelve(const Picture *picture, const Lane *lane, size_t limit, ColorId wanted)
{
    const Moment *moment = &lane->moment;
    ColorId next = picture_horizon(picture) > moment->step ? picture->instance->colors[moment->step]
                                                           : NO_COLOR;
    Shortlist list = shortlist_of(picture, MIN(limit, SHELF_LIMIT), wanted, next);
    Shelving shelving = {.count = list.count};
    size_t others = picture->instance->palette.count - list.count, bins = moment->pseudo_count;
    for (size_t i = 0; i < list.count; i++) {
        ColorId color = list.colors[i];
        shelving.shelves[i] = shelf_of_color(picture, lane, color);
        shelving.shelves[i].is_unseen =
            !moment_has_seen(moment, color) && color != next && color != picture->pointer.color &&
            !picture_shows(picture, PART_FUTURE) && !lane->history->foresight;
        bins -= shelving.shelves[i].bins;
    }
    if (others > 0)
        snprintf(shelving.rest, sizeof shelving.rest, "%zu more color%s, on %zu %sbin%s", others,
                 plural(others), bins, pseudo_prefix(moment), plural(bins));
    return shelving;
}

static const BinId *bins_on(const Lane *lane, const Shelf *shelf)
{
    for (BinId pseudo = 0, found = 0; found < shelf->bins; pseudo++)
        if (moment_pseudo_top(&lane->moment, pseudo) == shelf->color)
            lane->shelved[found++] = moment_open_bin(&lane->moment, pseudo);
    return lane->shelved;
}

/* Where the invariants do not apply, there are no shelves. And to choose a bin for an item with a
 * size, one has to see the room in each. */
static bool suits(const Picture *picture, const Lane *lane)
{
    return !instance_is_uncolored(picture->instance) &&
           history_applies(lane->history, lane->moment.step) &&
           !(picture->is_asking && instance_is_sized(picture->instance));
}

const View shelves_view = {
    .summary = "Each pseudo bin stands, as its open bin, on the shelf of its top color.",
    .has_lids = true,
    .has_shelves = true,
    .is_by_color = true,
    .suits = suits,
    .shelve = shelve,
    .bins = bins_on,
};

bool shelf_lacks_place(const Picture *picture, const Moment *moment, BinId bin)
{
    BinId pseudo = moment_pseudo_of(moment, bin);
    if (!picture_shows(picture, PART_LOST) || moment_open_bin(moment, pseudo) != bin)
        return false;
    Standing standing = moment_standing(moment, moment_pseudo_top(moment, pseudo));
    const History *history = moment->history;
    int32_t places = history->foresight
                         ? (int32_t)(reserve_length(history) - reserve_of(moment, standing.color))
                         : standing.n + slack_of(standing);
    if (standing.n <= places || standing.color == UNCOLORED ||
        !history_applies(history, moment->step))
        return false;
    for (BinId older = 0; older < pseudo && places > 0; older++)
        places -= moment_pseudo_top(moment, older) == standing.color;
    return places == 0;
}

const char *pseudo_prefix(const Moment *moment)
{
    return moment->pseudo_count < moment->bin_count ? "pseudo " : "";
}
