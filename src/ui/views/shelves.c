#include "ui/views/shelves.h"

#include "chromabin/base/memory.h"
#include "ui/views/column.h"
#include "ui/views/items.h"
#include "ui/views/labels.h"

#include <limits.h>
#include <stdlib.h>

/* When, in a motion, the bin has arrived, and when the shelves begin to change. */
#define WALK_END 0.82
#define CHANGE_START 0.7

/* The pseudo bin that takes the moving item. */
typedef struct {
    BinId pseudo;     /* NO_BIN while all is at rest */
    ColorId from, to; /* its tops; both are the item's color for a new one */
    double walked;    /* from 0 to 1 */
} Walker;

static Walker walker_of(const Stage *stage)
{
    ItemId item = stage->motion.item;
    if (item == NO_ITEM)
        return (Walker){NO_BIN, NO_COLOR, NO_COLOR, 1};
    const History *history = stage->lane->history;
    const ColorId *colors = history->instance->colors;
    const Record *record = &history->records[item];
    return (Walker){history->bins[record->bin].pseudo,
                    colors[record->covered == NO_ITEM ? item : record->covered], colors[item],
                    eased((stage->motion.progress - stage->landing) / (WALK_END - stage->landing))};
}

static int between(int from, int to, double progress)
{
    return (int)(from + progress * (to - from) + 0.5);
}

/* Of the items of a bin at a place of a shelf. */
static int place_x(const Stage *stage, const Lot *lot, int place)
{
    return lot->x + place * stage->pitch + (stage->pitch - stage->width) / 2;
}

/* Where the pseudo bin stands if `top` is its top, and `walker_top` that of the walker. */
static int bin_x(const Stage *stage, BinId pseudo, ColorId top, Walker walker, ColorId walker_top)
{
    const Moment *moment = stage->moment;
    const Lot *lot = stage->lots;
    while (lot + 1 < stage->lots + stage->lot_count && lot->color != top)
        lot++;
    int place = 0;
    for (BinId older = 0; older < pseudo; older++)
        place += (older == walker.pseudo ? walker_top : moment_pseudo_top(moment, older)) == top;
    return place_x(stage, lot, place);
}

/* The others make way for the walker, and close its gap. */
static int moving_x(const Stage *stage, BinId pseudo, Walker walker)
{
    bool walks = pseudo == walker.pseudo;
    ColorId top = walks ? NO_COLOR : moment_pseudo_top(stage->moment, pseudo);
    return between(bin_x(stage, pseudo, walks ? walker.from : top, walker, walker.from),
                   bin_x(stage, pseudo, walks ? walker.to : top, walker, walker.to), walker.walked);
}

static ShelfCells cells_of(const Stage *stage, Shelf shelf)
{
    return shelf_cells(shelf, 0, INT_MAX, stage->pitch);
}

static Marks draw_empty_place(Canvas *canvas, const Stage *stage, int x, Tally tally)
{
    Style faint = role_style(canvas, ROLE_FAINT);
    Rect line = {x, stage->floor - 1 - (stage->plinth > 0), stage->width, 1};
    canvas_fill(canvas, line, canvas->glyphs == GLYPHS_FULL ? "╌" : "─", faint);
    if (line.width >= 2) {
        canvas_symbol(canvas, line.x, line.y, "┌", faint);
        canvas_symbol(canvas, line.x + line.width - 1, line.y, "┐", faint);
    }
    line.y--;
    return draw_tally(canvas, tally, line);
}

/* A dot stands over its bin, or where there is no room for that, on the plank. */
static Marks draw_taken_place(Canvas *canvas, const Stage *stage, int x, Tally tally)
{
    int y = stage->floor - 2, middle = x + (stage->width - 1) / 2;
    while (y >= stage->area.y && !canvas_is_blank(canvas, middle, y))
        y--;
    bool is_over =
        tally.mark == MARK_ON_BLUE && y >= stage->area.y && y >= stage->floor - stage->rows - 1;
    return draw_tally(canvas, tally, (Rect){x, is_over ? y : stage->floor, stage->width, 1});
}

/* Those that are empty both before the move and after it stay in sight. */
static void draw_lasting_places(Canvas *canvas, const Stage *stage, const Lot *lot)
{
    Shelf before = shelf_before(stage->lane, lot->color, stage->motion.item),
          after = shelf_after(stage->lane, lot->color, stage->motion.item);
    for (int32_t place = MAX(before.bins, after.bins);
         place < MIN(shelf_places(before), shelf_places(after)); place++)
        draw_empty_place(canvas, stage, place_x(stage, lot, place), (Tally){MARKS, 0});
}

static Marks draw_shelf(Canvas *canvas, const Stage *stage, const Lot *lot)
{
    ItemId item = stage->motion.item;
    Shelf shelf = shelf_of(stage->picture, stage->lane, lot->color);
    ShelfCells cells = cells_of(stage, shelf);
    if (item != NO_ITEM) {
        ShelfCells before = cells_of(stage, shelf_before(stage->lane, lot->color, item)),
                   after = cells_of(stage, shelf_after(stage->lane, lot->color, item));
        double changed = eased((stage->motion.progress - CHANGE_START) / (1 - CHANGE_START));
        cells.gray = between(before.gray, after.gray, changed);
        cells.places = between(before.places, after.places, changed);
        cells.kept = picture_shows(stage->picture, PART_LOSSES) ? MIN(cells.places, after.places)
                                                                : cells.places;
    }
    /* With an even pitch a bin is flush with the left of its place; so let the last be with the
     * right. */
    cells.places -= stage->pitch - stage->width == 1 && cells.places > 0;
    Marks marks = draw_plank(canvas, lot->x, stage->floor, cells, stage->plinth > 0);
    if (item != NO_ITEM)
        return marks;
    for (int32_t place = 0; place < MAX(shelf.bins, shelf_places(shelf)); place++)
        marks |= (place < shelf.bins ? draw_taken_place : draw_empty_place)(
            canvas, stage, place_x(stage, lot, place), shelf_tally(stage->picture, shelf, place));
    return marks;
}

/* The latest item is in brackets, as it is on the tape. */
static void draw_brackets(const ColumnView *view)
{
    const Stage *stage = view->stage;
    const Band *top = &view->column.bands[view->column.count - 1];
    int y = stage->floor - 1 - (top->low + top->high - 1) / 16;
    Style key = role_style(view->canvas, ROLE_KEY);
    if (canvas_is_blank(view->canvas, view->x - 1, y)) {
        canvas_symbol(view->canvas, view->x - 1, y, "[", key);
        canvas_symbol(view->canvas, view->x + stage->width, y, "]", key);
    }
}

static Marks draw_bin(Canvas *canvas, const Stage *stage, BinId pseudo, int x)
{
    const Moment *moment = stage->moment;
    BinId bin = moment_open_bin(moment, pseudo);
    ColumnView view = column_view_stacked(canvas, stage, x, stack_of_pseudo(moment, pseudo));
    Role role = bin_role(stage, bin);
    if (role != ROLE_FAINT)
        draw_walls(canvas, stage, x, column_view_rows(&view), role);
    Marks marks = draw_items(&view) |
                  draw_prospect(canvas, stage, bin, x, stage->floor - 1 - column_view_rows(&view));
    if (stage->shows_marks && stage->motion.item == NO_ITEM &&
        moment->top_of_pseudo[pseudo] + 1 == moment->step)
        draw_brackets(&view);
    if (bin == stage->marked && stage->is_holding)
        draw_held_item(canvas, stage, x);
    free(view.column.bands);
    return marks;
}

/* It passes in front of the others, with a clear cell on each side. */
static Marks draw_walker(Canvas *canvas, const Stage *stage, Walker walker, int tape_x)
{
    const Moment *moment = stage->moment;
    ItemId item = stage->motion.item;
    size_t height =
        walker.pseudo < moment->pseudo_count ? moment_pseudo_height(moment, walker.pseudo) : 0;
    int x = moving_x(stage, walker.pseudo, walker);
    ColumnView view =
        column_view_stacked(canvas, stage, x, (Stack){item, height + (item == moment->step), true});
    if (walker.walked > 0 && walker.walked < 1)
        canvas_fill(canvas,
                    (Rect){x - 1, stage->floor - stage->rows, stage->width + 2, stage->rows}, " ",
                    role_style(canvas, ROLE_PLAIN));
    Marks marks = draw_items(&view);
    draw_traveler(canvas, stage, tape_x, x);
    free(view.column.bands);
    return marks;
}

/* Where there is no row for all numbers, none is shown. */
static Marks draw_numbers(Canvas *canvas, const Stage *stage, Walker walker)
{
    const Moment *moment = stage->moment;
    Marks marks = 0;
    if (stage->focus < moment->bin_count)
        marks |= draw_bin_number(canvas, stage, stage->focus,
                                 moving_x(stage, moment_pseudo_of(moment, stage->focus), walker));
    for (BinId pseudo = 0; pseudo < moment->pseudo_count; pseudo++)
        marks |= draw_bin_number(canvas, stage, moment_open_bin(moment, pseudo),
                                 moving_x(stage, pseudo, walker));
    return marks;
}

static Marks draw_new_place(Canvas *canvas, const Stage *stage)
{
    BinId bin = (BinId)stage->moment->bin_count;
    int x = place_x(stage, &stage->lots[stage->lot_count], 0) + (stage->pitch < 3);
    if (stage->marked == bin)
        draw_held_item(canvas, stage, x);
    return draw_new_bin(canvas, stage, x) | draw_bin_number(canvas, stage, bin, x);
}

Marks draw_shelves(Canvas *canvas, const Stage *stage, int tape_x)
{
    Walker walker = walker_of(stage);
    Marks marks = stage->is_holding ? draw_new_place(canvas, stage) : 0;
    for (size_t i = 0; walker.pseudo != NO_BIN && i < stage->lot_count; i++)
        draw_lasting_places(canvas, stage, &stage->lots[i]);
    for (BinId pseudo = 0; pseudo < stage->moment->pseudo_count; pseudo++)
        if (pseudo != walker.pseudo)
            marks |= draw_bin(canvas, stage, pseudo, moving_x(stage, pseudo, walker));
    if (walker.pseudo != NO_BIN && stage->lot_count > 0)
        marks |= draw_walker(canvas, stage, walker, tape_x);
    if (stage->shows_numbers)
        marks |= draw_numbers(canvas, stage, walker);
    for (const Lot *lot = stage->lots; lot < stage->lots + stage->lot_count; lot++) {
        bool is_last = lot + 1 == stage->lots + stage->lot_count;
        Rect label = {lot->x, stage->floor + 1 + stage->shows_numbers,
                      (is_last ? stage->area.x + stage->area.width : lot[1].x - 1) - lot->x,
                      stage->label_rows};
        marks |= draw_shelf(canvas, stage, lot);
        draw_shelf_label(canvas, stage->picture, stage->lane, lot->color, label);
    }
    return marks;
}

BinId shelves_bin_at(const Stage *stage, int x)
{
    const Moment *moment = stage->moment;
    const Lot *new = &stage->lots[stage->lot_count];
    Walker none = {NO_BIN, NO_COLOR, NO_COLOR, 1};
    for (BinId pseudo = 0; pseudo < moment->pseudo_count; pseudo++) {
        int left = moving_x(stage, pseudo, none);
        if (x >= left && x < left + stage->width)
            return moment_open_bin(moment, pseudo);
    }
    return stage->is_holding && x >= new->x &&x < new->x + new->width ? (BinId)moment->bin_count
                                                                      : NO_BIN;
}
