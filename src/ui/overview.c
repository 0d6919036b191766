/* Many bins at a glance: each cell is a bar as high as its bins are full, in their commonest top
 * color. A cell that stands for many bins goes by an even sample of them. */
#include "chromabin/base/memory.h"
#include "ui/draw.h"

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

static void draw_cell(App *app, Rect bar, Digest cell, bool is_marked)
{
    Canvas *canvas = &app->canvas;
    Look look = look_of(&app->session.looks, cell.top);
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

void draw_overview_row(App *app, Lane *lane, Rect row, Sweep sweep)
{
    size_t bins = lane->moment.bin_count;
    hotspot_add(app, (Hotspot){row, SPOT_OVERVIEW, sweep.first, (size_t)(lane - app->session.lanes),
                               sweep.bins_per_cell});
    for (size_t start = sweep.first; row.width > 0 && start < bins; start += sweep.bins_per_cell) {
        size_t end = MIN(start + sweep.bins_per_cell, bins);
        draw_cell(app, take_left(&row, 1), digest(lane, start, end),
                  sweep.mark >= start && sweep.mark < end);
    }
}

void draw_overview(App *app, Lane *lane, Rect area, size_t focus)
{
    Canvas *canvas = &app->canvas;
    Style faint = role_style(canvas, ROLE_FAINT);
    size_t bins = lane->moment.bin_count;
    Rect heading = take_top(&area, 1),
         margin = take_left(
             &area, area.width >= 30 ? snprintf(NULL, 0, "%zu ", lane->history->bin_count) : 0);
    /* The scale is that of the last step, so that the picture grows without moving. */
    size_t width = (size_t)area.width, rows = (size_t)area.height,
           most = MAX(MIN(lane->history->bin_count, 16 * bins), 1);
    size_t whole = (most + width * rows - 1) / (width * rows);
    size_t per_cell = lane->bins_per_cell = MIN(app->zoom, whole), per_row = per_cell * width;
    size_t rows_in_all = (most + per_row - 1) / per_row, rows_now = (bins + per_row - 1) / per_row;
    int height = (int)CLAMP(rows / rows_in_all, 1, 4);

    size_t first_row = lane->first_column / per_row, focus_row = focus / per_row;
    if (!app->scrolled && (focus_row < first_row || focus_row >= first_row + rows))
        first_row = focus_row - MIN(focus_row, rows / 2);
    first_row = MIN(first_row, rows_now - MIN(rows_now, rows));
    lane->first_column = first_row * per_row;
    lane->scroll_step = rows_now > rows ? per_row : 0;

    canvas_print(canvas, heading, LEFT, faint, "%zu bin%s a cell: level and top color", per_cell,
                 plural(per_cell));
    for (size_t row = first_row; row < rows_now && area.height >= height; row++) {
        Rect label = take_top(&margin, height);
        canvas_print(canvas, take_bottom(&label, 1), RIGHT, faint, "%u ",
                     lane_bin_at(lane, row * per_row) + 1);
        draw_overview_row(app, lane, take_top(&area, height),
                          (Sweep){row * per_row, per_cell, focus});
    }
}
