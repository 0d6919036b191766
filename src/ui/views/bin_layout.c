#include "ui/views/bin_layout.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

#include <stdio.h>

enum { NARROWEST = 3, OVERVIEW_FROM = 2000, STEADY_SECONDS = 1, LEAST_ROWS = 2 };

/* In eighths of a row. Two items of this height can always be told apart. */
enum { THINNEST_ITEM = 5 };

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
    enum { HEIGHT_FOR_MAP = 9 };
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
    if (stage->shown < floor->bins && stage->area.height >= HEIGHT_FOR_MAP) {
        size_t width = (size_t)stage->area.width;
        Rect strip = take_bottom(&stage->area, stage->area.height >= 30 ? 4 : 2);
        take_top(&strip, 1);
        stage->grid = (Grid){strip, 0, (floor->bins + width - 1) / width, strip.height};
    }
}

/* Sets the shelves side by side, and returns whether they fit with the stage's pitch. */
static bool place_shelves(Stage *stage, const Shelving *shelving, const int *labels)
{
    int gap = stage->pitch < NARROWEST ? 1 : MAX(stage->pitch / 2, 2), x = 0;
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

/* The labels give way to their short forms only when the bins are as narrow as they can be. */
static bool fit_shelves(Stage *stage, const Canvas *canvas, const Shelving *shelving)
{
    enum { ROOMY_ROWS = 13 };
    const Shelf *shelves = shelving->shelves;
    if (*shelving->rest)
        return false;
    int rows_for_notes = stage->view->is_by_color ? ROOMY_ROWS / 2 : ROOMY_ROWS;
    stage->label_rows = *shelves->note.text && stage->area.height >= rows_for_notes ? 2 : 1;
    for (int is_short = false; is_short <= true; is_short++) {
        int labels[SHELF_LIMIT];
        for (size_t i = 0; i < shelving->count; i++)
            labels[i] = canvas_width_of(canvas, is_short ? shelves[i].short_label.text
                                                         : shelves[i].widest_label);
        for (stage->pitch = widest_pitch(stage); stage->pitch >= NARROWEST - is_short;
             stage->pitch--)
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

/* The most items that any bin of the run gets. Where that is not known yet, it allows for a few. */
static size_t tallest_bin(const Picture *picture)
{
    size_t tallest = picture->is_open_ended ? 8 : 2;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++)
        tallest = MAX(tallest, lane->history->tallest);
    return tallest;
}

/* An item of a column is as high as the tallest bin allows, but no higher than looks right. */
static int cell_of(const Stage *stage)
{
    const Picture *picture = stage->picture;
    int highest = picture->presentation.is_bare ? stage->width + 2 : MIN((stage->width + 1) / 2, 5);
    return (int)CLAMP((size_t)stage->rows / tallest_bin(picture), 1, (size_t)highest);
}

/* Shares out the rows. What stands under the bins gives way until the bins have a few rows. A held
 * item has a clear row above it and below it. */
static bool fit_height(Stage *stage)
{
    enum { LOW_HEIGHT = 4, ROOMY_HEIGHT = 12 };
    enum { ROWS_FOR_NUMBERS = 3, ROWS_FOR_GROUPS = 5, ROWS_FOR_LEVELS = 6 };
    const Picture *picture = stage->picture;
    const View *view = stage->view;
    int sky = stage->area.height > LOW_HEIGHT + 2 * view->has_shelves;
    if (picture->may_ask)
        sky = stage->area.height >= ROOMY_HEIGHT ? 3 : 2;
    stage->shows_shares = picture_has_shares(picture);
    int rows =
        stage->area.height - sky - view->has_shelves - stage->shows_shares - stage->label_rows;
    stage->shows_numbers = rows >= ROWS_FOR_NUMBERS || picture->may_ask;
    rows -= stage->shows_numbers;
    stage->shows_groups = view_has_groups(picture, view) && rows >= ROWS_FOR_GROUPS;
    rows -= stage->shows_groups;
    stage->shows_levels = !view->to_scale && !view->has_shelves &&
                          instance_is_sized(picture->instance) && rows >= ROWS_FOR_LEVELS;
    rows -= stage->shows_levels;
    stage->lid = view_needs_lids(picture, view, 8 * rows, stage->has_eighths ? THINNEST_ITEM : 8);
    stage->rows = rows - stage->lid;
    stage->floor = stage->area.y + sky + rows;
    stage->cell = view->to_scale ? 1 : cell_of(stage);
    return stage->rows >= LEAST_ROWS;
}

/* The rows of a stage that are not the bins'. */
static int rows_around_bins(const Picture *picture)
{
    enum { SKY_AND_NUMBERS = 2, PLANK_AND_LABEL = 2, HELD_ITEM = 2 };
    const View *view = picture->view;
    return SKY_AND_NUMBERS + view_has_groups(picture, view) + (picture->count > 1) +
           (view->has_shelves ? PLANK_AND_LABEL : 0) + (picture->may_ask ? HELD_ITEM : 0);
}

int stage_easy_rows(const Picture *picture)
{
    enum { BIN_ROWS = 6 };
    return BIN_ROWS + rows_around_bins(picture);
}

int stage_most_rows(const Picture *picture)
{
    enum { PLENTY = 100 };
    size_t tallest = picture->view->to_scale ? PLENTY : MIN(tallest_bin(picture), PLENTY);
    return (int)tallest + rows_around_bins(picture);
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
    width = MAX(width, canvas_width_of(canvas, "full")) + 2;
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
    /* Bins to scale need a cell on each side for their walls. Odd widths center a letter. */
    stage->width = MAX(stage->pitch - (stage->view->to_scale || stage->pitch > 6 ? 2 : 1), 1);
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

/* Each shelf needs two rows. If some colors must be left out, a last row counts them. */
static void fit_compact_shelves(Stage *stage, const Canvas *canvas)
{
    enum { LEAST_SHELF_ROWS = 2, MOST_SHELF_ROWS = 8, FEW_SHELVES = 8 };
    const Moment *moment = stage->moment;
    take_top(&stage->area, stage->area.height > 2 * FEW_SHELVES);
    CompactShelves compact = {.limit = (size_t)(stage->area.height / LEAST_SHELF_ROWS),
                              .wanted = NO_COLOR};
    if (stage->marked < moment->bin_count)
        compact.wanted = moment_pseudo_top(moment, moment_pseudo_of(moment, stage->marked));
    Shelving shelving =
        stage->view->shelve(stage->picture, stage->lane, compact.limit, compact.wanted);
    int height = stage->area.height - (*shelving.rest != '\0');
    if (*shelving.rest)
        compact.limit = MIN((size_t)(height / LEAST_SHELF_ROWS), FEW_SHELVES);
    size_t count = *shelving.rest ? compact.limit : shelving.count;
    compact.rows = MIN(height / (int)MAX(count, 1), MOST_SHELF_ROWS);
    /* A label is split over two rows, so it needs about two thirds of its length. */
    for (const Shelf *shelf = shelving.shelves; shelf < shelving.shelves + shelving.count;
         shelf++) {
        int width = canvas_width_of(canvas, shelf->widest_label) * 2 / 3 + 1;
        compact.label_width = CLAMP(width, compact.label_width, stage->area.width / 2);
        compact.room = MAX(compact.room, shelf->room);
    }
    stage->compact = compact;
}

static StageKind fit(Stage *stage, const Canvas *canvas, const Scene *scene)
{
    const Viewpoint *viewpoint = scene->viewpoint;
    if (!stage->view->has_shelves) {
        bool is_zoomed_out = viewpoint->zoom == ZOOM_AUTO
                                 ? stage->moment->bin_count > OVERVIEW_FROM && !stage->is_holding
                                 : viewpoint->zoom > 0;
        if (stage->area.width < 4 || stage->area.height < LEAST_ROWS)
            return STAGE_NONE;
        if (!is_zoomed_out && fit_row(stage, canvas, scene))
            return STAGE_ROW;
        fit_overview(stage, viewpoint);
        return STAGE_OVERVIEW;
    }
    if (fit_row(stage, canvas, scene))
        return STAGE_ROW;
    fit_compact_shelves(stage, canvas);
    return STAGE_COMPACT_SHELVES;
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
