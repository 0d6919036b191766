/* Fits a lane's bins to the room there is: wider, narrower, scrolled, or zoomed out. */
#include "ui/stage.h"

#include "chromabin/base/memory.h"

enum { NARROWEST = 3, OVERVIEW_FROM = 2000, STEADY_SECONDS = 1 };

/* Columns are sized for the bins to come, in a few stages, so that they seldom move. */
static size_t planned_columns(const Stage *stage)
{
    /* Side by side, all have the same width. */
    const Session *session = &stage->app->session;
    size_t own = stage->moment->bin_count + stage->is_holding, needed = own, last = 0, planned = 8;
    bool is_alone = stage->app->inspecting || stage->app->mode == MODE_START;
    for (const Lane *lane = session->lanes; lane < session->lanes + session->lane_count; lane++)
        if (lane == stage->lane || !is_alone) {
            needed = MAX(needed, lane->moment.bin_count);
            last = MAX(last, lane->history->bin_count);
        }
    while (planned < needed)
        planned += planned / 2;

    size_t in_the_end = stage->is_open_ended
                            ? 6
                            : last + (stage->app->mode == MODE_QUIZ && !stage->app->quiz.is_single);
    size_t fitting = (size_t)stage->area.width / NARROWEST;
    return MAX(MAX(own, 1), MIN(MIN(planned, fitting), in_the_end));
}

static void scroll(Stage *stage, size_t columns)
{
    size_t focus = lane_position_of(stage->lane, stage->focus), first = stage->lane->first_column;
    /* In fast playback the action is everywhere, and following each item would be a blur. */
    bool is_fast = stage->app->playback.playing && stage->app->playback.speed > FASTEST_WITH_FLIGHT;
    bool may_move =
        !stage->app->scrolled && (!is_fast || clock_now() > stage->lane->moved_at + STEADY_SECONDS);
    if (may_move && (focus < first || focus >= first + stage->shown)) {
        first = focus - MIN(focus, stage->shown / 2);
        stage->lane->moved_at = clock_now();
    }
    stage->first = stage->lane->first_column = MIN(first, columns - stage->shown);
    stage->lane->scroll_step = stage->shown < columns ? MAX(stage->shown / 4, 1) : 0;
}

static void fit_width(Stage *stage)
{
    size_t planned = planned_columns(stage), columns = stage->moment->bin_count + stage->is_holding;
    int room = stage->area.width, widest = CLAMP(stage->area.height / 2 + 2, 7, 19);
    stage->pitch = (int)MIN((size_t)room / planned, (size_t)widest);
    /* Without walls, bins can stand closer still; that is worth it if it saves scrolling. */
    if (stage->pitch < NARROWEST)
        stage->pitch = (size_t)(room - 1) / planned == 2 ? 2 : room >= 60 ? 5 : 4;
    stage->width = MAX(stage->pitch - 2, 1);
    stage->width -= stage->width > 2 && stage->width % 2 == 0;
    size_t fitting = MAX((size_t)(room / stage->pitch), 1);
    stage->shown = MIN(columns, fitting);
    stage->left = stage->area.x + (room - (int)MIN(planned, fitting) * stage->pitch) / 2;
    scroll(stage, columns);
}

static bool names_fit(const Stage *stage)
{
    const Instance *instance = stage->app->session.instance;
    for (ColorId color = 1; color <= MIN(instance->palette.count, LETTERED_COLORS); color++)
        if (canvas_width_of(stage->canvas, instance_color_name(instance, color)) + 2 > stage->width)
            return false;
    return !instance_is_uncolored(instance);
}

static void fit_height(Stage *stage)
{
    const Instance *instance = stage->app->session.instance;
    int scale_rows = MAX(stage->area.height - 1 - label_rows(stage, true), 1);
    stage->to_scale = stage->lane->to_scale =
        instance_is_sized(instance) &&
        view_resolve(stage->app->view, instance, (size_t)scale_rows) == VIEW_SCALE;
    stage->rows = MAX(stage->area.height - 1 - label_rows(stage, stage->to_scale), 1);
    stage->floor = stage->area.y + 1 + stage->rows;

    size_t tallest = stage->is_open_ended ? 8 : 1;
    for (size_t i = 0; i < stage->app->session.lane_count; i++)
        tallest = MAX(tallest, stage->app->session.lanes[i].history->tallest);
    stage->cell =
        (int)CLAMP((size_t)stage->rows / tallest, 1, (size_t)CLAMP((stage->width + 1) / 2, 1, 5));
    bool has_spare_row = (size_t)stage->rows > tallest * (size_t)stage->cell;
    if (stage->cell % 2 == 0 && has_spare_row && !instance_is_sized(instance) &&
        canvas_has_eighths(stage->canvas))
        stage->plinth = 4;
}

/* All the bins in a strip, with those on show marked. */
static void draw_map(const Stage *stage, Rect strip)
{
    size_t bins = stage->moment->bin_count, width = (size_t)strip.width;
    canvas_print(stage->canvas, take_top(&strip, 1), CENTER, role_style(stage->canvas, ROLE_FAINT),
                 "%s %zu of %zu bins %s", stage->first > 0 ? "←" : " ", MIN(stage->shown, bins),
                 bins, stage->first + stage->shown < bins ? "→" : " ");
    draw_overview_row(stage->app, stage->lane, strip,
                      (Sweep){0, (bins + width - 1) / width, stage->first + stage->shown / 2});
}

void draw_stage(App *app, Lane *lane, Rect area)
{
    Stage stage = {.app = app,
                   .canvas = &app->canvas,
                   .lane = lane,
                   .moment = &lane->moment,
                   .area = area,
                   .flight = flight_progress(app)};
    stage.is_active = lane == session_lane(&app->session);
    stage.is_holding = stage.is_active && app_is_holding(app);
    stage.is_open_ended = app->mode == MODE_PLAY || app->mode == MODE_SEND;
    if (stage.is_active && app->selected != NO_BIN)
        stage.focus = app->selected;
    else if (lane_latest(lane))
        stage.focus = lane_latest(lane)->bin;
    if (area.width < 4 || area.height < 4)
        return;
    if (app->zoom == ZOOM_AUTO ? lane->moment.bin_count > OVERVIEW_FROM && !stage.is_holding
                               : app->zoom > 0) {
        draw_overview(app, lane, area, lane_position_of(lane, stage.focus));
        return;
    }
    lane->bins_per_cell = 0;
    fit_width(&stage);
    if (stage.shown < lane->moment.bin_count && area.height >= 14)
        draw_map(&stage, take_bottom(&stage.area, area.height >= 30 ? 4 : 2));
    fit_height(&stage);
    stage.shows_names = names_fit(&stage);
    stage.interval = highlighted_interval(app);
    for (size_t position = stage.first; position < stage.first + stage.shown; position++) {
        (position < lane->moment.bin_count ? draw_column : draw_ghost_column)(&stage, position);
        Rect column = {stage_x(&stage, position) - 1, area.y, stage.pitch, stage.area.height};
        hotspot_add(app, (Hotspot){column, SPOT_BIN, lane_bin_at(lane, position),
                                   (size_t)(lane - app->session.lanes), 0});
    }
    draw_labels(&stage);
    draw_airborne(&stage);
}
