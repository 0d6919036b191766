/* This file draws the panels, which are lines of styled text. A Printout holds such text as spans
 * that are already placed. A chip is a span in an item's color. */
#include "ui/views/panels.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"

#include <stdlib.h>

static void draw_chip(Canvas *canvas, const PrintedSpan *span, const Looks *looks, Rect rect)
{
    Look look = look_of(looks, span->chip);
    canvas_fill(canvas, rect, look_fill(canvas, look), look_style(canvas, look));
    canvas_print(canvas, rect_inset(rect, 1, 0), LEFT, look_style(canvas, look), "%s", span->text);
    if (span->role == ROLE_CURSOR)
        canvas_symbol(canvas, rect.x - 1, rect.y, "▸", role_style(canvas, ROLE_CURSOR));
}

void draw_printout(Canvas *canvas, const Printout *printout, const Looks *looks, Rect area)
{
    for (size_t i = 0; i < printout->count; i++) {
        const PrintedSpan *span = &printout->spans[i];
        Rect rect = {area.x + (int)span->x, area.y + (int)span->row, (int)span->width, 1};
        Style style = role_style(canvas, span->role);
        if ((int)span->row >= area.height)
            continue;
        if (span->chip != NO_COLOR) {
            draw_chip(canvas, span, looks, rect);
        } else if (span->text) {
            canvas_fill(canvas, rect, " ", style);
            canvas_print(canvas, rect, LEFT, style, "%s", span->text);
        } else {
            canvas_fill(canvas, rect, "─", style);
        }
    }
}

void draw_panels(Canvas *canvas, const Picture *picture, PanelFormat format, Rect area)
{
    if (area.height == 0)
        return;
    Typeface typeface = canvas_typeface(canvas);
    Printout printout = panels_print(picture, format, &typeface, area.width);
    draw_printout(canvas, &printout, picture->looks, area);
    printout_free(&printout);
}

void draw_panel_beside(Canvas *canvas, const Picture *picture, PanelFormat format, Rect area)
{
    enum { LEAST_ROWS = 3 };
    if (area.height < LEAST_ROWS)
        return;
    Typeface typeface = canvas_typeface(canvas);
    Printout printout =
        panels_print_beside(picture, format, &typeface, area.width, (size_t)area.height);
    draw_printout(canvas, &printout, picture->looks, area);
    printout_free(&printout);
}

void panel_heading(Canvas *canvas, Rect *area, const char *title, const char *note)
{
    Rect line = take_top(area, 1);
    canvas_fill(canvas, line, "─", role_style(canvas, ROLE_FAINT));
    take_left(&line,
              canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_STRONG), "%s ", title));
    if (*note && canvas_width_of(canvas, note) < line.width)
        canvas_print(canvas, line, RIGHT, role_style(canvas, ROLE_PLAIN), " %s", note);
}
