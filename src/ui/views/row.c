#include "chromabin/base/memory.h"
#include "chromabin/players/explain.h"
#include "ui/terminal/typeset.h"
#include "ui/views/animation.h"
#include "ui/views/bin.h"
#include "ui/views/marks.h"

#include <limits.h>
#include <stdlib.h>

/* What stands under and behind the bins of a row: levels, shares, brackets, shelves, the scale. */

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
        !film_is_at_rest(film))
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
    int overhang = stage->pitch >= stage->width + 2 && (end == start + 1 || stage->pitch < 5);
    int left = row->xs[start] - overhang;
    Rect rect = {left, y, row->xs[end - 1] + stage->width + overhang - left, 1};
    if (group.id == NO_BIN)
        return;
    canvas_fill(canvas, rect, "─", style);
    canvas_symbol(canvas, rect.x, y, "╰", style);
    canvas_symbol(canvas, rect.x + rect.width - 1, y, rect.width > 1 ? "╯" : "│", style);
    size_t name = 0;
    while (name + 1 < GROUP_NAMES && canvas_width_of(canvas, group.names[name]) + 2 > rect.width)
        name++;
    int spare = rect.width - 2 - canvas_width_of(canvas, group.names[name]);
    /* The basic colors cannot be read on every background. */
    if (canvas->colors <= 16)
        style = role_style(canvas, ROLE_PLAIN);
    if (spare >= 0 && *group.names[name])
        canvas_print(canvas, rect, CENTER, style, spare >= 2 ? " %s " : "%s", group.names[name]);
    if (name + 1 == GROUP_NAMES)
        film->marks |= marks_of(group.mark);
    else
        film->spelled_out |= marks_of(group.mark);
}

void draw_row_notes(Film *film)
{
    const Stage *stage = film->stage;
    const BinRow *row = film->reached;
    int y = stage_notes(stage) + stage->shows_numbers;
    for (size_t i = 0; i < row->count; i++) {
        if (stage->shows_levels)
            draw_level(film, row->bins[i], row_line_at(stage, row->xs[i], y));
        if (stage->shows_shares)
            draw_share(film, row->bins[i], row_line_at(stage, row->xs[i], y + stage->shows_levels));
    }
    for (size_t shelf = 0; stage->shows_groups && shelf < row->shelving.count; shelf++)
        for (size_t start = row->starts[shelf], end; start < row->starts[shelf + 1]; start = end) {
            end = group_end(row->picture, row->lane, row->bins, start, row->starts[shelf + 1]);
            draw_bracket(film, start, end, y + stage->shows_levels + stage->shows_shares);
        }
}

/* A bin with no place has its mark where the plank would be. The dots of an older lesson stand on
 * the plank under a bin, and over the plank in an empty place. */
static void draw_places(Film *film, size_t index)
{
    const Stage *stage = film->stage;
    const Shelf *shelf = &film->reached->shelving.shelves[index];
    for (size_t place = 0; film->is_still && place < MAX(shelf->bins, (size_t)shelf->places);
         place++) {
        Tally tally = shelf_tally(shelf, place);
        Rect line = {stage_x(stage, index, place), stage->floor - (place >= shelf->bins),
                     stage->width, 1};
        film->marks |= draw_tally(film->canvas, tally, line);
    }
}

void draw_row_shelf(Film *film, size_t index)
{
    enum { LABEL_GAP = 2 };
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
    int left = stage_x(stage, index, 0), right = stage->area.x + stage->area.width;
    film->marks |= draw_plank(film->canvas, shelf, (Rect){left, stage->floor, right - left, 1},
                              cells, stage->pitch - stage->width);
    draw_places(film, index);
    if (index + 1 < stage->shelf_count)
        right = stage->lefts[index + 1] - CLAMP(stage->pitch - 1, 1, LABEL_GAP);
    int y = stage_notes(stage) + stage->shows_numbers + stage->shows_shares + stage->shows_groups;
    left = MIN(left, right - canvas_width_of(film->canvas, shelf->widest_label));
    left = MAX(left, stage->lefts[index]);
    draw_shelf_label(film->canvas, shelf, (Rect){left, y, right - left, stage->label_rows});
}

void draw_row_scale(Film *film)
{
    Canvas *canvas = film->canvas;
    const Stage *stage = film->stage;
    const Instance *instance = stage->picture->instance;
    const Shelving *shelving = &film->reached->shelving;
    Style faint = role_style(canvas, ROLE_FAINT), green = role_style(canvas, ROLE_GREEN_PLACE);
    int height = (int)(shelving->level * (8 * stage->rows - 2 * stage->lid)),
        y = stage->floor - 1 - height / 8;
    Rect gutter = {stage->lefts[0] - stage->gutter, stage->floor - stage->rows - 1,
                   stage->gutter - 1, 1};
    const Shelf *last = &shelving->shelves[shelving->count - 1];
    int right = stage->lefts[shelving->count - 1] +
                (int)MAX((double)last->bins, last->places) * stage->pitch;
    for (int x = stage->lefts[0]; shelving->level > 0 && x < right; x++)
        if (canvas_is_blank(canvas, x, y))
            canvas_symbol(canvas, x, y, height % 8 < 2 ? "_" : height % 8 > 5 ? "¯" : "╌", green);
    film->marks |= shelving->level > 0 && stage->gutter == 0 ? marks_of(MARK_LEVEL) : 0;
    if (stage->lid > 0)
        canvas_print(canvas, gutter, RIGHT, faint, "top");
    Text capacity = {0};
    if (!size_equal(instance->capacity, instance->unit))
        instance_write_size(&capacity, instance, instance->capacity);
    gutter.y++;
    canvas_print(canvas, gutter, RIGHT, faint, "full");
    gutter.y++;
    if (gutter.y < y)
        canvas_print(canvas, gutter, RIGHT, faint, "%s", text_string(&capacity));
    gutter.y = y;
    canvas_print(canvas, gutter, RIGHT, canvas->colors > 16 ? green : faint, "%s",
                 shelving->level_name);
    text_free(&capacity);
}

/* The bins of a row, with their numbers and the item on its way. */

static Role wall_role(const Stage *stage, BinId bin)
{
    return bin == stage->marked || (bin < stage->moment->bin_count &&
                                    picture_points_at_bin(stage->picture, stage->lane, bin))
               ? ROLE_KEY
               : ROLE_FAINT;
}

/* Returns MARKS if the item fits. */
static Mark misfit_mark(const Moment *moment, size_t item, BinId bin)
{
    Fit fit = moment_fit(moment, instance_item(moment->history->instance, item), bin);
    if (fit == FITS)
        return MARKS;
    return fit == NO_ROOM ? MARK_NO_ROOM : MARK_SAME_COLOR;
}

/* The most urgent of: what would come of dropping the held item in the bin, that the bin breaks the
 * main invariant, why the last item went elsewhere, and that the bin is open. */
static Mark mark_above(const Film *film, BinId bin)
{
    const Stage *stage = film->stage;
    const Moment *moment = stage->moment;
    const Lane *reached = film->reached->lane;
    const Record *latest = lane_latest(stage->lane);
    Safety safety = stage->is_hinting ? outlook_safety(&stage->outlook, moment, bin) : SAFETY_NONE;
    if (safety == SAFETY_ILLEGAL)
        return misfit_mark(moment, moment->step, bin);
    if (safety != SAFETY_NONE)
        return safety == SAFETY_SAFE ? MARK_SAFE : MARK_LOSING;
    if (bin >= reached->moment.bin_count)
        return MARKS;
    if (!stage->view->has_shelves && shelf_lacks_place(stage->picture, &reached->moment, bin))
        return MARK_VIOLATION;
    bool was_passed_over = stage->shows_marks && film_is_at_rest(film) && latest &&
                           latest->bin != bin && move_considered(&stage->lane->player, latest, bin);
    if (was_passed_over && !stage->view->has_shelves && picture_shows(stage->picture, PART_REASONS))
        return misfit_mark(moment, moment->step - 1, bin);
    return view_marks_as_open(stage->view, reached, bin) ? MARK_OPEN_BIN : MARKS;
}

/* The mark keeps out of the way of an item that is falling into the bin. */
static void draw_note_above(Film *film, BinId bin, Rect line)
{
    Mark mark = mark_above(film, bin);
    if (mark == MARK_VIOLATION)
        line = rect_inset(line, (line.width - film->stage->width) / 2, 0);
    if (mark != MARKS && line.y >= film->stage->area.y &&
        (bin != film->target || film->drop.item == NO_ITEM))
        film->marks |= draw_mark(film->canvas, line, mark);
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
    if (chip.y < stage->area.y)
        return;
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
    int x = film_x(film, index), height;
    Drop drop = bin == film->target ? film->drop : (Drop){.item = NO_ITEM};
    ItemId top = drop.item != NO_ITEM ? stage->lane->history->records[drop.item].below
                                      : film->after->lane->moment.top_of_bin[bin];
    if ((abs(bin_row_x(film->before, bin, x) - film->after->xs[index]) > 2 * stage->pitch) !=
        walks_far)
        return;
    if (walks_far)
        canvas_fill(film->canvas,
                    (Rect){x - 1, stage_sky(stage) + 1, stage->width + 2, stage->rows + stage->lid},
                    " ", role_style(film->canvas, ROLE_PLAIN));
    film->marks |= draw_bin(film->canvas, stage, top, x, wall_role(stage, bin), drop, &height);
    if (bin < stage->moment->bin_count)
        draw_note_above(film, bin, row_line_at(stage, x, stage->floor - 1 - height));
    if (bin == stage->marked && stage->is_holding)
        draw_held_item(film, x);
}

/* The latest item's bin has its number in brackets, as the item is on the tape. A number is left
 * out where it would touch another, so that of the bin in focus comes first. */
static void draw_number(Film *film, BinId bin, int x)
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
                 stage->shows_numbers ? stage_notes(stage) : stage_sky(stage), width, 1};
    if (rect.y < stage->area.y)
        return;
    for (int at = MAX(rect.x - 1, 0); at <= rect.x + width && at < canvas->width; at++)
        if (!canvas_is_blank(canvas, at, rect.y) &&
            ((at >= rect.x && at < rect.x + width) ||
             canvas->cells[rect.y * canvas->width + at].rune <= '9'))
            return;
    Role role = is_latest ? ROLE_KEY : ROLE_PLAIN;
    if (wall_role(stage, bin) == ROLE_KEY)
        role = ROLE_CURSOR;
    if (has_brackets)
        film->marks |= marks_of(MARK_LAST);
    canvas_print(canvas, rect, LEFT, role_style(canvas, role), has_brackets ? "[%u]" : "%u",
                 bin + 1);
    if (bin == stage->marked)
        canvas_point_at(canvas, rect.x, rect.y, false);
}

static void draw_numbers(Film *film)
{
    const Stage *stage = film->stage;
    for (int pass = 0; pass < 1 + stage->shows_numbers; pass++)
        for (size_t i = 0; i < film->after->count; i++)
            if ((film->after->bins[i] == stage->focus) == (pass == 0))
                draw_number(film, film->after->bins[i], film_x(film, i));
}

static void draw_new_bin(Film *film, int x)
{
    const Stage *stage = film->stage;
    BinId bin = (BinId)stage->moment->bin_count;
    canvas_print(film->canvas, (Rect){x - 1, stage->floor - 1, stage->width + 2, 1}, CENTER,
                 role_style(film->canvas, wall_role(stage, bin)),
                 stage->pitch > 3 || stage->view->has_shelves ? "new" : "+");
    draw_note_above(film, bin, row_line_at(stage, x, stage->floor - 2));
    draw_number(film, bin, x);
    if (bin == stage->marked)
        draw_held_item(film, x);
}

static void draw_film(Film *film, int tape_x)
{
    const Stage *stage = film->stage;
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < film->after->count; i++)
            draw_standing_bin(film, i, pass > 0);
    if (row_new_bin_x(stage) >= 0)
        draw_new_bin(film, row_new_bin_x(stage));
    if (film->is_still)
        draw_row_notes(film);
    draw_numbers(film);
    for (size_t i = 0; stage->view->has_shelves && i < stage->shelf_count; i++)
        draw_row_shelf(film, i);
    if (stage->view->to_scale)
        draw_row_scale(film);
    if (film->drop.item != NO_ITEM && film->drop.fallen < 0) {
        int x = bin_row_x(film->after, film->target, stage->lefts[0]);
        draw_traveler(film, tape_x,
                      between(bin_row_x(film->before, film->target, x), x, film->walked));
    }
}

Marks draw_row(Canvas *canvas, const Stage *stage, int tape_x)
{
    Film film;
    film_open(&film, canvas, stage, tape_x);
    draw_film(&film, tape_x);
    film_close(&film);
    return film.marks & ~film.spelled_out;
}
