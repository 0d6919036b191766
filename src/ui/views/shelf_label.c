#include "ui/views/shelf_label.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"
#include "ui/views/legend.h"

enum { LONGEST_NAME = 14, COUNTS = 3, GAP = 2 };

int phrase_width(const Canvas *canvas, const Phrase *phrase)
{
    int width = canvas_width_of(canvas, phrase->widest);
    return width + (width > 0);
}

void draw_phrase(Canvas *canvas, const Phrase *phrase, Rect line)
{
    if (canvas_width_of(canvas, phrase->text) <= line.width)
        canvas_print(canvas, line, LEFT,
                     role_style(canvas, phrase->is_pointed_at ? ROLE_CURSOR : phrase->role), "%s",
                     phrase->text);
}

int shelf_name_width(const Canvas *canvas, const Picture *picture, const Shelf *shelf)
{
    Text name = {0};
    shelf_write_name(&name, picture, shelf);
    int width = canvas_width_of(canvas, text_string(&name));
    text_free(&name);
    return shelf->color == NO_COLOR ? width + (width > 0) : MIN(width, LONGEST_NAME) + 2;
}

void draw_shelf_name(Canvas *canvas, const Picture *picture, const Shelf *shelf, Rect line)
{
    Text name = {0};
    shelf_write_name(&name, picture, shelf);
    int width = canvas_width_of(canvas, text_string(&name));
    if (shelf->color == NO_COLOR) {
        canvas_print(canvas, line, LEFT,
                     role_style(canvas, shelf->plank == ROLE_GREEN_PLACE ? ROLE_GOOD : ROLE_KEY),
                     "%s", text_string(&name));
    } else if (line.width > 5 || line.width >= width) {
        Look look = look_of(picture->looks, shelf->color);
        canvas_fill(canvas, line, look_fill(canvas, look), look_style(canvas, look));
        canvas_print(canvas, rect_inset(line, line.width != width && line.width != width + 1, 0),
                     LEFT, look_style(canvas, look), "%s", text_string(&name));
    } else {
        canvas_chip(canvas, line, look_of(picture->looks, shelf->color));
    }
    if (shelf->color != NO_COLOR && picture->pointer.color == shelf->color &&
        (picture->pointer.part == PARTS || picture->pointer.part == PART_GAUGES))
        canvas_symbol(canvas, line.x - 1, line.y, "▸", role_style(canvas, ROLE_CURSOR));
    text_free(&name);
}

static int phrases_width(const Canvas *canvas, const Shelf *shelf, size_t first, size_t end)
{
    int width = 0;
    for (size_t i = first; i < end; i++)
        width += phrase_width(canvas, &shelf->phrases[i]);
    return width;
}

/* Returns the rest of the line. */
static Rect draw_phrases(Canvas *canvas, const Shelf *shelf, size_t first, size_t end, Rect line)
{
    for (const Phrase *phrase = &shelf->phrases[first]; phrase < &shelf->phrases[end]; phrase++)
        draw_phrase(canvas, phrase, take_left(&line, phrase_width(canvas, phrase)));
    return line;
}

int shelf_label_width(const Canvas *canvas, const Picture *picture, const Shelf *shelf, int rows)
{
    int name = shelf_name_width(canvas, picture, shelf),
        state = phrase_width(canvas, &shelf->state), first = phrases_width(canvas, shelf, 0, 2),
        last = phrases_width(canvas, shelf, 2, rows == 3 ? COUNTS : PHRASE_LIMIT);
    return rows == 3 ? MAX(MAX(shelf->title ? name : MIN(name, 9), first - 1), last + state - 1)
                     : MAX(name + state, rows == 2 ? first + last - 1 : 0);
}

void draw_shelf_label(Canvas *canvas, const Picture *picture, const Shelf *shelf, Rect area)
{
    bool is_narrow = area.height > 2;
    Rect title = take_top(&area, 1), line = take_top(&area, 1);
    draw_shelf_name(canvas, picture, shelf,
                    take_left(&title, shelf_name_width(canvas, picture, shelf)));
    take_left(&title, 1);
    line = draw_phrases(canvas, shelf, 0, 2, line);
    if (is_narrow) {
        draw_phrase(canvas, &shelf->state, draw_phrases(canvas, shelf, 2, COUNTS, area));
        draw_phrase(canvas, &shelf->phrases[COUNTS], title);
    } else {
        draw_phrases(canvas, shelf, 2, PHRASE_LIMIT, line);
        draw_phrase(canvas, &shelf->state, title);
    }
}

/* The colors stand in columns of one width. */
typedef struct {
    int name, entry, columns;
} ColorLine;

static ColorLine fit_color_line(const Canvas *canvas, const Picture *picture, int width)
{
    enum { LONGEST = 10 };
    ColorLine line = {.name = 1};
    Shelf shelf = shelf_of_color(picture, picture->lanes, 1);
    for (; shelf.color <= MIN(picture->instance->palette.count, NOTABLE_LIMIT); shelf.color++) {
        int name = shelf_name_width(canvas, picture, &shelf);
        line.name = CLAMP(name, line.name, LONGEST);
    }
    int counts = phrases_width(canvas, &shelf, 0, COUNTS);
    int in_two_columns = (width + GAP) / 2 - counts - 2;
    line.name = CLAMP(in_two_columns >= 3 && picture->instance->palette.count > 3 ? in_two_columns
                                                                                  : width - counts,
                      1, line.name);
    line.entry = line.name + 1 + counts + 1;
    line.columns = MAX((width + GAP) / line.entry, 1);
    return line;
}

int color_line_rows(const Canvas *canvas, const Picture *picture, int width, int most)
{
    size_t colors = picture->instance->palette.count;
    if (colors == 0 || !picture_shows(picture, PART_COLORS))
        return 0;
    size_t columns = (size_t)fit_color_line(canvas, picture, width).columns;
    /* Of two rows, one would only say how many colors are left out. */
    size_t rows = (colors + columns - 1) / columns;
    return rows == 3 && columns == 1 && most == 2 ? 3 : (int)MIN(rows, (size_t)most);
}

void draw_color_line(Canvas *canvas, const Picture *picture, const Lane *lane, Rect area)
{
    if (area.height == 0)
        return;
    ColorLine fit = fit_color_line(canvas, picture, area.width);
    size_t places = (size_t)fit.columns * (size_t)area.height,
           all = picture->instance->palette.count;
    Shelving shelving =
        shelves_view.shelve(picture, lane, places - (all > places && places > 1), NO_COLOR);
    Rect line = {0};
    for (size_t i = 0; i < shelving.count + (all > shelving.count && places > 1); i++) {
        line = i % (size_t)fit.columns == 0 ? take_top(&area, 1) : line;
        Rect entry = take_left(&line, fit.entry);
        const Shelf *shelf = &shelving.shelves[MIN(i, shelving.count - 1)];
        if (i == shelving.count) {
            canvas_print(canvas, entry, LEFT, role_style(canvas, ROLE_FAINT), "%zu more colors",
                         all - i);
        } else if (!shelf->is_unseen) {
            draw_shelf_name(canvas, picture, shelf, take_left(&entry, fit.name));
            take_left(&entry, 1);
            draw_phrases(canvas, shelf, 0, COUNTS, entry);
        }
    }
    Phrase d = {.is_pointed_at = picture_points_at(picture, NO_COLOR, PART_D)};
    phrase_set(&d, ROLE_PLAIN, "d = %zu", moment_d(&lane->moment));
    if (picture_shows(picture, PART_D))
        draw_phrase(canvas, &d, line);
}

Marks draw_plank(Canvas *canvas, const Shelf *shelf, int x, int y, ShelfCells cells)
{
    Marks marks = 0;
    for (int cell = 0; cell < cells.places; cell++) {
        Mark mark = shelf_mark(shelf, cells, cell);
        canvas_symbol(canvas, x + cell, y,
                      mark == MARK_LOSS || mark == MARK_CLAIM ? "▘" : mark_sign(canvas, mark),
                      role_style(canvas, shelf_role(shelf, mark)));
        marks |= marks_of(mark) | shelf_marks(shelf);
    }
    return shelf->title ? 0 : marks;
}

Marks draw_tally(Canvas *canvas, Tally tally, Rect line)
{
    Marks marks = 0;
    int apart = line.width >= 3 && line.width % 2 == 1 ? 2 : 1,
        x = line.x + MAX(line.width - 1 - (tally.count - 1) * apart, 0) / 2;
    for (int i = 0; tally.mark != MARKS && i < tally.count; i++)
        marks |= draw_mark(canvas, (Rect){x + i * apart, line.y, 1, 1}, tally.mark);
    return marks;
}
