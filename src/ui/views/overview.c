#include "ui/views/stage.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/column.h"
#include "ui/terminal/typeset.h"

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
                 "%zu bin%s a cell: level and top color; ▼ is bin %u", grid.bins_per_cell,
                 plural(grid.bins_per_cell), stage->focus + 1);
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
