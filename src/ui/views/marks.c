/* This file draws marks, the legend that explains them, and the lines and labels of shelves. A mark
 * is a sign or a short word by a bin or a shelf. Marks is a set of them, which a function returns
 * so that the legend can explain them, and the Mark MARKS means none. A shelf is a group of bins,
 * and its line has a segment for each place, which is room for one bin. */
#include "ui/views/marks.h"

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

/* Draws the entries of the legend that fit the line, and returns their width. The marks from
 * `first_terse` on get their short meanings. */
static int draw_legend_entries(Canvas *canvas, const Picture *picture, Marks marks,
                               Mark first_terse, Rect line)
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
        if (sign > 0)
            sign++; /* A blank follows the sign. */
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

/* Measures the legend by drawing it on a very long line of height 0, where nothing shows. */
static int width_of(Canvas *canvas, const Picture *picture, Marks marks, Mark first_terse)
{
    return draw_legend_entries(canvas, picture, marks, first_terse, (Rect){.width = INT_MAX / 2});
}

void draw_legend(Canvas *canvas, const Picture *picture, Marks marks, Rect line)
{
    /* These two marks share a sign, which is explained only once. */
    if (marks & marks_of(MARK_VIOLATION))
        marks &= ~marks_of(MARK_ONSET);
    /* The meanings are shortened from the last to the first, until they all fit. */
    Mark first_terse = MARKS;
    while (first_terse > 0 && width_of(canvas, picture, marks, first_terse) > line.width)
        do
            first_terse--;
        while (first_terse > 0 && !(marks & marks_of(first_terse)));
    draw_legend_entries(canvas, picture, marks, first_terse, line);
}

static int draw_phrase(Canvas *canvas, const LabelPart *phrase, Rect line)
{
    return canvas_print(canvas, line, LEFT, role_style(canvas, phrase->role), "%s", phrase->text);
}

bool draw_shelf_phrases(Canvas *canvas, const Shelf *shelf, size_t first, Rect line)
{
    int width = -1;
    for (size_t i = first; i < LABEL_PART_LIMIT && *shelf->label[i].text; i++)
        width += 1 + canvas_width_of(canvas, shelf->label[i].text);
    if (width > line.width)
        return false;
    for (size_t i = first; i < LABEL_PART_LIMIT; i++)
        take_left(&line, draw_phrase(canvas, &shelf->label[i], line) + 1);
    return true;
}

void draw_shelf_label(Canvas *canvas, const Shelf *shelf, Rect area)
{
    Rect line = take_top(&area, 1);
    if (!draw_shelf_phrases(canvas, shelf, 0, line))
        draw_phrase(canvas, &shelf->short_label, line);
    if (canvas_width_of(canvas, shelf->note.text) <= area.width)
        draw_phrase(canvas, &shelf->note, area);
}

Marks draw_shelf_line(Canvas *canvas, const Shelf *shelf, Rect line, ShelfCells cells, int gap)
{
    Marks marks = 0;
    for (int cell = 0; cell < MIN(cells.places, line.width); cell++) {
        Mark mark = shelf_mark(shelf, cells, cell);
        if (gap > 0 && cell % cells.pitch >= cells.pitch - gap)
            continue;
        bool is_changing = mark == MARK_GONE_NEXT || mark == MARK_RESERVED_NEXT;
        canvas_symbol(canvas, line.x + cell, line.y, is_changing ? "▘" : mark_sign(canvas, mark),
                      role_style(canvas, shelf_role(shelf, mark)));
        marks |= marks_of(mark) | shelf_marks(shelf);
    }
    return marks;
}

Marks draw_place_mark(Canvas *canvas, PlaceMark place_mark, Rect line)
{
    if (place_mark.mark == MARK_VIOLATION)
        return draw_mark(canvas, line, place_mark.mark);
    Marks marks = 0;
    /* On a bin of odd width, the marks stand a cell apart so that they can be centered. */
    int apart = line.width >= 3 && line.width % 2 == 1 ? 2 : 1;
    int x = line.x + MAX(line.width - 1 - (place_mark.count - 1) * apart, 0) / 2;
    for (int i = 0; place_mark.mark != MARKS && i < place_mark.count; i++)
        marks |= draw_mark(canvas, (Rect){x + i * apart, line.y, 1, 1}, place_mark.mark);
    return marks;
}
