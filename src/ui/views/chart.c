/* α_c against CD_c over the last steps: the main invariant holds while the dot is in the bar. */
#include "chromabin/base/memory.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"
#include "ui/views/panels.h"

#include <stdio.h>
#include <stdlib.h>

/* The lowest row is the axis, on which α lies when it is 0 or less. */
static void draw_step(Canvas *canvas, Rect column, Standing standing, int32_t top, bool applies)
{
    bool is_broken = slack_of(standing) < 0;
    Style bar = role_style(canvas, ROLE_AREA),
          dot = role_style(canvas, is_broken ? ROLE_VIOLATION : ROLE_WARNING);
    Rect axis = take_bottom(&column, 1);
    int64_t eighths = 8 * (int64_t)column.height;
    int height = (int)((standing.cd * eighths + top - 1) / top),
        dot_row =
            standing.alpha <= 0 ? -1 : (int)((standing.alpha * eighths + top - 1) / top - 1) / 8;
    canvas_fill(canvas, axis, "─", role_style(canvas, ROLE_FAINT));
    for (int row = 0; row < column.height; row++)
        for (int x = column.x; x < column.x + column.width; x++)
            canvas_bar(canvas, x, axis.y - 1 - row, height - 8 * row, bar);
    if (dot_row >= 0 && height - 8 * dot_row >= 4 && slack_of(standing) >= 0 &&
        canvas_has_eighths(canvas))
        dot = (Style){220, bar.ink, BOLD};
    if (applies)
        canvas_symbol(canvas, column.x + column.width / 2, axis.y - 1 - dot_row,
                      is_broken ? "✗" : "●", dot);
}

static void draw_series(Canvas *canvas, const Lane *lane, Rect area, ColorId color)
{
    Style faint = role_style(canvas, ROLE_FAINT);
    Rect scale = take_left(&area, MAX(snprintf(NULL, 0, "%zu ", lane->history->pseudo_count),
                                      canvas_width_of(canvas, "≤0 ")));
    int stride = (int)CLAMP((size_t)area.width / MAX(lane->history->count, 1), 1, 3);
    size_t count = MIN(lane->moment.step, (size_t)(area.width / stride));
    Standing *series = NEW(Standing, count);
    moment_standings(&lane->moment, color, series, count);
    int32_t top = 1;
    for (size_t i = 0; i < count; i++)
        top = MAX(top, MAX(series[i].cd, series[i].alpha));
    /* Whole rows for each unit, where they can be had, keep a tight dot inside its bar. */
    int spare = area.height > top ? (area.height - 1) % top : 0;
    take_top(&area, spare);
    take_top(&scale, spare);
    canvas_print(canvas, take_bottom(&scale, 1), RIGHT, faint, "≤0 ");
    canvas_print(canvas, scale, RIGHT, faint, "%d ", top);
    for (size_t i = 0; i < count; i++)
        draw_step(canvas, take_left(&area, stride), series[i], top,
                  history_is_judged(lane->history, lane->moment.step + 1 - count + i));
    free(series);
}

void draw_chart(Canvas *canvas, const Picture *picture, Rect area)
{
    ColorId color = picture->color;
    if (area.height == 0)
        return;
    Text title = {0};
    text_add(&title, "α_c (dots) and CD_c (bars)");
    if (color != NO_COLOR) {
        text_add(&title, " of ");
        text_add_fitted(&title, canvas, instance_color_name(picture->instance, color), 12);
    }
    panel_heading(canvas, &area, text_string(&title), "f shows the next color");
    text_free(&title);
    if (color != NO_COLOR)
        draw_series(canvas, picture_lane(picture), area, color);
}
