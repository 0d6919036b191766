#include "ui/terminal/shapes.h"

#include "chromabin/picture/looks.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

Rect canvas_box(Canvas *canvas, Rect rect, const char *title, Style frame)
{
    int right = rect.x + rect.width - 1, bottom = rect.y + rect.height - 1;
    canvas_fill(canvas, rect, "─", frame);
    canvas_fill(canvas, rect_inset(rect, 0, 1), "│", frame);
    canvas_fill(canvas, rect_inset(rect, 1, 1), " ", role_style(canvas, ROLE_PLAIN));
    canvas_symbol(canvas, rect.x, rect.y, "┌", frame);
    canvas_symbol(canvas, right, rect.y, "┐", frame);
    canvas_symbol(canvas, rect.x, bottom, "└", frame);
    canvas_symbol(canvas, right, bottom, "┘", frame);
    canvas_print(canvas, rect_inset(rect, 1, 0), LEFT, role_style(canvas, ROLE_STRONG), " %s ",
                 title);
    return rect_inset(rect, 2, 1);
}

void canvas_chip(Canvas *canvas, Rect rect, Look look)
{
    Style style = look_style(canvas, look);
    canvas_fill(canvas, rect, look_fill(canvas, look), style);
    if (rect.width > 0 && rect.height > 0)
        canvas_set(canvas, rect.x + (rect.width - 1) / 2, rect.y + (rect.height - 1) / 2,
                   (Rune)look.letter, style);
}
