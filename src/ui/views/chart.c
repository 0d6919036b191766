/* This file draws the chart, which plots α_c as a dot and CD_c as a bar. The main invariant holds
 * while the dot is in the bar. */
#include "ui/views/panels.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"
#include "ui/views/bin_layout.h"

#include <stdio.h>
#include <stdlib.h>

/* The lowest row is the axis, on which α lies when it is 0 or less. `top` is the value at the top
 * of the chart. The dot is drawn only if the main invariant `applies` at this step. */
static void draw_step(Canvas *canvas, Rect column, ColorStats stats, int32_t top, bool applies)
{
    enum { YELLOW = 220 };
    bool is_broken = slack_of(stats) < 0;
    Style bar = role_style(canvas, ROLE_AREA),
          dot = role_style(canvas, is_broken ? ROLE_VIOLATION : ROLE_WARNING);
    Rect axis = take_bottom(&column, 1);
    int64_t eighths = ROW_EIGHTHS * (int64_t)column.height;
    int height = (int)((stats.cd * eighths + top - 1) / top);
    int dot_row = -1;
    if (stats.alpha > 0)
        dot_row = (int)((stats.alpha * eighths + top - 1) / top - 1) / ROW_EIGHTHS;
    canvas_fill(canvas, axis, "─", role_style(canvas, ROLE_FAINT));
    for (int row = 0; row < column.height; row++)
        for (int x = column.x; x < column.x + column.width; x++)
            canvas_bar(canvas, x, axis.y - 1 - row, height - ROW_EIGHTHS * row, bar);
    bool is_on_bar = dot_row >= 0 && height - ROW_EIGHTHS * dot_row >= ROW_EIGHTHS / 2;
    if (is_on_bar && !is_broken && canvas_has_partial_blocks(canvas))
        dot = (Style){YELLOW, bar.ink, BOLD};
    if (applies)
        canvas_symbol(canvas, column.x + column.width / 2, axis.y - 1 - dot_row,
                      is_broken ? "✗" : "●", dot);
}

static void draw_series(Canvas *canvas, const Run *run, Rect area, ColorId color)
{
    enum { WIDEST_STEP = 3 };
    Style faint = role_style(canvas, ROLE_FAINT);
    Rect scale = take_left(&area, MAX(snprintf(NULL, 0, "%zu ", run->history->pseudo_count),
                                      canvas_width_of(canvas, "≤0 ")));
    int stride = (int)CLAMP((size_t)area.width / MAX(run->history->count, 1), 1, WIDEST_STEP);
    size_t count = MIN(run->cursor.step, (size_t)(area.width / stride));
    ColorStats *series = NEW(ColorStats, count);
    cursor_recent_stats(&run->cursor, color, series, count);
    int32_t top = 1;
    for (size_t i = 0; i < count; i++)
        top = MAX(top, MAX(series[i].cd, series[i].alpha));
    /* Each unit gets whole rows where possible, so that a tight color's dot lies inside its bar. */
    int spare = area.height > top ? (area.height - 1) % top : 0;
    take_top(&area, spare);
    take_top(&scale, spare);
    canvas_print(canvas, take_bottom(&scale, 1), RIGHT, faint, "≤0 ");
    canvas_print(canvas, scale, RIGHT, faint, "%d ", top);
    for (size_t i = 0; i < count; i++)
        draw_step(canvas, take_left(&area, stride), series[i], top,
                  history_is_judged(run->history, run->cursor.step + 1 - count + i));
    free(series);
}

void draw_chart(Canvas *canvas, const Picture *picture, Rect area)
{
    enum { LONGEST_NAME = 12 };
    ColorId color = picture->color;
    if (area.height == 0)
        return;
    Text title = {0};
    text_add(&title, "α_c (dots) and CD_c (bars)");
    if (color != NO_COLOR) {
        text_add(&title, " of ");
        text_add_fitted(&title, canvas, instance_color_name(picture->instance, color),
                        LONGEST_NAME);
    }
    panel_heading(canvas, &area, text_string(&title), "f shows the next color");
    text_free(&title);
    if (color != NO_COLOR)
        draw_series(canvas, picture_run(picture), area, color);
}
