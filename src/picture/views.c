/* A view is a way to arrange the bins. This file chooses the view for an instance, and supplies the
 * defaults for a view's optional functions. It also defines the views `scale` and `stack`, which
 * have no shelves and stand the bins on the floor in their own order.
 *
 * A shelf is a row of places for bins, and the floor is a shelf without places. A group is some
 * neighboring bins that share a bracket, such as a pseudo bin, which is a bin of unlimited capacity
 * that is cut into real bins. The mark MARKS means no mark. */
#include "chromabin/picture/views.h"

#include "chromabin/base/memory.h"
#include "chromabin/core/cues.h"

#include <stdlib.h>

static ShelfList shelve_on_floor(const Picture *picture, const Run *run, size_t limit,
                                 ColorId wanted)
{
    enum { STEADY_PLACES = 24 };
    (void)limit;
    (void)wanted;
    size_t now = 0, most = 0;
    /* Runs that stand side by side all get the same scale. */
    for (const Run *each = picture->runs; each < picture->runs + picture->count; each++) {
        now = MAX(now, each->cursor.bin_count);
        most = MAX(most, each->history->bin_count);
    }
    /* If the user may be asked for a bin, the floor keeps room for one new bin. */
    Shelf floor = {
        .kind = SHELF_FLOOR,
        .color = NO_COLOR,
        .bins = run->cursor.bin_count,
        .room = shelf_room(picture, now + picture->may_ask, most + picture->may_ask, STEADY_PLACES),
        .overflow = MARKS};
    return (ShelfList){.shelves = {floor}, .count = 1};
}

static const BinId *bins_in_order(const Run *run, const Shelf *shelf)
{
    if (run->order)
        return run->order;
    for (BinId bin = 0; bin < shelf->bins; bin++)
        run->shelf_buffer[bin] = bin;
    return run->shelf_buffer;
}

static Group pseudo_bin_of(const Picture *picture, const Run *run, BinId bin)
{
    (void)picture;
    Group group = {.id = NO_BIN, .role = ROLE_PLAIN, .mark = MARK_PSEUDO};
    if (!history_cuts_pseudo_bins(run->history))
        return group;
    group.id = cursor_pseudo_of(&run->cursor, bin);
    snprintf(group.names[0], sizeof group.names[0], "pseudo bin %u", group.id + 1);
    snprintf(group.names[1], sizeof group.names[1], "pseudo %u", group.id + 1);
    snprintf(group.names[2], sizeof group.names[2], "P%u", group.id + 1);
    return group;
}

static bool has_pseudo_bins(const Run *run)
{
    return history_cuts_pseudo_bins(run->history);
}

/* The floor has no places that would show a violation, so a mark above the bin shows it. */
static Mark mark_on_floor(const Picture *picture, const Run *run, BinId bin)
{
    if (shelf_lacks_place(picture, &run->cursor, bin))
        return MARK_VIOLATION;
    return open_bin_mark(picture, run, bin);
}

static bool has_sizes(const Picture *picture, const Run *run)
{
    (void)run;
    return instance_is_sized(picture->instance);
}

const View scale_view = {
    .summary = "The bins stand in their own order, and each item is as high as it is large.",
    .to_scale = true,
    .suits = has_sizes,
    .shelve = shelve_on_floor,
    .bins = bins_in_order,
    .bin_mark = mark_on_floor,
    .has_groups = has_pseudo_bins,
    .group = pseudo_bin_of,
};

const View stack_view = {
    .summary = "Each item is one block, whatever its size. How full each bin is stands under it.",
    .shelve = shelve_on_floor,
    .bins = bins_in_order,
    .bin_mark = mark_on_floor,
    .has_groups = has_pseudo_bins,
    .group = pseudo_bin_of,
};

const View *view_at(BinView id)
{
#define VIEW_ADDRESS(id, name, view) [id] = &(view),
    static const View *const views[VIEWS] = {ALL_VIEWS(VIEW_ADDRESS)};
    return views[id];
}

/* Returns the view without shelves that suits the items. A lesson from before format 4 expects the
 * view `stack` if some item is thinner than a row. */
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
    return (ViewChoice){.asked = view_of(instance, presentation), .plain = view_in_order(instance)};
}

/* Returns whether some item is too thin to see, so that a lid must show each bin's top color. */
bool view_needs_lids(const Picture *picture, const View *view, int full, int thinnest)
{
    const Instance *instance = picture->instance;
    return view->to_scale && !instance_is_uncolored(instance) &&
           size_scale_down(instance->smallest, instance->capacity, (uint64_t)MAX(full, 0)) <
               (uint64_t)thinnest;
}

void view_visit_shelves(const Picture *picture, const Run *run, ShelfVisitor *visit, void *context)
{
    const View *view = view_of_run(picture, run);
    if (view->visit_shelves) {
        view->visit_shelves(picture, run, visit, context);
        return;
    }
    ShelfList shelf_list = view->shelve(picture, run, SHELF_LIMIT, NO_COLOR);
    for (size_t i = 0; i < shelf_list.count; i++)
        visit(&shelf_list.shelves[i], context);
}

Mark view_bin_mark(const View *view, const Picture *picture, const Run *run, BinId bin)
{
    return view->bin_mark ? view->bin_mark(picture, run, bin) : MARKS;
}

bool view_groups_run(const View *view, const Run *run)
{
    return view->group && (!view->has_groups || view->has_groups(run));
}

bool view_has_groups(const Picture *picture, const View *view)
{
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++)
        if (view_groups_run(view, run))
            return true;
    return false;
}

size_t group_end(const Picture *picture, const Run *run, const BinId *bins, size_t start,
                 size_t count)
{
    const View *view = view_of_run(picture, run);
    BinId id = view->group(picture, run, bins[start]).id;
    size_t end = start + 1;
    while (end < count && view->group(picture, run, bins[end]).id == id)
        end++;
    return end;
}

/* Returns the position next to `at` among `count` positions, and wraps around at the ends. */
static size_t adjacent_position(size_t at, size_t count, bool to_the_right)
{
    return (at + (to_the_right ? 1 : count - 1)) % count;
}

/* Returns the bin that is drawn next to `bin`. With `with_new`, a new bin ends the row. */
BinId picture_neighbor(const Picture *picture, BinId bin, bool to_the_right, bool with_new)
{
    const Run *run = picture_run(picture);
    const View *view = view_of_run(picture, run);
    size_t bins = run->cursor.bin_count, count = 0, at = 0;
    if (!view->has_shelves) {
        at = run_position_of(run, bin);
        return run_bin_at(run, adjacent_position(at, bins + with_new, to_the_right));
    }
    ShelfList shelf_list = view->shelve(picture, run, SHELF_LIMIT, NO_COLOR);
    BinId *row = NEW(BinId, bins + 1);
    for (const Shelf *shelf = shelf_list.shelves; shelf < shelf_list.shelves + shelf_list.count;
         shelf++) {
        const BinId *own = view->bins(run, shelf);
        for (size_t place = 0; place < shelf->bins; place++)
            row[count++] = own[place];
    }
    if (with_new || count == 0)
        row[count++] = (BinId)bins;
    while (at + 1 < count && row[at] != bin)
        at++;
    bin = row[adjacent_position(at, count, to_the_right)];
    free(row);
    return bin;
}
