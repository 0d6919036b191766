/* These keys change how a step is shown. A view arranges the bins, an overlay marks some of the
 * items or bins, and the panels are the optional parts of the screen around the bins. The focus is
 * the color that the chart follows. Some views sort the bins into groups, which are called
 * shelves. */
#include "ui/modes/shared_keys.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/panels.h"
#include "chromabin/picture/views.h"
#include "ui/modes/dialog.h"

enum { ZOOM_FACTOR = 8, FOCUS_LIMIT = 32 };

/* The footer offers the zoom when a run has more bins than this. */
enum { MANY_BINS = 30 };

static const Window *window_of(const App *app)
{
    return &app->view_state.windows[app->session.runs.active];
}

static void set_view(Presentation *presentation, BinView view)
{
    presentation->view = view;
    if (overlay_sorts_bins(presentation->overlay))
        presentation->overlay = OVERLAY_NONE;
}

/* Cycles through the views that suit the items. A view that is drawn to scale needs sizes. */
static void next_view(App *app)
{
    Picture picture = app_picture(app);
    const Run *run = picture_run(&picture);
    bool is_sized = instance_is_sized(picture.instance);
    BinView id = VIEW_AUTO + 1;
    while (view_at(id) != view_of_run(&picture, run))
        id++;
    const View *view;
    do {
        /* The cycle skips VIEW_AUTO, which is 0. */
        id = id % (VIEWS - 1) + 1;
        view = view_at(id);
    } while ((view->to_scale && !is_sized) || (view->suits && !view->suits(&picture, run)));
    /* The default view is stored as VIEW_AUTO, so that the inspector still opens on the shelves. */
    bool is_default = view == view_of(picture.instance, (Presentation){0});
    set_view(&app->session.presentation,
             is_default && !app->view_state.inspecting ? VIEW_AUTO : id);
    if (is_sized)
        app_notice(app, ROLE_PLAIN, "%s", view->summary);
}

/* The zoom is the number of bins that one cell stands for. At 0, the bins are drawn whole. */
void zoom_in(App *app)
{
    size_t per_cell = window_of(app)->bins_per_cell;
    app->view_state.zoom = per_cell <= 1 ? 0 : MAX(per_cell / ZOOM_FACTOR, 1);
}

/* A view with shelves already shows all the bins, so zooming out switches to the view that has the
 * bins in their own order. */
static void zoom_out(App *app)
{
    if (app_picture(app).view->has_shelves)
        set_view(&app->session.presentation, VIEW_SCALE);
    size_t per_cell = window_of(app)->bins_per_cell;
    app->view_state.zoom =
        per_cell == 0 || app->view_state.zoom >= ZOOM_ALL ? ZOOM_ALL : per_cell * ZOOM_FACTOR;
}

static bool has_many_bins(const App *app)
{
    return session_run(&app->session)->cursor.bin_count > MANY_BINS &&
           !view_of(app->session.instance, app->session.presentation)->has_shelves;
}

static bool take_overlay(App *app, const Dialog *menu, Error *error)
{
    (void)error;
    app->session.presentation.overlay = (OverlayKind)menu->box.cursor;
    return true;
}

static void choose_overlay(App *app)
{
    static const char *const details[OVERLAYS] = {
        "just the bins",
        "the items that attain LB₂ = d",
        "the items that attain CD_c; f picks the color c",
        "CD_c after each item, under the line of items",
        "chains and separated bins (Theorem 5.1)",
        "big and small bins (Theorem 5.3)",
        "paired and unpaired bins (Theorem 4.1)",
    };
    OverlayKind current = app->session.presentation.overlay;
    Dialog *menu = menu_open(app, "Overlay", take_overlay);
    for (OverlayKind overlay = 0; overlay < OVERLAYS; overlay++)
        menu_add(menu, (MenuEntry){.label = overlay_name(overlay),
                                   .detail = details[overlay],
                                   .checked = overlay == current});
    menu->box.cursor = (current + 1) % OVERLAYS;
}

static void cycle_focus(App *app)
{
    ViewState *view_state = &app->view_state;
    ColorId colors[FOCUS_LIMIT];
    ColorId current = app_picture(app).color;
    size_t count = cursor_notable_colors(&session_run(&app->session)->cursor, colors, FOCUS_LIMIT);
    size_t at = 0;
    if (count == 0)
        return;
    while (at < count && colors[at] != current)
        at++;
    view_state->focus = colors[at < count ? (at + 1) % count : 0];
    if (app->session.presentation.overlay != OVERLAY_CD &&
        app->session.presentation.overlay != OVERLAY_WALK) {
        app->session.presentation.asked |= parts_of(PART_CHART);
        app->session.presentation.favored = PART_CHART;
        app->session.presentation.hidden &= ~parts_of(PART_CHART);
    }
}

/* A row has keys, their handler and any help text. Its hint is {rank, words, key names or NULL} for
 * the footer, which keeps the lowest ranks that fit. */
const Action view_keys[] = {
    {{'s'}, next_view, "the next view of the bins", .hint = {3, "view", NULL}, .topic = TOPIC_LOOK},
    {{'z'},
     zoom_out,
     "zoom out, zoom in",
     .hint = {4, "zoom", "z Z"},
     .is_relevant = has_many_bins,
     .topic = TOPIC_LOOK},
    {{'Z'}, .run = zoom_in},
    {{'o'},
     choose_overlay,
     "show CD_c, LB₂ or chains",
     .hint = {11, "overlay", NULL},
     .topic = TOPIC_LOOK},
    {{'f'}, cycle_focus, "chart the next color", .topic = TOPIC_LOOK},
    {.run = NULL},
};

/* The menu of panels begins with two presets, and then has an entry for each part. */
enum { PRESET_BINS_ALONE, PRESET_ALL, PRESETS };

typedef struct {
    Part part;
    const char *summary;
} MenuPart;

/* The menu lists `first_parts`, then the extra panels, then `last_parts`. */
static const MenuPart first_parts[] = {
    {PART_COLORS, "the table of N_c, CD_c and α_c"},
    {PART_INVARIANTS, "both invariants and the bound"},
};
static const MenuPart last_parts[] = {
    {PART_CHART, "α_c against CD_c over the last steps"},
    {PART_GAUGES, "each color's shelf in small, or its slack"},
    {PART_TAPE, "the last items, and the next"},
    {PART_REASONS, "why the item went where it did"},
    {PART_TIMELINE, "the whole run, from left to right"},
    {PART_LOSSES, "the places that the next item will take away"},
};

/* Returns a part of the menu by its index. Past the last index, the part is PARTS. */
static MenuPart menu_part_at(size_t index)
{
    if (index < COUNT_OF(first_parts))
        return first_parts[index];
    index -= COUNT_OF(first_parts);
    for (size_t i = 0; extra_panel_at(i); i++, index--)
        if (index == 0)
            return (MenuPart){extra_panel_at(i)->part, extra_panel_at(i)->summary};
    return index < COUNT_OF(last_parts) ? last_parts[index] : (MenuPart){PARTS, NULL};
}

/* An optional panel is on show only if the last layout had room for it. */
static bool is_shown(App *app, Part part)
{
    Picture picture = app_picture(app);
    bool is_optional = part > PART_INVARIANTS && part <= PART_BIN;
    return is_optional ? app->view_state.panels_on_show & parts_of(part)
                       : picture_shows(&picture, part);
}

/* `hidden` and `asked` are sets of parts. The favored panel gets its rows first, and a bare
 * presentation shows only the bins. */
static void toggle_part(App *app, Part part)
{
    Presentation *presentation = &app->session.presentation;
    if (is_shown(app, part)) {
        presentation->hidden |= parts_of(part);
        return;
    }
    presentation->is_bare = false;
    presentation->favored = part;
    presentation->hidden &= ~parts_of(part);
    presentation->asked |= parts_of(part);
}

static bool take_panel(App *app, const Dialog *menu, Error *error)
{
    (void)error;
    Presentation *presentation = &app->session.presentation;
    size_t entry = menu->box.cursor;
    if (entry == PRESET_BINS_ALONE) {
        presentation->is_bare = true;
        presentation->favored = PART_COLORS;
    } else if (entry == PRESET_ALL) {
        presentation->is_bare = false;
        presentation->hidden = 0;
        presentation->asked = ~(Parts)0;
        presentation->favored = PART_COLORS;
    } else {
        toggle_part(app, menu_part_at(entry - PRESETS).part);
    }
    return true;
}

static void choose_panels(App *app)
{
    Dialog *menu = menu_open(app, "Panels", take_panel);
    static const char digits[] = "1234567890";
    menu_add(menu, (MenuEntry){'b', "bins alone", "for a projector", false});
    menu_add(menu, (MenuEntry){'a', "all", "as many as there is room for", false});
    for (size_t i = 0; menu_part_at(i).part != PARTS; i++) {
        MenuPart entry = menu_part_at(i);
        /* The entries after the tenth get the string's final NUL, which means no key. */
        Key key = (Key)digits[MIN(i, sizeof digits - 1)];
        menu_add(menu,
                 (MenuEntry){key, part_name(entry.part), entry.summary, is_shown(app, entry.part)});
    }
}

static void toggle_bins_alone(App *app)
{
    app->session.presentation.is_bare = !app->session.presentation.is_bare;
}

const Action panel_keys[] = {
    {{'P'}, choose_panels, "choose the panels", .hint = {6, "panels", NULL}, .topic = TOPIC_LOOK},
    {{'B'}, toggle_bins_alone, "the bins alone, and large", .topic = TOPIC_LOOK},
    {.run = NULL},
};
