/* This file draws the bins of one run in a figure. A view either sorts the bins onto shelves, or
 * keeps them in their own order on the floor. A shelf line has a segment for each place of its
 * shelf. The pitch is the distance from one bin to the next.
 *
 * Lengths are in points, and y grows downward. A cell is the unit in which a shelf is measured. A
 * band is a stripe for one item or several. A bin's share is the lead of the highlighted color in
 * it, and a group is some bins under one bracket. The mark MARKS means no mark. */
#include "export/figure_bins.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/column.h"
#include "chromabin/picture/words.h"

#include <limits.h>
#include <stdlib.h>

void figure_add_shelf_segment(Figure *figure, Area area, Mark mark, Role role)
{
    uint32_t rgb = role_rgb(role);
    bool is_changing = mark == MARK_GONE_NEXT || mark == MARK_RESERVED_NEXT;
    if (area.width > 0)
        figure_box(figure, area, is_changing ? NO_RGB : rgb, rgb)->is_dashed = is_changing;
}

/* Each place has a segment of its own, unless the places are too many to tell apart. */
void figure_add_shelf_line(Figure *figure, const Shelf *shelf, Area start, ShelfCells cells,
                           double cell)
{
    for (int first = 0, end; first < cells.places; first = end) {
        Mark mark = shelf_mark(shelf, cells, first);
        end = first + 1;
        while (end < cells.places && shelf_mark(shelf, cells, end) == mark &&
               (cells.pitch < 2 || end % cells.pitch != 0))
            end++;
        Area shelf_line = {start.x + cell * first, start.y, cell * (end - first),
                           SHELF_LINE_HEIGHT};
        if (cells.pitch >= 2)
            shelf_line.width *= start.width / (cell * cells.pitch);
        figure_add_shelf_segment(figure, shelf_line, mark, shelf_role(shelf, mark));
        figure->marks |= shelf_marks(shelf) | marks_of(mark);
    }
}

void figure_add_shelf_label(Figure *figure, const Shelf *shelf, Area area)
{
    Text whole = {0};
    shelf_write_label(&whole, shelf);
    bool fits = figure_text_width(figure, text_string(&whole)) <= area.width;
    text_free(&whole);
    Figure label = figure_like(figure, 2 * figure->width);
    for (size_t i = 0; fits && i < LABEL_PART_LIMIT; i++)
        figure_write(&label, shelf->label[i].role, shelf->label[i].text);
    if (!fits)
        figure_write(&label, shelf->short_label.role, shelf->short_label.text);
    figure_skip(&label, 0);
    if (figure_text_width(figure, shelf->note.text) <= area.width)
        figure_write(&label, shelf->note.role, shelf->note.text);
    figure_paste(figure, &label, area.x, area.y);
}

/* Each bar stands for one bin or several. The bar is as high as its bins are full, and has their
 * most common top color. The width of `area` is that of one cell. */
static void add_bars(Figure *figure, const Picture *picture, const Run *run, const Shelf *shelf,
                     ShelfCells cells, Area area)
{
    const BinId *bins = view_of_run(picture, run)->bins(run, shelf);
    double cell = area.width;
    int step = MAX(cells.pitch, 2);
    for (int first = 0; first < cells.bins; first += step) {
        int end = MIN(first + step, cells.bins);
        size_t from = (size_t)first * shelf->bins / (size_t)cells.bins;
        size_t to = MAX((size_t)end * shelf->bins / (size_t)cells.bins, from + 1);
        BinSummary summary = shelf_summary(shelf, &run->cursor, bins, from, to);
        double height = MAX(summary.level * area.height, 1);
        Area bar = {area.x + cell * first, area.y + area.height - height,
                    cell * (end - first) - (cells.pitch >= 2), height};
        figure_chip(figure, bar, look_of(picture->looks, summary.top), "");
        figure->marks |= marks_of(MARK_LEVELS);
    }
    if (cells.bins <= cells.places || shelf->overflow == MARKS)
        return;
    MarkLook look = mark_look(shelf->overflow);
    figure_label(figure, area.x + cell * (cells.places + cells.bins) / 2.0,
                 area.y + area.height + 4, ANCHOR_MIDDLE, look.role, look.sign);
    figure->marks |= marks_of(shelf->overflow);
}

void figure_add_compact_shelves(Figure *figure, const Picture *picture, const Run *run,
                                double height)
{
    enum { CELL = 2, WIDEST_PLACE = 6, LEAST_SHELVES = 3, MOST_SHELVES = 12 };
    enum { LOWEST = LINE_HEIGHT + 2, HIGHEST = 40, USUAL_HEIGHT = 100 };
    const double widest_label = 0.6 * figure->width;
    size_t limit = MOST_SHELVES, room = 1;
    if (height > 0)
        limit = CLAMP((size_t)height / LOWEST, LEAST_SHELVES, MOST_SHELVES);
    ShelfList shelf_list = view_of_run(picture, run)->shelve(picture, run, limit, NO_COLOR);
    const Shelf *end = shelf_list.shelves + shelf_list.count;
    double left = 0, each = (height > 0 ? height : USUAL_HEIGHT) / (double)MAX(shelf_list.count, 1);
    each = CLAMP(each, LOWEST, HIGHEST);
    for (const Shelf *shelf = shelf_list.shelves; shelf < end; shelf++) {
        double label = figure_text_width(figure, shelf->widest_label) + LINE_HEIGHT;
        left = CLAMP(label, left, widest_label);
        room = MAX(room, shelf->room);
    }
    for (Shelf *shelf = shelf_list.shelves; shelf < end; shelf++) {
        double top = figure->height + 2, floor = top + each - SHELF_LINE_HEIGHT - 3;
        if (shelf->is_unseen)
            continue;
        ShelfCells cells =
            shelf_cells(shelf, room, (int)(figure->width - left) / CELL, WIDEST_PLACE);
        Area first_place = {left, floor + 0.5, CELL * cells.pitch - 1, SHELF_LINE_HEIGHT};
        figure_add_shelf_line(figure, shelf, first_place, cells, CELL);
        add_bars(figure, picture, run, shelf, cells, (Area){left, top, CELL, floor - top});
        shelf->note = (LabelPart){0};
        figure_add_shelf_label(figure, shelf,
                               (Area){0, floor + SHELF_LINE_HEIGHT - LINE_HEIGHT, left - 4, 0});
        figure->height = top + each - 2;
    }
    figure_write(figure, ROLE_FAINT, run->cursor.step > 0 ? shelf_list.rest : "");
    figure_skip(figure, 0);
}

/* Columns are measured in tenths of a point. */
enum {
    TENTHS_PER_POINT = 10,
    HAIRLINE = 1,
    SCALE_HEIGHT = 110,
    TALLEST_STACK = 24,
    TALLEST_ON_SHELF = 12
};
enum { LID_HEIGHT = 11, NARROWEST_PLACE = 10, WIDEST_PLACE = 34, CELLS_A_PLACE = 100 };
enum { SHELF_GAP = 8 };

/* A Drawing holds the measurements of one run's bins while they are being drawn. */
typedef struct {
    Figure *figure;
    const Picture *picture;
    const Run *run;
    const View *view;
    double pitch, width, height; /* These are the measurements of one bin. */
    double floor;
    double numbers_gap; /* The bins' numbers stand this far below the shelf lines. */
    bool has_lids, has_shares, has_groups;
    bool names_colors;  /* An item shows the name of its color, and not only the tag. */
    double numbers_end; /* The row of numbers is taken up to this x. */
} Drawing;

static double best_pitch(const Picture *picture)
{
    enum { FOR_NAME = 90, FOR_SIZE = 42, FOR_COLOR = 32 };
    if (picture->instance->names.count > 0)
        return FOR_NAME;
    return instance_is_sized(picture->instance) ? FOR_SIZE : FOR_COLOR;
}

static void add_mark(const Drawing *drawing, double x, double y, Mark mark)
{
    MarkLook look = mark_look(mark);
    bool has_word = look.word && figure_text_width(drawing->figure, look.word) <= drawing->pitch;
    figure_label(drawing->figure, x, y, ANCHOR_MIDDLE, look.role, has_word ? look.word : look.sign);
    if (!has_word)
        drawing->figure->marks |= marks_of(mark);
}

/* Writes the item's color, and then its size and name as far as they fit. Returns whether the size
 * fitted. */
static bool write_item(Text *text, const Drawing *drawing, ItemId item, const char *size)
{
    enum { LEAST_NAME_WIDTH = 3 * FONT_SIZE };
    const Instance *instance = drawing->picture->instance;
    const char *name = instance_item_name(instance, item);
    if (drawing->names_colors)
        color_write_name(text, drawing->picture->looks, instance->colors[item]);
    else
        color_write_tag(text, drawing->picture->looks, instance->colors[item]);
    double room = drawing->width - 2 - figure_text_width(drawing->figure, text_string(text));
    double needed = figure_text_width(drawing->figure, size) + 2;
    bool has_size = *size && needed + (name ? LEAST_NAME_WIDTH : 0) <= room;
    if (has_size) {
        text_add(text, "%s%s", text->length > 0 ? " " : "", size);
        room -= needed;
    }
    if (name && room >= LEAST_NAME_WIDTH) {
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
    if (instance_is_sized(instance))
        instance_write_size(&size, instance, instance->sizes[item]);
    bool has_size = write_item(&words, drawing, item, text_string(&size));
    size_t box = figure->count;
    figure_chip(figure, area,
                look_of_item(picture->looks, instance->colors[item],
                             drawing->run->history->records[item].height),
                text_string(&words));
    bool has_label = figure->count == box + 2; /* The chip added a label after its box. */
    bool lacks_size = !has_size && size.length > 0;
    if (lacks_size && has_label && area.height >= 2 * LINE_HEIGHT &&
        figure_text_width(figure, size.chars) <= area.width) {
        Shape *tag = &figure->shapes[box + 1];
        tag->area.y -= FONT_SIZE / 2.0;
        double y = tag->area.y;
        uint32_t ink = tag->rgb;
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
    Area area = {x, drawing->floor - (double)band.high / TENTHS_PER_POINT, drawing->width,
                 (double)(band.high - band.low) / TENTHS_PER_POINT};
    if (band.count == 1) {
        add_item(drawing, band.item, area);
        return;
    }
    size_t box = figure->count;
    Text count = {0};
    size_t room = (size_t)MAX(drawing->width / figure_text_width(figure, "0") - 0.5, 0);
    Marks marks = band_write_count(&count, band, room);
    bool is_counted = figure_chip(figure, area, (Look){.rgb = PAPER_RGB}, text_string(&count));
    figure->shapes[box].is_dashed = true;
    figure->marks |= is_counted ? marks : marks_of(MARK_THIN);
    text_free(&count);
}

/* A lid shows the bin's top color. It is a knob on a brim that is wider than any item. */
static void add_lid(const Drawing *drawing, ColorId color, double x)
{
    enum { BRIM = 2, KNOB = 9 };
    const Looks *looks = drawing->picture->looks;
    double y = drawing->floor - drawing->height - 1 - BRIM, knob = MIN(KNOB, drawing->width);
    Text tag = {0};
    color_write_tag(&tag, looks, color);
    figure_chip(
        drawing->figure,
        (Area){x + (drawing->width - knob) / 2, y + BRIM + 1 - LID_HEIGHT, knob, LID_HEIGHT - 1},
        look_of(looks, color), text_string(&tag));
    figure_chip(drawing->figure, (Area){x - 1, y + 1, drawing->width + 2, BRIM - 0.5},
                look_of(looks, color), "");
    drawing->figure->marks |= marks_of(MARK_LID);
    text_free(&tag);
}

/* Adds a bin, and returns the y of the bin's top. */
static double add_bin(const Drawing *drawing, BinId bin, double x)
{
    const Picture *picture = drawing->picture;
    const Run *run = drawing->run;
    bool to_scale = drawing->view->to_scale;
    HeightScale height_scale = {.full = (int)(TENTHS_PER_POINT * drawing->height),
                                .row = TENTHS_PER_POINT * (to_scale ? FONT_SIZE + 1 : ITEM_HEIGHT),
                                .thinnest = TENTHS_PER_POINT * HAIRLINE,
                                .to_scale = to_scale,
                                .has_lid =
                                    drawing->has_lids || instance_is_uncolored(picture->instance)};
    Column column =
        column_of(run->history, picture->looks, run->cursor.top_of_bin[bin], height_scale);
    for (size_t i = 0; i < column.count; i++)
        add_band(drawing, column.bands[i], x);
    double height = (double)column.outline / TENTHS_PER_POINT;
    Role role = picture_points_at_bin(picture, run, bin) ? ROLE_KEY : ROLE_FAINT;
    free(column.bands);
    if (column.has_walls || role != ROLE_FAINT)
        figure_box(drawing->figure, (Area){x, drawing->floor - height, drawing->width, height},
                   NO_RGB, role_rgb(role));
    if (!drawing->has_lids)
        return drawing->floor - height;
    add_lid(drawing, cursor_top(&run->cursor, bin), x);
    return drawing->floor - height - LID_HEIGHT;
}

/* Returns the y of the top of the bins' numbers. */
static double numbers_top(const Drawing *drawing)
{
    return drawing->floor + SHELF_LINE_HEIGHT + drawing->numbers_gap;
}

/* A BinNumber is a bin's number as it is written under the bin. */
typedef struct {
    char text[16];
    bool is_latest; /* The last item went into this bin. */
    double left, right;
} BinNumber;

static BinNumber number_of(const Drawing *drawing, BinId bin, double middle)
{
    const Record *latest = run_latest(drawing->run);
    BinNumber number = {.is_latest = latest->bin == bin && !drawing->picture->is_asking};
    snprintf(number.text, sizeof number.text, number.is_latest ? "[%u]" : "%u", bin + 1);
    double half = figure_text_width(drawing->figure, number.text) / 2;
    middle = CLAMP(middle, half, drawing->figure->width - half);
    number.left = middle - half;
    number.right = middle + half;
    return number;
}

/* Returns the number of the last item's bin if it is in the row, or else a zeroed number. */
static BinNumber latest_number(const Drawing *drawing, const BinId *bins, size_t count, double left)
{
    for (size_t place = 0; place < count; place++) {
        BinNumber number =
            number_of(drawing, bins[place], left + drawing->pitch * ((double)place + 0.5));
        if (number.is_latest)
            return number;
    }
    return (BinNumber){0};
}

/* Numbers that would touch are left out, but never that of the last item's bin. */
static void add_number(Drawing *drawing, BinNumber number, BinNumber latest)
{
    bool touches_latest =
        latest.is_latest && number.right > latest.left && number.left < latest.right;
    if (!number.is_latest && (touches_latest || number.left < drawing->numbers_end))
        return;
    figure_label(drawing->figure, (number.left + number.right) / 2,
                 numbers_top(drawing) + LINE_HEIGHT / 2.0, ANCHOR_MIDDLE,
                 number.is_latest ? ROLE_ACCENT : ROLE_FAINT, number.text);
    if (number.is_latest)
        drawing->figure->marks |= marks_of(MARK_LAST);
    drawing->numbers_end = number.right + 1;
}

static void add_place_mark(const Drawing *drawing, PlaceMark place_mark, double middle, double y)
{
    enum { MARK_PITCH = 6 };
    for (int i = 0; place_mark.mark != MARKS && i < place_mark.count; i++)
        add_mark(drawing, middle + MARK_PITCH * (i - (place_mark.count - 1) / 2.0), y,
                 place_mark.mark);
}

static void add_share(const Drawing *drawing, BinId bin, double middle, double y)
{
    int32_t share = picture_share(drawing->picture, bin);
    char words[16];
    const char *sign = "";
    if (share != 0)
        sign = share > 0 ? "+" : "−";
    snprintf(words, sizeof words, "%s%d", sign, abs(share));
    figure_label(drawing->figure, middle, y, ANCHOR_MIDDLE, mark_look(MARK_SHARE).role, words);
    drawing->figure->marks |= marks_of(MARK_SHARE);
}

static void add_bracket(Figure *figure, Group group, Area span)
{
    size_t name = 0;
    while (name + 1 < GROUP_NAMES && figure_text_width(figure, group.names[name]) > span.width + 2)
        name++;
    if (group.id == NO_BIN)
        return;
    figure_box(figure, span, NO_RGB, role_rgb(group.role));
    if (*group.names[name] && figure_text_width(figure, group.names[name]) <= span.width + 2)
        figure_label(figure, span.x + span.width / 2, span.y + LINE_HEIGHT / 2.0 + 1, ANCHOR_MIDDLE,
                     group.role, group.names[name]);
    if (name + 1 == GROUP_NAMES)
        figure->marks |= marks_of(group.mark);
}

/* Returns the y of the first row under the numbers and the shares. */
static double notes_end(const Drawing *drawing)
{
    return numbers_top(drawing) + 1 + LINE_HEIGHT * (1 + drawing->has_shares);
}

/* Adds `count` bins from the left end of their shelf, with their marks, numbers and brackets. */
static void add_bins(Drawing *drawing, const Shelf *shelf, const BinId *bins, size_t count,
                     double left)
{
    const Picture *picture = drawing->picture;
    double margin = (drawing->pitch - drawing->width) / 2;
    BinNumber latest = latest_number(drawing, bins, count, left);
    for (size_t place = 0; place < count; place++) {
        double x = left + margin + drawing->pitch * (double)place;
        double middle = x + drawing->width / 2;
        double top = add_bin(drawing, bins[place], x);
        PlaceMark place_mark = shelf_place_mark(shelf, place);
        Mark mark = view_bin_mark(drawing->view, picture, drawing->run, bins[place]);
        if (mark != MARKS)
            add_mark(drawing, middle, top - LINE_HEIGHT / 2.0, mark);
        add_number(drawing, number_of(drawing, bins[place], middle), latest);
        double mark_y = drawing->floor + FONT_SIZE / 2.0 + 1;
        if (place_mark.mark == MARK_ON_BLUE)
            mark_y = top - FONT_SIZE / 2.0;
        add_place_mark(drawing, place_mark, middle, mark_y);
        if (drawing->has_shares)
            add_share(drawing, bins[place], middle, notes_end(drawing) - LINE_HEIGHT / 2.0);
    }
    for (size_t start = 0, end; drawing->has_groups && start < count; start = end) {
        end = group_end(picture, drawing->run, bins, start, count);
        add_bracket(drawing->figure, drawing->view->group(picture, drawing->run, bins[start]),
                    (Area){left + margin + drawing->pitch * (double)start, notes_end(drawing),
                           drawing->pitch * (double)(end - start) - 2 * margin, 0});
    }
}

/* Starts a row under what the figure has, and returns the y of the end of its brackets. */
static double start_row(Drawing *drawing)
{
    double headroom = LINE_HEIGHT + (drawing->has_lids ? LID_HEIGHT : 0);
    drawing->floor = drawing->figure->height + headroom + drawing->height;
    drawing->numbers_end = -FONT_SIZE;
    return notes_end(drawing) + (drawing->has_groups ? LINE_HEIGHT + 2 : 0);
}

/* Colors are named only if every name fits a bin, and the items have nothing else to show. */
static bool can_name_colors(const Drawing *drawing)
{
    const Instance *instance = drawing->picture->instance;
    bool can = !instance_is_sized(instance) && !instance_is_uncolored(instance) &&
               instance->names.count == 0;
    Text name = {0};
    for (ColorId color = 1; can && color <= instance->palette.count; color++) {
        text_clear(&name);
        color_write_name(&name, drawing->picture->looks, color);
        can = figure_text_width(drawing->figure, text_string(&name)) < drawing->width;
    }
    text_free(&name);
    return can;
}

/* Returns the height of a row of bins, given the number of items in its tallest bin. */
static double height_for(const Drawing *drawing, size_t items)
{
    return drawing->view->to_scale ? SCALE_HEIGHT : ITEM_HEIGHT * (double)items;
}

/* Sets the height of the bins from the whole of every run, so that the runs share a scale and
 * nothing jumps. A stack shows at most `most_items`, and `limit` is 0 for any height. */
static void set_height(Drawing *drawing, size_t most_items, double limit)
{
    const Picture *picture = drawing->picture;
    size_t tallest = 2;
    for (const Run *run = picture->runs; run < picture->runs + picture->count; run++)
        tallest = MAX(tallest, run->history->tallest);
    double needed = height_for(drawing, MIN(tallest, most_items));
    drawing->height = limit > 0 ? MIN(limit, needed) : needed;
    drawing->has_lids = view_needs_lids(picture, drawing->view, (int)drawing->height, 3 * HAIRLINE);
}

/* With a limit on the height, all the bins stand in one row. */
static void add_floor(Drawing *drawing, const Shelf *floor, double height_limit)
{
    enum { NARROWEST = 20, NUMBERS_GAP = 2 };
    const double least_squeeze = 0.7, most_stretch = 1.3, bin_fraction = 0.84,
                 rounding_error = 0.01;
    bool is_one_row = height_limit > 0;
    set_height(drawing, TALLEST_STACK, height_limit);
    drawing->numbers_gap = NUMBERS_GAP;
    const Run *run = drawing->run;
    Figure *figure = drawing->figure;
    double best = best_pitch(drawing->picture);
    double narrowest = is_one_row ? 0 : MAX(least_squeeze * best, NARROWEST);
    double fitting = figure->width / (double)MAX(floor->room, floor->bins);
    drawing->pitch = CLAMP(fitting, narrowest, most_stretch * best);
    drawing->width = bin_fraction * drawing->pitch;
    drawing->names_colors = can_name_colors(drawing);
    size_t per_row = MAX((size_t)(figure->width / drawing->pitch + rounding_error), 1);
    const BinId *bins = drawing->view->bins(run, floor);
    for (size_t first = 0; first == 0 || first < floor->bins; first += per_row) {
        size_t count = MIN(per_row, floor->bins - first), tallest = 2;
        for (size_t i = first; i < first + count; i++)
            tallest = MAX(tallest, cursor_bin(&run->cursor, bins[i])->height);
        /* Several rows are each only as high as they need to be. */
        if (floor->bins > per_row)
            drawing->height = height_for(drawing, MIN(tallest, TALLEST_STACK));
        double end = start_row(drawing);
        add_bins(drawing, floor, bins + first, count, 0);
        figure->height = end;
    }
}

/* Sets the left end of each shelf, and the x where a further shelf would start. Returns whether the
 * shelves fit the figure. */
static bool place_shelves(const Drawing *drawing, const ShelfList *shelf_list,
                          bool has_whole_labels, double *lefts)
{
    lefts[0] = 1;
    if (*shelf_list->level_name)
        lefts[0] += figure_text_width(drawing->figure, shelf_list->level_name) + 2;
    for (size_t i = 0; i < shelf_list->count; i++) {
        const Shelf *shelf = &shelf_list->shelves[i];
        const char *words = has_whole_labels ? shelf->widest_label : shelf->short_label.text;
        double label = figure_text_width(drawing->figure, words) + SHELF_GAP / 2.0;
        lefts[i + 1] = lefts[i] + SHELF_GAP + MAX(drawing->pitch * (double)shelf->room, label);
    }
    return lefts[shelf_list->count] - SHELF_GAP <= drawing->figure->width;
}

static void add_shelf(Drawing *drawing, const Shelf *shelf, double left)
{
    const BinId *bins = drawing->view->bins(drawing->run, shelf);
    double margin = (drawing->pitch - drawing->width) / 2;
    Area first_place = {left + margin, drawing->floor + 0.5, drawing->width, SHELF_LINE_HEIGHT};
    figure_add_shelf_line(drawing->figure, shelf, first_place,
                          shelf_cells(shelf, 0, INT_MAX, CELLS_A_PLACE),
                          drawing->pitch / CELLS_A_PLACE);
    add_bins(drawing, shelf, bins, shelf->bins, left);
    for (size_t place = shelf->bins; (double)place + 1 <= shelf->places; place++)
        add_place_mark(drawing, shelf_place_mark(shelf, place),
                       left + drawing->pitch * ((double)place + 0.5),
                       drawing->floor - ITEM_HEIGHT / 2.0);
}

/* Finds the widest pitch at which the shelves fit. Returns false if there is none. */
static bool fit_shelves(Drawing *drawing, const ShelfList *shelf_list, bool has_whole_labels,
                        double *lefts)
{
    for (int pitch = WIDEST_PLACE; pitch >= NARROWEST_PLACE && !*shelf_list->rest; pitch--) {
        drawing->pitch = pitch;
        if (place_shelves(drawing, shelf_list, has_whole_labels, lefts))
            return true;
    }
    return false;
}

/* Adds the shelves side by side. Returns false and adds nothing if they do not fit. */
static bool add_shelves(Drawing *drawing, const ShelfList *shelf_list, double height_limit)
{
    /* The gap leaves room for a mark under a bin. */
    enum { NUMBERS_GAP = 5 };
    const double bin_fraction = 0.8;
    set_height(drawing, TALLEST_ON_SHELF, height_limit);
    drawing->numbers_gap = NUMBERS_GAP;
    Figure *figure = drawing->figure;
    double lefts[SHELF_LIMIT + 1] = {0};
    if (!fit_shelves(drawing, shelf_list, true, lefts) &&
        !fit_shelves(drawing, shelf_list, false, lefts))
        return false;
    drawing->width = bin_fraction * drawing->pitch;
    double y = start_row(drawing), level = drawing->floor - shelf_list->level * drawing->height;
    if (shelf_list->level > 0) {
        Area line = {lefts[0], level, lefts[shelf_list->count] - lefts[0] - SHELF_GAP, 0};
        figure_box(figure, line, NO_RGB, role_rgb(ROLE_GREEN_PLACE))->is_dashed = true;
        figure_label(figure, 0, level, ANCHOR_START, ROLE_GOOD, shelf_list->level_name);
    }
    figure->height = y + LINE_HEIGHT;
    for (size_t i = 0; i < shelf_list->count; i++) {
        const Shelf *shelf = &shelf_list->shelves[i];
        if (shelf->is_unseen)
            continue;
        add_shelf(drawing, shelf, lefts[i]);
        Area label = {lefts[i], y, lefts[i + 1] - lefts[i] - SHELF_GAP / 2.0, 0};
        figure_add_shelf_label(figure, shelf, label);
    }
    figure_skip(figure, 1);
    return true;
}

bool figure_add_bins(Figure *figure, const Picture *picture, const Run *run, double height)
{
    const View *view = view_of_run(picture, run);
    ShelfList shelf_list = view->shelve(picture, run, SHELF_LIMIT, NO_COLOR);
    Drawing drawing = {figure,
                       picture,
                       run,
                       view,
                       .has_shares = picture_has_shares(picture) &&
                                     picture->interval.end > picture->interval.start,
                       .has_groups = view_groups_run(view, run)};
    if (view->has_shelves)
        return add_shelves(&drawing, &shelf_list, height);
    add_floor(&drawing, shelf_list.shelves, height);
    return true;
}

double figure_bins_width(const Picture *picture, const Run *run)
{
    enum { WIDEST = 720, COLOR_WIDTH = 120 };
    const View *view = view_of_run(picture, run);
    double width = view->is_by_color ? COLOR_WIDTH * (double)picture->instance->palette.count
                                     : (double)run->history->bin_count * best_pitch(picture);
    return MIN(width, WIDEST);
}

/* Every run's heading takes the height of the tallest heading, so that the runs' bins stand level.
 */
static void add_heading(Figure *figure, const Picture *picture, const Run *run)
{
    double top = figure->height, height = 0;
    for (const Run *each = picture->runs; each < picture->runs + picture->count; each++) {
        Figure heading = figure_like(figure, figure->width);
        Text words = {0};
        words_of_heading(&words, picture, each);
        figure_write(&heading, ROLE_STRONG, text_string(&words));
        height = MAX(height, heading.height);
        if (each == run)
            figure_paste(figure, &heading, 0, top);
        figure_free(&heading);
        text_free(&words);
    }
    figure->height = top + height;
}

void figure_add_run(Figure *figure, const Picture *picture, const Run *run, BinRoom room)
{
    add_heading(figure, picture, run);
    const View *view = view_of_run(picture, run);
    bool must_be_compact = room.is_compact && view->has_shelves;
    if (must_be_compact || !figure_add_bins(figure, picture, run, room.height))
        figure_add_compact_shelves(figure, picture, run, room.height);
}
