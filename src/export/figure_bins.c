#include "export/figure_bins.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/column.h"
#include "chromabin/picture/shelf.h"
#include "chromabin/picture/verdicts.h"

#include <limits.h>
#include <stdlib.h>

/* Columns are measured in tenths of a point. */
enum { FINE = 10, THINNEST_BAND = 3, SCALE_HEIGHT = 160, SCALE_ROWS = 24, TALLEST_STACK = 24 };
enum {
    PLANK_HEIGHT = 3,
    NARROWEST_PLACE = 10,
    WIDEST_PLACE = 34,
    LONGEST_NAME = 64,
    MOST_SHELVES = 16
};

/* One lane's bins, as they are being drawn. */
typedef struct {
    Figure *figure;
    const Picture *picture;
    const Lane *lane;
    double pitch, width, height; /* of a bin */
    double floor;
    bool to_scale;
    double numbers_end; /* the x up to which the row under the floor is taken */
} Drawing;

double figure_best_pitch(const Picture *picture)
{
    return picture->instance->names.count > 0 ? 90 : instance_is_sized(picture->instance) ? 42 : 24;
}

static void add_mark(const Drawing *drawing, double x, double y, Mark mark)
{
    MarkLook look = mark_look(mark);
    figure_label(drawing->figure, x, y, ANCHOR_MIDDLE, look.role, look.sign);
    drawing->figure->marks |= marks_of(mark);
}

/* Its tag, then as much as fits: its size, and its name. Returns whether the size did. */
static bool write_item(Text *text, const Drawing *drawing, ItemId item, const char *size)
{
    const Instance *instance = drawing->picture->instance;
    const char *name = instance_item_name(instance, item);
    color_write_tag(text, drawing->picture->looks, instance->colors[item]);
    double room = drawing->width - 2 - figure_text_width(drawing->figure, text_string(text)),
           needed = figure_text_width(drawing->figure, size) + 2;
    bool has_size = *size && needed + (name ? 3 * FONT_SIZE : 0) <= room;
    if (has_size)
        text_add(text, "%s%s", text->length > 0 ? " " : "", size);
    room -= has_size ? needed : 0;
    if (name && room >= 3 * FONT_SIZE) {
        text_add(text, "%s", text->length > 0 ? ": " : "");
        figure_fit_text(drawing->figure, text, name, room - FONT_SIZE);
    }
    return has_size;
}

/* A size that does not fit beside the tag goes under it, if the item is tall enough. */
static void add_item(const Drawing *drawing, ItemId item, Area area)
{
    const Picture *picture = drawing->picture;
    const Instance *instance = picture->instance;
    Figure *figure = drawing->figure;
    Text words = {0}, size = {0};
    if (instance_is_sized(instance) && !picture_shelves(picture, drawing->lane))
        instance_write_size(&size, instance, instance->sizes[item]);
    bool has_size = write_item(&words, drawing, item, text_string(&size));
    size_t box = figure->count;
    figure_chip(figure, area,
                look_of_item(picture->looks, instance->colors[item],
                             drawing->lane->history->records[item].height),
                text_string(&words));
    if (!has_size && size.length > 0 && figure->count == box + 2 &&
        area.height >= 2 * LINE_HEIGHT && figure_text_width(figure, size.chars) <= area.width) {
        double y = figure->shapes[box + 1].area.y -= FONT_SIZE / 2.0;
        uint32_t ink = figure->shapes[box + 1].rgb;
        figure_label(figure, area.x + area.width / 2, y + FONT_SIZE + 1, ANCHOR_MIDDLE, ROLE_PLAIN,
                     size.chars)
            ->rgb = ink;
    }
    if (instance_item_name(instance, item))
        figure->shapes[box].text = string_copy(instance_item_name(instance, item));
    text_free(&words);
    text_free(&size);
}

static void add_band(const Drawing *drawing, Band band, double x)
{
    Figure *figure = drawing->figure;
    Area area = {x, drawing->floor - (double)band.high / FINE, drawing->width,
                 (double)(band.high - band.low) / FINE};
    if (band.count == 1) {
        add_item(drawing, band.item, area);
        return;
    }
    size_t box = figure->count;
    Text count = {0};
    band_write_count(&count, band,
                     (size_t)MAX(drawing->width / figure_text_width(figure, "0") - 0.5, 0));
    figure_chip(figure, area, (Look){.rgb = PAPER_RGB}, text_string(&count));
    figure->shapes[box].is_dashed = true;
    figure->marks |= marks_of(MARK_HIDDEN);
    text_free(&count);
}

/* Numbers that would touch are left out. */
static void add_number(Drawing *drawing, double middle, Role role, const char *words)
{
    double half = figure_text_width(drawing->figure, words) / 2;
    if (middle - half < drawing->numbers_end)
        return;
    figure_label(drawing->figure, middle, drawing->floor + PLANK_HEIGHT + LINE_HEIGHT / 2.0 + 1,
                 ANCHOR_MIDDLE, role, words);
    drawing->numbers_end = middle + half + 2;
}

/* With its walls, which only bins that are to scale or singled out have. Returns the y of its top.
 */
static double add_column(const Drawing *drawing, BinId bin, const Column *column, double x)
{
    const Moment *moment = &drawing->lane->moment;
    for (size_t i = 0; i < column->count; i++)
        add_band(drawing, column->bands[i], x);
    double height =
        drawing->to_scale ? drawing->height : (double)column->bands[column->count - 1].high / FINE;
    Role role = shelf_lacks_place(drawing->picture, moment, bin)              ? ROLE_BAD
                : picture_points_at_bin(drawing->picture, drawing->lane, bin) ? ROLE_KEY
                                                                              : ROLE_FAINT;
    double out = role == ROLE_FAINT ? 0 : 1;
    if (drawing->to_scale || role != ROLE_FAINT)
        figure_box(
            drawing->figure,
            (Area){x - out, drawing->floor - height - out, drawing->width + 2 * out, height + out},
            NO_RGB, role_rgb(role));
    double top = drawing->floor - height;
    if (lane_latest(drawing->lane)->bin == bin && !drawing->picture->is_asking) {
        add_mark(drawing, x + drawing->width / 2, top - 4, MARK_LATEST);
        top -= 7;
    }
    return top;
}

static Ruler ruler_of(const Drawing *drawing)
{
    return (Ruler){(int)(FINE * drawing->height),
                   FINE * (drawing->to_scale ? FONT_SIZE + 1 : ITEM_HEIGHT), FINE * THINNEST_BAND,
                   false};
}

static void add_bin(Drawing *drawing, BinId bin, double x)
{
    const Lane *lane = drawing->lane;
    ItemId top = lane->moment.top_of_bin[bin];
    Column column =
        drawing->to_scale
            ? column_to_scale(lane->history, drawing->picture->looks, top, ruler_of(drawing))
            : column_stacked(lane->history, stack_of_bin(lane->history, top), ruler_of(drawing));
    add_column(drawing, bin, &column, x);
    bool lacks_place = shelf_lacks_place(drawing->picture, &lane->moment, bin);
    Text words = {0};
    text_add(&words, "%u%s%s", bin + 1, column.is_bent ? mark_look(MARK_BENT).sign : "",
             lacks_place ? mark_look(MARK_VIOLATION).sign : "");
    drawing->figure->marks |=
        (column.is_bent ? marks_of(MARK_BENT) : 0) | (lacks_place ? marks_of(MARK_VIOLATION) : 0);
    add_number(drawing, x + drawing->width / 2, lacks_place ? ROLE_BAD : ROLE_FAINT,
               text_string(&words));
    if (lane_accounts(lane)) {
        text_clear(&words);
        Role role = account_write(
            &words, lane, bin, (size_t)(drawing->pitch / figure_text_width(drawing->figure, "0")),
            &drawing->figure->marks);
        figure_label(drawing->figure, x + drawing->width / 2,
                     drawing->floor + PLANK_HEIGHT + 1.5 * LINE_HEIGHT, ANCHOR_MIDDLE, role,
                     text_string(&words));
    }
    text_free(&words);
    free(column.bands);
}

static void add_bracket(Figure *figure, BinId pseudo, Area span)
{
    char name[16];
    snprintf(name, sizeof name, "P%u", pseudo + 1);
    figure_box(figure, span, NO_RGB, role_rgb(ROLE_ACCENT));
    if (figure_text_width(figure, name) <= span.width + 2)
        figure_label(figure, span.x + span.width / 2, span.y + LINE_HEIGHT / 2.0 + 1, ANCHOR_MIDDLE,
                     ROLE_ACCENT, name);
    figure->marks |= marks_of(MARK_PSEUDO);
}

/* The bins at the positions from `first` to before `end`. */
static void add_row(Drawing *drawing, size_t first, size_t end)
{
    const Lane *lane = drawing->lane;
    const Moment *moment = &lane->moment;
    Figure *figure = drawing->figure;
    bool has_groups = lane->history->pseudo_count < lane->history->bin_count;
    drawing->floor = figure->height + FONT_SIZE + drawing->height;
    drawing->numbers_end = -FONT_SIZE;
    double below = drawing->floor + PLANK_HEIGHT + LINE_HEIGHT * (lane_accounts(lane) ? 2 : 1) + 2,
           margin = (drawing->pitch - drawing->width) / 2;
    for (size_t position = first, start = first; position < end; position++) {
        BinId bin = lane_bin_at(lane, position), pseudo = moment_pseudo_of(moment, bin);
        add_bin(drawing, bin, margin + drawing->pitch * (double)(position - first));
        if (has_groups && (position + 1 == end ||
                           moment_pseudo_of(moment, lane_bin_at(lane, position + 1)) != pseudo)) {
            add_bracket(figure, pseudo,
                        (Area){margin + drawing->pitch * (double)(start - first), below,
                               drawing->pitch * (double)(position + 1 - start) - 2 * margin, 0});
            start = position + 1;
        }
    }
    figure->height = below + (has_groups ? LINE_HEIGHT + 2 : 0);
}

/* All lanes go by the whole run, so that they share a scale and nothing jumps. */
static double stack_height(const Picture *picture)
{
    size_t tallest = 2;
    for (const Lane *lane = picture->lanes; lane < picture->lanes + picture->count; lane++)
        tallest =
            MAX(tallest, picture_shelves(picture, lane) && instance_is_sized(picture->instance)
                             ? TALLEST_STACK / 2
                             : lane->history->tallest);
    return ITEM_HEIGHT * (double)MIN(tallest, TALLEST_STACK);
}

void figure_add_columns(Figure *figure, const Picture *picture, const Lane *lane, double height)
{
    enum { NARROWEST = 20, FEW = 12 };
    size_t bins = lane->moment.bin_count, most = 1;
    for (size_t i = 0; i < picture->count; i++)
        most = MAX(most, MIN(picture->lanes[i].history->bin_count, MAX(2 * bins, FEW)));
    Drawing drawing = {figure, picture, lane, .to_scale = picture_is_to_scale(picture, SCALE_ROWS)};
    double needed = drawing.to_scale ? SCALE_HEIGHT : stack_height(picture),
           best = figure_best_pitch(picture);
    drawing.height = height > 0 ? MIN(height, needed) : needed;
    drawing.pitch = CLAMP(figure->width / (double)most, height > 0 ? 0 : MAX(0.7 * best, NARROWEST),
                          1.3 * best);
    drawing.width = 0.86 * drawing.pitch;
    size_t per_row = MAX((size_t)(figure->width / drawing.pitch + 0.01), 1);
    for (size_t first = 0; first == 0 || first < bins; first += per_row) {
        size_t end = MIN(first + per_row, bins), tallest = 2;
        for (size_t position = first; position < end; position++)
            tallest = MAX(tallest, moment_bin(&lane->moment, lane_bin_at(lane, position))->height);
        /* Several rows are each only as high as they need to be. */
        if (bins > per_row && !drawing.to_scale)
            drawing.height = ITEM_HEIGHT * (double)MIN(tallest, TALLEST_STACK);
        add_row(&drawing, first, end);
    }
}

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
        add_mark(drawing, middle + 6 * (i - (tally.count - 1) / 2.0), y, tally.mark);
}

static void add_shelved_bin(Drawing *drawing, BinId pseudo, double x, Tally tally)
{
    const Moment *moment = &drawing->lane->moment;
    Column column =
        column_stacked(moment->history, stack_of_pseudo(moment, pseudo), ruler_of(drawing));
    double top = add_column(drawing, moment_open_bin(moment, pseudo), &column, x),
           middle = x + drawing->width / 2;
    add_tally(drawing, tally, middle,
              tally.mark == MARK_VIOLATION ? drawing->floor + PLANK_HEIGHT + 2 : top - 4);
    char number[16];
    snprintf(number, sizeof number, "%s%u", *pseudo_prefix(moment) ? "P" : "", pseudo + 1);
    if (tally.mark != MARK_VIOLATION && drawing->numbers_end < drawing->figure->width)
        add_number(drawing, middle, ROLE_FAINT, number);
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
    double lefts[NOTABLE_LIMIT + 1] = {0}, needed = stack_height(picture);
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
