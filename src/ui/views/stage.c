#include "ui/views/stage.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

#include <stdio.h>

enum { NARROWEST = 3, OVERVIEW_FROM = 2000, STEADY_SECONDS = 1 };

/* Columns are sized for the bins to come, in a few stages, so that they seldom move. */
static size_t planned_columns(const Stage *stage, const Scene *scene)
{
    /* Side by side, all have the same width. */
    const Runs *runs = scene->runs;
    size_t own = stage->moment->bin_count + stage->is_holding, needed = own, last = 0, planned = 8;
    bool is_alone = scene->viewpoint->inspecting || scene->catalog;
    for (const Lane *lane = runs->lanes; lane < runs->lanes + runs->count; lane++)
        if (lane == stage->lane || !is_alone) {
            needed = MAX(needed, lane->moment.bin_count);
            last = MAX(last, lane->history->bin_count);
        }
    while (planned < needed)
        planned += planned / 2;

    const Quiz *quiz = &scene->session->quiz;
    size_t in_the_end = scene->is_open_ended ? 6 : last + quiz->is_on;
    size_t fitting = (size_t)stage->area.width / NARROWEST;
    planned = MAX(own, MIN(MIN(planned, fitting), in_the_end));
    return planned > 0 ? planned : 1;
}

static void scroll(Stage *stage, const Scene *scene, size_t columns)
{
    Window *window = &stage->window;
    size_t focus = lane_position_of(stage->lane, stage->focus);
    /* In fast playback the action is everywhere, and following each item would be a blur. */
    bool may_move = !scene->viewpoint->scrolled &&
                    (!scene->is_fast || scene->now > window->moved_at + STEADY_SECONDS);
    if (may_move && (focus < window->first || focus >= window->first + stage->shown)) {
        window->first = focus - MIN(focus, stage->shown / 2);
        window->moved_at = scene->now;
    }
    stage->first = window->first = MIN(window->first, columns - stage->shown);
    window->scroll_step = stage->shown < columns ? MAX(stage->shown / 4, 1) : 0;
}

static void fit_width(Stage *stage, const Scene *scene)
{
    size_t planned = planned_columns(stage, scene),
           columns = stage->moment->bin_count + stage->is_holding;
    int room = stage->area.width, widest = CLAMP(stage->area.height * 2 / 3, 9, 25);
    stage->pitch = (int)MIN((size_t)room / planned, (size_t)widest);
    /* Without walls, bins can stand closer still; that is worth it if it saves scrolling. */
    if (stage->pitch < NARROWEST)
        stage->pitch = (size_t)(room - 1) / planned == 2 ? 2 : room >= 60 ? 5 : 4;
    /* Names are worth some scrolling, and wider columns. */
    if (scene->runs->instance->count > 0 && instance_item_name(scene->runs->instance, 0))
        stage->pitch =
            (int)CLAMP((size_t)room / planned,
                       (size_t)MIN(room / 4, (size_t)room / planned >= NAMED_WIDTH + 2 ? 0
                                             : room >= 80                              ? 15
                                                                                       : 9),
                       31);
    stage->pitch = MAX(stage->pitch, 2);
    stage->width = MAX(stage->pitch - 2, 1);
    stage->width -= stage->width > 2 && stage->width % 2 == 0;
    size_t fitting = MAX((size_t)(room / stage->pitch), 1);
    stage->shown = MIN(columns, fitting);
    stage->left = stage->area.x + (room - (int)MIN(planned, fitting) * stage->pitch) / 2;
    scroll(stage, scene, columns);
}

static bool names_fit(const Canvas *canvas, const Instance *instance, int width)
{
    for (ColorId color = 1; color <= MIN(instance->palette.count, LETTERED_COLORS); color++)
        if (canvas_width_of(canvas, instance_color_name(instance, color)) + 2 > width)
            return false;
    return !instance_is_uncolored(instance);
}

/* Side by side, all floors are level. */
static void fit_floor(Stage *stage, const Scene *scene)
{
    const Runs *runs = scene->runs;
    bool is_sized = instance_is_sized(runs->instance), any_groups = false;
    for (size_t i = 0; i < runs->count; i++)
        any_groups = any_groups || runs->lanes[i].history->has_pseudo_bins;
    any_groups = any_groups && is_sized && stage->area.height >= 9;
    /* A held item has a clear row above it and below. */
    int headroom = !scene->is_holding ? 1 : stage->area.height >= 8 ? 3 : 2;
    int rows = stage->area.height - headroom - 2 - any_groups - (stage->accounts != NULL);
    stage->to_scale = stage->window.to_scale =
        is_sized && view_resolve(scene->session->staging.view, runs->instance,
                                 (size_t)MAX(rows, 1)) == VIEW_SCALE;
    stage->shows_groups = any_groups && stage->lane->history->has_pseudo_bins;
    stage->shows_levels = !stage->to_scale && is_sized && stage->area.height >= 10;
    stage->rows = MAX(rows - stage->shows_levels, 2);
    stage->floor = stage->area.y + headroom + stage->rows;
}

static void fit_cells(Stage *stage, const Scene *scene)
{
    size_t tallest = scene->is_open_ended ? 8 : 1;
    for (size_t i = 0; i < scene->runs->count; i++)
        tallest = MAX(tallest, scene->runs->lanes[i].history->tallest);
    stage->cell =
        (int)CLAMP((size_t)stage->rows / tallest, 1, (size_t)CLAMP((stage->width + 1) / 2, 1, 5));
    bool has_spare_row = (size_t)stage->rows > tallest * (size_t)stage->cell;
    if (stage->cell % 2 == 0 && has_spare_row && !instance_is_sized(scene->runs->instance) &&
        stage->has_eighths)
        stage->plinth = 4;
}

static void fit_columns(Stage *stage, const Canvas *canvas, const Scene *scene)
{
    size_t bins = stage->moment->bin_count, width = (size_t)stage->area.width;
    stage->window.bins_per_cell = 0;
    fit_width(stage, scene);
    if (stage->shown < bins && stage->area.height >= 14) {
        Rect strip = take_bottom(&stage->area, stage->area.height >= 30 ? 4 : 2);
        take_top(&strip, 1);
        stage->grid = (Grid){strip, 0, (bins + width - 1) / width, strip.height};
    }
    fit_floor(stage, scene);
    fit_cells(stage, scene);
    stage->shows_names = names_fit(canvas, scene->runs->instance, stage->width);
}

static void fit_overview(Stage *stage, const Viewpoint *viewpoint)
{
    size_t bins = stage->moment->bin_count, last = stage->lane->history->bin_count;
    Rect area = stage->area;
    take_top(&area, 1);
    take_left(&area, area.width >= 30 ? snprintf(NULL, 0, "%zu ", last) : 0);
    /* The scale is that of the last step, so that the picture grows without moving. */
    size_t width = (size_t)area.width, rows = (size_t)area.height,
           most = MAX(MIN(last, 16 * bins), 1);
    size_t per_cell = MIN(viewpoint->zoom, (most + width * rows - 1) / (width * rows));
    size_t per_row = per_cell * width, rows_now = (bins + per_row - 1) / per_row;

    size_t first_row = stage->window.first / per_row,
           focus_row = lane_position_of(stage->lane, stage->focus) / per_row;
    if (!viewpoint->scrolled && (focus_row < first_row || focus_row >= first_row + rows))
        first_row = focus_row - MIN(focus_row, rows / 2);
    stage->window.first = MIN(first_row, rows_now - MIN(rows_now, rows)) * per_row;
    stage->window.scroll_step = rows_now > rows ? per_row : 0;
    stage->window.bins_per_cell = per_cell;
    stage->grid = (Grid){area, stage->window.first, per_cell,
                         (int)CLAMP(rows / ((most + per_row - 1) / per_row), 1, 4)};
}

Stage stage_layout(const Canvas *canvas, const Scene *scene, size_t lane, Rect area)
{
    const Viewpoint *viewpoint = scene->viewpoint;
    bool is_active = lane == scene->runs->active;
    Stage stage = {
        .lane = &scene->runs->lanes[lane],
        .moment = &scene->runs->lanes[lane].moment,
        .looks = &scene->runs->looks,
        .accounts = lane_accounts(&scene->runs->lanes[lane]),
        .interval = scene->interval,
        .marked = is_active ? scene->marked : NO_BIN,
        .is_holding = is_active && scene->is_holding,
        .shows_marks = !scene->is_holding && !scene->catalog,
        .shows_misfits = scene_shows(scene, PART_REASONS),
        .pointed = scene->pointer.part == PARTS || scene->pointer.part == PART_N
                       ? scene->pointer.color
                       : NO_COLOR,
        .shows_lost = scene_shows(scene, PART_LOST),
        .is_hinting = is_active && scene->is_holding && viewpoint->hinting,
        .flight = scene->flight,
        .from_above = viewpoint->flight.from_above,
        .window = viewpoint->windows[lane],
        .has_eighths = canvas_has_eighths(canvas),
    };
    stage.focus = stage.marked != NO_BIN    ? stage.marked
                  : lane_latest(stage.lane) ? lane_latest(stage.lane)->bin
                                            : 0;
    if (area.width < 4 || area.height < 5 + scene->is_holding + (stage.accounts != NULL))
        return stage;
    stage.area = area;
    if (stage.is_hinting)
        stage.outlook = outlook_of(stage.moment);
    if (viewpoint->zoom == ZOOM_AUTO ? stage.moment->bin_count > OVERVIEW_FROM && !stage.is_holding
                                     : viewpoint->zoom > 0)
        fit_overview(&stage, viewpoint);
    else
        fit_columns(&stage, canvas, scene);
    return stage;
}

Role bin_role(const Stage *stage, BinId bin)
{
    const Moment *moment = stage->moment;
    if (stage->marked == bin ||
        (bin < moment->bin_count && moment_top(moment, bin) == stage->pointed))
        return ROLE_KEY;
    if (stage->shows_lost && bin < moment->bin_count && moment_d(moment) > 0 &&
        moment_open_bin(moment, moment_pseudo_of(moment, bin)) == bin && stage->flight >= 1 &&
        moment_offends(moment, &stage->lane->judgement, moment_top(moment, bin)))
        return ROLE_BAD;
    return ROLE_FAINT;
}
