#include "export/figure_shelves.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/shelf.h"
#include "export/figure_bins.h"

#include <limits.h>
#include <stdlib.h>

enum { NARROWEST_PLACE = 10, WIDEST_PLACE = 34, LONGEST_NAME = 64, MOST_SHELVES = 16 };

void figure_add_plank(Figure *figure, Area area, Mark mark)
{
    uint32_t rgb = role_rgb(mark_look(mark).role);
    if (area.width > 0)
        figure_box(figure, area, mark == MARK_LOSS ? NO_RGB : rgb, rgb)->is_dashed =
            mark == MARK_LOSS;
    figure->marks |= area.width > 0 || mark != MARK_LOSS ? marks_of(mark) : 0;
}

static void add_planks(Figure *figure, double x, double y, ShelfCells cells, double cell)
{
    figure_add_plank(figure, (Area){x, y, cell * cells.gray, PLANK_HEIGHT}, MARK_GRAY);
    figure_add_plank(
        figure, (Area){x + cell * cells.gray, y, cell * (cells.kept - cells.gray), PLANK_HEIGHT},
        MARK_BLUE);
    figure_add_plank(
        figure, (Area){x + cell * cells.kept, y, cell * (cells.places - cells.kept), PLANK_HEIGHT},
        MARK_LOSS);
}

static void add_tally(const Drawing *drawing, Tally tally, double middle, double y)
{
    for (int i = 0; tally.mark != MARKS && i < tally.count; i++)
        drawing_add_mark(drawing, middle + 6 * (i - (tally.count - 1) / 2.0), y, tally.mark);
}

static void add_shelved_bin(Drawing *drawing, BinId pseudo, double x, Tally tally)
{
    const Moment *moment = &drawing->lane->moment;
    Column column =
        column_stacked(moment->history, stack_of_pseudo(moment, pseudo), drawing_ruler(drawing));
    double top = drawing_add_column(drawing, moment_open_bin(moment, pseudo), &column, x),
           middle = x + drawing->width / 2;
    add_tally(drawing, tally, middle,
              tally.mark == MARK_VIOLATION ? drawing->floor + PLANK_HEIGHT + 2 : top - 4);
    char number[16];
    snprintf(number, sizeof number, "%s%u", *pseudo_prefix(moment) ? "P" : "", pseudo + 1);
    if (tally.mark != MARK_VIOLATION && drawing->numbers_end < drawing->figure->width)
        drawing_add_number(drawing, middle, ROLE_FAINT, number);
    drawing->figure->marks |= *pseudo_prefix(moment) ? marks_of(MARK_PSEUDO) : 0;
    free(column.bands);
}

static void add_shelf(Drawing *drawing, Shelf shelf, double left)
{
    BinId *bins = shelf_bins(&drawing->lane->moment, shelf.color);
    add_planks(drawing->figure, left, drawing->floor + 0.5, shelf_cells(shelf, 0, INT_MAX, 1),
               drawing->pitch);
    for (int32_t place = 0; place < MAX(shelf.bins, shelf_places(shelf)); place++) {
        double x = left + drawing->pitch * place + (drawing->pitch - drawing->width) / 2;
        Tally tally = shelf_tally(drawing->picture, shelf, place);
        if (place < shelf.bins) {
            add_shelved_bin(drawing, bins[place], x, tally);
            continue;
        }
        figure_box(drawing->figure,
                   (Area){x, drawing->floor - ITEM_HEIGHT, drawing->width, ITEM_HEIGHT}, NO_RGB,
                   role_rgb(ROLE_GRAY_PLACE))
            ->is_dashed = true;
        add_tally(drawing, tally, x + drawing->width / 2, drawing->floor - ITEM_HEIGHT / 2.0);
    }
    free(bins);
}

/* Returns its width. With no figure's worth of room given, it only measures. */
static double add_name(Figure *figure, const Picture *picture, ColorId color, const Area *place)
{
    Text name = {0}, cut = {0};
    text_add(&name, "%s", picture->pointer.color == color ? "▸" : "");
    shelf_write_name(&name, picture, color);
    figure_fit_text(figure, &cut, text_string(&name), LONGEST_NAME);
    double width = figure_text_width(figure, text_string(&cut)) + 4;
    if (place)
        figure_chip(figure, (Area){place->x, place->y, MAX(place->width, width), LINE_HEIGHT - 1},
                    look_of(picture->looks, color), text_string(&cut));
    text_free(&name);
    text_free(&cut);
    return width;
}

static void write_figures(Text *text, const Picture *picture, Shelf shelf)
{
    for (ShelfFigure figure = 0; figure < FIGURES; figure++) {
        if (!picture_shows(picture, PART_COLORS) || !picture_shows(picture, figure_part(figure)))
            continue;
        text_add(text, "%s%s", text->length > 0 ? ", " : "",
                 picture_points_at(picture, shelf.color, figure_part(figure)) ? "▸" : "");
        shelf_write_figure(text, picture, shelf, figure);
    }
}

static double figures_width(const Figure *figure, const Picture *picture)
{
    Text text = {0};
    Shelf largest = shelf_largest(picture);
    largest.gray = 2 * largest.bins + 1;
    largest.color = picture->pointer.color;
    write_figures(&text, picture, largest);
    /* TeX leaves more room after a comma, and around a minus. */
    double width = figure_text_width(figure, text_string(&text)) + (text.length > 0 ? 6 : 0);
    text_free(&text);
    return width;
}

/* The figures start at `figures`, and the state at `state`; each y is that of the middle. */
static void add_words(Figure *figure, const Picture *picture, const Lane *lane, Shelf shelf,
                      Area figures, Area state)
{
    Text text = {0};
    write_figures(&text, picture, shelf);
    if (text.length > 0)
        figure_label(figure, figures.x, figures.y, ANCHOR_START, ROLE_PLAIN, text_string(&text));
    text_clear(&text);
    Role role = shelf_write_state(&text, picture, lane, shelf);
    if (text.length > 0 && figure_text_width(figure, text_string(&text)) <= state.width)
        figure_label(figure, state.x, state.y, ANCHOR_START, role, text_string(&text));
    text_free(&text);
}

/* Sets each shelf's left end, and that of a further one. Returns whether they fit the figure. */
static bool place_shelves(const Drawing *drawing, const Shortlist *list, const int32_t *rooms,
                          double *lefts)
{
    enum { GAP = 6 };
    double figures = figures_width(drawing->figure, drawing->picture),
           state = figures > 0 ? figure_text_width(drawing->figure, "0 too many") : 0;
    lefts[0] = 1;
    for (size_t i = 0; i < list->count; i++) {
        double label =
            add_name(drawing->figure, drawing->picture, list->colors[i], NULL) + 3 + state;
        lefts[i + 1] = lefts[i] + GAP + MAX(drawing->pitch * rooms[i], MAX(label, figures));
    }
    return lefts[list->count] - GAP <= drawing->figure->width;
}

bool figure_add_shelves(Figure *figure, const Picture *picture, const Lane *lane, double height)
{
    Shortlist list = picture_colors(picture, NOTABLE_LIMIT, NO_COLOR);
    int32_t rooms[NOTABLE_LIMIT];
    double lefts[NOTABLE_LIMIT + 1] = {0}, needed = figure_stack_height(picture);
    for (size_t i = 0; i < list.count; i++)
        rooms[i] = shelf_room(picture, list.colors[i]);
    Drawing drawing = {figure, picture, lane, .pitch = WIDEST_PLACE,
                       .height = height > 0 ? MIN(height, needed) : needed};
    while (drawing.pitch >= NARROWEST_PLACE && !place_shelves(&drawing, &list, rooms, lefts))
        drawing.pitch--;
    if (list.left_out > 0 || drawing.pitch < NARROWEST_PLACE)
        return false;
    bool has_numbers = picture->count == 1 || picture->is_asking || height == 0;
    drawing.width = 0.8 * drawing.pitch;
    drawing.floor = figure->height + FONT_SIZE + drawing.height;
    drawing.numbers_end = has_numbers ? -FONT_SIZE : 2 * figure->width;
    double y = drawing.floor + PLANK_HEIGHT + (has_numbers ? LINE_HEIGHT + 2 : 6);
    for (size_t i = 0; i < list.count; i++) {
        Shelf shelf = shelf_of(picture, lane, list.colors[i]);
        add_shelf(&drawing, shelf, lefts[i]);
        double state =
            lefts[i] + 3 + add_name(figure, picture, shelf.color, &(Area){.x = lefts[i], .y = y});
        add_words(figure, picture, lane, shelf, (Area){.x = lefts[i], .y = y + 1.5 * LINE_HEIGHT},
                  (Area){state, y + LINE_HEIGHT / 2.0, lefts[i + 1] - state, 0});
    }
    figure->height = y + LINE_HEIGHT * (picture_shows(picture, PART_COLORS) ? 2 : 1) + 1;
    return true;
}

/* Each bin is a block in its top color; where they would be too narrow, all are one bar. */
static void add_small_shelf(Figure *figure, const Picture *picture, Shelf shelf, int32_t room,
                            Area area)
{
    enum { CELL = 2, WIDEST = 6 };
    ShelfCells cells = shelf_cells(shelf, room, (int)area.width / CELL, WIDEST);
    Look look = look_of(picture->looks, shelf.color);
    double height = area.height - PLANK_HEIGHT - 2;
    int step = cells.pitch >= 2 ? cells.pitch : MAX(cells.bins, 1);
    add_planks(figure, area.x, area.y + height + 0.5, cells, CELL);
    for (int cell = 0; cell < cells.bins; cell += step)
        figure_chip(figure,
                    (Area){area.x + CELL * cell, area.y, CELL * step - (cells.pitch >= 2), height},
                    look, "");
    if (cells.bins > cells.places && picture_shows(picture, PART_LOST))
        figure_box(figure,
                   (Area){area.x + CELL * cells.places, area.y - 1,
                          CELL * (cells.bins - cells.places), height + 2},
                   NO_RGB, role_rgb(ROLE_BAD));
}

void figure_add_bookcase(Figure *figure, const Picture *picture, const Lane *lane, double height)
{
    enum { GAP = 4, LEAST_SHELF = 24, LOWEST = LINE_HEIGHT + 1 };
    size_t rows = height > 0 ? CLAMP((size_t)height / LOWEST, 3, MOST_SHELVES) : MOST_SHELVES;
    Shortlist list =
        picture_colors(picture, rows - (picture->instance->palette.count > rows), NO_COLOR);
    double each = CLAMP(height / (double)(list.count + 1), LOWEST, 3 * LOWEST);
    double names = 0, state = figure_text_width(figure, "00 too many");
    int32_t room = 1;
    for (size_t i = 0; i < list.count; i++) {
        double width = add_name(figure, picture, list.colors[i], NULL);
        int32_t own = shelf_room(picture, list.colors[i]);
        names = MAX(names, width);
        room = MAX(room, own);
    }
    double left = names + figures_width(figure, picture) + 2 * GAP, spare = figure->width - left;
    state = spare >= 2 * LEAST_SHELF + state ? state : 0;
    bool has_shelves = spare >= LEAST_SHELF && history_applies(lane->history, lane->moment.step) &&
                       (picture_shelves(picture, lane) || picture_shows(picture, PART_GAUGES));
    figure_skip(figure, 2);
    for (size_t i = 0; i < list.count; i++, figure->height += LOWEST) {
        Shelf shelf = shelf_of(picture, lane, list.colors[i]);
        double top = figure->height + (each > LOWEST ? 3 : 0);
        figure->height += each - LOWEST;
        double middle = figure->height + LINE_HEIGHT / 2.0;
        add_name(figure, picture, shelf.color, &(Area){0, figure->height, names, 0});
        add_words(figure, picture, lane, shelf, (Area){.x = names + GAP, .y = middle},
                  (Area){figure->width - state, middle, state, 0});
        if (has_shelves)
            add_small_shelf(figure, picture, shelf, room,
                            (Area){left, top, spare - state - GAP, figure->height + LOWEST - top});
    }
    Text rest = {0};
    if (list.left_out > 0 && lane->moment.step > 0)
        shelves_write_rest(&rest, lane, &list);
    figure_write(figure, ROLE_FAINT, text_string(&rest));
    figure_skip(figure, 0);
    text_free(&rest);
}
