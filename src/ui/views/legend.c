#include "ui/views/legend.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/views.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

#include <limits.h>

enum { GAP = 2 };

const char *mark_sign(const Canvas *canvas, Mark mark)
{
    return mark == MARK_BLUE && canvas->colors == 0 ? "═" : mark_look(mark).sign;
}

Marks draw_mark(Canvas *canvas, Rect line, Mark mark)
{
    MarkLook look = mark_look(mark);
    bool fits = look.word && canvas_width_of(canvas, look.word) <= line.width;
    canvas_print(canvas, line, CENTER, role_style(canvas, look.role), "%s",
                 fits ? look.word : mark_sign(canvas, mark));
    return fits ? 0 : marks_of(mark);
}

/* Draws the entries that fit the line, takes them out of the set, and returns their width. */
static int flow(Canvas *canvas, const Picture *picture, Marks *marks, bool is_terse, Rect line)
{
    Text meaning = {0};
    int start = line.x;
    for (Mark mark = 0; mark < MARKS; mark++) {
        if (!(*marks & marks_of(mark)))
            continue;
        text_clear(&meaning);
        mark_write_meaning(&meaning, picture, mark, is_terse);
        int sign = canvas_width_of(canvas, mark_sign(canvas, mark)),
            width = canvas_width_of(canvas, text_string(&meaning));
        sign += sign > 0;
        if (sign + width > line.width)
            break;
        *marks &= ~marks_of(mark);
        canvas_print(canvas, take_left(&line, sign), LEFT, role_style(canvas, mark_look(mark).role),
                     "%s", mark_sign(canvas, mark));
        bool is_pointed_at = (mark == MARK_GRAY || mark == MARK_OPEN) &&
                             picture->view->is_by_color &&
                             picture_points_at(picture, NO_COLOR, PART_D);
        canvas_print(canvas, take_left(&line, width + GAP), LEFT,
                     role_style(canvas, is_pointed_at ? ROLE_CURSOR : ROLE_FAINT), "%s",
                     text_string(&meaning));
    }
    text_free(&meaning);
    return line.x - start - GAP;
}

static int width_of(Canvas *canvas, const Picture *picture, Marks marks, bool is_terse)
{
    return flow(canvas, picture, &marks, is_terse, (Rect){.width = INT_MAX / 2});
}

void draw_legend(Canvas *canvas, const Picture *picture, Marks marks, Rect area)
{
    enum { LONGEST_ENTRY = 14 };
    bool is_terse = width_of(canvas, picture, marks, false) > area.width;
    int width = width_of(canvas, picture, marks, is_terse);
    Rect last = take_bottom(&area, 1), first = take_bottom(&area, 1);
    first.width = MIN(first.width, (width + LONGEST_ENTRY) / 2);
    if (width > last.width && first.height > 0)
        flow(canvas, picture, &marks, is_terse, first);
    flow(canvas, picture, &marks, is_terse, last);
}
