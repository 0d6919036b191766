#include "ui/views/items.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

#include <stdio.h>
#include <stdlib.h>

/* Of the part of a run that shares a row with a neighbor. */
enum { RUN_SHADE = 243 };

Look item_look(const Stage *stage, ItemId item)
{
    const History *history = stage->lane->history;
    return look_of_item(stage->picture->looks, history->instance->colors[item],
                        history->records[item].height);
}

ColumnView column_view_stacked(Canvas *canvas, const Stage *stage, int x, Stack stack)
{
    Ruler ruler = {.full = 8 * stage->rows - stage->plinth, .row = 8 * stage->cell};
    Column column = column_stacked(stage->lane->history, stack, ruler);
    for (size_t i = 0; i < column.count; i++) {
        column.bands[i].low += stage->plinth;
        column.bands[i].high += stage->plinth;
    }
    return (ColumnView){canvas, stage, x, column};
}

int column_view_rows(const ColumnView *view)
{
    return (view->column.bands[view->column.count - 1].high + 7) / 8;
}

double eased(double progress)
{
    progress = CLAMP(progress, 0, 1);
    return progress * progress * (3 - 2 * progress);
}

double landing_progress(const Stage *stage)
{
    return MIN(stage->motion.progress / stage->landing, 1);
}

static bool is_flying(const Stage *stage, ItemId item)
{
    return item == stage->motion.item && landing_progress(stage) < 1;
}

double drop_progress(const Stage *stage)
{
    double progress = landing_progress(stage);
    return stage->motion.from_above ? progress : (progress - TRAVEL_SHARE) / (1 - TRAVEL_SHARE);
}

/* Where the band is now. One that still travels sideways has no height. */
static Band in_flight(const Stage *stage, Band band)
{
    if (!is_flying(stage, band.item))
        return band;
    double fallen = drop_progress(stage);
    int lift = (int)((1 - fallen * fallen) * (8 * stage->rows - band.low));
    lift = stage->has_eighths ? lift : (lift + 4) / 8 * 8;
    band.high = fallen < 0 ? 0 : MIN(band.high + lift, 8 * (stage->rows + 1));
    band.low = fallen < 0 ? 0 : band.low + lift;
    return band;
}

static Rect row_of(const ColumnView *column, int row)
{
    return (Rect){column->x, column->stage->floor - 1 - row, column->stage->width, 1};
}

static Shade shade_of(const Stage *stage, const Band *band)
{
    return (Shade)(!band             ? SHADE_DEFAULT
                   : band->count > 1 ? RUN_SHADE
                                     : item_look(stage, band->item).shade);
}

static void fill_row(const ColumnView *column, const Band *band, int row)
{
    Canvas *canvas = column->canvas;
    Look look = item_look(column->stage, band->item);
    if (band->count > 1)
        canvas_fill(canvas, row_of(column, row),
                    band->high - band->low > 8 || column->stage->to_scale ? "░" : " ",
                    role_style(canvas, ROLE_FAINT));
    else
        canvas_fill(canvas, row_of(column, row), look_fill(canvas, look), look_style(canvas, look));
}

/* `slices` has the band at each eighth of the row, or NULL. */
static void paint_row(const ColumnView *column, const Band *const slices[8], int row)
{
    const Stage *stage = column->stage;
    int lower = 1;
    while (lower < 8 && slices[lower] == slices[0])
        lower++;
    if (lower == 8) {
        if (slices[0])
            fill_row(column, slices[0], row);
        return;
    }
    /* There are blocks only for the lower part of a cell, so a gap below is drawn in reverse. */
    Shade above = shade_of(stage, slices[7] || slices[0] ? slices[7] : slices[lower]);
    Style style = slices[0] ? (Style){shade_of(stage, slices[0]), above, 0}
                            : (Style){above, SHADE_DEFAULT, REVERSE};

    Rect rect = row_of(column, row);
    for (int x = rect.x; x < rect.x + rect.width; x++)
        canvas_bar(column->canvas, x, rect.y, lower, style);
}

/* An item with a name of its own: that, and its letter and size on a second row if it has one. */
static void write_name_on(const ColumnView *column, ItemId item, int first_row, int rows)
{
    const Instance *instance = column->stage->lane->history->instance;
    Look look = item_look(column->stage, item);
    Style style = look_style(column->canvas, look);
    int row = first_row + rows / 2;
    if (rows == 1) {
        canvas_print(column->canvas, row_of(column, row), CENTER, style, "%c %s", look.letter,
                     instance_item_name(instance, item));
        return;
    }
    Text size = {0};
    text_add(&size, "%c ", look.letter);
    if (instance_is_sized(instance))
        instance_write_size(&size, instance, instance->sizes[item]);
    bool fits = canvas_width_of(column->canvas, text_string(&size)) <= column->stage->width;
    canvas_print(column->canvas, row_of(column, row), CENTER, style, "%s",
                 instance_item_name(instance, item));
    style.attributes &= (uint8_t)~BOLD;
    canvas_print(column->canvas, row_of(column, row - 1), CENTER, style, "%.*s",
                 fits ? (int)size.length : 1, text_string(&size));
    text_free(&size);
}

/* The color's name or letter, and the size where it fits: on a row of its own, or else beside it.
 */
static void write_on(const ColumnView *column, ItemId item, int first_row, int rows)
{
    Canvas *canvas = column->canvas;
    const Stage *stage = column->stage;
    const Instance *instance = stage->lane->history->instance;
    Look look = item_look(stage, item);
    Style style = look_style(canvas, look),
          light = {style.ink, style.paper, style.attributes & (uint8_t)~BOLD};
    Text name = {0}, size = {0};
    if (instance_is_sized(instance))
        instance_write_size(&size, instance, instance->sizes[item]);
    int size_width = canvas_width_of(canvas, text_string(&size)), row = first_row + rows / 2;
    const char *color = instance_color_name(instance, instance->colors[item]);
    int room = stage->width - (size_width > 0 && rows == 1 ? size_width + 1 : 0);
    if (stage->shows_names && (room < 1 || canvas_width_of(canvas, color) <= room))
        text_add(&name, "%s", color);
    else
        text_add(&name, "%c", look.letter);
    bool size_fits = size_width > 0 && size_width <= stage->width;
    if (size_fits && instance_is_uncolored(instance)) {
        canvas_print(canvas, row_of(column, row), CENTER, style, "%s", text_string(&size));
    } else if (size_fits && rows == 1 &&
               canvas_width_of(canvas, text_string(&name)) + 1 + size_width <= stage->width) {
        canvas_print(canvas, row_of(column, row), CENTER, style, "%s %s", text_string(&name),
                     text_string(&size));
    } else {
        canvas_print(canvas, row_of(column, row), CENTER, style, "%s", text_string(&name));
        if (size_fits && rows > 1)
            canvas_print(canvas, row_of(column, row - 1), CENTER, light, "%s", text_string(&size));
    }
    text_free(&name);
    text_free(&size);
}

/* It leaves a cell free, so that the counts of neighbors do not run together. */
static void write_count(const ColumnView *column, Band band, int row)
{
    Rect rect = row_of(column, row);
    rect.width = MAX(column->stage->pitch - 1, rect.width);
    Text count = {0};
    band_write_count(&count, band, (size_t)rect.width);
    rect.width = MAX((int)count.length, column->stage->width);
    canvas_print(column->canvas, rect, CENTER, role_style(column->canvas, ROLE_FAINT), "%s",
                 text_string(&count));
    text_free(&count);
}

/* An item with no row to itself has its letter on the wall. */
static void label(const ColumnView *column, const Band *band, const Band *below)
{
    Canvas *canvas = column->canvas;
    const Stage *stage = column->stage;
    int first_row = (band->low + 7) / 8, rows = band->high / 8 - first_row;
    Rect middle = row_of(column, (band->low + band->high - 1) / 16);
    if (band->count > 1) {
        write_count(column, *band, first_row + rows / 2);
        return;
    }
    bool is_named = stage->width >= NAMED_WIDTH &&
                    instance_item_name(stage->lane->history->instance, band->item);
    if (rows > 0)
        (is_named ? write_name_on : write_on)(column, band->item, first_row, rows);
    /* With few colors, or very many, two may look alike; a line keeps them apart. */
    if (rows > 0 && (canvas->colors < 16 || shade_of(stage, below) == shade_of(stage, band)))
        canvas_underline(canvas, row_of(column, first_row));
    if (is_flying(stage, band->item))
        return;
    if (rows <= 0 && stage->pitch > 2)
        canvas_set(canvas, middle.x + middle.width, middle.y,
                   (Rune)item_look(stage, band->item).letter, role_style(canvas, ROLE_PLAIN));
    if (band->item >= stage->picture->interval.start && band->item < stage->picture->interval.end)
        canvas_symbol(canvas, middle.x - 1, middle.y,
                      stage->lane->history->instance->colors[band->item] ==
                              stage->picture->interval.color
                          ? "+"
                          : "−",
                      role_style(canvas, ROLE_KEY));
}

Marks draw_items(const ColumnView *column)
{
    const Band *resting = column->column.bands;
    size_t count = column->column.count;
    int rows = column->stage->rows + 1;
    Band top = in_flight(column->stage, resting[count - 1]);
    const Band **slices = NEW(const Band *, 8 * (size_t)rows);
    for (size_t i = 0; i < count; i++) {
        const Band *band = i + 1 == count ? &top : &resting[i];
        for (int height = band->low; height < MIN(band->high, 8 * rows); height++)
            slices[height] = band;
    }
    for (int row = 0; row < rows; row++)
        paint_row(column, slices + 8 * (size_t)row, row);
    free(slices);
    Marks marks = 0;
    for (size_t i = 0; i < count; i++) {
        label(column, i + 1 == count ? &top : &resting[i], i > 0 ? &resting[i - 1] : NULL);
        bool is_thin = resting[i].high / 8 <= (resting[i].low + 7) / 8 && column->stage->pitch > 2;
        marks |= resting[i].count > 1 ? marks_of(MARK_HIDDEN) : is_thin ? marks_of(MARK_THIN) : 0;
    }
    return marks;
}
