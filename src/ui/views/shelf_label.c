#include "ui/views/shelf_label.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"
#include "ui/views/legend.h"

static int draw_phrase(Canvas *canvas, const Phrase *phrase, Rect line)
{
    return canvas_print(canvas, line, LEFT, role_style(canvas, phrase->role), "%s", phrase->text);
}

bool draw_shelf_phrases(Canvas *canvas, const Shelf *shelf, size_t first, Rect line)
{
    int width = -1;
    for (size_t i = first; i < PHRASE_LIMIT && *shelf->label[i].text; i++)
        width += 1 + canvas_width_of(canvas, shelf->label[i].text);
    if (width > line.width)
        return false;
    for (size_t i = first; i < PHRASE_LIMIT; i++)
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

Marks draw_plank(Canvas *canvas, const Shelf *shelf, Rect line, ShelfCells cells, int gap)
{
    Marks marks = 0;
    for (int cell = 0; cell < MIN(cells.places, line.width); cell++) {
        Mark mark = shelf_mark(shelf, cells, cell);
        if (gap > 0 && cell % cells.pitch >= cells.pitch - gap)
            continue;
        canvas_symbol(canvas, line.x + cell, line.y,
                      mark == MARK_LOSS || mark == MARK_CLAIM ? "▘" : mark_sign(canvas, mark),
                      role_style(canvas, shelf_role(shelf, mark)));
        marks |= marks_of(mark) | shelf_marks(shelf);
    }
    return marks;
}

Marks draw_tally(Canvas *canvas, Tally tally, Rect line)
{
    if (tally.mark == MARK_VIOLATION)
        return draw_mark(canvas, line, tally.mark);
    Marks marks = 0;
    int apart = line.width >= 3 && line.width % 2 == 1 ? 2 : 1,
        x = line.x + MAX(line.width - 1 - (tally.count - 1) * apart, 0) / 2;
    for (int i = 0; tally.mark != MARKS && i < tally.count; i++)
        marks |= draw_mark(canvas, (Rect){x + i * apart, line.y, 1, 1}, tally.mark);
    return marks;
}
