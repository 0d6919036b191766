#include "ui/views/bookcase.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/legend.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 14, SHORT_NAME = 3, TEXT_FRAME = 3, WIDEST_PLACE = 8, TALLEST_SHELF = 9 };

/* With the blank after it; 0 if it is hidden. */
static int figure_width(const Canvas *canvas, const Picture *picture, ShelfFigure figure)
{
    Shelf full = shelf_largest(picture), empty = {.gray = MAX(full.gray, 1)};
    Text high = {0}, low = {0};
    shelf_write_figure(&high, picture, full, figure);
    shelf_write_figure(&low, picture, empty, figure);
    int width = MAX(canvas_width_of(canvas, text_string(&high)),
                    canvas_width_of(canvas, text_string(&low)));
    text_free(&high);
    text_free(&low);
    return width + (width > 0);
}

static int state_width(const Picture *picture)
{
    Shelf full = shelf_largest(picture);
    return picture_shows(picture, PART_COLORS) && picture_shows(picture, PART_GAUGES)
               ? snprintf(NULL, 0, "slack %d", full.blue)
               : 0;
}

static int name_width(const Canvas *canvas, const Picture *picture, const ColorId *colors,
                      size_t count)
{
    int width = 1;
    Text name = {0};
    for (size_t i = 0; i < count; i++) {
        text_clear(&name);
        shelf_write_name(&name, picture, colors ? colors[i] : (ColorId)i + 1);
        width = MAX(width, canvas_width_of(canvas, text_string(&name)));
    }
    text_free(&name);
    return MIN(width, LONGEST_NAME) + 2;
}

/* Returns its width. */
static int draw_name(Canvas *canvas, const Picture *picture, ColorId color, Rect line,
                     bool is_in_table)
{
    Look look = look_of(picture->looks, color);
    Text name = {0};
    shelf_write_name(&name, picture, color);
    int width = canvas_width_of(canvas, text_string(&name));
    line.width = is_in_table ? line.width : MIN(line.width, width + 2);
    canvas_chip(canvas, line, look);
    if (line.width > 5 || line.width >= width) {
        canvas_fill(canvas, line, look_fill(canvas, look), look_style(canvas, look));
        canvas_print(canvas, rect_inset(line, line.width != width && line.width != width + 1, 0),
                     LEFT, look_style(canvas, look), "%s", text_string(&name));
    }
    if (picture->pointer.color == color && (picture_points_at(picture, color, PARTS) ||
                                            picture_points_at(picture, color, PART_GAUGES)))
        canvas_symbol(canvas, line.x - 1, line.y, "▸", role_style(canvas, ROLE_CURSOR));
    text_free(&name);
    return line.width;
}

static void draw_figure(Canvas *canvas, const Picture *picture, Shelf shelf, ShelfFigure figure,
                        Rect line)
{
    Text text = {0};
    shelf_write_figure(&text, picture, shelf, figure);
    bool is_pointed_at = picture_points_at(picture, shelf.color, figure_part(figure));
    if (canvas_width_of(canvas, text_string(&text)) <= line.width)
        canvas_print(canvas, line, LEFT,
                     role_style(canvas, is_pointed_at ? ROLE_CURSOR : ROLE_PLAIN), "%s",
                     text_string(&text));
    text_free(&text);
}

/* A state that does not fit is left out whole; the shelf shows it anyway. */
static void draw_state(Canvas *canvas, const Picture *picture, const Lane *lane, Shelf shelf,
                       Rect line)
{
    Text text = {0};
    Role role = shelf_write_state(&text, picture, lane, shelf);
    if (canvas_width_of(canvas, text_string(&text)) <= line.width)
        canvas_print(canvas, line, LEFT, role_style(canvas, role), "%s", text_string(&text));
    text_free(&text);
}

int shelf_label_width(const Canvas *canvas, const Picture *picture, const Shortlist *list, int rows)
{
    int name = name_width(canvas, picture, list->colors, list->count), state = state_width(picture),
        first = figure_width(canvas, picture, FIGURE_N) + figure_width(canvas, picture, FIGURE_CD),
        last = figure_width(canvas, picture, FIGURE_ALPHA);
    return rows == 2 ? MAX(name + 1 + state, first + last - 1)
                     : MAX(MAX(MIN(name, 9), first - 1), last + state);
}

void draw_shelf_label(Canvas *canvas, const Picture *picture, const Lane *lane, ColorId color,
                      Rect area)
{
    Shelf shelf = shelf_of(picture, lane, color);
    bool is_narrow = area.height > 2;
    Rect title = take_top(&area, 1), line = take_top(&area, 1);
    take_left(&title,
              draw_name(canvas, picture, color,
                        (Rect){title.x, title.y, MIN(title.width, LONGEST_NAME + 2), 1}, false) +
                  1);
    int widths[FIGURES], sum = 0;
    for (ShelfFigure figure = 0; figure < FIGURES; figure++)
        sum += widths[figure] = figure_width(canvas, picture, figure);
    for (ShelfFigure figure = 0; figure < FIGURES; figure++) {
        line = is_narrow && figure == FIGURE_ALPHA ? area : line;
        draw_figure(canvas, picture, shelf, figure,
                    take_left(&line, widths[figure] + (widths[figure] > 0 && !is_narrow &&
                                                       sum < title.x + title.width - area.x)));
    }
    draw_state(canvas, picture, lane, shelf, is_narrow ? line : title);
}

static Mark plank_at(ShelfCells cells, int cell)
{
    return cell < cells.gray ? MARK_GRAY : cell < cells.kept ? MARK_BLUE : MARK_LOSS;
}

Marks draw_plank(Canvas *canvas, int x, int y, ShelfCells cells, bool is_thick)
{
    Marks marks = 0;
    for (int cell = 0; cell < cells.places; cell++) {
        Mark mark = plank_at(cells, cell);
        Style style = role_style(canvas, mark_look(mark).role);
        marks |= marks_of(mark);
        if (mark == MARK_LOSS)
            canvas_symbol(canvas, x + cell, y, "▘", style);
        else
            draw_mark(canvas, (Rect){x + cell, y, 1, 1}, mark);
        if (is_thick)
            canvas_lower_half(canvas, x + cell, y - 1, mark == MARK_LOSS ? "▖" : "▄", style.ink);
    }
    return marks ? marks | marks_of(MARK_GRAY) | marks_of(MARK_BLUE) : 0;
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

static int label_width(const Bookcase *bookcase)
{
    return bookcase->name + 1 + bookcase->figures[FIGURE_N] + bookcase->figures[FIGURE_CD] +
           bookcase->figures[FIGURE_ALPHA];
}

/* As the line narrows, the state gives way, and then the name. After that the shelf gets a row of
 * its own, or in small none at all. Last, the figures take two rows. */
static Bookcase fit_labels(const Canvas *canvas, const Picture *picture, int width, ShelfSize size)
{
    Bookcase bookcase = {.state = state_width(picture)};
    for (ShelfFigure figure = 0; figure < FIGURES; figure++)
        bookcase.figures[figure] = figure_width(canvas, picture, figure);
    int name =
        name_width(canvas, picture, NULL, MIN(picture->instance->palette.count, NOTABLE_LIMIT));
    int spare = width + 1 - label_width(&bookcase),
        least = CLAMP(shelf_largest(picture).bins + 2, LEAST_SHELF_CELLS, 8) +
                (canvas_has_eighths(canvas) ? 0 : TEXT_FRAME);
    bookcase.is_inline = spare - 1 - least >= (size == LARGE_SHELVES ? MIN(name, 7) : SHORT_NAME);
    bookcase.has_planks =
        size == LARGE_SHELVES || (bookcase.is_inline && picture_shows(picture, PART_GAUGES));
    spare -= bookcase.has_planks && bookcase.is_inline ? least + 1 : 0;
    bookcase.name = CLAMP(spare, 1, name);
    bookcase.state =
        spare - bookcase.name > bookcase.state + 2 && bookcase.state > 0 ? bookcase.state + 3 : 0;
    bookcase.rows = (bookcase.has_planks ? !bookcase.is_inline : spare < 1) ? 2 : 1;
    return bookcase;
}

int bookcase_rows_each(const Canvas *canvas, const Picture *picture, int width)
{
    return fit_labels(canvas, picture, width, SMALL_SHELVES).rows;
}

Bookcase bookcase_layout(const Canvas *canvas, const Picture *picture, Rect area, ColorId wanted,
                         ShelfSize size)
{
    Bookcase bookcase = fit_labels(canvas, picture, area.width, size);
    size_t colors = MAX(picture->instance->palette.count, 1),
           fitting = (size_t)(area.height / bookcase.rows);
    /* Where some must be left out anyway, a few are calmer than all that would fit. */
    if (fitting < colors)
        fitting =
            (size_t)(MIN(MAX(area.height - 1, 0), MAX(area.height * 2 / 3, 8)) / bookcase.rows);
    bookcase.area = area;
    bookcase.list = picture_colors(picture, fitting, wanted);
    int each = (int)((size_t)area.height / colors);
    if (size == LARGE_SHELVES && each >= 2) {
        bookcase.rows = picture->staging.is_bare ? each : MIN(each, TALLEST_SHELF);
        bookcase.is_inline = bookcase.is_inline && each == 2;
        take_top(&bookcase.area, (area.height - bookcase.rows * (int)colors) / 2);
    }
    for (size_t i = 0; i < bookcase.list.count; i++) {
        int32_t room = shelf_room(picture, bookcase.list.colors[i]);
        bookcase.room = MAX(bookcase.room, room);
    }
    return bookcase;
}

static Rect rows_of(const Bookcase *bookcase, size_t index)
{
    return (Rect){bookcase->area.x, bookcase->area.y + (int)index * bookcase->rows,
                  bookcase->area.width, bookcase->rows};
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

static ShelfCells cells_in(const Bookcase *bookcase, Shelf shelf, int width)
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
static Marks draw_flat_shelf(Canvas *canvas, const Picture *picture, Shelf shelf, Rect line,
                             ShelfCells cells)
{
    Shade top = look_of(picture->looks, shelf.color).shade;
    Marks marks = marks_of(MARK_GRAY) | marks_of(MARK_BLUE);
    for (int cell = 0; cell < MAX(cells.bins, cells.places); cell++) {
        Mark mark = plank_at(cells, cell);
        Style style = {role_style(canvas, mark_look(mark).role).ink,
                       (Shade)(is_on_bin(cells, cell) ? top : SHADE_DEFAULT), 0};
        if (cell < cells.places)
            canvas_symbol(canvas, line.x + cell, line.y, mark == MARK_LOSS ? "▖" : "▃", style);
        else if (is_amid_bin(cells, cell) && picture_shows(picture, PART_LOST))
            marks |= draw_mark(canvas, (Rect){line.x + cell, line.y, 1, 1}, MARK_VIOLATION);
        else if (is_on_bin(cells, cell))
            canvas_symbol(canvas, line.x + cell, line.y, "▀", (Style){top, SHADE_DEFAULT, 0});
        marks |= cell < cells.places ? marks_of(mark) : 0;
    }
    return marks;
}

static void draw_text_shelf(Canvas *canvas, const Picture *picture, Rect line, ShelfCells cells)
{
    Text text = {0};
    shelf_write(&text, cells);
    size_t placed = strcspn(text_string(&text), "]") + (cells.places > 0);
    take_left(&line, canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_PLAIN), "%.*s",
                                  (int)placed, text_string(&text)));
    canvas_print(canvas, line, LEFT,
                 role_style(canvas, picture_shows(picture, PART_LOST) ? ROLE_BAD : ROLE_PLAIN),
                 "%s", text_string(&text) + placed);
    text_free(&text);
}

/* The bins stand like books: each with its letter, or as strokes. */
static Marks draw_tall_shelf(Canvas *canvas, const Picture *picture, Shelf shelf, Rect rect,
                             ShelfCells cells)
{
    Look look = look_of(picture->looks, shelf.color);
    Rect plank = take_bottom(&rect, 1);
    Marks marks = draw_plank(canvas, plank.x, plank.y, cells, false);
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
        marks |= cells.pitch == 0 ? marks_of(MARK_STROKE) : 0;
    } else if (cells.pitch < 2 && cells.bins > 0) {
        canvas_chip(canvas, rect, look);
    }
    for (int32_t place = 0; cells.pitch >= 2 && place < shelf_places(shelf); place++)
        marks |= draw_tally(canvas, shelf_tally(picture, shelf, place),
                            (Rect){rect.x + place * cells.pitch,
                                   place < shelf.bins ? rect.y : plank.y - 1, cells.pitch - 1, 1});
    for (int cell = cells.places; cell < cells.bins && picture_shows(picture, PART_LOST); cell++)
        if (is_amid_bin(cells, cell))
            marks |= draw_mark(canvas, (Rect){plank.x + cell, plank.y, 1, 1}, MARK_VIOLATION);
    return marks;
}

static Marks draw_shelf(Canvas *canvas, const Bookcase *bookcase, const Picture *picture,
                        Shelf shelf, Rect rect)
{
    if (rect.height > 1)
        return draw_tall_shelf(canvas, picture, shelf, rect, cells_in(bookcase, shelf, rect.width));
    if (canvas_has_eighths(canvas))
        return draw_flat_shelf(canvas, picture, shelf, rect, cells_in(bookcase, shelf, rect.width));
    draw_text_shelf(canvas, picture, rect,
                    shelf_cells(shelf, bookcase->room, rect.width - TEXT_FRAME, 1));
    return 0;
}

static void draw_label(Canvas *canvas, const Bookcase *bookcase, const Picture *picture,
                       const Lane *lane, size_t index)
{
    Shelf shelf = shelf_of(picture, lane, bookcase->list.colors[index]);
    Rect rows = rows_of(bookcase, index);
    Rect line = (bookcase->has_planks && !bookcase->is_inline ? take_bottom : take_top)(&rows, 1);
    draw_name(canvas, picture, shelf.color, take_left(&line, bookcase->name), true);
    take_left(&line, 1);
    take_left(&rows, bookcase->name + 1);
    for (ShelfFigure figure = 0; figure < FIGURES; figure++) {
        line = !bookcase->has_planks && bookcase->figures[figure] > line.width + 1 ? rows : line;
        draw_figure(canvas, picture, shelf, figure, take_left(&line, bookcase->figures[figure]));
    }
    draw_state(canvas, picture, lane, shelf,
               bookcase->is_inline ? take_right(&line, bookcase->state) : line);
}

/* The cells of the pseudo bin on the shelf of a color, as if that were its top. Empty if that shelf
 * is not on show. */
static Rect bin_rect(const Bookcase *bookcase, const Picture *picture, const Lane *lane,
                     BinId pseudo, ColorId color)
{
    size_t index = 0;
    while (index < bookcase->list.count && bookcase->list.colors[index] != color)
        index++;
    if (index == bookcase->list.count)
        return (Rect){0};
    Rect rect = shelf_rect(bookcase, index);
    Shelf shelf = shelf_of(picture, lane, color);
    ShelfCells cells = cells_in(bookcase, shelf, rect.width);
    int64_t place = 0;
    for (BinId older = 0; older < MIN(pseudo, lane->moment.pseudo_count); older++)
        place += moment_pseudo_top(&lane->moment, older) == color;
    int x =
        cells.pitch > 0 ? (int)place * cells.pitch : (int)(place * cells.bins / MAX(shelf.bins, 1));
    return (Rect){rect.x + MIN(x, rect.width - 1), rect.y, MAX(cells.pitch - 1, 1),
                  MAX(rect.height - 1, 1)};
}

/* Only the bin that walks is drawn on its way; the shelves are as they are now. */
static void draw_walker(Canvas *canvas, const Bookcase *bookcase, const Picture *picture,
                        const Lane *lane, Motion motion)
{
    const Record *record = &lane->history->records[motion.item];
    ColorId color = picture->instance->colors[motion.item];
    BinId pseudo = lane->history->bins[record->bin].pseudo;
    Rect to = bin_rect(bookcase, picture, lane, pseudo, color),
         from = record->covered == NO_ITEM ? (Rect){to.x, bookcase->area.y, to.width, to.height}
                                           : bin_rect(bookcase, picture, lane, pseudo,
                                                      picture->instance->colors[record->covered]);
    if (from.width == 0 || to.width == 0)
        return;
    Rect chip = {from.x + (int)(motion.progress * (to.x - from.x) + 0.5),
                 from.y + (int)(motion.progress * (to.y - from.y) + 0.5), to.width, 1};
    canvas_chip(canvas, chip, look_of(picture->looks, color));
}

static void draw_marked(Canvas *canvas, const Bookcase *bookcase, const Picture *picture,
                        const Lane *lane, BinId bin)
{
    BinId pseudo = moment_pseudo_of(&lane->moment, bin);
    Rect rect = bin_rect(bookcase, picture, lane, pseudo, moment_pseudo_top(&lane->moment, pseudo));
    if (rect.width == 0)
        return;
    rect.width = MAX(rect.width, snprintf(NULL, 0, "%u", bin + 1));
    canvas_print(canvas, rect, CENTER, role_style(canvas, ROLE_CURSOR), "%u", bin + 1);
    canvas_point_at(canvas, rect.x, rect.y, false);
}

Marks draw_bookcase(Canvas *canvas, const Bookcase *bookcase, const Picture *picture,
                    const Lane *lane, BinId marked, Motion motion)
{
    const Shortlist *list = &bookcase->list;
    bool has_planks = bookcase->has_planks && history_applies(lane->history, lane->moment.step);
    Marks marks = 0;
    for (size_t i = 0; i < list->count; i++) {
        draw_label(canvas, bookcase, picture, lane, i);
        if (has_planks)
            marks |= draw_shelf(canvas, bookcase, picture, shelf_of(picture, lane, list->colors[i]),
                                shelf_rect(bookcase, i));
    }
    Text rest = {0};
    if (list->left_out > 0 && lane->moment.step > 0)
        shelves_write_rest(&rest, lane, list);
    Rect line = rows_of(bookcase, list->count);
    size_t length = canvas_width_of(canvas, text_string(&rest)) <= line.width
                        ? rest.length
                        : strcspn(text_string(&rest), ",");
    canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_FAINT), "%.*s", (int)length,
                 text_string(&rest));
    text_free(&rest);
    if (marked < lane->moment.bin_count)
        draw_marked(canvas, bookcase, picture, lane, marked);
    if (motion.item != NO_ITEM)
        draw_walker(canvas, bookcase, picture, lane, motion);
    return marks;
}

BinId bookcase_bin_at(const Bookcase *bookcase, const Picture *picture, const Lane *lane, int x,
                      int y)
{
    for (size_t i = 0; i < bookcase->list.count; i++) {
        Rect rect = shelf_rect(bookcase, i);
        Shelf shelf = shelf_of(picture, lane, bookcase->list.colors[i]);
        ShelfCells cells = cells_in(bookcase, shelf, rect.width);
        if (!rect_contains(rect, x, y) || x - rect.x >= cells.bins)
            continue;
        BinId *bins = shelf_bins(&lane->moment, shelf.color),
              pseudo = bins[(int64_t)(x - rect.x) * shelf.bins / cells.bins];
        free(bins);
        return moment_open_bin(&lane->moment, pseudo);
    }
    return NO_BIN;
}
