#include "ui/views/stage.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

#include <stdio.h>

enum { NARROWEST = 3, OVERVIEW_FROM = 2000, STEADY_SECONDS = 1 };

/* Columns are sized for the bins to come, in a few stages, so that they seldom move. Bare bins are
 * sized for themselves. */
static size_t planned_columns(const Stage *stage, const Scene *scene)
{
    /* Side by side, all have the same width. */
    const Picture *picture = stage->picture;
    size_t own = stage->moment->bin_count + stage->is_holding, needed = own, last = 0, planned = 8;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        needed = MAX(needed, lane->moment.bin_count);
        last = MAX(last, lane->history->bin_count);
    }
    while (planned < needed)
        planned += planned / 2;

    size_t in_the_end = picture->staging.is_bare ? needed
                        : picture->is_open_ended ? 6
                                                 : last + scene->session->quiz.is_on;
    size_t fitting = (size_t)stage->area.width / NARROWEST;
    planned = MAX(own, MIN(MIN(planned, fitting), in_the_end));
    return planned > 0 ? planned : 1;
}

/* A column is no wider than looks right for its height. */
static int widest_pitch(const Stage *stage)
{
    return stage->picture->staging.is_bare ? MAX(stage->area.height, 13)
                                           : CLAMP(stage->area.height * 2 / 3, 9, 25);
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
    int room = stage->area.width, widest = widest_pitch(stage);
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

/* A held item has a clear row above it and below. */
static int headroom_of(const Stage *stage)
{
    return !stage->picture->is_asking ? 1 : stage->area.height >= 8 ? 3 : 2;
}

/* Side by side, all floors are level. */
static void fit_floor(Stage *stage, const Scene *scene)
{
    const Runs *runs = scene->runs;
    bool is_sized = instance_is_sized(runs->instance), any_groups = false;
    for (size_t i = 0; i < runs->count; i++)
        any_groups = any_groups || runs->lanes[i].history->has_pseudo_bins;
    any_groups = any_groups && is_sized && stage->area.height >= 9;
    int headroom = headroom_of(stage);
    int rows = stage->area.height - headroom - 2 - any_groups - (stage->accounts != NULL) -
               picture_has_shares(stage->picture);
    stage->to_scale = stage->window.to_scale =
        picture_is_to_scale(stage->picture, (size_t)MAX(rows, 1));
    stage->shows_groups = any_groups && stage->lane->history->has_pseudo_bins;
    stage->shows_levels = !stage->to_scale && is_sized && stage->area.height >= 10;
    stage->rows = MAX(rows - stage->shows_levels, 2);
    stage->floor = stage->area.y + headroom + stage->rows;
}

/* In items: of the whole run, or for bare bins of this step. */
static size_t tallest_of(const Picture *picture)
{
    size_t tallest = picture->is_open_ended && !picture->staging.is_bare ? 8 : 2;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++) {
        const Moment *moment = &lane->moment;
        if (picture_shelves(picture, lane) && moment->pseudo_count < moment->bin_count)
            return SIZE_MAX;
        for (BinId bin = 0; picture->staging.is_bare && bin < MIN(moment->bin_count, OVERVIEW_FROM);
             bin++)
            tallest = MAX(tallest, moment_bin(moment, bin)->height);
        if (!picture->staging.is_bare)
            tallest = MAX(tallest, lane->history->tallest);
    }
    return tallest;
}

static void fit_cells(Stage *stage, const Canvas *canvas)
{
    const Picture *picture = stage->picture;
    size_t tallest = tallest_of(picture), rows = (size_t)stage->rows;
    int highest = picture->staging.is_bare ? stage->width + 2 : MIN((stage->width + 1) / 2, 5);
    stage->cell = (int)CLAMP(rows / tallest, 1, (size_t)highest);
    if (stage->cell % 2 == 0 && rows > tallest * (size_t)stage->cell &&
        !instance_is_sized(picture->instance) && stage->has_eighths)
        stage->plinth = 4;
    stage->shows_names = names_fit(canvas, picture->instance, stage->width);
}

/* Places the shelves in a row, if they fit with that pitch and that many rows of labels. */
static bool fit_lots(Stage *stage, const Shortlist *list, const int32_t *rooms, int label)
{
    int gap = stage->label_rows > 2 ? 1
              : stage->pitch >= 7   ? stage->pitch / 2
                                    : 2 - (stage->pitch == 5),
        x = 0;
    for (size_t i = 0; i < list->count; i++) {
        stage->lots[i] = (Lot){list->colors[i], x, MAX(rooms[i] * stage->pitch, label)};
        x += stage->lots[i].width + gap;
    }
    stage->lots[list->count] = (Lot){NO_COLOR, x, MAX(stage->pitch, 3)};
    int spare =
        stage->area.width - (stage->picture->is_asking ? x + MAX(stage->pitch, 3) : x - gap);
    for (size_t i = 0; i <= list->count; i++)
        stage->lots[i].x += stage->area.x + spare / 2;
    return spare >= 0;
}

static bool fit_row(Stage *stage, const Canvas *canvas, const Shortlist *list)
{
    enum { LONGEST_SHELF = 1000 };
    int32_t rooms[LOT_LIMIT];
    for (size_t i = 0; i < list->count; i++) {
        int32_t room = shelf_room(stage->picture, list->colors[i]);
        rooms[i] = MIN(room, LONGEST_SHELF);
    }
    for (stage->label_rows = 2; stage->label_rows <= 3; stage->label_rows++) {
        int label = shelf_label_width(canvas, stage->picture, list, stage->label_rows);
        for (stage->pitch = widest_pitch(stage); stage->pitch >= 5 - stage->label_rows;
             stage->pitch--)
            if (fit_lots(stage, list, rooms, label))
                return true;
    }
    return false;
}

/* Shelves stand in a row, with every item, if there is room for all. Else they form a bookcase. */
static bool fit_shelves(Stage *stage, const Canvas *canvas)
{
    const Picture *picture = stage->picture;
    Shortlist list = picture_colors(picture, LOT_LIMIT, NO_COLOR);
    if (list.left_out > 0 || !fit_row(stage, canvas, &list))
        return false;
    stage->lot_count = list.count;
    stage->label_rows = picture_shows(picture, PART_COLORS) ? stage->label_rows : 1;
    stage->width = stage->pitch <= 3 ? stage->pitch - 1 : stage->pitch - 1 - stage->pitch % 2;
    int rows = stage->area.height - 1 - stage->label_rows;
    int headroom = picture->is_asking ? 2 + (rows >= 8) : rows >= 4;
    stage->shows_numbers = picture->is_asking || (picture->count == 1 ? rows >= 5 : rows >= 9);
    stage->rows = rows - headroom - stage->shows_numbers;
    stage->floor = stage->area.y + headroom + stage->rows;
    stage->landing = 0.36;
    if (stage->rows < 2)
        return false;
    fit_cells(stage, canvas);
    return true;
}

static void fit_columns(Stage *stage, const Canvas *canvas, const Scene *scene)
{
    size_t bins = stage->moment->bin_count, width = (size_t)stage->area.width;
    stage->window.has_columns = true;
    fit_width(stage, scene);
    if (stage->shown < bins && stage->area.height >= 14) {
        Rect strip = take_bottom(&stage->area, stage->area.height >= 30 ? 4 : 2);
        take_top(&strip, 1);
        stage->grid = (Grid){strip, 0, (bins + width - 1) / width, strip.height};
    }
    fit_floor(stage, scene);
    fit_cells(stage, canvas);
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

static StageKind fit(Stage *stage, const Canvas *canvas, const Scene *scene)
{
    const Viewpoint *viewpoint = scene->viewpoint;
    const Moment *moment = &runs_lane(scene->runs)->moment;
    if (picture_shelves(stage->picture, stage->lane)) {
        if (fit_shelves(stage, canvas))
            return STAGE_SHELVES;
        ColorId wanted = scene->marked < moment->bin_count
                             ? moment_pseudo_top(moment, moment_pseudo_of(moment, scene->marked))
                             : NO_COLOR;
        take_top(&stage->area, stage->area.height >= 10);
        stage->bookcase =
            bookcase_layout(canvas, stage->picture, stage->area, wanted, LARGE_SHELVES);
        return STAGE_BOOKCASE;
    }
    if (stage->area.width < 4 || stage->area.height < 5 + stage->picture->is_asking +
                                                          (stage->accounts != NULL) +
                                                          picture_has_shares(stage->picture))
        return STAGE_NONE;
    if (viewpoint->zoom == ZOOM_AUTO
            ? stage->moment->bin_count > OVERVIEW_FROM && !stage->is_holding
            : viewpoint->zoom > 0) {
        fit_overview(stage, viewpoint);
        return STAGE_OVERVIEW;
    }
    fit_columns(stage, canvas, scene);
    return STAGE_COLUMNS;
}

Stage stage_layout(const Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    const Picture *picture = &scene->picture;
    Window window = scene->viewpoint->windows[lane - scene->runs->lanes];
    bool is_active = lane == runs_lane(scene->runs);
    Stage stage = {
        .picture = picture,
        .lane = lane,
        .moment = &lane->moment,
        .accounts = lane_accounts(lane),
        .marked = is_active ? scene->marked : NO_BIN,
        .is_holding = is_active && picture->is_asking,
        .shows_marks = !picture->is_asking && !scene->catalog,
        .is_hinting = is_active && picture->is_asking && scene->viewpoint->hinting,
        .motion = scene->motion,
        .landing = 1,
        .area = area,
        .window = {.first = window.first, .moved_at = window.moved_at},
        .has_eighths = canvas_has_eighths(canvas),
    };
    stage.focus = stage.marked != NO_BIN ? stage.marked
                  : lane_latest(lane)    ? lane_latest(lane)->bin
                                         : 0;
    if (stage.is_hinting)
        stage.outlook = outlook_of(stage.moment);
    stage.kind = area.width > 0 && area.height > 0 ? fit(&stage, canvas, scene) : STAGE_NONE;
    return stage;
}

Role bin_role(const Stage *stage, BinId bin)
{
    const Moment *moment = stage->moment;
    if (stage->marked == bin)
        return ROLE_KEY;
    if (bin >= moment->bin_count)
        return ROLE_FAINT;

    if (stage->motion.item == NO_ITEM && shelf_lacks_place(stage->picture, moment, bin))
        return ROLE_BAD;
    return picture_points_at_bin(stage->picture, stage->lane, bin) ? ROLE_KEY : ROLE_FAINT;
}
