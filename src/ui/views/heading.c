#include "ui/views/heading.h"

#include "ui/terminal/typeset.h"

void draw_heading(Canvas *canvas, const Scene *scene, const Lane *lane, Rect line)
{
    bool is_active = lane == runs_lane(scene->runs);
    Style style = role_style(canvas, is_active ? ROLE_KEY : ROLE_STRONG);
    size_t bins = lane->moment.bin_count;
    canvas_fill(canvas, line, is_active ? "━" : "─",
                role_style(canvas, is_active ? ROLE_ACCENT : ROLE_FAINT));
    take_right(&line, canvas_print(canvas, line, RIGHT, style, " %zu bin%s", bins, plural(bins)));
    canvas_print(canvas, line, LEFT, style, "%s ", lane->player.name);
}
