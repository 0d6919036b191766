/* This file makes a Picture, which is one step of up to four runs as data for any medium. It
 * answers what the picture shows and hides, which interval of items it highlights, and which colors
 * it lists when not all of them fit.
 *
 * An overlay explains a number on top of the items: it marks the interval that gives d (LB₂) or
 * CD_c, or it plots CD_c as a walk. A bin's share is the lead of the interval's color among the
 * interval's items in that bin. The pointer is what a lesson points at, and its part is PARTS if it
 * points at no single number. An offline run is the optimum's, which knows the `future`. */
#include "chromabin/picture/picture.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"
#include "chromabin/core/future_discrepancy.h"

/* Returns the color that the overlay is about. `focus` is the user's choice, or NO_COLOR. */
static ColorId focused_color(const Run *run, OverlayKind overlay, ColorId focus)
{
    const HistoryCursor *cursor = &run->cursor;
    if (cursor_d(cursor) == 0)
        return NO_COLOR;
    if (focus != NO_COLOR)
        return focus;
    if (overlay == OVERLAY_WALK)
        return history_lb2_interval(run->history, cursor->step).color;
    if (overlay == OVERLAY_CD)
        return run->history->instance->colors[cursor->step - 1];
    return run->invariant_report.tightest.color;
}

static Interval highlighted_interval(const Picture *picture)
{
    const Run *run = picture_run(picture);
    const HistoryCursor *cursor = &run->cursor;
    OverlayKind overlay = picture->presentation.overlay;
    if (overlay == OVERLAY_LB2)
        return history_lb2_interval(cursor->history, cursor->step);
    bool has_shares = picture_has_shares(picture);
    if (has_shares && overlay != OVERLAY_WALK)
        return charges_counted_interval(&run->charges, cursor);
    bool shows_cd = overlay == OVERLAY_CD || (overlay == OVERLAY_WALK && has_shares);
    if (!shows_cd || picture->color == NO_COLOR)
        return (Interval){.color = NO_COLOR};
    return discrepancy_interval(picture->instance, cursor->step, picture->color,
                                (size_t)cursor_stats(cursor, picture->color).cd);
}

bool picture_has_shares(const Picture *picture)
{
    const Run *run = picture_run(picture);
    const ChargeLog *charge_log = run->charges.charge_log;
    OverlayKind overlay = picture->presentation.overlay;
    if (!picture_shows(picture, PART_SHARES) || picture->count > 1 || picture->view->is_by_color)
        return false;
    if (overlay == OVERLAY_WALK)
        return true;
    /* In the view `paid`, only the arguments of Theorems 5.1 and 5.3 count shares. */
    if (!charge_log || (charge_log->scheme != BY_CHAINS && charge_log->scheme != BY_BIG_BINS))
        return false;
    if (picture_is_asked_for(picture, PART_SHARES))
        return overlay_sorts_bins(overlay) || overlay == OVERLAY_NONE;
    return overlay_sorts_bins(overlay) &&
           !scheme_caveat(charge_log->scheme, &run->player, run->history);
}

int32_t picture_share(const Picture *picture, BinId bin)
{
    const Run *run = picture_run(picture);
    int32_t share = 0;
    for (ItemId item = run->cursor.top_of_bin[bin];
         item != NO_ITEM && item >= picture->interval.start;
         item = run->history->records[item].below)
        share += picture->instance->colors[item] == picture->interval.color ? 1 : -1;
    return share;
}

Picture picture_of(const Run *runs, size_t count, size_t active, const Looks *looks,
                   Presentation presentation, ViewChoice views, ColorId focus)
{
    Picture picture = {.instance = looks->instance,
                       .looks = looks,
                       .runs = runs,
                       .count = count,
                       .active = active,
                       .presentation = presentation,
                       .view = views.asked,
                       .plain_view = views.plain,
                       .pointer = NO_POINT_TARGET,
                       .color = focused_color(&runs[active], presentation.overlay, focus)};
    picture.selected = NO_BIN;
    picture.has_dots = lesson_predates(picture.instance, BLACKBOARD_FORMAT);
    /* Older lessons speak of these two parts without asking for them. */
    if (picture.has_dots)
        picture.presentation.asked |= parts_of(PART_GAUGES) | parts_of(PART_LOSSES);
    picture.interval = highlighted_interval(&picture);
    return picture;
}

Picture picture_of_active_run(const Picture *picture)
{
    Picture alone = *picture;
    alone.runs = picture_run(picture);
    alone.count = 1;
    alone.active = 0;
    return alone;
}

void picture_point(Picture *picture, PointTarget pointer)
{
    picture->pointer = pointer;
    if (pointer.color == NO_COLOR || picture->color == NO_COLOR)
        return;
    picture->color = pointer.color;
    picture->interval = highlighted_interval(picture);
}

static bool is_only_on_request(Part part)
{
    bool is_optional_panel = part >= PART_COUNTS && part <= PART_BIN;
    return is_optional_panel || part == PART_GAUGES || part == PART_LOSSES;
}

bool picture_shows(const Picture *picture, Part part)
{
    Presentation presentation = picture->presentation;
    if (is_only_on_request(part) && !(presentation.asked & parts_of(part)))
        return false;
    /* A bare presentation shows the bins without the panels, the reasons and the timeline. */
    bool is_hidden_when_bare = part <= PART_BIN || part == PART_REASONS || part == PART_TIMELINE;
    if (presentation.is_bare && is_hidden_when_bare)
        return false;
    return !(presentation.hidden & parts_of(part));
}

bool picture_is_asked_for(const Picture *picture, Part part)
{
    return picture->presentation.asked & parts_of(part) && picture_shows(picture, part);
}

bool picture_points_at(const Picture *picture, ColorId color, Part part)
{
    PointTarget pointer = picture->pointer;
    return pointer.part == part &&
           (pointer.color == color || (pointer.color == NO_COLOR && part != PARTS));
}

bool picture_points_at_color(const Picture *picture, ColorId color)
{
    PointTarget pointer = picture->pointer;
    return pointer.color == color && (pointer.part == PARTS || pointer.part == PART_GAUGES);
}

bool picture_points_at_bin(const Picture *picture, const Run *run, BinId bin)
{
    PointTarget pointer = picture->pointer;
    return (pointer.bin == bin && run == picture_run(picture)) ||
           (pointer.color == cursor_top(&run->cursor, bin) &&
            (pointer.part == PARTS || pointer.part == PART_N));
}

const Run *picture_offline_run(const Picture *picture)
{
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++)
        if (run->history->future)
            return run;
    return NULL;
}

bool picture_has_online_run(const Picture *picture)
{
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++)
        if (!run->history->future)
            return true;
    return false;
}

/* Returns how many items of the input may be shown. */
size_t picture_visible_end(const Picture *picture)
{
    size_t count = picture->instance->count;
    bool looks_ahead = picture->view->is_by_color && picture_offline_run(picture) &&
                       picture_shows(picture, PART_TAPE) && !picture->is_open_ended;
    if (picture_shows(picture, PART_FUTURE) || looks_ahead)
        return count;
    size_t end = picture_step(picture);
    if (picture->is_asking || picture->shows_next)
        end++;
    return MIN(end, count);
}

/* Returns the color of the next item, or NO_COLOR if that item is not in sight. */
static ColorId next_color(const Picture *picture)
{
    size_t step = picture_step(picture);
    return picture_visible_end(picture) > step ? picture->instance->colors[step] : NO_COLOR;
}

bool picture_reveals(const Picture *picture, ColorId color)
{
    return cursor_has_seen(&picture_run(picture)->cursor, color) ||
           picture_shows(picture, PART_FUTURE) || color == next_color(picture) ||
           color == picture->pointer.color || picture_offline_run(picture);
}

/* Adds the color to the list, unless it is NO_COLOR, the list has it already, or the list is
 * full. */
static void offer(ColorList *list, size_t limit, ColorId color)
{
    size_t at = 0;
    while (at < list->count && list->colors[at] != color)
        at++;
    if (at == list->count && at < limit && color != NO_COLOR)
        list->colors[list->count++] = color;
}

typedef enum { RANK_HEAVY, RANK_LEADING, RANK_OTHER } ColorRank;

/* Returns the best rank that the color has in any run. A color is heavy if α_c > 0, or, in an
 * offline run, if it takes a lead in the items to come. */
static ColorRank rank_of(const Picture *picture, ColorId color)
{
    ColorRank rank = RANK_OTHER;
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++) {
        ColorStats stats = cursor_stats(&run->cursor, color);
        if (run->history->future ? future_discrepancy_of(&run->cursor, color) > 0 : is_heavy(stats))
            return RANK_HEAVY;
        if (stats.cd > 0 || color == run->invariant_report.two_commonest.first.color)
            rank = RANK_LEADING;
    }
    return rank;
}

/* Colors of one rank keep their own order, so that they seldom change places. */
static void sort_by_rank(ColorList *list, const Picture *picture)
{
    uint64_t keys[COLOR_LIST_LIMIT];
    for (size_t i = 0; i < list->count; i++) {
        /* The rank is the high half of the key, and the color is the low half. */
        uint64_t key = (uint64_t)rank_of(picture, list->colors[i]) << 32 | list->colors[i];
        size_t at = i;
        for (; at > 0 && keys[at - 1] > key; at--)
            keys[at] = keys[at - 1];
        keys[at] = key;
    }
    for (size_t i = 0; i < list->count; i++)
        list->colors[i] = (ColorId)keys[i];
}

/* Offers the colors that the run's verdicts are about. */
static void offer_judged_colors(ColorList *list, size_t limit, const Run *run)
{
    const InvariantReport *invariant_report = &run->invariant_report;
    if (invariant_report->invariants[INVARIANT_MAIN].verdict == VIOLATED)
        offer(list, limit, invariant_report->tightest.color);
    if (invariant_report->invariants[INVARIANT_SECONDARY].verdict != DOES_NOT_APPLY) {
        offer(list, limit, invariant_report->two_commonest.first.color);
        offer(list, limit, invariant_report->two_commonest.second.color);
    }
}

ColorList picture_colors(const Picture *picture, size_t limit, ColorId wanted)
{
    ColorList list = {0};
    limit = MIN(limit, COLOR_LIST_LIMIT);
    if (picture->instance->palette.count <= limit) {
        for (ColorId color = 1; color <= picture->instance->palette.count; color++)
            offer(&list, limit, color);
        return list;
    }
    const Run *offline = picture_offline_run(picture), *end = picture->runs + picture->count;
    offer(&list, limit, wanted);
    offer(&list, limit, picture->pointer.color);
    if (offline)
        offer(&list, limit, future_fullest_color(&offline->cursor, next_color(picture)));
    for (const Run *run = picture->runs; run < end; run++)
        offer_judged_colors(&list, limit, run);
    for (size_t rank = 0; rank < limit; rank++)
        for (const Run *run = picture->runs; run < end; run++)
            if (rank < run->notable_count)
                offer(&list, limit, run->notable[rank]);
    offer(&list, limit, next_color(picture));
    for (ColorId color = 1; list.count < limit; color++)
        offer(&list, limit, color);
    sort_by_rank(&list, picture);
    return list;
}
