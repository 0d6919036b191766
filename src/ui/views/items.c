#include "ui/views/items.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

#include <stdlib.h>

typedef struct {
    int low, high;
} Span;

Look item_look(const Stage *stage, ItemId item)
{
    const History *history = stage->lane->history;
    return look_of_item(stage->looks, history->instance->colors[item],
                        history->records[item].height);
}

/* Where eighths cannot be drawn, heights are rounded to whole rows. */
static int snapped(const Stage *stage, int height)
{
    return stage->has_eighths ? height : (height + 4) / 8 * 8;
}

static int level_height(const Stage *stage, ItemId item)
{
    const History *history = stage->lane->history;
    uint64_t full = 8 * (uint64_t)stage->rows;
    if (item == NO_ITEM)
        return 0;
    uint64_t empty = size_scale_up(history->records[item].room, history->instance->capacity, full);
    return snapped(stage, (int)(full - empty));
}

static Span resting_span(const Column *column, ItemId item)
{
    const Stage *stage = column->stage;
    const Record *record = &stage->lane->history->records[item];
    if (stage->to_scale)
        return (Span){level_height(stage, record->below), level_height(stage, item)};
    int high = stage->plinth +
               8 * stage->cell * (int)(record->height - column->folded + (column->folded > 0));
    return (Span){high - 8 * stage->cell, high};
}

bool is_flying(const Stage *stage, ItemId item)
{
    return item + 1 == stage->moment->step && stage->flight < 1;
}

double drop_progress(const Stage *stage)
{
    return stage->from_above ? stage->flight : (stage->flight - TRAVEL_SHARE) / (1 - TRAVEL_SHARE);
}

static Span span_of(const Column *column, ItemId item)
{
    const Stage *stage = column->stage;
    Span span = resting_span(column, item);
    if (!is_flying(stage, item))
        return span;
    double fallen = drop_progress(stage);
    if (fallen < 0)
        return (Span){0, 0};
    int lift = snapped(stage, (int)((1 - fallen * fallen) * (8 * stage->rows - span.low)));
    return (Span){span.low + lift, MAX(span.high, span.low + 4) + lift};
}

int item_top(const Column *column, ItemId item)
{
    return resting_span(column, item).high;
}

/* Up to the top of the row in which items travel. */
static int slice_count(const Stage *stage)
{
    return 8 * (stage->rows + 1);
}

static Rect row_of(const Column *column, int row)
{
    return (Rect){column->x, column->stage->floor - 1 - row, column->stage->width, 1};
}

static void paint_row(const Column *column, const ItemId slices[8], int row)
{
    Canvas *canvas = column->canvas;
    const Stage *stage = column->stage;
    int lower = 1;
    while (lower < 8 && slices[lower] == slices[0])
        lower++;
    ItemId upper =
        lower < 8 && slices[7] == NO_ITEM && slices[0] == NO_ITEM ? slices[lower] : slices[7];
    Rect rect = row_of(column, row);
    bool is_plinth = row == 0 && stage->plinth > 0;
    if (is_plinth)
        lower = stage->plinth;
    if (lower == 8) {
        if (upper != NO_ITEM)
            canvas_fill(canvas, rect, look_fill(canvas, item_look(stage, upper)),
                        look_style(canvas, item_look(stage, upper)));
        return;
    }
    /* There are blocks only for the lower part of a cell, so a gap below is drawn in reverse. */
    Shade above = (Shade)(upper == NO_ITEM ? SHADE_DEFAULT : item_look(stage, upper).shade);
    Style style = slices[0] == NO_ITEM ? (Style){above, SHADE_DEFAULT, REVERSE}
                                       : (Style){item_look(stage, slices[0]).shade, above, 0};
    if (is_plinth)
        style = (Style){role_style(canvas, bin_role(stage, column->bin)).ink, above, 0};
    for (int x = rect.x; x < rect.x + rect.width; x++)
        canvas_bar(canvas, x, rect.y, lower, style);
}

/* The name or letter, and the size where it fits: on a row of its own, or else beside it. */
static void write_on(const Column *column, ItemId item, int first_row, int rows)
{
    Canvas *canvas = column->canvas;
    const Stage *stage = column->stage;
    const Instance *instance = stage->lane->history->instance;
    Look look = item_look(stage, item);
    Style style = look_style(canvas, look),
          light = {style.ink, style.paper, style.attributes & (uint8_t)~BOLD};
    Text name = {0}, size = {0};
    if (stage->shows_names)
        text_add(&name, "%s", instance_color_name(instance, instance->colors[item]));
    else
        text_add(&name, "%c", look.letter);
    if (instance_is_sized(instance))
        instance_write_size(&size, instance, instance->sizes[item]);
    int size_width = canvas_width_of(canvas, text_string(&size)), row = first_row + rows / 2;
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
    /* With few colors or none, neighbors may look alike; a line keeps them apart. */
    if (canvas->colors < 16)
        canvas_underline(canvas, row_of(column, first_row));
    text_free(&name);
    text_free(&size);
}

/* An item with no row to itself has its letter on the wall. Returns whether it can be seen. */
static bool label_item(const Column *column, ItemId item)
{
    Canvas *canvas = column->canvas;
    const Stage *stage = column->stage;
    Span span = span_of(column, item);
    span.high = MIN(span.high, slice_count(stage));
    int first_row = (span.low + 7) / 8, rows = span.high / 8 - first_row;
    Rect middle = row_of(column, (span.low + span.high - 1) / 16);
    if (span.high <= span.low ||
        (rows <= 0 && span.low % 8 != 0 && span.high % 8 != 0 && span.low / 8 == span.high / 8))
        return is_flying(stage, item);
    if (rows > 0)
        write_on(column, item, first_row, rows);
    else if (!is_flying(stage, item) && stage->pitch > 2)
        canvas_set(canvas, middle.x + middle.width, middle.y, (Rune)item_look(stage, item).letter,
                   role_style(canvas, ROLE_PLAIN));
    if (item >= stage->interval.start && item < stage->interval.end && !is_flying(stage, item))
        canvas_symbol(canvas, middle.x - 1, middle.y,
                      stage->lane->history->instance->colors[item] == stage->interval.color ? "+"
                                                                                            : "−",
                      role_style(canvas, ROLE_KEY));
    return true;
}

/* The next item down that is worth laying out. To scale, a bin may hold millions of no height. */
static ItemId next_down(const Column *column, ItemId item, size_t *budget)
{
    const Record *record = &column->stage->lane->history->records[item];
    return record->height <= column->folded + 1 || --*budget == 0 ? NO_ITEM : record->below;
}

size_t draw_items(const Column *column)
{
    enum { BUDGET = 4096 };
    const Stage *stage = column->stage;
    ItemId top = stage->moment->top_of_bin[column->bin];
    size_t budget = BUDGET, seen = 0;
    /* The item at each height. */
    ItemId *slices = NEW(ItemId, (size_t)slice_count(stage));
    for (int i = 0; i < slice_count(stage); i++)
        slices[i] = NO_ITEM;
    for (ItemId item = top; item != NO_ITEM; item = next_down(column, item, &budget)) {
        Span span = span_of(column, item);
        /* What lies below the last item laid out takes its color, so the level is still true. */
        for (int height = budget == 1 ? 0 : span.low; height < MIN(span.high, slice_count(stage));
             height++)
            slices[height] = item;
    }
    for (int row = 0; row < slice_count(stage) / 8; row++)
        paint_row(column, slices + 8 * (size_t)row, row);
    free(slices);
    budget = BUDGET;
    for (ItemId item = top; item != NO_ITEM; item = next_down(column, item, &budget))
        seen += label_item(column, item);
    return moment_bin(stage->moment, column->bin)->height - seen;
}
