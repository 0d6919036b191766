/* This file draws bins in the compact form, in which a bar one cell wide stands for one bin or for
 * several. The overview, the map and the compact shelves all use that form. The overview shows the
 * bins over several rows, and the map is one strip under bins that scroll. A shelf is a group of
 * bins, and has a number of places for them. A function that returns Marks returns the signs that
 * the legend must explain. */
#include "ui/views/compact.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/column.h"
#include "ui/terminal/typeset.h"
#include "ui/views/marks.h"

static void draw_cell(Canvas *canvas, const Looks *looks, Rect bar, BinSummary cell, bool is_marked)
{
    Look look = look_of(looks, cell.top);
    /* Even a full bar leaves a gap, which keeps the rows apart. */
    int height = MAX((int)(cell.level * (ROW_EIGHTHS * bar.height - 1)), 1);
    for (int row = 0; row < bar.height; row++) {
        int y = bar.y + bar.height - 1 - row;
        if (canvas_has_partial_blocks(canvas))
            canvas_bar(canvas, bar.x, y, height - ROW_EIGHTHS * row,
                       (Style){look.shade, SHADE_DEFAULT, 0});
        else if (height > ROW_EIGHTHS * row)
            canvas_set(canvas, bar.x, y, (Rune)look.letter, look_style(canvas, look));
    }
    if (is_marked)
        canvas_symbol(canvas, bar.x, bar.y, "▼", role_style(canvas, ROLE_CURSOR));
}

static void draw_bar_row(Canvas *canvas, const BinLayout *bin_layout, Rect row, size_t first,
                         size_t mark)
{
    size_t bins = bin_layout->cursor->bin_count, per_cell = bin_layout->grid.bins_per_cell;
    for (size_t start = first; row.width > 0 && start < bins; start += per_cell) {
        size_t end = MIN(start + per_cell, bins);
        draw_cell(canvas, bin_layout->picture->looks, take_left(&row, 1),
                  column_summary(bin_layout->cursor, bin_layout->run->order, start, end),
                  mark >= start && mark < end);
    }
}

void draw_map(Canvas *canvas, const BinLayout *bin_layout)
{
    size_t bins = bin_layout->cursor->bin_count;
    Rect area = bin_layout->grid.area;
    canvas_print(canvas, (Rect){area.x, area.y - 1, area.width, 1}, CENTER,
                 role_style(canvas, ROLE_FAINT), "%s %zu of %zu bins %s",
                 bin_layout->first > 0 ? "←" : " ", MIN(bin_layout->shown, bins), bins,
                 bin_layout->first + bin_layout->shown < bins ? "→" : " ");
    draw_bar_row(canvas, bin_layout, area, 0, bin_layout->first + bin_layout->shown / 2);
}

void draw_overview(Canvas *canvas, const BinLayout *bin_layout)
{
    enum { WIDTH_FOR_LONG_HEADING = 76 };
    Style faint = role_style(canvas, ROLE_FAINT);
    Grid grid = bin_layout->grid;
    size_t per_row = grid.bins_per_cell * (size_t)grid.area.width;
    canvas_print(canvas, bin_layout->area, LEFT, faint,
                 bin_layout->area.width >= WIDTH_FOR_LONG_HEADING
                     ? "A bar shows the level and top color of %zu bin%s. ▼ marks bin %u."
                     : "A bar is %zu bin%s. ▼ is bin %u.",
                 grid.bins_per_cell, plural(grid.bins_per_cell), bin_layout->focus + 1);
    for (size_t first = grid.first;
         first < bin_layout->cursor->bin_count && grid.area.height >= grid.row_height;
         first += per_row) {
        Rect row = take_top(&grid.area, grid.row_height);
        canvas_print(
            canvas,
            (Rect){bin_layout->area.x, row.y + row.height - 1, row.x - bin_layout->area.x, 1},
            RIGHT, faint, "%u ", run_bin_at(bin_layout->run, first) + 1);
        draw_bar_row(canvas, bin_layout, row, first,
                     run_position_of(bin_layout->run, bin_layout->focus));
    }
}

/* A compact shelf has a label and bars. The last row of `bars` is the shelf line. */
typedef struct {
    Rect label, bars;
    ShelfCells cells;
} ShelfArea;

static ShelfArea shelf_area_of(const BinLayout *bin_layout, const Shelf *shelf)
{
    enum { WIDEST_PLACE = 6 };
    CompactShelves compact = bin_layout->compact;
    ShelfArea area = {.bars = bin_layout->area};
    take_top(&area.bars, (int)shelf->index * compact.rows);
    area.bars = take_top(&area.bars, compact.rows);
    take_top(&area.bars, compact.rows > 3);
    area.label = take_left(&area.bars, compact.label_width);
    area.label = take_bottom(&area.label, 2);
    take_left(&area.bars, 1);
    area.cells = shelf_cells(shelf, compact.room, area.bars.width, WIDEST_PLACE);
    return area;
}

/* Returns the position on the shelf of the first bin that a cell stands for. */
static size_t place_at(const Shelf *shelf, ShelfCells cells, int cell)
{
    return (size_t)cell * shelf->bins / (size_t)cells.bins;
}

static Marks draw_compact_shelf(Canvas *canvas, const BinLayout *bin_layout, const Run *run,
                                const Shelf *shelf)
{
    ShelfArea area = shelf_area_of(bin_layout, shelf);
    ShelfCells cells = area.cells;
    Rect shelf_line = take_bottom(&area.bars, 1);
    int gap = cells.pitch >= 2;
    const BinId *bins = bin_layout->view->bins(run, shelf);
    Marks marks = draw_shelf_line(canvas, shelf, shelf_line, cells, gap);
    bool has_mark = bin_layout->shows_marks || bin_layout->marked != NO_BIN;
    for (int cell = 0; cell < cells.bins; cell++) {
        size_t start = place_at(shelf, cells, cell);
        size_t end = MAX(place_at(shelf, cells, cell + 1), start + 1), focus = start;
        bool is_first = gap == 0 || cell % cells.pitch == 0;
        if (gap > 0 && cell % cells.pitch == cells.pitch - 1)
            continue;
        while (focus < end && bins[focus] != bin_layout->focus)
            focus++;
        Rect bar = {area.bars.x + cell, area.bars.y, 1, area.bars.height};
        draw_cell(canvas, bin_layout->picture->looks, bar,
                  shelf_summary(shelf, &run->cursor, bins, start, end),
                  has_mark && is_first && focus < end);
        bool has_overflow_mark = shelf->overflow != MARKS;
        if (cell >= cells.places && is_first && has_overflow_mark)
            marks |= draw_mark(canvas, (Rect){bar.x, shelf_line.y, 1, 1}, shelf->overflow);
        marks |= marks_of(MARK_LEVELS);
        if (has_mark)
            marks |= marks_of(MARK_FOCUS);
    }
    canvas_print(canvas, take_top(&area.label, 1), LEFT, role_style(canvas, shelf->label[0].role),
                 "%s", shelf->label[0].text);
    draw_shelf_phrases(canvas, shelf, 1, area.label);
    return marks;
}

static ShelfList shelves_in(const BinLayout *bin_layout, const Picture *picture, const Run *run)
{
    return bin_layout->view->shelve(picture, run, bin_layout->compact.limit,
                                    bin_layout->compact.wanted);
}

Marks draw_compact_shelves(Canvas *canvas, const BinLayout *bin_layout)
{
    /* While an item moves, `reached` is still the step that the move started from. */
    const Run *run = bin_layout_reached(bin_layout);
    ShelfList shelf_list = shelves_in(bin_layout, &bin_layout->reached, run);
    Marks marks = 0;
    for (size_t i = 0; i < shelf_list.count; i++)
        if (!shelf_list.shelves[i].is_unseen)
            marks |= draw_compact_shelf(canvas, bin_layout, run, &shelf_list.shelves[i]);
    Rect rest = bin_layout->area;
    take_top(&rest, (int)shelf_list.count * bin_layout->compact.rows);
    if (run->cursor.step > 0)
        canvas_print(canvas, rest, LEFT, role_style(canvas, ROLE_FAINT), "%s", shelf_list.rest);
    return marks;
}

BinId compact_bin_at(const BinLayout *bin_layout, int x, int y)
{
    ShelfList shelf_list = shelves_in(bin_layout, bin_layout->picture, bin_layout->run);
    for (size_t i = 0; i < shelf_list.count; i++) {
        const Shelf *shelf = &shelf_list.shelves[i];
        ShelfArea area = shelf_area_of(bin_layout, shelf);
        int cell = x - area.bars.x;
        if (rect_contains(area.bars, x, y) && cell < area.cells.bins)
            return bin_layout->view->bins(bin_layout->run,
                                          shelf)[place_at(shelf, area.cells, cell)];
    }
    return NO_BIN;
}
