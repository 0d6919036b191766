#include "ui/modes/view_keys.h"

#include "chromabin/base/memory.h"
#include "ui/modes/dialog.h"

enum { ZOOM_FACTOR = 8, FOCUS_LIMIT = 32 };

static const Window *window_of(const Desk *desk)
{
    return &desk->viewpoint.windows[desk->session.runs.active];
}

/* Round the views that these items have: to scale, a cell each, shelves. */
static void next_view(Desk *desk)
{
    static const char *const notices[VIEWS] = {
        [VIEW_SCALE] = "To scale, but a thin item is drawn thick enough to be seen.",
        [VIEW_STACK] = "One cell for each item, whatever its size. The levels are below the bins.",
        [VIEW_SHELVES] = "Each pseudo bin stands on the shelf of its top color."};
    const Lane *lane = session_lane(&desk->session);
    Staging *staging = &desk->session.staging;
    bool is_sized = instance_is_sized(desk->session.instance);
    bool can_shelve = !instance_is_uncolored(desk->session.instance) &&
                      history_applies(lane->history, lane->moment.step) &&
                      !overlay_sorts_bins(staging->overlay);
    if (desk_picture(desk).has_shelves)
        staging->view = is_sized ? VIEW_SCALE : VIEW_STACK;
    else if (is_sized && (window_of(desk)->to_scale ||
                          (staging->view == VIEW_AUTO && window_of(desk)->has_columns)))
        staging->view = window_of(desk)->to_scale ? VIEW_STACK : VIEW_SCALE;
    else
        staging->view = can_shelve ? VIEW_SHELVES : VIEW_SCALE;
    if (is_sized && (staging->view != VIEW_SHELVES || lane->history->has_pseudo_bins))
        desk_notice(desk, ROLE_PLAIN, "%s", notices[staging->view]);
}

void zoom_in(Desk *desk)
{
    size_t per_cell = window_of(desk)->bins_per_cell;
    desk->viewpoint.zoom = per_cell <= 1 ? 0 : MAX(per_cell / ZOOM_FACTOR, 1);
}

/* Shelves are one whole picture already; the overview is of the bins in their own order. */
static void zoom_out(Desk *desk)
{
    if (desk_picture(desk).has_shelves)
        desk->session.staging.view = VIEW_STACK;
    size_t per_cell = window_of(desk)->bins_per_cell;
    desk->viewpoint.zoom =
        per_cell == 0 || desk->viewpoint.zoom >= ZOOM_ALL ? ZOOM_ALL : per_cell * ZOOM_FACTOR;
}

static bool has_many_bins(const Desk *desk)
{
    return session_lane(&desk->session)->moment.bin_count > 30 && !desk_picture(desk).has_shelves;
}

static bool take_overlay(Desk *desk, const Dialog *menu, Error *error)
{
    (void)error;
    desk->session.staging.overlay = (OverlayKind)menu->box.cursor;
    return true;
}

static void choose_overlay(Desk *desk)
{
    static const char *const details[OVERLAYS] = {
        "just the bins",
        "the items that attain LB₂ = d",
        "the items that attain a color's CD; f picks the color",
        "a color's CD item by item, under the tape",
        "chains and separated bins, two colors (Theorem 5.1)",
        "small and big bins of Worst Fit (Theorem 5.3)",
        "paired and unpaired bins of Pseudo-BAF (Theorem 4.1)",
    };
    OverlayKind current = desk->session.staging.overlay;
    Dialog *menu = menu_open(desk, "Overlay", take_overlay);
    for (OverlayKind overlay = 0; overlay < OVERLAYS; overlay++)
        menu_add(menu, (MenuEntry){0, overlay_name(overlay), details[overlay], overlay == current});
    menu->box.cursor = (current + 1) % OVERLAYS;
}

static void cycle_focus(Desk *desk)
{
    Viewpoint *viewpoint = &desk->viewpoint;
    ColorId colors[FOCUS_LIMIT], current = desk_picture(desk).color;
    size_t count =
               moment_notable_colors(&session_lane(&desk->session)->moment, colors, FOCUS_LIMIT),
           at = 0;
    if (count == 0)
        return;
    while (at < count && colors[at] != current)
        at++;
    viewpoint->focus = colors[at < count ? (at + 1) % count : 0];
    if (desk->session.staging.overlay != OVERLAY_CD &&
        desk->session.staging.overlay != OVERLAY_WALK) {
        desk->session.staging.asked |= parts_of(PART_CHART);
        desk->session.staging.favored = PART_CHART;
        desk->session.staging.hidden &= ~parts_of(PART_CHART);
    }
}

const Action view_keys[] = {
    {{'s'}, next_view, "shelves, or bins in order", .hint = {3, "view", NULL}, .topic = TOPIC_LOOK},
    {{'z'}, zoom_out, "zoom out, zoom in", {4, "zoom", "z Z"}, has_many_bins, TOPIC_LOOK},
    {{'Z'}, .run = zoom_in},
    {{'o'},
     choose_overlay,
     "the walk of CD; overlays",
     .hint = {11, "overlay", NULL},
     .topic = TOPIC_LOOK},
    {{'f'}, cycle_focus, "walk or chart: next color", .topic = TOPIC_LOOK},
    {.run = NULL},
};

enum { PRESETS = 2 };

static const struct {
    Part part;
    const char *summary;
} others[] = {
    {PART_TAPE, "the last items, and the next"},
    {PART_REASONS, "why the item went where it did"},
    {PART_TIMELINE, "the whole run, from left to right"},
    {PART_LOSSES, "the places that the next item will take away"},
};

static size_t panel_count(void)
{
    size_t count = 0;
    while (panel_at(count))
        count++;
    return count;
}

/* The parts that the menu offers; PARTS past the last. */
static Part part_at(size_t index)
{
    size_t panels = panel_count();
    return index < panels                      ? panel_at(index)->part
           : index - panels < COUNT_OF(others) ? others[index - panels].part
                                               : PARTS;
}

static bool is_on_show(const Desk *desk, size_t index)
{
    Picture picture = desk_picture(desk);
    Part part = part_at(index);
    bool is_in_shelves = picture.has_shelves && (part == PART_COLORS || part == PART_INVARIANTS);
    return index < panel_count() && !is_in_shelves ? desk->viewpoint.panels_on_show & parts_of(part)
                                                   : picture_shows(&picture, part);
}

static bool take(Desk *desk, const Dialog *menu, Error *error)
{
    (void)error;
    Staging *staging = &desk->session.staging;
    size_t entry = menu->box.cursor;
    if (entry < PRESETS) {
        staging->is_bare = entry == 0;
        staging->hidden = entry == 0 ? staging->hidden : 0;
        staging->asked = entry == 0 ? staging->asked : ~(Parts)0;
        staging->favored = PART_COLORS;
    } else if (is_on_show(desk, entry - PRESETS)) {
        staging->hidden |= parts_of(part_at(entry - PRESETS));
    } else {
        staging->is_bare = false;
        staging->favored = part_at(entry - PRESETS);
        staging->hidden &= ~parts_of(staging->favored);
        staging->asked |= parts_of(staging->favored);
    }
    return true;
}

static void choose(Desk *desk)
{
    Dialog *menu = menu_open(desk, "Panels", take);
    size_t panels = panel_count();
    menu_add(menu, (MenuEntry){'b', "bins alone", "for a projector", false});
    menu_add(menu, (MenuEntry){'a', "all", "as many as there is room for", false});
    for (size_t i = 0; part_at(i) != PARTS; i++)
        menu_add(menu, (MenuEntry){(Key)(i < 9    ? '1' + i
                                         : i == 9 ? '0'
                                                  : 0),
                                   part_name(part_at(i)),
                                   i < panels ? panel_at(i)->summary : others[i - panels].summary,
                                   is_on_show(desk, i)});
}

static void toggle_bins_alone(Desk *desk)
{
    desk->session.staging.is_bare = !desk->session.staging.is_bare;
}

const Action panel_keys[] = {
    {{'P'}, choose, "choose the panels", .hint = {6, "panels", NULL}, .topic = TOPIC_LOOK},
    {{'B'}, toggle_bins_alone, "the bins alone, and large", .topic = TOPIC_LOOK},
    {.run = NULL},
};
