#include "ui/views/panel.h"

#include "chromabin/base/memory.h"

void panel_heading(Canvas *canvas, Rect *area, const char *title, const char *note)
{
    Rect line = take_top(area, 1);
    canvas_fill(canvas, line, "─", role_style(canvas, ROLE_FAINT));
    take_left(&line,
              canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_STRONG), "%s ", title));
    if (*note && canvas_width_of(canvas, note) < line.width)
        canvas_print(canvas, line, RIGHT, role_style(canvas, ROLE_PLAIN), " %s", note);
}

Gauge color_gauge(const Runs *runs, Standing standing)
{
    size_t d = moment_d(&runs_lane(runs)->moment);
    int64_t extent = (int64_t)bound_of(d);
    for (size_t i = 0; i < runs->count; i++)
        extent = MAX(extent, runs->lanes[i].judgement.leaders.first.n);
    return (Gauge){standing.n, half_of(d) + standing.cd, half_of(d), extent};
}
