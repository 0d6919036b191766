/* Ways of looking at a step: the selected bin, the view, the zoom, the overlay, a color. */
#include "chromabin/base/memory.h"
#include "ui/app.h"

enum { ZOOM_FACTOR = 8, FOCUS_LIMIT = 32 };

/* The first press selects the bin of the latest item. */
static void move_selection(App *app, bool forward)
{
    const Lane *lane = session_lane(&app->session);
    size_t bins = lane->moment.bin_count, stride = MIN(MAX(lane->bins_per_cell, 1), bins);
    if (bins == 0)
        return;
    if (app->selected == NO_BIN)
        app->selected = lane_latest(lane)->bin;
    else
        app->selected = lane_bin_at(
            lane,
            (lane_position_of(lane, app->selected) + (forward ? stride : bins - stride)) % bins);
}

void select_next(App *app)
{
    move_selection(app, true);
}

void select_previous(App *app)
{
    move_selection(app, false);
}

void toggle_view(App *app)
{
    Lane *lane = session_lane(&app->session);
    if (!instance_is_sized(app->session.instance)) {
        app_notice(app, ROLE_PLAIN,
                   "Every item has size zero, so to scale there would be nothing to see.");
        return;
    }
    lane->to_scale = !lane->to_scale;
    app->view = lane->to_scale ? VIEW_SCALE : VIEW_STACK;
    app_notice(app, ROLE_PLAIN,
               lane->to_scale
                   ? "To scale. A number over a bin counts the items too small to show."
                   : "One cell for each item, whatever its size. The levels are below the bins.");
}

void zoom_in(App *app)
{
    Lane *lane = session_lane(&app->session);
    app->zoom = lane->bins_per_cell =
        lane->bins_per_cell <= 1 ? 0 : MAX(lane->bins_per_cell / ZOOM_FACTOR, 1);
}

void zoom_out(App *app)
{
    Lane *lane = session_lane(&app->session);
    app->zoom = lane->bins_per_cell == 0 || app->zoom >= ZOOM_ALL
                    ? ZOOM_ALL
                    : lane->bins_per_cell * ZOOM_FACTOR;
    lane->bins_per_cell = MAX(lane->bins_per_cell, 1);
}

static bool take_overlay(App *app, const Dialog *dialog, Error *error)
{
    (void)error;
    app->overlay = (OverlayKind)dialog->cursor;
    return true;
}

void choose_overlay(App *app)
{
    static const char *const details[OVERLAYS] = {
        "just the bins",
        "the items that attain LB₂ = d",
        "the items that attain a color's CD; f picks the color",
        "chains and separated bins, two colors (Theorem 5.1)",
        "small and big bins of Worst Fit (Theorem 5.3)",
        "paired and unpaired bins of Pseudo-BAF (Theorem 4.1)",
    };
    Dialog *menu = dialog_open(app, DIALOG_MENU, "Overlay", take_overlay);
    for (OverlayKind overlay = 0; overlay < OVERLAYS; overlay++)
        menu_add(menu,
                 (MenuEntry){0, overlay_name(overlay), details[overlay], overlay == app->overlay});
    menu->cursor = (app->overlay + 1) % OVERLAYS;
}

ColorId focused_color(App *app)
{
    const Lane *lane = session_lane(&app->session);
    if (moment_d(&lane->moment) == 0)
        return NO_COLOR;
    if (app->focus < instance_color_slots(app->session.instance))
        return app->focus;
    if (app->overlay == OVERLAY_CD && !app->inspecting)
        return app->session.instance->colors[app->session.step - 1];
    return lane->judgement.tightest.color;
}

void cycle_focus(App *app)
{
    ColorId colors[FOCUS_LIMIT], current = focused_color(app);
    size_t count = moment_notable_colors(&session_lane(&app->session)->moment, colors, FOCUS_LIMIT),
           at = 0;
    if (count == 0)
        return;
    while (at < count && colors[at] != current)
        at++;
    app->focus = colors[at < count ? (at + 1) % count : 0];
    app->inspecting = app->inspecting || app->overlay != OVERLAY_CD;
}

Interval highlighted_interval(App *app)
{
    const Lane *lane = session_lane(&app->session);
    ColorId color = focused_color(app);
    if (app->overlay == OVERLAY_LB2)
        return history_lb2_interval(lane->history, app->session.step);
    if (app->overlay != OVERLAY_CD || color == NO_COLOR)
        return (Interval){.color = NO_COLOR};
    return discrepancy_interval(app->session.instance, app->session.step, color,
                                (size_t)moment_standing(&lane->moment, color).cd);
}
