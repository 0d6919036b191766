#include "ui/views/stage.h"

#include "chromabin/base/memory.h"
#include "chromabin/players/explain.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/bin.h"
#include "ui/views/legend.h"
#include "ui/views/shelf_label.h"

#include <limits.h>
#include <stdlib.h>

/* The parts of a motion: of a flight, that which goes sideways; and of all, the first of two. */
#define TRAVEL_SHARE 0.45
#define FIRST_SHARE 0.45
/* In cells. An item with a shorter way from the tape spends less of its time on it. */
enum { LONG_WAY = 40 };

/* Where a lane's bins stand at one step. */
typedef struct {
    const Picture *picture;
    const Lane *lane;
    Shelving shelving;
    BinId *bins; /* those in sight, from the left */
    int *xs;
    size_t starts[SHELF_LIMIT + 1]; /* of each shelf's among them */
    size_t count;
} BinRow;

static BinRow row_of(const Stage *stage, const Picture *picture, const Lane *lane)
{
    const View *view = stage->view;
    size_t most = view->has_shelves ? lane->moment.bin_count : stage->shown + 1;
    BinRow row = {picture, lane, view->shelve(picture, lane, SHELF_LIMIT, NO_COLOR),
                  .bins = NEW(BinId, most), .xs = NEW(int, most)};
    for (size_t i = 0; i < row.shelving.count; i++) {
        const Shelf *shelf = &row.shelving.shelves[i];
        const BinId *bins = view->bins(lane, shelf);
        for (size_t place = stage->first;
             place < shelf->bins && row.count < most &&
             stage_x(stage, i, place) + stage->width <= stage->area.x + stage->area.width;
             place++) {
            row.bins[row.count] = bins[place];
            row.xs[row.count++] = stage_x(stage, i, place);
        }
        row.starts[i + 1] = row.count;
    }
    return row;
}

static void row_free(BinRow *row)
{
    free(row->bins);
    free(row->xs);
}

static int x_in(const BinRow *row, BinId bin, int otherwise)
{
    for (size_t i = 0; i < row->count; i++)
        if (row->bins[i] == bin)
            return row->xs[i];
    return otherwise;
}

/* Of the place of a bin that the user may open; negative if there is none in sight. */
static int new_bin_x(const Stage *stage)
{
    size_t bins = stage->moment->bin_count;
    if (!stage->is_holding)
        return -1;
    if (stage->view->has_shelves)
        return stage_x(stage, stage->shelf_count, 0) + (stage->pitch < 3);
    return bins < stage->first + stage->shown ? stage_x(stage, 0, bins) : -1;
}

int row_x_of(const Stage *stage, BinId bin)
{
    BinRow row = row_of(stage, stage->picture, stage->lane);
    int x = x_in(&row, bin, bin == stage->moment->bin_count ? new_bin_x(stage) : -1);
    row_free(&row);
    return x;
}

BinId row_bin_at(const Stage *stage, int x)
{
    BinRow row = row_of(stage, stage->picture, stage->lane);
    int margin = (stage->pitch - stage->width) / 2, new = new_bin_x(stage) - margin;
    BinId bin = stage->is_holding && x >= new &&x < new + stage->pitch &&new_bin_x(stage) >= 0
                    ? (BinId)stage->moment->bin_count
                    : NO_BIN;
    for (size_t i = 0; i < row.count; i++)
        if (x >= row.xs[i] - margin && x < row.xs[i] - margin + stage->pitch)
            bin = row.bins[i];
    row_free(&row);
    return bin;
}

/* A row as it is being drawn. At rest, `before` and `after` are the same. */
typedef struct {
    Canvas *canvas;
    const Stage *stage;
    const BinRow *before, *after, *reached;
    double walked; /* from 0 to 1 */
    Drop drop;
    double traveled; /* from 0 to 1, on the way from the tape */
    BinId target;    /* of the moving item, or NO_BIN */
    bool is_still;   /* no bin is between two places */
    Marks marks, spelled_out;
} Film;

/* Slow at first and at last. */
static double eased(double progress)
{
    progress = CLAMP(progress, 0, 1);
    return progress * progress * (3 - 2 * progress);
}

static int between(int from, int to, double progress)
{
    return (int)(from + progress * (to - from) + 0.5);
}

static int moving_x(const Film *film, size_t index)
{
    int x = film->after->xs[index];
    return between(x_in(film->before, film->after->bins[index], x), x, film->walked);
}

static bool has_walker(const Film *film)
{
    for (size_t i = 0; i < film->after->count; i++)
        if (x_in(film->before, film->after->bins[i], film->after->xs[i]) != film->after->xs[i])
            return true;
    return false;
}

/* The item lands, and then its bin walks. But for a new bin the others first make way. */
static void time_motion(Film *film, int tape_x)
{
    const Stage *stage = film->stage;
    const Record *record = &stage->lane->history->records[stage->motion.item];
    double progress = stage->motion.progress, flown = progress;
    film->walked = eased(progress / FIRST_SHARE);
    if (stage->view->has_shelves && record->below != NO_ITEM && has_walker(film)) {
        flown = progress / FIRST_SHARE;
        film->walked = eased((progress - FIRST_SHARE) / (1 - FIRST_SHARE));
    }
    film->target = record->bin;
    int way = abs(x_in(film->after, film->target, stage->lefts[0]) - tape_x);
    double travel = stage->motion.from_above ? 0 : TRAVEL_SHARE * MIN(way, LONG_WAY) / LONG_WAY;
    film->traveled = travel > 0 ? eased(flown / travel) : 1;
    film->drop = (Drop){flown < 1 ? stage->motion.item : NO_ITEM, (flown - travel) / (1 - travel)};
    for (size_t i = 0; i < film->after->count; i++)
        film->is_still &=
            moving_x(film, i) == x_in(film->reached, film->after->bins[i], film->after->xs[i]);
}

static bool is_at_rest(const Film *film)
{
    return film->before == film->after;
}

static Role wall_role(const Stage *stage, BinId bin)
{
    return bin == stage->marked || (bin < stage->moment->bin_count &&
                                    picture_points_at_bin(stage->picture, stage->lane, bin))
               ? ROLE_KEY
               : ROLE_FAINT;
}

/* One cell less than the pitch, so that the words of neighbors do not run together. */
static Rect line_at(const Stage *stage, int x, int y)
{
    int width = stage->pitch > 3 ? stage->pitch - 1 : 1;
    return (Rect){x + (stage->width - width + 1) / 2, y, width, 1};
}

static void mark_misfit(Film *film, Fit fit, Rect line)
{
    if (fit != FITS)
        film->marks |=
            draw_mark(film->canvas, line, fit == NO_ROOM ? MARK_NO_ROOM : MARK_SAME_COLOR);
}

/* Over a bin: what would come of dropping the held item there, or why the latest went elsewhere. */
static void draw_safety(Film *film, BinId bin, int x, int y)
{
    const Stage *stage = film->stage;
    const Moment *moment = stage->moment;
    const Instance *instance = stage->picture->instance;
    const Record *latest = lane_latest(stage->lane);
    Safety safety = stage->is_hinting ? outlook_safety(&stage->outlook, moment, bin) : SAFETY_NONE;
    if (safety == SAFETY_ILLEGAL)
        mark_misfit(film, moment_fit(moment, instance_item(instance, moment->step), bin),
                    line_at(stage, x, y));
    else if (safety != SAFETY_NONE)
        film->marks |= draw_mark(film->canvas, line_at(stage, x, y),
                                 safety == SAFETY_SAFE ? MARK_SAFE : MARK_LOSING);
    else if (stage->shows_marks && is_at_rest(film) && !stage->view->has_shelves && latest &&
             latest->bin != bin && picture_shows(stage->picture, PART_REASONS) &&
             move_considered(&stage->lane->player, latest, bin))
        mark_misfit(film, moment_fit(moment, instance_item(instance, moment->step - 1), bin),
                    line_at(stage, x, y));
}

static void draw_bottom(const Film *film, int x, Role role)
{
    const Stage *stage = film->stage;
    Canvas *canvas = film->canvas;
    bool is_fine = canvas->glyphs == GLYPHS_FULL;
    Style style = role_style(canvas, role);
    canvas_fill(canvas, (Rect){x, stage->floor, stage->width, 1}, is_fine ? "▔" : "─", style);
    if (!is_fine && stage->pitch > 2) {
        canvas_symbol(canvas, x - 1, stage->floor, "└", style);
        canvas_symbol(canvas, x + stage->width, stage->floor, "┘", style);
    }
}

static void draw_held_item(const Film *film, int x)
{
    const Stage *stage = film->stage;
    Rect chip = {x, stage_sky(stage) - 1, stage->width, 1};
    canvas_chip(
        film->canvas, chip,
        look_of(stage->picture->looks, stage->picture->instance->colors[stage->moment->step]));
    if (canvas_is_blank(film->canvas, x + (chip.width - 1) / 2, chip.y + 1))
        canvas_symbol(film->canvas, x + (chip.width - 1) / 2, chip.y + 1, "▼",
                      role_style(film->canvas, ROLE_KEY));
}

/* It keeps clear of the tape above and of the bins below, where its own color may be. */
static void draw_traveler(const Film *film, int tape_x, int x)
{
    const Stage *stage = film->stage;
    int from = CLAMP(tape_x, stage->area.x, stage->area.x + stage->area.width - stage->width);

    Rect chip = {between(from, x, film->traveled), stage_sky(stage), stage->width, 1};
    Look look = item_look(stage, film->drop.item);
    if (stage->has_eighths)
        canvas_fill(film->canvas, chip, "■", (Style){look.shade, SHADE_DEFAULT, 0});
    else
        canvas_set(film->canvas, chip.x + chip.width / 2, chip.y, (Rune)look.letter,
                   role_style(film->canvas, ROLE_STRONG));
}

/* One that walks far passes in front of the others. */
static void draw_standing_bin(Film *film, size_t index, bool walks_far)
{
    const Stage *stage = film->stage;
    BinId bin = film->after->bins[index];
    int x = moving_x(film, index), height;
    Drop drop = bin == film->target ? film->drop : (Drop){.item = NO_ITEM};
    ItemId top = drop.item != NO_ITEM ? stage->lane->history->records[drop.item].below
                                      : film->after->lane->moment.top_of_bin[bin];
    if ((abs(x_in(film->before, bin, x) - film->after->xs[index]) > 2 * stage->pitch) != walks_far)
        return;
    if (walks_far)
        canvas_fill(film->canvas,
                    (Rect){x - 1, stage_sky(stage) + 1, stage->width + 2, stage->rows + stage->lid},
                    " ", role_style(film->canvas, ROLE_PLAIN));
    film->marks |= draw_bin(film->canvas, stage, top, x, wall_role(stage, bin), drop, &height);
    draw_bottom(film, x, wall_role(stage, bin));
    if (bin < stage->moment->bin_count)
        draw_safety(film, bin, x, stage->floor - 1 - height);
    if (bin == stage->marked && stage->is_holding)
        draw_held_item(film, x);
}

/* The latest item's bin has its number in brackets, as the item is on the tape. A number is left
 * out where it would touch another, so that of the bin in focus comes first. */
static void draw_number(const Film *film, BinId bin, int x)
{
    const Stage *stage = film->stage;
    Canvas *canvas = film->canvas;
    const Record *latest = lane_latest(stage->lane);
    int width = snprintf(NULL, 0, "%u", bin + 1);
    bool is_latest = latest && latest->bin == bin && stage->shows_marks,
         has_brackets =
             is_latest && (width + 2 < stage->pitch + (width == 1) || !stage->shows_numbers);
    width += 2 * has_brackets;
    x += (stage->width - width + (width > stage->width ? 0 : 1)) / 2;
    Rect rect = {CLAMP(x, stage->area.x, stage->area.x + stage->area.width - width),
                 stage->shows_numbers ? stage->floor + 1 : stage_sky(stage), width, 1};
    for (int at = MAX(rect.x - 1, 0); at <= rect.x + width && at < canvas->width; at++)
        if (!canvas_is_blank(canvas, at, rect.y) &&
            ((at >= rect.x && at < rect.x + width) ||
             canvas->cells[rect.y * canvas->width + at].rune <= '9'))
            return;
    Role role = wall_role(stage, bin) == ROLE_KEY ? ROLE_CURSOR
                : is_latest                       ? ROLE_KEY
                : stage->picture->is_asking       ? ROLE_PLAIN
                                                  : ROLE_FAINT;
    canvas_print(canvas, rect, LEFT, role_style(canvas, role), has_brackets ? "[%u]" : "%u",
                 bin + 1);
    if (bin == stage->marked)
        canvas_point_at(canvas, rect.x, rect.y, false);
}

static void draw_numbers(const Film *film)
{
    const Stage *stage = film->stage;
    for (int pass = 0; pass < 1 + stage->shows_numbers; pass++)
        for (size_t i = 0; i < film->after->count; i++)
            if ((film->after->bins[i] == stage->focus) == (pass == 0))
                draw_number(film, film->after->bins[i], moving_x(film, i));
}

static void draw_new_bin(Film *film, int x)
{
    const Stage *stage = film->stage;
    BinId bin = (BinId)stage->moment->bin_count;
    draw_bottom(film, x, wall_role(stage, bin));
    canvas_print(film->canvas, (Rect){x - 1, stage->floor - 1, stage->width + 2, 1}, CENTER,
                 role_style(film->canvas, wall_role(stage, bin)),
                 stage->pitch > 3 || stage->view->has_shelves ? "new" : "+");
    draw_safety(film, bin, x, stage->floor - 2);
    draw_number(film, bin, x);
    if (bin == stage->marked)
        draw_held_item(film, x);
}

static void draw_level(const Film *film, BinId bin, Rect line)
{
    Size room = moment_bin(&film->reached->lane->moment, bin)->room,
         capacity = film->stage->picture->instance->capacity;
    size_t percent = 100 - (size_t)size_scale_up(room, capacity, 100);
    Style style = role_style(film->canvas, ROLE_FAINT);
    if (line.width < 3)
        canvas_bar(film->canvas, line.x, line.y, 8 - (int)size_scale_down(room, capacity, 8),
                   role_style(film->canvas, ROLE_AREA));
    else if (percent == 0 && !size_equal(room, capacity))
        canvas_print(film->canvas, line, CENTER, style, "<1%%");
    else
        canvas_print(film->canvas, line, CENTER, style, "%zu%s", percent,
                     percent < 100 || line.width > 3 ? "%" : "");
}

static void draw_share(Film *film, BinId bin, Rect line)
{
    const Picture *picture = film->stage->picture;
    if (picture->interval.end == picture->interval.start || film->stage->pitch < 3 ||
        !is_at_rest(film))
        return;
    int32_t share = picture_share(picture, bin);
    line.width = MAX(line.width, 2);
    canvas_print(film->canvas, line, CENTER, role_style(film->canvas, mark_look(MARK_SHARE).role),
                 "%s%d",
                 share > 0   ? "+"
                 : share < 0 ? "−"
                             : "",
                 abs(share));
    film->marks |= marks_of(MARK_SHARE);
}

/* Under the bins from `start` to before `end`. */
static void draw_bracket(Film *film, size_t start, size_t end, int y)
{
    Canvas *canvas = film->canvas;
    const Stage *stage = film->stage;
    const BinRow *row = film->reached;
    Group group = stage->view->group(row->picture, row->lane, row->bins[start]);
    Style style = role_style(canvas, group.role);
    style.attributes = 0;
    int overhang = stage->pitch > 2 && (end == start + 1 || stage->pitch < 5),
        left = row->xs[start] - overhang;
    Rect rect = {left, y, row->xs[end - 1] + stage->width + overhang - left, 1};
    if (group.id == NO_BIN)
        return;
    canvas_fill(canvas, rect, "─", style);
    canvas_symbol(canvas, rect.x, y, "╰", style);
    canvas_symbol(canvas, rect.x + rect.width - 1, y, rect.width > 1 ? "╯" : "│", style);
    size_t name = canvas_width_of(canvas, group.names[0]) + 2 > rect.width;
    int spare = rect.width - 2 - canvas_width_of(canvas, group.names[name]);
    if (spare >= 0 && *group.names[name])
        canvas_print(canvas, rect, CENTER, style, spare >= 2 ? " %s " : "%s", group.names[name]);
    /* Nothing stands to the right of the last bracket, so its name may. */
    if (spare < 0 && end == row->count && stage->view->has_shelves &&
        rect.x + rect.width + 1 + canvas_width_of(canvas, group.names[name]) <=
            stage->area.x + stage->area.width)
        canvas_print(
            canvas,
            (Rect){rect.x + rect.width + 1, y, canvas_width_of(canvas, group.names[name]), 1}, LEFT,
            style, "%s", group.names[name]);
    if (group.mark != MARKS)
        *(name > 0 ? &film->marks : &film->spelled_out) |= marks_of(group.mark);
}

/* What stands under the numbers; and where no shelf shows it, that a bin has no place. */
static void draw_notes(Film *film)
{
    const Stage *stage = film->stage;
    const BinRow *row = film->reached;
    int y = stage->floor + 1 + stage->shows_numbers;
    for (size_t i = 0; i < row->count; i++) {
        if (stage->shows_levels)
            draw_level(film, row->bins[i], line_at(stage, row->xs[i], y));
        if (stage->shows_shares)
            draw_share(film, row->bins[i], line_at(stage, row->xs[i], y + stage->shows_levels));
        if (!stage->view->has_shelves &&
            shelf_lacks_place(row->picture, &row->lane->moment, row->bins[i]))
            film->marks |= draw_mark(
                film->canvas, (Rect){row->xs[i], stage->floor, stage->width, 1}, MARK_VIOLATION);
    }
    for (size_t shelf = 0; stage->shows_groups && shelf < row->shelving.count; shelf++)
        for (size_t start = row->starts[shelf], end; start < row->starts[shelf + 1]; start = end) {
            end = group_end(row->picture, row->lane, row->bins, start, row->starts[shelf + 1]);
            draw_bracket(film, start, end, y + stage->shows_levels + stage->shows_shares);
        }
}

static void draw_empty_place(Film *film, int x, Tally tally, Role role)
{
    Canvas *canvas = film->canvas;
    const Stage *stage = film->stage;
    Style faint = role_style(canvas, role);
    Rect line = {x - (stage->pitch > 3), stage->floor - 1, stage->width + 2 * (stage->pitch > 3),
                 1};
    if (!canvas_is_blank(canvas, x, line.y) ||
        !canvas_is_blank(canvas, line.x + line.width - 1, line.y))
        return;
    canvas_fill(canvas, line, canvas->glyphs == GLYPHS_FULL ? "╌" : "─", faint);
    if (line.width >= 2) {
        canvas_symbol(canvas, line.x, line.y, "╭", faint);
        canvas_symbol(canvas, line.x + line.width - 1, line.y, "╮", faint);
    }
    film->marks |= draw_tally(canvas, tally, (Rect){x, line.y - 1, stage->width, 1});
}

/* A dot stands over its bin, or where there is no room for that, on the plank. */
static void draw_places(Film *film, size_t index)
{
    const Stage *stage = film->stage;
    const Shelf *shelf = &film->reached->shelving.shelves[index];
    size_t places = (size_t)MIN(film->before->shelving.shelves[index].places,
                                film->after->shelving.shelves[index].places);
    for (size_t place = 0; place < MAX(shelf->bins, places); place++) {
        int x = stage_x(stage, index, place);
        Tally tally = film->is_still ? shelf_tally(shelf, place) : (Tally){MARKS, 0};
        bool is_over = tally.mark == MARK_ON_BLUE &&
                       canvas_is_blank(film->canvas, x + (stage->width - 1) / 2, stage_sky(stage));
        if (place >= shelf->bins)
            draw_empty_place(film, x, tally,
                             shelf->reserves && (double)place >= shelf->kept ? ROLE_RESERVED_PLACE
                                                                             : ROLE_FAINT);
        else
            film->marks |=
                draw_tally(film->canvas, tally,
                           (Rect){x, is_over ? stage_sky(stage) : stage->floor, stage->width, 1});
    }
}

static void draw_shelf(Film *film, size_t index)
{
    const Stage *stage = film->stage;
    const Shelf *shelf = &film->reached->shelving.shelves[index];
    ShelfCells cells =
                   shelf_cells(&film->before->shelving.shelves[index], 0, INT_MAX, stage->pitch),
               after = shelf_cells(&film->after->shelving.shelves[index], 0, INT_MAX, stage->pitch);
    if (shelf->is_unseen && film->after->shelving.shelves[index].is_unseen)
        return;
    bool is_losing = cells.kept < cells.places;
    cells.gray = between(cells.gray, after.gray, film->walked);
    cells.places = between(cells.places, after.places, film->walked);
    cells.kept = shelf->reserves ? between(cells.kept, after.kept, film->walked)
                 : is_losing     ? cells.kept
                                 : cells.places;
    film->marks |= draw_plank(film->canvas, shelf, stage->lefts[index], stage->floor, cells);
    draw_places(film, index);
    int right = index + 1 < stage->shelf_count ? stage->lefts[index + 1] - 1
                                               : stage->area.x + stage->area.width;
    draw_shelf_label(
        film->canvas, film->reached->picture, shelf,
        (Rect){stage->lefts[index],
               stage->floor + 1 + stage->shows_numbers + stage->shows_shares + stage->shows_groups,
               right - stage->lefts[index], stage->label_rows});
}

/* The line runs behind the bins' items, and the gutter names it, the lids and the brim. */
static void draw_scale(Film *film)
{
    Canvas *canvas = film->canvas;
    const Stage *stage = film->stage;
    const Instance *instance = stage->picture->instance;
    const Shelving *shelving = &film->reached->shelving;
    Style faint = role_style(canvas, ROLE_FAINT), green = role_style(canvas, ROLE_GREEN_PLACE);
    int height = (int)(shelving->level * (8 * stage->rows - 2)), y = stage->floor - 1 - height / 8;
    Rect gutter = {stage->lefts[0] - stage->gutter, stage->floor - stage->rows - 1,
                   stage->gutter - 1, 1};
    const Shelf *last = &shelving->shelves[shelving->count - 1];
    int right = stage->lefts[shelving->count - 1] +
                (int)MAX((double)last->bins, last->places) * stage->pitch;
    for (int x = stage->lefts[0]; shelving->level > 0 && x < right; x++)
        if (canvas_is_blank(canvas, x, y))
            canvas_symbol(canvas, x, y, height % 8 < 2 ? "_" : height % 8 > 5 ? "¯" : "╌", green);
    film->marks |= shelving->level > 0 && stage->gutter == 0 ? marks_of(MARK_LEVEL) : 0;
    if (!instance_is_uncolored(instance))
        canvas_print(canvas, gutter, RIGHT, faint, "top");
    Text capacity = {0};
    if (!size_equal(instance->capacity, instance->unit))
        instance_write_size(&capacity, instance, instance->capacity);
    gutter.y++;
    if (gutter.y < y)
        canvas_print(canvas, gutter, RIGHT, faint, "%s", text_string(&capacity));
    gutter.y = y;
    canvas_print(canvas, gutter, RIGHT, canvas->colors > 16 ? green : faint, "%s",
                 shelving->level_name);
    text_free(&capacity);
}

static void draw_film(Film *film, int tape_x)
{
    const Stage *stage = film->stage;
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < film->after->count; i++)
            draw_standing_bin(film, i, pass > 0);
    if (new_bin_x(stage) >= 0)
        draw_new_bin(film, new_bin_x(stage));
    if (film->is_still)
        draw_notes(film);
    draw_numbers(film);
    for (size_t i = 0; stage->view->has_shelves && i < stage->shelf_count; i++)
        draw_shelf(film, i);
    if (stage->view->to_scale)
        draw_scale(film);
    if (film->drop.item != NO_ITEM && film->drop.fallen < 0) {
        int x = x_in(film->after, film->target, stage->lefts[0]);
        draw_traveler(film, tape_x, between(x_in(film->before, film->target, x), x, film->walked));
    }
}

Marks draw_row(Canvas *canvas, const Stage *stage, int tape_x)
{
    BinRow own = row_of(stage, stage->picture, stage->lane), left = {0};
    Film film = {canvas, stage, &own, &own, &own, 1, {.item = NO_ITEM}, NO_BIN, .is_still = true};
    if (stage->motion.item != NO_ITEM &&
        view_of_lane(&stage->reached, stage_reached(stage)) == stage->view) {
        left = row_of(stage, &stage->reached, stage_reached(stage));
        film.reached =
            *(left.lane->moment.step < stage->moment->step ? &film.before : &film.after) = &left;
        time_motion(&film, tape_x);
    }
    draw_film(&film, tape_x);
    row_free(&own);
    row_free(&left);
    return film.marks & ~film.spelled_out;
}
