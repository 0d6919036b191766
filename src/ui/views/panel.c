#include "ui/views/panel.h"

#include "ui/terminal/typeset.h"

void panel_heading(Canvas *canvas, Rect *area, const char *title, const char *note)
{
    Rect line = take_top(area, 1);
    canvas_fill(canvas, line, "─", role_style(canvas, ROLE_FAINT));
    take_left(&line,
              canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_STRONG), "%s ", title));
    if (*note && canvas_width_of(canvas, note) < line.width)
        canvas_print(canvas, line, RIGHT, role_style(canvas, ROLE_PLAIN), " %s", note);
}
