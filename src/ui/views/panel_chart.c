/* α_c against CD_c over the last steps: the main invariant holds while the dot is in the bar. */
#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"
#include "ui/views/panel.h"

#include <stdio.h>
#include <stdlib.h>

/* The lowest row is the axis, on which α lies when it is 0 or less. */
static void draw_step(Canvas *canvas, Rect column, Standing standing, int32_t top, bool applies)
{
    bool is_broken = slack_of(standing) < 0;
    Style bar = role_style(canvas, ROLE_AREA),
          dot = role_style(canvas, is_broken ? ROLE_BAD : ROLE_WARNING);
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

static Marks draw(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    ColorId color = scene->picture.color;
    Text title = {0};
    text_add_fitted(&title, canvas,
                    color == NO_COLOR ? "Chart" : instance_color_name(scene->runs->instance, color),
                    12);
    text_add(&title, ": α dots, CD bars");
    panel_heading(canvas, &area, text_string(&title), "f: next color");
    text_free(&title);
    if (color != NO_COLOR)
        draw_series(canvas, lane, area, color);
    return 0;
}

static Rows rows(const Canvas *canvas, const Scene *scene, int width)
{
    (void)width;
    return !panel_has_invariants(scene, PART_CHART) ? (Rows){0, 0}
                                                    : (Rows){5, canvas->height >= 40 ? 10 : 6};
}

const Panel chart_panel = {PART_CHART, "α_c against CD_c over the last steps", rows, draw,
                           PANEL_TALL};
