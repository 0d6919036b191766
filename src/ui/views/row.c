/* The bins of a row, with their numbers and the item on its way. */
#include "ui/views/film.h"

#include "chromabin/base/memory.h"
#include "chromabin/players/explain.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/bin.h"
#include "ui/views/legend.h"

#include <stdlib.h>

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
