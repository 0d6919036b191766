/* Drawing leaves hotspots behind; a click goes to the topmost. */
#include "chromabin/base/memory.h"
#include "ui/draw.h"

void hotspot_add(App *app, Hotspot hotspot)
{
    RESERVE(app->hotspots, app->hotspots_allocated, app->hotspot_count + 1);
    app->hotspots[app->hotspot_count++] = hotspot;
}

static const Hotspot *hotspot_at(const App *app, int x, int y)
{
    for (size_t i = app->hotspot_count; i-- > 0;)
        if (rect_contains(app->hotspots[i].rect, x, y))
            return &app->hotspots[i];
    return NULL;
}

static void click_bin(App *app, size_t lane, BinId bin)
{
    if (app_is_holding(app) && lane == app->session.active) {
        app->selected = bin;
        holding_drop(app);
    } else if (!app_is_holding(app)) {
        app->selected = app->selected == bin && app->session.active == lane ? NO_BIN : bin;
        app->session.active = lane;
    }
}

static void click_overview(App *app, const Hotspot *spot, int x)
{
    Lane *lane = &app->session.lanes[spot->lane];
    size_t position = spot->value + (size_t)(x - spot->rect.x) * spot->bins_per_cell;
    if (position >= lane->moment.bin_count ||
        (app_is_holding(app) && spot->lane != app->session.active))
        return;
    app->session.active = spot->lane;
    app->selected = lane_bin_at(lane, position);
    zoom_in(app);
}

static void click_row(App *app, size_t row)
{
    if (app->dialog.kind == DIALOG_MENU) {
        app->dialog.cursor = row;
        dialog_accept(app);
    } else {
        start_select(app, row);
        start_choose(app);
    }
}

void mouse_click(App *app, int x, int y)
{
    const Hotspot *spot = hotspot_at(app, x, y);
    if (!spot)
        return;
    text_clear(&app->notice);
    app->scrolled = app->scrolled && spot->kind == SPOT_BIN;
    switch (spot->kind) {
    case SPOT_BIN: click_bin(app, spot->lane, (BinId)spot->value); break;
    case SPOT_OVERVIEW: click_overview(app, spot, x); break;
    case SPOT_KEY: actions_dispatch(app, spot->value == ANY_DIGIT ? 0 : (Key)spot->value); break;
    case SPOT_ROW: click_row(app, spot->value); break;
    case SPOT_TIMELINE:
        app->playback.playing = false;
        go_to(app,
              timeline_step_at(app->session.instance->count, spot->rect.width, x - spot->rect.x));
        break;
    }
}

/* Over bins that do not all fit, the wheel scrolls them; elsewhere it steps, or moves in a list. */
void mouse_wheel(App *app, Key direction, int x, int y)
{
    const Hotspot *spot = hotspot_at(app, x, y);
    Lane *lane = spot && (spot->kind == SPOT_BIN || spot->kind == SPOT_OVERVIEW)
                     ? &app->session.lanes[spot->lane]
                     : NULL;
    if (app->dialog.kind != DIALOG_NONE || app->mode == MODE_START) {
        actions_dispatch(app, direction);
    } else if (lane && lane->scroll_step > 0) {
        lane->first_column = direction == K_DOWN
                                 ? lane->first_column + lane->scroll_step
                                 : lane->first_column - MIN(lane->first_column, lane->scroll_step);
        app->scrolled = true;
    } else {
        actions_dispatch(app, direction == K_DOWN ? K_RIGHT : K_LEFT);
    }
}
