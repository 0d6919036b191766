#include "export/figure_bins.h"

#include "chromabin/base/memory.h"
#include "chromabin/picture/column.h"
#include "chromabin/picture/shelf.h"

#include <limits.h>
#include <stdlib.h>

/* Columns are measured in tenths of a point. */
enum { FINE = 10, THINNEST_BAND = 3, SCALE_HEIGHT = 160, SCALE_ROWS = 24, TALLEST_STACK = 24 };

double figure_best_pitch(const Picture *picture)
{
    return picture->instance->names.count > 0 ? 90 : instance_is_sized(picture->instance) ? 42 : 24;
}

void drawing_add_mark(const Drawing *drawing, double x, double y, Mark mark)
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

void drawing_add_number(Drawing *drawing, double middle, Role role, const char *words)
{
    double half = figure_text_width(drawing->figure, words) / 2;
    if (middle - half < drawing->numbers_end)
        return;
    figure_label(drawing->figure, middle, drawing->floor + PLANK_HEIGHT + LINE_HEIGHT / 2.0 + 1,
                 ANCHOR_MIDDLE, role, words);
    drawing->numbers_end = middle + half + 2;
}

double drawing_add_column(const Drawing *drawing, BinId bin, const Column *column, double x)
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
        drawing_add_mark(drawing, x + drawing->width / 2, top - 4, MARK_LATEST);
        top -= 7;
    }
    return top;
}

Ruler drawing_ruler(const Drawing *drawing)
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
            ? column_to_scale(lane->history, drawing->picture->looks, top, drawing_ruler(drawing))
            : column_stacked(lane->history, stack_of_bin(lane->history, top),
                             drawing_ruler(drawing));
    drawing_add_column(drawing, bin, &column, x);
    bool lacks_place = shelf_lacks_place(drawing->picture, &lane->moment, bin);
    Text words = {0};
    text_add(&words, "%u%s%s", bin + 1, column.is_bent ? mark_look(MARK_BENT).sign : "",
             lacks_place ? mark_look(MARK_VIOLATION).sign : "");
    drawing->figure->marks |=
        (column.is_bent ? marks_of(MARK_BENT) : 0) | (lacks_place ? marks_of(MARK_VIOLATION) : 0);
    drawing_add_number(drawing, x + drawing->width / 2, lacks_place ? ROLE_BAD : ROLE_FAINT,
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

double figure_stack_height(const Picture *picture)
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
    double needed = drawing.to_scale ? SCALE_HEIGHT : figure_stack_height(picture),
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
