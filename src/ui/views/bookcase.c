#include "ui/views/bookcase.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/column.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/theme.h"
#include "ui/terminal/typeset.h"
#include "ui/views/legend.h"
#include "ui/views/shelf_label.h"

#include <stdlib.h>
#include <string.h>

enum { SHORT_NAME = 3, TEXT_FRAME = 3, WIDEST_PLACE = 8, TALLEST_SHELF = 9 };

static int label_width(const Bookcase *bookcase)
{
    int width = bookcase->name + 1;
    for (size_t i = 0; i < PHRASE_LIMIT; i++)
        width += bookcase->phrases[i];
    return width;
}

/* Of the widest name, and of each phrase. */
static int measure(Bookcase *bookcase, const Canvas *canvas, const Picture *picture)
{
    Shelving all = bookcase->view->shelve(picture, picture->lanes, SHELF_LIMIT, NO_COLOR);
    int name = 1;
    for (const Shelf *shelf = all.shelves; shelf < all.shelves + all.count; shelf++) {
        int own = shelf_name_width(canvas, picture, shelf),
            state = phrase_width(canvas, &shelf->state);
        name = MAX(name, own);
        bookcase->state = MAX(bookcase->state, state);
        for (size_t i = 0; i < PHRASE_LIMIT; i++) {
            int width = phrase_width(canvas, &shelf->phrases[i]);
            bookcase->phrases[i] = MAX(bookcase->phrases[i], width);
        }
    }
    return name;
}

/* As the line narrows, the last phrase gives way, then the state, and then the name. After that the
 * shelf gets a row of its own, or in small none at all. Last, the phrases take two rows. */
static Bookcase fit_labels(const Canvas *canvas, const Picture *picture, const View *view,
                           int width, ShelfSize size)
{
    enum { ROOMY = 24 };
    Bookcase bookcase = {.view = view};
    int name = measure(&bookcase, canvas, picture);
    if (width - label_width(&bookcase) - name - bookcase.state < ROOMY)
        bookcase.phrases[PHRASE_LIMIT - 1] = 0;
    int spare = width + 1 - label_width(&bookcase),
        least = (int)CLAMP(picture->lanes->history->pseudo_count + 2, LEAST_SHELF_CELLS, 8) +
                (canvas_has_eighths(canvas) ? 0 : TEXT_FRAME);
    bookcase.is_inline =
        !view->to_scale && spare - 1 - least >= (size == LARGE_SHELVES ? MIN(name, 7) : SHORT_NAME);
    bookcase.has_planks =
        size == LARGE_SHELVES || (bookcase.is_inline && picture_shows(picture, PART_GAUGES));
    spare -= bookcase.has_planks && bookcase.is_inline ? least + 1 : 0;
    bookcase.name = view->to_scale ? name : CLAMP(spare, 1, name);
    bookcase.state =
        spare - bookcase.name > bookcase.state + 1 && bookcase.state > 0 ? bookcase.state + 2 : 0;
    bookcase.rows = (bookcase.has_planks ? !bookcase.is_inline : spare < 1) ? 2 : 1;
    return bookcase;
}

int bookcase_rows_each(const Canvas *canvas, const Picture *picture, int width)
{
    return fit_labels(canvas, picture, &shelves_view, width, SMALL_SHELVES).rows;
}

static Shelving shelving_in(const Bookcase *bookcase, const Picture *picture, const Lane *lane)
{
    return bookcase->view->shelve(picture, lane, bookcase->limit, bookcase->wanted);
}

Bookcase bookcase_layout(const Canvas *canvas, const Picture *picture, const View *view, Rect area,
                         ColorId wanted, ShelfSize size)
{
    Bookcase bookcase = fit_labels(canvas, picture, view, area.width, size);
    size_t colors = view->is_by_color ? picture->instance->palette.count : 0;
    bookcase.limit = (size_t)(area.height / bookcase.rows);
    /* Where some must be left out anyway, a few are calmer than all that would fit. */
    if (MIN(bookcase.limit, SHELF_LIMIT) < colors)
        bookcase.limit =
            (size_t)(MIN(MAX(area.height - 1, 0), MAX(area.height * 2 / 3, 8)) / bookcase.rows);
    bookcase.area = area;
    bookcase.wanted = wanted;
    Shelving shelving = shelving_in(&bookcase, picture, picture->lanes);
    int count = (int)MAX(MAX(colors, shelving.count), 1), each = area.height / count;
    if (size == LARGE_SHELVES && each >= 2) {
        bookcase.rows =
            picture->presentation.is_bare || view->to_scale ? each : MIN(each, TALLEST_SHELF);
        bookcase.is_inline = bookcase.is_inline && each == 2;
        take_top(&bookcase.area, (area.height - bookcase.rows * count) / 2);
    }
    for (size_t i = 0; i < shelving.count; i++)
        bookcase.room = MAX(bookcase.room, shelving.shelves[i].room);
    return bookcase;
}

static Rect rows_of(const Bookcase *bookcase, size_t index)
{
    Rect rest = bookcase->area;
    take_top(&rest, (int)index * bookcase->rows);
    return take_top(&rest, bookcase->rows);
}

static Rect shelf_rect(const Bookcase *bookcase, size_t index)
{
    Rect rect = rows_of(bookcase, index);
    if (bookcase->is_inline) {
        take_left(&rect, label_width(bookcase));
        take_right(&rect, bookcase->state + (bookcase->state > 0));
    } else {
        take_bottom(&rect, 1);
        take_top(&rect, bookcase->rows >= 5);
    }
    return rect;
}

static ShelfCells cells_in(const Bookcase *bookcase, const Shelf *shelf, int width)
{
    return shelf_cells(shelf, bookcase->room, width, bookcase->is_inline ? 4 : WIDEST_PLACE);
}

/* A bin leaves a cell free where a place has several. */
static bool is_on_bin(ShelfCells cells, int cell)
{
    return cell < cells.bins && (cells.pitch < 2 || cell % cells.pitch + 1 < cells.pitch);
}

static bool is_amid_bin(ShelfCells cells, int cell)
{
    return cells.pitch < 2 || cell % cells.pitch == (cells.pitch - 2) / 2;
}

/* In one row, the plank is the lowest quarter of each cell. */
static Marks draw_flat_shelf(Canvas *canvas, const Picture *picture, const Shelf *shelf, Rect line,
                             ShelfCells cells)
{
    Shade top = shelf->title ? role_style(canvas, ROLE_AREA).ink
                             : look_of(picture->looks, shelf->color).shade;
    Marks marks = shelf->title ? 0 : shelf_marks(shelf);
    for (int cell = 0; cell < MAX(cells.bins, cells.places); cell++) {
        Mark mark = shelf_mark(shelf, cells, cell);
        bool is_lost = cell < cells.places && (mark == MARK_LOSS || mark == MARK_CLAIM);
        Style style = {role_style(canvas, shelf_role(shelf, mark)).ink,
                       (Shade)(is_on_bin(cells, cell) ? top : SHADE_DEFAULT), 0};
        if (cell < cells.places)
            canvas_symbol(canvas, line.x + cell, line.y,
                          is_lost                 ? "▖"
                          : mark == MARK_RESERVED ? "▒"
                                                  : "▃",
                          style);
        else if (is_amid_bin(cells, cell) && shelf->overflow != MARKS)
            marks |= draw_mark(canvas, (Rect){line.x + cell, line.y, 1, 1}, shelf->overflow);
        else if (is_on_bin(cells, cell))
            canvas_symbol(canvas, line.x + cell, line.y, "▀", (Style){top, SHADE_DEFAULT, 0});
        marks |= is_lost ? marks_of(mark) : 0;
    }
    return marks;
}

static void draw_text_shelf(Canvas *canvas, const Shelf *shelf, Rect line, ShelfCells cells)
{
    Text text = {0};
    shelf_write(&text, shelf, cells);
    size_t placed = strcspn(text_string(&text), "]") + (cells.places > 0);
    take_left(&line, canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_PLAIN), "%.*s",
                                  (int)placed, text_string(&text)));
    canvas_print(
        canvas, line, LEFT,
        role_style(canvas, shelf->overflow == MARKS ? ROLE_PLAIN : mark_look(shelf->overflow).role),
        "%s", text_string(&text) + MIN(placed, text.length));
    text_free(&text);
}

/* The bins stand like books: each with its letter, or as strokes. */
static Marks draw_books(Canvas *canvas, Look look, Rect rect, ShelfCells cells)
{
    rect.width = cells.bins;
    Rect tips = take_top(&rect, rect.height > 1 && canvas_has_eighths(canvas));
    Style stroke = {look.shade, SHADE_DEFAULT, 0};
    for (int cell = 0; cells.pitch >= 2 && cell < cells.bins; cell += cells.pitch) {
        canvas_fill(canvas, (Rect){tips.x + cell, tips.y, cells.pitch - 1, tips.height}, "▄",
                    stroke);
        canvas_chip(canvas, (Rect){rect.x + cell, rect.y, cells.pitch - 1, rect.height}, look);
    }
    if (cells.pitch < 2 && canvas_has_eighths(canvas)) {
        canvas_fill(canvas, tips, "▖", stroke);
        canvas_fill(canvas, rect, "▌", stroke);
        return cells.pitch == 0 ? marks_of(MARK_STROKE) : 0;
    }
    if (cells.pitch < 2 && cells.bins > 0)
        canvas_chip(canvas, rect, look);
    return 0;
}

/* A skyline of their levels, under a row of their lids. */
static Marks draw_levels(Canvas *canvas, const Picture *picture, const Lane *lane,
                         const Shelf *shelf, const BinId *bins, Rect rect, ShelfCells cells)
{
    Rect lids = take_top(&rect, rect.height > 1);
    for (int cell = 0; cell < cells.bins; cell++) {
        size_t start = (size_t)cell * shelf->bins / (size_t)cells.bins,
               end = (size_t)(cell + 1) * shelf->bins / (size_t)cells.bins;
        if (!is_on_bin(cells, cell))
            continue;
        Glance glance = column_glance(&lane->moment, bins, start, MAX(end, start + 1));
        Look look = look_of(picture->looks, glance.top);
        int height =
            instance_is_sized(picture->instance) ? (int)(8 * rect.height * glance.level + 0.5) : 0;
        for (int row = 0; 8 * row < height; row++)
            canvas_bar(canvas, rect.x + cell, rect.y + rect.height - 1 - row, height - 8 * row,
                       role_style(canvas, ROLE_AREA));
        if (lids.height > 0 && canvas_has_eighths(canvas))
            canvas_symbol(canvas, lids.x + cell, lids.y, "■",
                          (Style){look.shade, SHADE_DEFAULT, 0});
        else if (lids.height > 0)
            canvas_set(canvas, lids.x + cell, lids.y, (Rune)look.letter,
                       role_style(canvas, ROLE_PLAIN));
    }
    return cells.bins > 0 ? marks_of(MARK_LEVELS) : 0;
}

static Marks draw_tall_shelf(Canvas *canvas, const Bookcase *bookcase, const Picture *picture,
                             const Lane *lane, const Shelf *shelf, Rect rect)
{
    ShelfCells cells = cells_in(bookcase, shelf, rect.width);
    Rect plank = take_bottom(&rect, 1);
    const BinId *bins = bookcase->view->to_scale ? bookcase->view->bins(lane, shelf) : NULL;
    Marks marks = draw_plank(canvas, shelf, plank.x, plank.y, cells) |
                  (bins ? draw_levels(canvas, picture, lane, shelf, bins, rect, cells)
                        : draw_books(canvas, look_of(picture->looks, shelf->color), rect, cells));
    for (int place = 0; cells.pitch >= 2 && place + 1 <= shelf->places; place++)
        marks |= draw_tally(canvas, shelf_tally(shelf, (size_t)place),
                            (Rect){rect.x + place * cells.pitch,
                                   (size_t)place < shelf->bins ? rect.y : plank.y - 1,
                                   cells.pitch - 1, 1});
    for (int cell = cells.places; cell < cells.bins && shelf->overflow != MARKS; cell++)
        if (is_amid_bin(cells, cell))
            marks |= draw_mark(canvas, (Rect){plank.x + cell, plank.y, 1, 1}, shelf->overflow);
    return marks;
}

static void draw_label(Canvas *canvas, const Bookcase *bookcase, const Picture *picture,
                       const Shelf *shelf, Rect rows)
{
    Rect line = (bookcase->has_planks && !bookcase->is_inline ? take_bottom : take_top)(&rows, 1);
    draw_shelf_name(canvas, picture, shelf, take_left(&line, bookcase->name));
    take_left(&line, 1);
    take_left(&rows, bookcase->name + 1);
    if (shelf->title)
        draw_phrase(canvas, &shelf->state,
                    take_left(&line, phrase_width(canvas, &shelf->state) + 1));
    for (size_t i = 0; i < PHRASE_LIMIT; i++) {
        line = !bookcase->has_planks && bookcase->phrases[i] > line.width + 1 ? rows : line;
        draw_phrase(canvas, &shelf->phrases[i], take_left(&line, bookcase->phrases[i]));
    }
    if (!shelf->title)
        draw_phrase(canvas, &shelf->state,
                    bookcase->is_inline ? take_right(&line, bookcase->state) : line);
}

Marks draw_bookcase(Canvas *canvas, const Bookcase *bookcase, const Picture *picture,
                    const Lane *lane)
{
    Shelving shelving = shelving_in(bookcase, picture, lane);
    bool has_planks = bookcase->has_planks && (!bookcase->view->is_by_color ||
                                               history_applies(lane->history, lane->moment.step));
    Marks marks = 0;
    for (size_t i = 0; i < shelving.count; i++) {
        const Shelf *shelf = &shelving.shelves[i];
        Rect rect = shelf_rect(bookcase, i);
        if (shelf->is_unseen)
            continue;
        draw_label(canvas, bookcase, picture, shelf, rows_of(bookcase, i));
        if (!has_planks || rect.height == 0)
            continue;
        if (rect.height > 1)
            marks |= draw_tall_shelf(canvas, bookcase, picture, lane, shelf, rect);
        else if (canvas_has_eighths(canvas))
            marks |= draw_flat_shelf(canvas, picture, shelf, rect,
                                     cells_in(bookcase, shelf, rect.width));
        else
            draw_text_shelf(canvas, shelf, rect,
                            shelf_cells(shelf, bookcase->room, rect.width - TEXT_FRAME, 1));
    }
    Rect line = rows_of(bookcase, shelving.count);
    const char *rest = lane->moment.step > 0 ? shelving.rest : "";
    canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_FAINT), "%.*s",
                 (int)strcspn(rest, canvas_width_of(canvas, rest) <= line.width ? "" : ","), rest);
    return marks;
}

Rect bookcase_place_of(const Bookcase *bookcase, const Picture *picture, const Lane *lane,
                       BinId bin)
{
    Shelving shelving = shelving_in(bookcase, picture, lane);
    for (size_t i = 0; i < shelving.count && bin < lane->moment.bin_count; i++) {
        const Shelf *shelf = &shelving.shelves[i];
        if (!shelf->title && shelf->color != moment_top(&lane->moment, bin))
            continue;
        const BinId *bins = bookcase->view->bins(lane, shelf);
        size_t place = 0;
        while (place < shelf->bins && bins[place] != bin)
            place++;
        Rect rect = shelf_rect(bookcase, i);
        ShelfCells cells = cells_in(bookcase, shelf, rect.width);
        if (place < shelf->bins)
            return (Rect){rect.x + (int)(place * (size_t)cells.bins / shelf->bins), rect.y,
                          MAX(cells.pitch - 1, 1), 1};
    }
    return (Rect){0};
}

BinId bookcase_bin_at(const Bookcase *bookcase, const Picture *picture, const Lane *lane, int x,
                      int y)
{
    Shelving shelving = shelving_in(bookcase, picture, lane);
    for (size_t i = 0; i < shelving.count; i++) {
        const Shelf *shelf = &shelving.shelves[i];
        Rect rect = shelf_rect(bookcase, i);
        ShelfCells cells = cells_in(bookcase, shelf, rect.width);
        if (!rect_contains(rect, x, y) || x - rect.x >= cells.bins)
            continue;
        return bookcase->view->bins(lane,
                                    shelf)[(size_t)(x - rect.x) * shelf->bins / (size_t)cells.bins];
    }
    return NO_BIN;
}
