/* The table of the views, and the two that keep the bins in their own order. */
#include "chromabin/picture/views.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <stdlib.h>

static Shelving shelve_on_floor(const Picture *picture, const Lane *lane, size_t limit,
                                ColorId wanted)
{
    enum { STEADY = 24 };
    (void)limit;
    (void)wanted;
    size_t now = 0, most = 0;
    /* Side by side, all have one scale. */
    for (const Lane *each = picture->lanes; each < picture->lanes + picture->count; each++) {
        now = MAX(now, each->moment.bin_count);
        most = MAX(most, each->history->bin_count);
    }
    Shelf floor = {.color = NO_COLOR,
                   .bins = lane->moment.bin_count,
                   .room =
                       shelf_room(picture, now + picture->may_ask, most + picture->may_ask, STEADY),
                   .overflow = MARKS};
    return (Shelving){{floor}, .count = 1};
}

static const BinId *bins_in_order(const Lane *lane, const Shelf *shelf)
{
    for (BinId bin = 0; !lane->order && bin < shelf->bins; bin++)
        lane->shelved[bin] = bin;
    return lane->order ? lane->order : lane->shelved;
}

static Group pseudo_bin_of(const Picture *picture, const Lane *lane, BinId bin)
{
    (void)picture;
    Group group = {NO_BIN, .role = ROLE_PLAIN, .mark = MARK_PSEUDO};
    if (!history_cuts_pseudo_bins(lane->history))
        return group;
    group.id = moment_pseudo_of(&lane->moment, bin);
    snprintf(group.names[0], sizeof group.names[0], "pseudo bin %u", group.id + 1);
    snprintf(group.names[1], sizeof group.names[1], "pseudo %u", group.id + 1);
    snprintf(group.names[2], sizeof group.names[2], "P%u", group.id + 1);
    return group;
}

static bool has_pseudo_bins(const Lane *lane)
{
    return history_cuts_pseudo_bins(lane->history);
}

static bool has_sizes(const Picture *picture, const Lane *lane)
{
    (void)lane;
    return instance_is_sized(picture->instance);
}

const View scale_view = {
    .summary = "The bins stand in their own order, and each item is as high as it is large.",
    .to_scale = true,
    .suits = has_sizes,
    .shelve = shelve_on_floor,
    .bins = bins_in_order,
    .has_groups = has_pseudo_bins,
    .group = pseudo_bin_of,
};

const View stack_view = {
    .summary = "Each item is one block, whatever its size. How full each bin is stands under it.",
    .shelve = shelve_on_floor,
    .bins = bins_in_order,
    .has_groups = has_pseudo_bins,
    .group = pseudo_bin_of,
};

const View *view_at(BinView id)
{
#define VIEW_ADDRESS(id, name, view) [id] = &(view),
    static const View *const views[VIEWS] = {ALL_VIEWS(VIEW_ADDRESS)};
    return views[id];
}

/* Before format 4, a lesson had a cell for each item if some were thinner than a row. */
static const View *view_in_order(const Instance *instance)
{
    enum { USUAL_ROWS = 10 };
    bool is_stacked = !instance_is_sized(instance) ||
                      (lesson_predates(instance, 4) &&
                       size_scale_down(instance->smallest, instance->capacity, USUAL_ROWS) == 0);
    return is_stacked ? &stack_view : &scale_view;
}

const View *view_of(const Instance *instance, Presentation presentation)
{
    if (presentation_is_paid(presentation))
        return &paid_view;
    if (presentation.view == VIEW_SHELVES && instance_is_uncolored(instance))
        return view_in_order(instance);
    if (presentation.view == VIEW_SCALE && !instance_is_sized(instance))
        return &stack_view;
    if (presentation.view != VIEW_AUTO)
        return view_at(presentation.view);
    /* The text of a lesson in format 3 or 4 counts on the shelves, which were then the default. */
    bool expects_shelves = instance->format >= 3 && lesson_predates(instance, BLACKBOARD_FORMAT) &&
                           !instance_is_sized(instance) && !instance_is_uncolored(instance);
    return expects_shelves ? &shelves_view : view_in_order(instance);
}

ViewChoice views_choose(const Instance *instance, Presentation presentation)
{
    return (ViewChoice){view_of(instance, presentation), view_in_order(instance)};
}

bool view_needs_lids(const Picture *picture, const View *view, int full, int thinnest)
{
    const Instance *instance = picture->instance;
    return view->to_scale && !instance_is_uncolored(instance) &&
           size_scale_down(instance->smallest, instance->capacity, (uint64_t)MAX(full, 0)) <
               (uint64_t)thinnest;
}

bool view_marks_as_open(const View *view, const Lane *lane, BinId bin)
{
    const Moment *moment = &lane->moment;
    return !view->is_by_color && history_cuts_pseudo_bins(lane->history) &&
           bin < moment->bin_count && moment_open_bin(moment, moment_pseudo_of(moment, bin)) == bin;
}

bool view_has_groups(const Picture *picture, const View *view)
{
    bool has_any = false;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++)
        has_any |= view->has_groups && view->has_groups(lane);
    return has_any;
}

size_t group_end(const Picture *picture, const Lane *lane, const BinId *bins, size_t start,
                 size_t count)
{
    const View *view = view_of_lane(picture, lane);
    BinId id = view->group(picture, lane, bins[start]).id;
    size_t end = start + 1;
    while (end < count && view->group(picture, lane, bins[end]).id == id)
        end++;
    return end;
}

BinId picture_neighbor(const Picture *picture, BinId bin, bool to_the_right, bool with_new)
{
    const Lane *lane = picture_lane(picture);
    const View *view = view_of_lane(picture, lane);
    size_t bins = lane->moment.bin_count, count = 0, at = 0;
    if (!view->has_shelves) {
        count = bins + with_new;
        return lane_bin_at(lane,
                           (lane_position_of(lane, bin) + (to_the_right ? 1 : count - 1)) % count);
    }
    Shelving shelving = view->shelve(picture, lane, SHELF_LIMIT, NO_COLOR);
    BinId *row = NEW(BinId, bins + 1);
    for (const Shelf *shelf = shelving.shelves; shelf < shelving.shelves + shelving.count;
         shelf++) {
        const BinId *own = view->bins(lane, shelf);
        for (size_t place = 0; place < shelf->bins; place++)
            row[count++] = own[place];
    }
    if (with_new || count == 0)
        row[count++] = (BinId)bins;
    while (at + 1 < count && row[at] != bin)
        at++;
    bin = row[(at + (to_the_right ? 1 : count - 1)) % count];
    free(row);
    return bin;
}
