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
    if (role_is_highlight(look.role))
        canvas_fill(canvas, line, " ", role_style(canvas, look.role));
    canvas_print(canvas, line, CENTER, role_style(canvas, look.role), "%s",
                 fits ? look.word : mark_sign(canvas, mark));
    return fits ? 0 : marks_of(mark);
}

/* Draws the entries that fit the line, and returns their width. */
static int flow(Canvas *canvas, const Picture *picture, Marks marks, Mark first_terse, Rect line)
{
    Text meaning = {0};
    int start = line.x;
    for (Mark mark = 0; mark < MARKS; mark++) {
        if (!(marks & marks_of(mark)))
            continue;
        text_clear(&meaning);
        mark_write_meaning(&meaning, picture, mark, mark >= first_terse);
        int sign = canvas_width_of(canvas, mark_sign(canvas, mark)),
            width = canvas_width_of(canvas, text_string(&meaning));
        sign += sign > 0;
        if (width == 0 || sign + width > line.width)
            continue;
        canvas_print(canvas, take_left(&line, sign), LEFT, role_style(canvas, mark_look(mark).role),
                     "%s", mark_sign(canvas, mark));
        canvas_print(canvas, take_left(&line, width + GAP), LEFT,
                     role_style(canvas, sign > 0 ? ROLE_FAINT : mark_look(mark).role), "%s",
                     text_string(&meaning));
    }
    text_free(&meaning);
    return line.x - start - GAP;
}

static int width_of(Canvas *canvas, const Picture *picture, Marks marks, Mark first_terse)
{
    return flow(canvas, picture, marks, first_terse, (Rect){.width = INT_MAX / 2});
}

void draw_legend(Canvas *canvas, const Picture *picture, Marks marks, Rect line)
{
    /* One sign is explained once. */
    if (marks & marks_of(MARK_VIOLATION))
        marks &= ~marks_of(MARK_ONSET);
    /* The meanings are shortened from the last to the first, until they all fit. */
    Mark first_terse = MARKS;
    while (first_terse > 0 && width_of(canvas, picture, marks, first_terse) > line.width)
        do
            first_terse--;
        while (first_terse > 0 && !(marks & marks_of(first_terse)));
    flow(canvas, picture, marks, first_terse, line);
}
