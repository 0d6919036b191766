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

bool panel_has_invariants(const Scene *scene, Part part)
{
    const Picture *picture = &scene->picture;
    bool applies = picture->presentation.favored == part ||
                   (scene->lesson && picture_is_asked_for(picture, part));
    for (size_t i = 0; i < picture->count; i++)
        applies |= history_is_judged(picture->lanes[i].history, picture->instance->count);
    return applies && picture_has_online_shelves(picture) &&
           !instance_is_uncolored(picture->instance);
}
