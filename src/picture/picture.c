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
    OverlayKind overlay = picture->staging.overlay;
    if (overlay == OVERLAY_LB2)
        return history_lb2_interval(moment->history, moment->step);
    if (overlay == OVERLAY_CHAINS && picture_has_shares(picture) && lane_accounts(lane))
        return accounts_stretch(lane_accounts(lane), moment);
    if ((overlay != OVERLAY_CD && !(overlay == OVERLAY_WALK && picture_has_shares(picture))) ||
        picture->color == NO_COLOR)
        return (Interval){.color = NO_COLOR};
    return discrepancy_interval(picture->instance, moment->step, picture->color,
                                (size_t)moment_standing(moment, picture->color).cd);
}

bool picture_has_shares(const Picture *picture)
{
    const Lane *lane = picture_lane(picture);
    OverlayKind overlay = picture->staging.overlay;
    return picture_shows(picture, PART_SHARES) && picture->count == 1 && !picture->has_shelves &&
           (overlay == OVERLAY_WALK ||
            (overlay == OVERLAY_CHAINS &&
             !accounts_caveat(overlay, picture->instance, lane->player.algorithm)));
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

static bool has_shelves(const Instance *instance, Staging staging)
{
    if (instance_is_uncolored(instance) || overlay_sorts_bins(staging.overlay))
        return false;
    return staging.view == VIEW_SHELVES ||
           (staging.view == VIEW_AUTO && !instance_is_sized(instance) &&
            !lesson_predates_shelves(instance));
}

Picture picture_of(const Lane *lanes, size_t count, size_t active, const Looks *looks,
                   Staging staging, ColorId focus)
{
    Picture picture = {.instance = looks->instance,
                       .looks = looks,
                       .lanes = lanes,
                       .count = count,
                       .active = active,
                       .staging = staging,
                       .pointer = NO_POINTER,
                       .color = focused_color(&lanes[active], staging.overlay, focus),
                       .has_shelves = has_shelves(looks->instance, staging)};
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
    return !(picture->staging.hidden & parts_of(part)) && !(picture->staging.is_bare && gives_way);
}

bool picture_is_asked_for(const Picture *picture, Part part)
{
    return picture->staging.asked & parts_of(part) && picture_shows(picture, part);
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

size_t picture_horizon(const Picture *picture)
{
    size_t count = picture->instance->count;
    return picture_shows(picture, PART_FUTURE)
               ? count
               : MIN(picture_step(picture) + (picture->is_asking || picture->shows_next), count);
}

/* To choose a bin for an item with a size, one has to see the room in each. */
bool picture_shelves(const Picture *picture, const Lane *lane)
{
    return picture->has_shelves && history_applies(lane->history, lane->moment.step) &&
           !(picture->is_asking && instance_is_sized(picture->instance));
}

bool picture_is_to_scale(const Picture *picture, size_t rows)
{
    const Instance *instance = picture->instance;
    BinView view = picture->staging.view;
    return instance_is_sized(instance) && view != VIEW_STACK &&
           (view == VIEW_SCALE ||
            size_scale_down(instance->smallest, instance->capacity, rows) > 0);
}

static void offer(Shortlist *list, size_t limit, ColorId color)
{
    size_t at = 0;
    while (at < list->count && list->colors[at] != color)
        at++;
    if (at == list->count && at < limit && color != NO_COLOR)
        list->colors[list->count++] = color;
}

/* In any lane: 0 if it is heavy, 1 if it leads or has blue places, and else 2. */
static uint64_t tier_of(const Picture *picture, ColorId color)
{
    uint64_t tier = 2;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        Standing standing = moment_standing(&lane->moment, color);
        if (is_heavy(standing))
            return 0;
        tier = standing.cd > 0 || color == lane->judgement.leaders.first.color ? 1 : tier;
    }
    return tier;
}

/* Among their like the colors keep their own order, so that shelves seldom change places. */
static void sort_by_tier(Shortlist *list, const Picture *picture)
{
    uint64_t keys[NOTABLE_LIMIT];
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

Shortlist picture_colors(const Picture *picture, size_t limit, ColorId wanted)
{
    const Instance *instance = picture->instance;
    size_t all = instance->palette.count, step = picture_step(picture);
    ColorId next = picture_horizon(picture) > step ? instance->colors[step] : NO_COLOR;
    Shortlist list = {0};
    limit = MIN(limit, NOTABLE_LIMIT);
    if (all <= limit) {
        for (ColorId color = 1; color <= all; color++)
            if (moment_has_seen(&picture_lane(picture)->moment, color) || color == next ||
                color == picture->pointer.color || picture_shows(picture, PART_FUTURE))
                offer(&list, limit, color);
        return list;
    }
    offer(&list, limit, wanted);
    offer(&list, limit, picture->pointer.color);
    for (size_t rank = 0; rank < limit; rank++)
        for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++)
            offer(&list, limit, rank < lane->notable_count ? lane->notable[rank] : NO_COLOR);
    offer(&list, limit, next);
    sort_by_tier(&list, picture);
    list.left_out = all - list.count;
    return list;
}

/* On shelves, bins stand by their top color, and then by age. */
static uint64_t shelf_order(const Moment *moment, BinId bin)
{
    if (bin >= moment->bin_count)
        return UINT64_MAX;
    BinId pseudo = moment_pseudo_of(moment, bin);
    return (uint64_t)moment_pseudo_top(moment, pseudo) << 32 | pseudo;
}

BinId picture_neighbor(const Picture *picture, BinId bin, bool to_the_right, bool with_new)
{
    const Lane *lane = picture_lane(picture);
    const Moment *moment = &lane->moment;
    if (!picture_shelves(picture, lane)) {
        size_t places = moment->bin_count + with_new;
        return lane_bin_at(lane, (lane_position_of(lane, bin) + (to_the_right ? 1 : places - 1)) %
                                     places);
    }
    BinId nearest = bin;
    uint64_t own = shelf_order(moment, bin), least = UINT64_MAX;
    for (BinId pseudo = 0; pseudo < moment->pseudo_count + with_new; pseudo++) {
        BinId other = pseudo < moment->pseudo_count ? moment_open_bin(moment, pseudo)
                                                    : (BinId)moment->bin_count;
        /* Unsigned differences go round the ends by themselves. */
        uint64_t order = shelf_order(moment, other),
                 between = (to_the_right ? order - own : own - order) - 1;
        nearest = between < least ? other : nearest;
        least = MIN(least, between);
    }
    return nearest;
}
