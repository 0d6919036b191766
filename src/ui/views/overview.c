#include "ui/views/overview.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

enum { SAMPLE = 5, FINE = 64 };

typedef struct {
    int level; /* of FINE */
    ColorId top;
} Digest;

static Digest digest(const Lane *lane, size_t start, size_t end)
{
    const Instance *instance = lane->history->instance;
    size_t count = MIN(end - start, SAMPLE), most = 0;
    ColorId tops[SAMPLE];
    Size rooms[SAMPLE];
    /* The loads come first and alone, so that their cache misses overlap. */
    for (size_t i = 0; i < count; i++) {
        BinId bin =
            lane_bin_at(lane, count < SAMPLE ? start + i : start + i * (end - start) / SAMPLE);
        tops[i] = moment_top(&lane->moment, bin);
        rooms[i] = moment_bin(&lane->moment, bin)->room;
    }
    uint64_t room = 0;
    for (size_t i = 0; i < count; i++)
        room += size_scale_down(rooms[i], instance->capacity, FINE);
    Digest result = {instance_is_sized(instance) ? FINE - (int)(room / MAX(count, 1)) : FINE,
                     UNCOLORED};
    for (size_t i = 0; i < count; i++) {
        size_t alike = 0;
        for (size_t j = 0; j < count; j++)
            alike += tops[j] == tops[i];
        if (alike > most) {
            most = alike;
            result.top = tops[i];
        }
    }
    return result;
}

static void draw_cell(Canvas *canvas, const Looks *looks, Rect bar, Digest cell, bool is_marked)
{
    Look look = look_of(looks, cell.top);
    /* Even a full bar leaves a gap, which keeps the rows apart. */
    int height = MAX(cell.level * (8 * bar.height - 1) / FINE, 1);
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
                  digest(stage->lane, start, end), mark >= start && mark < end);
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
    canvas_print(canvas, stage->area, LEFT, faint, "%zu bin%s a cell: level and top color",
                 grid.bins_per_cell, plural(grid.bins_per_cell));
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
