#include "chromabin/picture/picture.h"

#include "chromabin/base/memory.h"

static ColorId focused_color(const Lane *lane, OverlayKind overlay, ColorId focus)
{
    const Moment *moment = &lane->moment;
    if (moment_d(moment) == 0)
        return NO_COLOR;
    if (focus != NO_COLOR)
        return focus;
    if (overlay == OVERLAY_WALK)
        return history_lb2_interval(lane->history, moment->step).color;
    if (overlay == OVERLAY_CD)
        return lane->history->instance->colors[moment->step - 1];
    return lane->judgement.tightest.color;
}

static Interval highlighted_interval(const Picture *picture)
{
    const Lane *lane = picture_lane(picture);
    const Moment *moment = &lane->moment;
    OverlayKind overlay = picture->presentation.overlay;
    if (overlay == OVERLAY_LB2)
        return history_lb2_interval(moment->history, moment->step);
    if (overlay != OVERLAY_WALK && picture_has_shares(picture))
        return accounts_stretch(&lane->accounts, moment);
    if ((overlay != OVERLAY_CD && !(overlay == OVERLAY_WALK && picture_has_shares(picture))) ||
        picture->color == NO_COLOR)
        return (Interval){.color = NO_COLOR};
    return discrepancy_interval(picture->instance, moment->step, picture->color,
                                (size_t)moment_standing(moment, picture->color).cd);
}

bool picture_has_shares(const Picture *picture)
{
    const Lane *lane = picture_lane(picture);
    const Ledger *ledger = lane->accounts.ledger;
    OverlayKind overlay = picture->presentation.overlay;
    if (!picture_shows(picture, PART_SHARES) || picture->count > 1 || picture->view->is_by_color)
        return false;
    return overlay == OVERLAY_WALK ||
           (ledger && (ledger->sorting == BY_CHAINS || ledger->sorting == BY_BIG_BINS) &&
            (overlay_sorts_bins(overlay) ||
             (overlay == OVERLAY_NONE && picture_is_asked_for(picture, PART_SHARES))) &&
            (picture_is_asked_for(picture, PART_SHARES) ||
             !sorting_caveat(ledger->sorting, &lane->player, lane->history)));
}

int32_t picture_share(const Picture *picture, BinId bin)
{
    const Lane *lane = picture_lane(picture);
    int32_t share = 0;
    for (ItemId item = lane->moment.top_of_bin[bin];
         item != NO_ITEM && item >= picture->interval.start;
         item = lane->history->records[item].below)
        share += picture->instance->colors[item] == picture->interval.color ? 1 : -1;
    return share;
}

Picture picture_of(const Lane *lanes, size_t count, size_t active, const Looks *looks,
                   Presentation presentation, ViewChoice views, ColorId focus)
{
    Picture picture = {.instance = looks->instance,
                       .looks = looks,
                       .lanes = lanes,
                       .count = count,
                       .active = active,
                       .presentation = presentation,
                       .view = views.asked,
                       .plain_view = views.plain,
                       .pointer = NO_POINTER,
                       .color = focused_color(&lanes[active], presentation.overlay, focus)};
    picture.interval = highlighted_interval(&picture);
    return picture;
}

void picture_point(Picture *picture, Pointer pointer)
{
    picture->pointer = pointer;
    if (pointer.color == NO_COLOR || picture->color == NO_COLOR)
        return;
    picture->color = pointer.color;
    picture->interval = highlighted_interval(picture);
}

bool picture_shows(const Picture *picture, Part part)
{
    /* Around bare bins, the panels and the words give way. */
    bool gives_way = part <= PART_BIN || part == PART_REASONS || part == PART_TIMELINE;
    return !(picture->presentation.hidden & parts_of(part)) &&
           !(picture->presentation.is_bare && gives_way);
}

bool picture_is_asked_for(const Picture *picture, Part part)
{
    return picture->presentation.asked & parts_of(part) && picture_shows(picture, part);
}

bool picture_points_at(const Picture *picture, ColorId color, Part part)
{
    Pointer pointer = picture->pointer;
    return pointer.part == part &&
           (pointer.color == color || (pointer.color == NO_COLOR && part != PARTS));
}

bool picture_points_at_bin(const Picture *picture, const Lane *lane, BinId bin)
{
    Pointer pointer = picture->pointer;
    return (pointer.bin == bin && lane == picture_lane(picture)) ||
           (pointer.color == moment_top(&lane->moment, bin) &&
            (pointer.part == PARTS || pointer.part == PART_N));
}

const Lane *picture_reserving_lane(const Picture *picture)
{
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++)
        if (lane->history->foresight)
            return lane;
    return NULL;
}

bool picture_has_online_shelves(const Picture *picture)
{
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++)
        if (!lane->history->foresight)
            return true;
    return false;
}

size_t picture_horizon(const Picture *picture)
{
    size_t count = picture->instance->count;
    bool looks_ahead = picture->view->is_by_color && picture_reserving_lane(picture) &&
                       picture_shows(picture, PART_TAPE) && !picture->is_open_ended;
    return picture_shows(picture, PART_FUTURE) || looks_ahead
               ? count
               : MIN(picture_step(picture) + (picture->is_asking || picture->shows_next), count);
}
