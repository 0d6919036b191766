#include "ui/views/stage.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"
#include "ui/views/shelf_label.h"

#include <stdio.h>

enum { NARROWEST = 3, OVERVIEW_FROM = 2000, STEADY_SECONDS = 1, LEAST_ROWS = 2 };

/* A bin is no wider than looks right for its height. */
static int widest_pitch(const Stage *stage)
{
    return stage->picture->presentation.is_bare ? MAX(stage->area.height, 13)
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

/* On the floor, bins scroll if they do not all fit. */
static void fit_floor(Stage *stage, const Scene *scene, const Shelf *floor)
{
    size_t columns = floor->bins + stage->is_holding;
    int room = stage->area.width - stage->gutter;
    size_t planned = MAX(MAX(columns, 1), MIN(floor->room, (size_t)room / NARROWEST));
    stage->pitch = (int)MIN((size_t)room / planned, (size_t)widest_pitch(stage));
    /* Without walls, bins can stand closer still; that is worth it if it saves scrolling. */
    if (stage->pitch < NARROWEST)
        stage->pitch = (size_t)(room - 1) / planned == 2 ? 2 : room >= 60 ? 5 : 4;
    /* Names are worth some scrolling, and wider bins. */
    if (scene->runs->instance->count > 0 && instance_item_name(scene->runs->instance, 0))
        stage->pitch =
            (int)CLAMP((size_t)room / planned,
                       (size_t)MIN(room / 4, (size_t)room / planned >= NAMED_WIDTH + 2 ? 0
                                             : room >= 80                              ? 15
                                                                                       : 9),
                       31);
    stage->pitch = MAX(stage->pitch, 2);
    size_t fitting = MAX((size_t)(room / stage->pitch), 1);
    stage->shown = MIN(columns, fitting);
    stage->lefts[0] =
        stage->area.x + stage->gutter + (room - (int)MIN(planned, fitting) * stage->pitch) / 2;
    scroll(stage, scene, columns);
    if (stage->shown < floor->bins && stage->area.height >= 12) {
        size_t width = (size_t)stage->area.width;
        Rect strip = take_bottom(&stage->area, stage->area.height >= 30 ? 4 : 2);
        take_top(&strip, 1);
        stage->grid = (Grid){strip, 0, (floor->bins + width - 1) / width, strip.height};
    }
}

/* Sets the shelves side by side, and returns whether they fit with the stage's pitch. */
static bool place_shelves(Stage *stage, const Shelving *shelving, const int *labels)
{
    int gap = stage->label_rows > 2 ? 1 : stage->pitch >= 7 ? stage->pitch / 2 : 2, x = 0;
    for (size_t i = 0; i < shelving->count; i++) {
        stage->lefts[i] = x;
        x += MAX((int)MIN(shelving->shelves[i].room, 1000) * stage->pitch, labels[i]) + gap;
    }
    stage->lefts[shelving->count] = x;
    int spare = stage->area.width - stage->gutter -
                (stage->picture->may_ask ? x + MAX(stage->pitch, 3) : x - gap);
    for (size_t i = 0; i <= shelving->count; i++)
        stage->lefts[i] += stage->area.x + stage->gutter + spare / 2;
    return spare >= 0;
}

static bool fit_shelves(Stage *stage, const Canvas *canvas, const Shelving *shelving)
{
    enum { ROOMY_ROWS = 13 };
    const Shelf *first = shelving->shelves;
    bool has_phrases = stage->view->is_by_color
                           ? picture_shows(stage->picture, PART_COLORS)
                           : *first->phrases[0].text && stage->area.height >= ROOMY_ROWS;
    for (int tried = 0; tried < 2 && !*shelving->rest; tried++) {
        int labels[SHELF_LIMIT];
        stage->label_rows = stage->view->is_by_color ? 1 + has_phrases * (1 + tried)
                                                     : 1 + (has_phrases && tried == 0);
        for (size_t i = 0; i < shelving->count; i++)
            labels[i] = shelf_label_width(canvas, stage->picture, &first[i], stage->label_rows);
        for (stage->pitch = widest_pitch(stage);
             stage->pitch >= NARROWEST - (tried > 0 || !stage->view->is_by_color); stage->pitch--)
            if (place_shelves(stage, shelving, labels))
                return true;
    }
    return false;
}

static bool names_fit(const Canvas *canvas, const Instance *instance, int width)
{
    for (ColorId color = 1; color <= MIN(instance->palette.count, LETTERED_COLORS); color++)
        if (canvas_width_of(canvas, instance_color_name(instance, color)) + 2 > width)
            return false;
    return !instance_is_uncolored(instance);
}

/* A stack's items are as high as the tallest bin of the run allows. Where that is not known yet,
 * they go by a few stages. */
static int cell_of(const Stage *stage)
{
    const Picture *picture = stage->picture;
    size_t tallest = 2;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++)
        tallest = MAX(tallest, lane->history->tallest);
    tallest = picture->is_open_ended ? MAX(tallest, 8) : tallest;
    int highest = picture->presentation.is_bare ? stage->width + 2 : MIN((stage->width + 1) / 2, 5);
    return (int)CLAMP((size_t)stage->rows / tallest, 1, (size_t)highest);
}

/* Shares out the rows. What is under the floor gives way until the bins have a few; side by side,
 * all floors are level. A held item has a clear row above it and below. */
static bool fit_height(Stage *stage)
{
    const Picture *picture = stage->picture;
    const View *view = stage->view;
    int height = stage->area.height, sky = !picture->may_ask ? 1 : height >= 12 ? 3 : 2;
    stage->shows_shares = picture_has_shares(picture);
    stage->lid = view->has_lids;
    int rows = height - sky - stage->lid - 1 - stage->shows_shares - stage->label_rows;
    stage->shows_numbers =
        picture->count == 1 || picture->may_ask || !view->has_shelves || rows >= 7;
    rows -= stage->shows_numbers;
    rows -= stage->shows_groups = view_has_groups(picture, view) && rows >= 5;
    rows -= stage->shows_levels =
        !view->has_lids && instance_is_sized(picture->instance) && rows >= 7;
    /* Where only the tops count, the lids grow, and the bins need not. */
    int most =
            view->is_by_color ? stage->pitch * (picture->presentation.is_bare ? 6 : 3) / 2 : rows,
        more_lid = view->has_lids && stage->has_eighths && stage->width >= 2
                       ? CLAMP(MIN(rows / (view->is_by_color ? 4 : 16), stage->width / 2), 0, 3)
                       : 0;
    stage->lid += more_lid;
    rows -= more_lid;
    stage->rows = MIN(rows, MAX(most, 4));
    stage->floor = stage->area.y + (rows - stage->rows) / 2 + sky + stage->lid + stage->rows;
    stage->cell = view->has_lids ? 1 : cell_of(stage);
    return rows >= (view->has_shelves && !view->to_scale ? 1 : LEAST_ROWS);
}

/* Of the words at the left of bins that are to scale. On a narrow stage they must leave the bins
 * wide. */
static int gutter_width(const Stage *stage, const Canvas *canvas, const Shelving *shelving)
{
    enum { WIDE_AREA = 56, WIDE_PITCH = 7, WIDEST = 9 };
    const Instance *instance = stage->picture->instance;
    if (!stage->view->to_scale)
        return 0;
    Text capacity = {0};
    instance_write_size(&capacity, instance, instance->capacity);
    int width = MAX(canvas_width_of(canvas, text_string(&capacity)),
                    canvas_width_of(canvas, shelving->level_name));
    text_free(&capacity);
    width = MAX(width, 3) + 1;
    bool has_room = stage->area.width >= WIDE_AREA ||
                    (!stage->view->has_shelves && MAX(stage->area.width - width, 0) / WIDE_PITCH >=
                                                      (int)MIN(shelving->shelves->room, WIDE_AREA));
    return has_room && width <= WIDEST ? width : 0;
}

/* Sizes are written on the items where that leaves the picture calm: if they are short, or if the
 * bins are tall. */
static bool has_room_for_sizes(const Stage *stage)
{
    enum { SHORT = 1000, TALL = 16 };
    const Instance *instance = stage->picture->instance;
    bool are_short = size_is_zero(instance->second) && instance->unit.word == 1 &&
                     instance->capacity.word <= SHORT;
    return instance_is_sized(instance) && !stage->view->is_by_color &&
           (are_short || stage->rows >= TALL || stage->picture->may_ask || !stage->view->to_scale);
}

static bool fit_row(Stage *stage, const Canvas *canvas, const Scene *scene)
{
    Shelving shelving = stage->view->shelve(stage->picture, stage->lane, SHELF_LIMIT, NO_COLOR);
    stage->shelf_count = shelving.count;
    stage->gutter = gutter_width(stage, canvas, &shelving);
    if (!stage->view->has_shelves)
        fit_floor(stage, scene, shelving.shelves);
    else if (!fit_shelves(stage, canvas, &shelving))
        return false;
    stage->width = MAX(stage->pitch - 2, 1);
    stage->width -= stage->width > 2 && stage->width % 2 == 0;
    if (!fit_height(stage))
        return false;
    stage->shows_names = names_fit(canvas, stage->picture->instance, stage->width);
    stage->shows_sizes = has_room_for_sizes(stage);
    return true;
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
    size_t per_cell = MIN(viewpoint->zoom > 0 ? viewpoint->zoom : ZOOM_ALL,
                          (most + width * rows - 1) / (width * rows));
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
    if (!stage->view->has_shelves) {
        bool is_zoomed_out = viewpoint->zoom == ZOOM_AUTO
                                 ? stage->moment->bin_count > OVERVIEW_FROM && !stage->is_holding
                                 : viewpoint->zoom > 0;
        if (stage->area.width < 4 || stage->area.height < 3)
            return STAGE_NONE;
        if (!is_zoomed_out && fit_row(stage, canvas, scene))
            return STAGE_ROW;
        fit_overview(stage, viewpoint);
        return STAGE_OVERVIEW;
    }
    if (fit_row(stage, canvas, scene))
        return STAGE_ROW;
    ColorId wanted = scene->marked < moment->bin_count
                         ? moment_pseudo_top(moment, moment_pseudo_of(moment, scene->marked))
                         : NO_COLOR;
    take_top(&stage->area, stage->area.height >= 10);
    stage->bookcase =
        bookcase_layout(canvas, stage->picture, stage->view, stage->area, wanted, LARGE_SHELVES);
    return STAGE_BOOKCASE;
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
        .view = view_of_lane(picture, lane),
        .marked = is_active ? scene->marked : NO_BIN,
        .is_holding = is_active && picture->is_asking,
        .shows_marks = !picture->is_asking && !scene->catalog,
        .is_hinting = is_active && picture->is_asking && scene->viewpoint->hinting,
        .motion = scene->motion,
        .reached = scene_reached(scene),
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
