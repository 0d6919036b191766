#include "ui/views/compact.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/column.h"
#include "ui/terminal/typeset.h"
#include "ui/views/marks.h"

static void draw_cell(Canvas *canvas, const Looks *looks, Rect bar, Glance cell, bool is_marked)
{
    Look look = look_of(looks, cell.top);
    /* Even a full bar leaves a gap, which keeps the rows apart. */
    int height = MAX((int)(cell.level * (8 * bar.height - 1)), 1);
    for (int row = 0; row < bar.height; row++) {
        int y = bar.y + bar.height - 1 - row;
        if (canvas_has_eighths(canvas))
            canvas_bar(canvas, bar.x, y, height - 8 * row, (Style){look.shade, SHADE_DEFAULT, 0});
        else if (height > 8 * row)
            canvas_set(canvas, bar.x, y, (Rune)look.letter, look_style(canvas, look));
    }
    if (is_marked)
        canvas_symbol(canvas, bar.x, bar.y, "▼", role_style(canvas, ROLE_CURSOR));
}

static void draw_sweep(Canvas *canvas, const Stage *stage, Rect row, size_t first, size_t mark)
{
    size_t bins = stage->moment->bin_count, per_cell = stage->grid.bins_per_cell;
    for (size_t start = first; row.width > 0 && start < bins; start += per_cell) {
        size_t end = MIN(start + per_cell, bins);
        draw_cell(canvas, stage->picture->looks, take_left(&row, 1),
                  column_glance(stage->moment, stage->lane->order, start, end),
                  mark >= start && mark < end);
    }
}

void draw_map(Canvas *canvas, const Stage *stage)
{
    size_t bins = stage->moment->bin_count;
    Rect strip = stage->grid.area;
    canvas_print(canvas, (Rect){strip.x, strip.y - 1, strip.width, 1}, CENTER,
                 role_style(canvas, ROLE_FAINT), "%s %zu of %zu bins %s",
                 stage->first > 0 ? "←" : " ", MIN(stage->shown, bins), bins,
                 stage->first + stage->shown < bins ? "→" : " ");
    draw_sweep(canvas, stage, strip, 0, stage->first + stage->shown / 2);
}

void draw_overview(Canvas *canvas, const Stage *stage)
{
    Style faint = role_style(canvas, ROLE_FAINT);
    Grid grid = stage->grid;
    size_t per_row = grid.bins_per_cell * (size_t)grid.area.width;
    canvas_print(canvas, stage->area, LEFT, faint,
                 stage->area.width >= 76
                     ? "A bar shows the level and top color of %zu bin%s. ▼ marks bin %u."
                     : "A bar is %zu bin%s. ▼ is bin %u.",
                 grid.bins_per_cell, plural(grid.bins_per_cell), stage->focus + 1);
    for (size_t first = grid.first;
         first < stage->moment->bin_count && grid.area.height >= grid.row_height;
         first += per_row) {
        Rect row = take_top(&grid.area, grid.row_height);
        canvas_print(canvas,
                     (Rect){stage->area.x, row.y + row.height - 1, row.x - stage->area.x, 1}, RIGHT,
                     faint, "%u ", lane_bin_at(stage->lane, first) + 1);
        draw_sweep(canvas, stage, row, first, lane_position_of(stage->lane, stage->focus));
    }
}

/* Where one shelf stands: its bars, with its plank as their last row, and its label. */
typedef struct {
    Rect label, bars;
    ShelfCells cells;
} Strip;

static Strip strip_of(const Stage *stage, const Shelf *shelf)
{
    enum { WIDEST_PLACE = 6 };
    CompactShelves compact = stage->compact;
    Strip strip = {.bars = stage->area};
    take_top(&strip.bars, (int)shelf->index * compact.rows);
    strip.bars = take_top(&strip.bars, compact.rows);
    take_top(&strip.bars, compact.rows > 3);
    strip.label = take_left(&strip.bars, compact.label_width);
    strip.label = take_bottom(&strip.label, 2);
    take_left(&strip.bars, 1);
    strip.cells = shelf_cells(shelf, compact.room, strip.bars.width, WIDEST_PLACE);
    return strip;
}

/* The first of the bins that a cell stands for, as a position on its shelf. */
static size_t place_at(const Shelf *shelf, ShelfCells cells, int cell)
{
    return (size_t)cell * shelf->bins / (size_t)cells.bins;
}

static Marks draw_strip(Canvas *canvas, const Stage *stage, const Lane *lane, const Shelf *shelf)
{
    Strip strip = strip_of(stage, shelf);
    ShelfCells cells = strip.cells;
    Rect plank = take_bottom(&strip.bars, 1);
    int gap = cells.pitch >= 2;
    const BinId *bins = stage->view->bins(lane, shelf);
    Marks marks = draw_plank(canvas, shelf, plank, cells, gap);
    bool has_mark = stage->shows_marks || stage->marked != NO_BIN;
    for (int cell = 0; cell < cells.bins; cell++) {
        size_t start = place_at(shelf, cells, cell);
        size_t end = MAX(place_at(shelf, cells, cell + 1), start + 1), focus = start;
        bool is_first = gap == 0 || cell % cells.pitch == 0;
        if (gap > 0 && cell % cells.pitch == cells.pitch - 1)
            continue;
        while (focus < end && bins[focus] != stage->focus)
            focus++;
        Rect bar = {strip.bars.x + cell, strip.bars.y, 1, strip.bars.height};
        draw_cell(canvas, stage->picture->looks, bar,
                  shelf_glance(shelf, &lane->moment, bins, start, end),
                  has_mark && is_first && focus < end);
        if (cell >= cells.places && is_first && shelf->overflow != MARKS)
            marks |= draw_mark(canvas, (Rect){bar.x, plank.y, 1, 1}, shelf->overflow);
        marks |= marks_of(MARK_LEVELS) | (has_mark ? marks_of(MARK_FOCUS) : 0);
    }
    canvas_print(canvas, take_top(&strip.label, 1), LEFT, role_style(canvas, shelf->label[0].role),
                 "%s", shelf->label[0].text);
    draw_shelf_phrases(canvas, shelf, 1, strip.label);
    return marks;
}

static Shelving shelves_in(const Stage *stage, const Picture *picture, const Lane *lane)
{
    return stage->view->shelve(picture, lane, stage->compact.limit, stage->compact.wanted);
}

Marks draw_compact_shelves(Canvas *canvas, const Stage *stage)
{
    const Lane *lane = stage_reached(stage);
    Shelving shelving = shelves_in(stage, &stage->reached, lane);
    Marks marks = 0;
    for (size_t i = 0; i < shelving.count; i++)
        if (!shelving.shelves[i].is_unseen)
            marks |= draw_strip(canvas, stage, lane, &shelving.shelves[i]);
    Rect rest = stage->area;
    take_top(&rest, (int)shelving.count * stage->compact.rows);
    if (lane->moment.step > 0)
        canvas_print(canvas, rest, LEFT, role_style(canvas, ROLE_FAINT), "%s", shelving.rest);
    return marks;
}

BinId compact_bin_at(const Stage *stage, int x, int y)
{
    Shelving shelving = shelves_in(stage, stage->picture, stage->lane);
    for (size_t i = 0; i < shelving.count; i++) {
        const Shelf *shelf = &shelving.shelves[i];
        Strip strip = strip_of(stage, shelf);
        int cell = x - strip.bars.x;
        if (rect_contains(strip.bars, x, y) && cell < strip.cells.bins)
            return stage->view->bins(stage->lane, shelf)[place_at(shelf, strip.cells, cell)];
    }
    return NO_BIN;
}
