/* This file fits the bins of one run into a rectangle of the screen. It tries a row of whole bins
 * first, and falls back on a compact form. The pitch is the distance from one bin to the next. The
 * floor is the single shelf of a view that keeps the bins in their own order. Other views sort the
 * bins into groups called shelves, where a place is room for one bin. The gutter holds the labels
 * at the left of the bins, and a lid over a bin shows its top color. */
#include "ui/views/bin_layout.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

#include <stdio.h>

enum { NARROWEST = 3, OVERVIEW_FROM = 2000, STEADY_SECONDS = 1, LEAST_ROWS = 2 };

/* Two items that are this many eighths of a row high can always be told apart. */
enum { THINNEST_ITEM = 5 };
/* A full bin stays this many eighths of a row below its lid. */
enum { UNDER_LID = 2 };

/* A bin is no wider than looks right for its height. */
static int widest_pitch(const BinLayout *bin_layout)
{
    enum { LEAST_WHEN_BARE = 13, LEAST = 9, MOST = 25 };
    if (bin_layout->picture->presentation.is_bare)
        return MAX(bin_layout->area.height, LEAST_WHEN_BARE);
    return CLAMP(bin_layout->area.height * 2 / 3, LEAST, MOST);
}

static void scroll(BinLayout *bin_layout, const Scene *scene, size_t columns)
{
    Window *window = &bin_layout->window;
    size_t focus = run_position_of(bin_layout->run, bin_layout->focus);
    /* In fast playback the action is everywhere, and following each item would be a blur. */
    bool may_move = !scene->view_state->scrolled &&
                    (!scene->is_fast || scene->now > window->moved_at + STEADY_SECONDS);
    if (may_move && (focus < window->first || focus >= window->first + bin_layout->shown)) {
        window->first = focus - MIN(focus, bin_layout->shown / 2);
        window->moved_at = scene->now;
    }
    bin_layout->first = window->first = MIN(window->first, columns - bin_layout->shown);
    window->scroll_step = bin_layout->shown < columns ? MAX(bin_layout->shown / 4, 1) : 0;
}

/* Returns the pitch for items that have names. Names are worth wider bins and some scrolling. */
static int pitch_for_names(int room, size_t planned)
{
    enum { WIDE_ROOM = 80, WIDE_PITCH = 15, NARROW_PITCH = 9, WIDEST = 31, LEAST_VISIBLE_BINS = 4 };
    size_t fitting_pitch = (size_t)room / planned;
    int least = 0;
    if (fitting_pitch < NAMED_WIDTH + 2)
        least = room >= WIDE_ROOM ? WIDE_PITCH : NARROW_PITCH;
    least = MIN(room / LEAST_VISIBLE_BINS, least);
    return (int)CLAMP(fitting_pitch, (size_t)least, WIDEST);
}

/* Returns the pitch for `planned` bins on a floor that is `room` cells wide. */
static int floor_pitch(const BinLayout *bin_layout, const Instance *instance, int room,
                       size_t planned)
{
    enum { WITHOUT_WALLS = 2, WIDE_ROOM = 60, WIDE_SCROLLING = 5, NARROW_SCROLLING = 4 };
    if (instance->count > 0 && instance_item_name(instance, 0))
        return MAX(pitch_for_names(room, planned), WITHOUT_WALLS);
    int pitch = (int)MIN((size_t)room / planned, (size_t)widest_pitch(bin_layout));
    if (pitch >= NARROWEST)
        return pitch;
    /* Without walls, bins can stand closer still. That is worthwhile if it saves scrolling. */
    if ((size_t)(room - 1) / planned == WITHOUT_WALLS)
        return WITHOUT_WALLS;
    return room >= WIDE_ROOM ? WIDE_SCROLLING : NARROW_SCROLLING;
}

/* On the floor, bins scroll if they do not all fit, and a map of all bins stands under them. */
static void fit_floor(BinLayout *bin_layout, const Scene *scene, const Shelf *floor)
{
    enum { HEIGHT_FOR_MAP = 9, HEIGHT_FOR_TALL_MAP = 30, MAP_ROWS = 2, TALL_MAP_ROWS = 4 };
    size_t columns = floor->bins + bin_layout->is_holding;
    int room = bin_layout->area.width - bin_layout->gutter;
    size_t planned = MAX(MAX(columns, 1), MIN(floor->room, (size_t)room / NARROWEST));
    bin_layout->pitch = floor_pitch(bin_layout, scene->runs->instance, room, planned);
    size_t fitting = MAX((size_t)(room / bin_layout->pitch), 1);
    bin_layout->shown = MIN(columns, fitting);
    bin_layout->lefts[0] = bin_layout->area.x + bin_layout->gutter +
                           (room - (int)MIN(planned, fitting) * bin_layout->pitch) / 2;
    scroll(bin_layout, scene, columns);
    if (bin_layout->shown < floor->bins && bin_layout->area.height >= HEIGHT_FOR_MAP) {
        size_t width = (size_t)bin_layout->area.width;
        int map_rows = bin_layout->area.height >= HEIGHT_FOR_TALL_MAP ? TALL_MAP_ROWS : MAP_ROWS;
        Rect strip = take_bottom(&bin_layout->area, map_rows);
        take_top(&strip, 1);
        bin_layout->grid = (Grid){strip, 0, (floor->bins + width - 1) / width, strip.height};
    }
}

/* Sets the shelves side by side, and returns whether they fit at the layout's pitch. */
static bool place_shelves(BinLayout *bin_layout, const ShelfList *shelf_list, const int *labels)
{
    enum { MOST_PLACES = 1000 };
    int gap = bin_layout->pitch < NARROWEST ? 1 : MAX(bin_layout->pitch / 2, 2), x = 0;
    for (size_t i = 0; i < shelf_list->count; i++) {
        bin_layout->lefts[i] = x;
        int places = (int)MIN(shelf_list->shelves[i].room, MOST_PLACES);
        x += MAX(places * bin_layout->pitch, labels[i]) + gap;
    }
    bin_layout->lefts[shelf_list->count] = x;
    int used = x - gap;
    /* A user who may be asked to place an item needs room for a new bin. */
    if (bin_layout->picture->may_ask)
        used = x + MAX(bin_layout->pitch, NARROWEST);
    int spare = bin_layout->area.width - bin_layout->gutter - used;
    for (size_t i = 0; i <= shelf_list->count; i++)
        bin_layout->lefts[i] += bin_layout->area.x + bin_layout->gutter + spare / 2;
    return spare >= 0;
}

/* Sets the widest pitch, down to `least`, at which the shelves fit. Returns false if there is none.
 */
static bool find_shelf_pitch(BinLayout *bin_layout, const ShelfList *shelf_list, const int *labels,
                             int least)
{
    for (bin_layout->pitch = widest_pitch(bin_layout); bin_layout->pitch >= least;
         bin_layout->pitch--)
        if (place_shelves(bin_layout, shelf_list, labels))
            return true;
    return false;
}

/* The labels give way to their short forms only when the bins are as narrow as they can be. */
static bool fit_shelves(BinLayout *bin_layout, const Canvas *canvas, const ShelfList *shelf_list)
{
    enum { ROOMY_ROWS = 13 };
    const Shelf *shelves = shelf_list->shelves;
    /* `rest` is the text about the colors that got no shelf. It is empty if there are none. */
    if (*shelf_list->rest)
        return false;
    int rows_for_notes = shelf_is_of_color(shelves) ? ROOMY_ROWS / 2 : ROOMY_ROWS;
    bin_layout->label_rows =
        *shelves->note.text && bin_layout->area.height >= rows_for_notes ? 2 : 1;
    int labels[SHELF_LIMIT];
    for (size_t i = 0; i < shelf_list->count; i++)
        labels[i] = canvas_width_of(canvas, shelves[i].widest_label);
    if (find_shelf_pitch(bin_layout, shelf_list, labels, NARROWEST))
        return true;
    for (size_t i = 0; i < shelf_list->count; i++)
        labels[i] = canvas_width_of(canvas, shelves[i].short_label.text);
    return find_shelf_pitch(bin_layout, shelf_list, labels, NARROWEST - 1);
}

static bool names_fit(const Canvas *canvas, const Instance *instance, int width)
{
    for (ColorId color = 1; color <= MIN(instance->palette.count, LETTERED_COLORS); color++)
        if (canvas_width_of(canvas, instance_color_name(instance, color)) + 2 > width)
            return false;
    return !instance_is_uncolored(instance);
}

/* Returns the most items that any bin gets in any run. If more items may come, it allows for a few.
 */
static size_t tallest_bin(const Picture *picture)
{
    enum { LEAST = 2, LEAST_IF_OPEN_ENDED = 8 };
    size_t tallest = picture->is_open_ended ? LEAST_IF_OPEN_ENDED : LEAST;
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++)
        tallest = MAX(tallest, run->history->tallest);
    return tallest;
}

/* An item of a column is as high as the tallest bin allows, but no higher than looks right. */
static int rows_per_item(const BinLayout *bin_layout)
{
    const Picture *picture = bin_layout->picture;
    enum { MOST_ROWS = 5 };
    int highest = MIN((bin_layout->width + 1) / 2, MOST_ROWS);
    if (picture->presentation.is_bare)
        highest = bin_layout->width + 2;
    return (int)CLAMP((size_t)bin_layout->rows / tallest_bin(picture), 1, (size_t)highest);
}

static void set_height_scale(BinLayout *bin_layout)
{
    enum { HALF_ROW = ROW_EIGHTHS / 2 };
    bool has_lids = bin_layout->lid > 0;
    HeightScale scale = {.full = ROW_EIGHTHS * bin_layout->rows,
                         .thinnest = bin_layout->has_eighths ? 1 : ROW_EIGHTHS,
                         .has_grid = true,
                         .to_scale = bin_layout->view->to_scale,
                         .has_lid =
                             has_lids || instance_is_uncolored(bin_layout->picture->instance)};
    if (has_lids && bin_layout->has_eighths)
        scale.full -= UNDER_LID;
    bin_layout->cell = scale.to_scale ? 1 : rows_per_item(bin_layout);
    scale.row = ROW_EIGHTHS * bin_layout->cell;
    bin_layout->least_falling = scale.to_scale ? HALF_ROW : scale.row;
    bin_layout->height_scale = scale;
}

/* Shares out the rows. What stands under the bins gives way until the bins have a few rows. A held
 * item has a clear row above it and below it. */
static bool fit_height(BinLayout *bin_layout)
{
    enum { LOW_HEIGHT = 4, ROOMY_HEIGHT = 12 };
    enum { ROWS_FOR_NUMBERS = 3, ROWS_FOR_GROUPS = 5, ROWS_FOR_LEVELS = 6 };
    const Picture *picture = bin_layout->picture;
    const View *view = bin_layout->view;
    enum { HEADROOM_FOR_HELD_ITEM = 2, ROOMY_HEADROOM = 3 };
    int headroom = bin_layout->area.height > LOW_HEIGHT + 2 * bin_layout->shelf_line_rows;
    if (picture->may_ask)
        headroom =
            bin_layout->area.height >= ROOMY_HEIGHT ? ROOMY_HEADROOM : HEADROOM_FOR_HELD_ITEM;
    bin_layout->shows_shares = picture_has_shares(picture);
    int rows = bin_layout->area.height - headroom - bin_layout->shelf_line_rows -
               bin_layout->shows_shares - bin_layout->label_rows;
    bin_layout->shows_numbers = rows >= ROWS_FOR_NUMBERS || picture->may_ask;
    rows -= bin_layout->shows_numbers;
    bin_layout->shows_groups = view_has_groups(picture, view) && rows >= ROWS_FOR_GROUPS;
    rows -= bin_layout->shows_groups;
    bin_layout->shows_levels &= rows >= ROWS_FOR_LEVELS;
    rows -= bin_layout->shows_levels;
    int thinnest = bin_layout->has_eighths ? THINNEST_ITEM : ROW_EIGHTHS;
    bin_layout->lid = view_needs_lids(picture, view, ROW_EIGHTHS * rows, thinnest);
    bin_layout->rows = rows - bin_layout->lid;
    bin_layout->floor = bin_layout->area.y + headroom + rows;
    set_height_scale(bin_layout);
    return bin_layout->rows >= LEAST_ROWS;
}

/* Returns the rows that the layout needs above and below the bins. */
static int rows_around_bins(const Picture *picture)
{
    enum { HEADROOM_AND_NUMBERS = 2, SHELF_AND_LABEL = 2, HELD_ITEM = 2 };
    const View *view = picture->view;
    return HEADROOM_AND_NUMBERS + view_has_groups(picture, view) + (picture->count > 1) +
           (view->has_shelves ? SHELF_AND_LABEL : 0) + (picture->may_ask ? HELD_ITEM : 0);
}

int bin_layout_easy_rows(const Picture *picture)
{
    enum { BIN_ROWS = 6 };
    return BIN_ROWS + rows_around_bins(picture);
}

int bin_layout_most_rows(const Picture *picture)
{
    enum { PLENTY = 100 };
    size_t tallest = picture->view->to_scale ? PLENTY : MIN(tallest_bin(picture), PLENTY);
    return (int)tallest + rows_around_bins(picture);
}

/* The words at the left of the bins need an area this wide, unless the bins are few. */
enum { WIDTH_FOR_GUTTER = 56 };

/* Returns the width of the words at the left of bins that are to scale, or 0 if there are no such
 * words or they are too long. */
static int gutter_width(const BinLayout *bin_layout, const Canvas *canvas,
                        const ShelfList *shelf_list)
{
    enum { WIDEST = 9 };
    const Instance *instance = bin_layout->picture->instance;
    if (!bin_layout->view->to_scale)
        return 0;
    Text capacity = {0};
    instance_write_size(&capacity, instance, instance->capacity);
    int width = MAX(canvas_width_of(canvas, text_string(&capacity)),
                    canvas_width_of(canvas, shelf_list->level_name));
    text_free(&capacity);
    width = MAX(width, canvas_width_of(canvas, "full")) + 2;
    return width <= WIDEST ? width : 0;
}

/* Sizes are written on the items where that leaves the picture calm: if they are short, or if the
 * bins are tall. */
static bool has_room_for_sizes(const BinLayout *bin_layout)
{
    enum { SHORT = 1000, TALL = 16 };
    const Instance *instance = bin_layout->picture->instance;
    /* A Size counts units, and its `word` is that count unless the count is huge. Sizes are short
     * if they are small whole numbers and not durations. */
    bool are_short = size_is_zero(instance->units_per_second) && instance->unit.word == 1 &&
                     instance->capacity.word <= SHORT;
    return instance_is_sized(instance) && !bin_layout->view->is_by_color &&
           (are_short || bin_layout->rows >= TALL || bin_layout->picture->may_ask ||
            !bin_layout->view->to_scale);
}

/* Gives the bins their width and height, once the pitch is known. Returns whether they fit. */
static bool fit_bins(BinLayout *bin_layout, const Canvas *canvas)
{
    enum { PITCH_FOR_WIDE_GAP = 7 };
    /* Bins to scale need a cell on each side for their walls. Odd widths center a letter. */
    int gap = bin_layout->view->to_scale || bin_layout->pitch >= PITCH_FOR_WIDE_GAP ? 2 : 1;
    bin_layout->width = MAX(bin_layout->pitch - gap, 1);
    if (bin_layout->width > 2 && bin_layout->width % 2 == 0)
        bin_layout->width--;
    if (!fit_height(bin_layout))
        return false;
    bin_layout->shows_names = names_fit(canvas, bin_layout->picture->instance, bin_layout->width);
    bin_layout->shows_sizes = has_room_for_sizes(bin_layout);
    return true;
}

static bool fit_row_on_floor(BinLayout *bin_layout, const Canvas *canvas, const Scene *scene)
{
    enum { WIDE_PITCH = 7 };
    const Picture *picture = bin_layout->picture;
    ShelfList shelf_list =
        bin_layout->view->shelve(picture, bin_layout->run, SHELF_LIMIT, NO_COLOR);
    const Shelf *floor = shelf_list.shelves;
    int gutter = gutter_width(bin_layout, canvas, &shelf_list);
    int wide_bins = MAX(bin_layout->area.width - gutter, 0) / WIDE_PITCH;
    if (bin_layout->area.width >= WIDTH_FOR_GUTTER || (size_t)wide_bins >= floor->room)
        bin_layout->gutter = gutter;
    fit_floor(bin_layout, scene, floor);
    bin_layout->most_in_sight = bin_layout->shown + 1;
    bin_layout->shows_levels = !bin_layout->view->to_scale && instance_is_sized(picture->instance);
    bin_layout->shows_misfits = picture_shows(picture, PART_REASONS);
    if (!fit_bins(bin_layout, canvas))
        return false;
    size_t bins = bin_layout->cursor->bin_count;
    if (bin_layout->is_holding && bins < bin_layout->first + bin_layout->shown)
        bin_layout->new_bin_x = bin_layout_x(bin_layout, 0, bins);
    bin_layout->new_bin_label = bin_layout->pitch > NARROWEST ? "new" : "+";
    return true;
}

static bool fit_row_on_shelves(BinLayout *bin_layout, const Canvas *canvas)
{
    ShelfList shelf_list =
        bin_layout->view->shelve(bin_layout->picture, bin_layout->run, SHELF_LIMIT, NO_COLOR);
    bin_layout->shelf_count = shelf_list.count;
    bin_layout->shelf_line_rows = 1;
    bin_layout->most_in_sight = SIZE_MAX;
    if (bin_layout->area.width >= WIDTH_FOR_GUTTER)
        bin_layout->gutter = gutter_width(bin_layout, canvas, &shelf_list);
    if (!fit_shelves(bin_layout, canvas, &shelf_list) || !fit_bins(bin_layout, canvas))
        return false;
    if (bin_layout->is_holding)
        bin_layout->new_bin_x =
            bin_layout_x(bin_layout, shelf_list.count, 0) + (bin_layout->pitch < NARROWEST);
    bin_layout->new_bin_label = "new";
    return true;
}

static void fit_overview(BinLayout *bin_layout, const ViewState *view_state)
{
    enum { WIDTH_FOR_NUMBERS = 30, MOST_GROWTH = 16, MOST_BAR_ROWS = 4 };
    size_t bins = bin_layout->cursor->bin_count, last = bin_layout->run->history->bin_count;
    Rect area = bin_layout->area;
    take_top(&area, 1);
    if (area.width >= WIDTH_FOR_NUMBERS)
        take_left(&area, snprintf(NULL, 0, "%zu ", last));
    /* The scale is that of the last step, so that the picture grows without moving. */
    size_t width = (size_t)area.width, rows = (size_t)area.height,
           most = MAX(MIN(last, MOST_GROWTH * bins), 1);
    size_t per_cell = MIN(view_state->zoom > 0 ? view_state->zoom : ZOOM_ALL,
                          (most + width * rows - 1) / (width * rows));
    size_t per_row = per_cell * width, rows_now = (bins + per_row - 1) / per_row;

    size_t first_row = bin_layout->window.first / per_row,
           focus_row = run_position_of(bin_layout->run, bin_layout->focus) / per_row;
    if (!view_state->scrolled && (focus_row < first_row || focus_row >= first_row + rows))
        first_row = focus_row - MIN(focus_row, rows / 2);
    bin_layout->window.first = MIN(first_row, rows_now - MIN(rows_now, rows)) * per_row;
    bin_layout->window.scroll_step = rows_now > rows ? per_row : 0;
    bin_layout->window.bins_per_cell = per_cell;
    size_t rows_at_end = (most + per_row - 1) / per_row;
    int bar_rows = (int)CLAMP(rows / rows_at_end, 1, MOST_BAR_ROWS);
    bin_layout->grid = (Grid){area, bin_layout->window.first, per_cell, bar_rows};
}

/* Each shelf needs two rows. If some colors must be left out, a last row counts them. */
static void fit_compact_shelves(BinLayout *bin_layout, const Canvas *canvas)
{
    enum { LEAST_SHELF_ROWS = 2, MOST_SHELF_ROWS = 8, FEW_SHELVES = 8 };
    const HistoryCursor *cursor = bin_layout->cursor;
    take_top(&bin_layout->area, bin_layout->area.height > 2 * FEW_SHELVES);
    CompactShelves compact = {.limit = (size_t)(bin_layout->area.height / LEAST_SHELF_ROWS),
                              .wanted = NO_COLOR};
    if (bin_layout->marked < cursor->bin_count)
        compact.wanted = cursor_pseudo_top(cursor, cursor_pseudo_of(cursor, bin_layout->marked));
    ShelfList shelf_list = bin_layout->view->shelve(bin_layout->picture, bin_layout->run,
                                                    compact.limit, compact.wanted);
    int height = bin_layout->area.height - (*shelf_list.rest != '\0');
    if (*shelf_list.rest)
        compact.limit = MIN((size_t)(height / LEAST_SHELF_ROWS), FEW_SHELVES);
    size_t count = *shelf_list.rest ? compact.limit : shelf_list.count;
    compact.rows = MIN(height / (int)MAX(count, 1), MOST_SHELF_ROWS);
    /* A label is split over two rows, so it needs about two thirds of its length. */
    for (const Shelf *shelf = shelf_list.shelves; shelf < shelf_list.shelves + shelf_list.count;
         shelf++) {
        int width = canvas_width_of(canvas, shelf->widest_label) * 2 / 3 + 1;
        compact.label_width = CLAMP(width, compact.label_width, bin_layout->area.width / 2);
        compact.room = MAX(compact.room, shelf->room);
    }
    bin_layout->compact = compact;
}

static BinLayoutKind fit_on_floor(BinLayout *bin_layout, const Canvas *canvas, const Scene *scene)
{
    enum { LEAST_WIDTH = 4 };
    const ViewState *view_state = scene->view_state;
    bool is_zoomed_out = view_state->zoom > 0;
    if (view_state->zoom == ZOOM_AUTO)
        is_zoomed_out = bin_layout->cursor->bin_count > OVERVIEW_FROM && !bin_layout->is_holding;
    if (bin_layout->area.width < LEAST_WIDTH || bin_layout->area.height < LEAST_ROWS)
        return BIN_LAYOUT_NONE;
    if (!is_zoomed_out && fit_row_on_floor(bin_layout, canvas, scene))
        return BIN_LAYOUT_ROW;
    fit_overview(bin_layout, view_state);
    return BIN_LAYOUT_OVERVIEW;
}

static BinLayoutKind fit(BinLayout *bin_layout, const Canvas *canvas, const Scene *scene)
{
    if (!bin_layout->view->has_shelves)
        return fit_on_floor(bin_layout, canvas, scene);
    if (fit_row_on_shelves(bin_layout, canvas))
        return BIN_LAYOUT_ROW;
    fit_compact_shelves(bin_layout, canvas);
    return BIN_LAYOUT_COMPACT_SHELVES;
}

BinLayout bin_layout_of(const Canvas *canvas, const Scene *scene, const Run *run, Rect area)
{
    const Picture *picture = &scene->picture;
    Window window = scene->view_state->windows[run - scene->runs->list];
    bool is_active = run == runs_active(scene->runs);
    BinLayout bin_layout = {
        .picture = picture,
        .run = run,
        .cursor = &run->cursor,
        .view = view_of_run(picture, run),
        .marked = is_active ? scene->marked : NO_BIN,
        .is_holding = is_active && picture->is_asking,
        .shows_marks = !picture->is_asking && !scene->menu_view,
        .is_hinting = is_active && picture->is_asking && scene->view_state->hinting,
        .motion = scene->motion,
        .reached = scene_reached(scene),
        .area = area,
        .window = {.first = window.first, .moved_at = window.moved_at},
        .has_eighths = canvas_has_partial_blocks(canvas),
        .new_bin_x = -1,
    };
    if (bin_layout.marked != NO_BIN)
        bin_layout.focus = bin_layout.marked;
    else if (run_latest(run))
        bin_layout.focus = run_latest(run)->bin;
    if (bin_layout.is_hinting)
        bin_layout.next_position = next_position_of(bin_layout.cursor);
    bin_layout.kind =
        area.width > 0 && area.height > 0 ? fit(&bin_layout, canvas, scene) : BIN_LAYOUT_NONE;
    return bin_layout;
}
