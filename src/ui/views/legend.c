#include "ui/views/legend.h"

#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

enum { GAP = 2 };

/* Without colors, the two kinds of place differ in shape. */
static const char *sign_of(const Canvas *canvas, Mark mark)
{
    return mark == MARK_BLUE && canvas->colors == 0 ? "═" : mark_look(mark).sign;
}

Marks draw_mark(Canvas *canvas, Rect line, Mark mark)
{
    MarkLook look = mark_look(mark);
    bool fits = look.word && canvas_width_of(canvas, look.word) <= line.width;
    canvas_print(canvas, line, CENTER, role_style(canvas, look.role), "%s",
                 fits ? look.word : sign_of(canvas, mark));
    return fits ? 0 : marks_of(mark);
}

/* Returns the rows that all the entries take, and draws those that the area has. */
static int flow(Canvas *canvas, const Picture *picture, Marks marks, Rect area)
{
    Rect line = {0};
    Text meaning = {0};
    int rows = 0;
    for (Mark mark = 0; mark < MARKS; mark++) {
        if (!(marks & marks_of(mark)))
            continue;
        text_clear(&meaning);
        mark_write_meaning(&meaning, picture, mark);
        int sign = canvas_width_of(canvas, sign_of(canvas, mark)),
            width = canvas_width_of(canvas, text_string(&meaning));
        sign += sign > 0;
        if (sign + width > line.width) {
            line = take_top(&area, 1);
            rows++;
        }
        canvas_print(canvas, take_left(&line, sign), LEFT, role_style(canvas, mark_look(mark).role),
                     "%s", sign_of(canvas, mark));
        Role role = mark == MARK_GRAY && picture->has_shelves &&
                            picture_points_at(picture, NO_COLOR, PART_D)
                        ? ROLE_CURSOR
                        : ROLE_FAINT;
        canvas_print(canvas, take_left(&line, width + GAP), LEFT, role_style(canvas, role), "%s",
                     text_string(&meaning));
    }
    text_free(&meaning);
    return rows;
}

int legend_rows(const Canvas *canvas, const Picture *picture, Marks marks, int width)
{
    Canvas blind = {.glyphs = canvas->glyphs, .colors = canvas->colors};
    return flow(&blind, picture, marks, (Rect){0, 0, width, 0});
}

void draw_legend(Canvas *canvas, const Picture *picture, Marks marks, Rect area)
{
    flow(canvas, picture, marks, area);
}
