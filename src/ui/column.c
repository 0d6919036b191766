/* One bin. Its items are first laid out in eighths of a row; then each cell shows the one or two
 * that share it. */
#include "chromabin/memory.h"
#include "ui/stage.h"

#include <stdlib.h>

typedef struct {
    const Stage *stage;
    BinId bin;
    int x;
    size_t folded;  /* items at the bottom of a stack that give way to a count */
    ItemId *slices; /* the item at each height; NO_ITEM for none */
    int slice_count;

} Column;

typedef struct {
    int low, high;
} Span;

Role bin_role(const Stage *stage, BinId bin)
{
    const Moment *moment = stage->moment;
    if (stage->is_active && stage->app->selected == bin)
        return ROLE_KEY;
    if (bin < moment->bin_count && moment_d(moment) > 0 &&
        moment_open_bin(moment, moment_pseudo_of(moment, bin)) == bin && stage->flight >= 1 &&
        moment_offends(moment, &stage->lane->judgement, moment_top(moment, bin)))
        return ROLE_BAD;
    return ROLE_FAINT;
}

static Look look_at(const Stage *stage, ItemId item)
{
    const History *history = stage->lane->history;
    return look_of_item(&stage->app->session.looks, history->instance->colors[item],
                        history->records[item].height);
}

/* Where eighths cannot be drawn, heights are rounded to whole rows. */
static int snapped(const Stage *stage, int height)
{
    return canvas_has_eighths(stage->canvas) ? height : (height + 4) / 8 * 8;
}

static int level_height(const Stage *stage, ItemId item)
{
    const History *history = stage->lane->history;
    uint64_t full = 8 * (uint64_t)stage->rows;
    return item == NO_ITEM
               ? 0
               : snapped(stage, (int)(full - size_scale_up(history->records[item].room,
                                                           history->instance->capacity, full)));
}

static Span resting_span(const Column *column, ItemId item)
{
    const Stage *stage = column->stage;
    const Record *record = &stage->lane->history->records[item];
    if (stage->to_scale)
        return (Span){level_height(stage, record->below), level_height(stage, item)};
    int high = 8 * stage->cell * (int)(record->height - column->folded + (column->folded > 0));
    return (Span){high - 8 * stage->cell, high};
}

static bool is_flying(const Stage *stage, ItemId item)
{
    return item + 1 == stage->moment->step && stage->flight < 1;
}

/* From 0 to 1, or negative while the item still travels sideways. */
static double drop_progress(const Stage *stage)
{
    return stage->app->flight.from_above ? stage->flight
                                         : (stage->flight - TRAVEL_SHARE) / (1 - TRAVEL_SHARE);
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

static Rect row_of(const Column *column, int row)
{
    return (Rect){column->x, column->stage->floor - 1 - row, column->stage->width, 1};
}

static void paint_row(const Column *column, int row)
{
    const Stage *stage = column->stage;
    const ItemId *slices = column->slices + 8 * (size_t)row;
    int lower = 1;
    while (lower < 8 && slices[lower] == slices[0])
        lower++;
    ItemId upper =
        lower < 8 && slices[7] == NO_ITEM && slices[0] == NO_ITEM ? slices[lower] : slices[7];
    Rect rect = row_of(column, row);
    if (lower == 8) {
        if (upper != NO_ITEM)
            canvas_fill(stage->canvas, rect, look_fill(stage->canvas, look_at(stage, upper)),
                        look_style(stage->canvas, look_at(stage, upper)));
        return;
    }
    /* There are blocks only for the lower part of a cell, so a gap below is drawn in reverse. */
    Shade above = (Shade)(upper == NO_ITEM ? SHADE_DEFAULT : look_at(stage, upper).shade);
    Style style = slices[0] == NO_ITEM ? (Style){above, SHADE_DEFAULT, REVERSE}
                                       : (Style){look_at(stage, slices[0]).shade, above, 0};
    for (int x = rect.x; x < rect.x + rect.width; x++)
        canvas_bar(stage->canvas, x, rect.y, lower, style);
}

/* The name or letter, and the size where it fits: on a row of its own, or else beside it. */
static void write_on(const Column *column, ItemId item, int first_row, int rows)
{
    const Stage *stage = column->stage;
    const Instance *instance = stage->lane->history->instance;
    Look look = look_at(stage, item);
    Style style = look_style(stage->canvas, look),
          light = {style.ink, style.paper, style.attributes & (uint8_t)~BOLD};
    Text name = {0}, size = {0};
    if (stage->shows_names)
        text_add(&name, "%s", instance_color_name(instance, instance->colors[item]));
    else
        text_add(&name, "%c", look.letter);
    if (instance_is_sized(instance))
        instance_write_size(&size, instance, instance->sizes[item]);
    int size_width = canvas_width_of(stage->canvas, text_string(&size)), row = first_row + rows / 2;
    bool size_fits = size_width > 0 && size_width <= stage->width;
    if (size_fits && instance_is_uncolored(instance)) {
        canvas_print(stage->canvas, row_of(column, row), CENTER, style, "%s", text_string(&size));
    } else if (size_fits && rows == 1 &&
               canvas_width_of(stage->canvas, text_string(&name)) + 1 + size_width <=
                   stage->width) {
        canvas_print(stage->canvas, row_of(column, row), CENTER, style, "%s %s", text_string(&name),
                     text_string(&size));
    } else {
        canvas_print(stage->canvas, row_of(column, row), CENTER, style, "%s", text_string(&name));
        if (size_fits && rows > 1)
            canvas_print(stage->canvas, row_of(column, row - 1), CENTER, light, "%s",
                         text_string(&size));
    }
    /* With few colors or none, neighbors may look alike; a line keeps them apart. */
    if (stage->canvas->colors < 16)
        canvas_underline(stage->canvas, row_of(column, first_row));
    text_free(&name);
    text_free(&size);
}

/* An item with no row to itself has its letter on the wall. Returns whether it can be seen. */
static bool label_item(const Column *column, ItemId item)
{
    const Stage *stage = column->stage;
    Span span = span_of(column, item);
    span.high = MIN(span.high, column->slice_count);
    int first_row = (span.low + 7) / 8, rows = span.high / 8 - first_row;
    Rect middle = row_of(column, (span.low + span.high - 1) / 16);
    if (span.high <= span.low ||
        (rows <= 0 && span.low % 8 != 0 && span.high % 8 != 0 && span.low / 8 == span.high / 8))
        return is_flying(stage, item);
    if (rows > 0)
        write_on(column, item, first_row, rows);
    else if (!is_flying(stage, item) && stage->pitch > 2)
        canvas_set(stage->canvas, middle.x + middle.width, middle.y,
                   (Rune)look_at(stage, item).letter, role_style(stage->canvas, ROLE_PLAIN));
    if (item >= stage->interval.start && item < stage->interval.end && !is_flying(stage, item))
        canvas_symbol(stage->canvas, middle.x - 1, middle.y,
                      stage->lane->history->instance->colors[item] == stage->interval.color ? "+"
                                                                                            : "−",
                      role_style(stage->canvas, ROLE_KEY));
    return true;
}

/* The next item down that is worth laying out. To scale, a bin may hold millions of no height. */
static ItemId next_down(const Column *column, ItemId item, size_t *budget)
{
    const Record *record = &column->stage->lane->history->records[item];
    return record->height <= column->folded + 1 || --*budget == 0 ? NO_ITEM : record->below;
}

/* Returns how many items cannot be seen. */
static size_t draw_items(Column *column)
{
    enum { BUDGET = 4096 };
    const Stage *stage = column->stage;
    ItemId top = stage->moment->top_of_bin[column->bin];
    size_t budget = BUDGET, seen = 0;
    for (ItemId item = top; item != NO_ITEM; item = next_down(column, item, &budget)) {
        Span span = span_of(column, item);
        /* What lies below the last item laid out takes its color, so the level is still true. */
        for (int height = budget == 1 ? 0 : span.low; height < MIN(span.high, column->slice_count);
             height++)
            column->slices[height] = item;
    }
    for (int row = 0; row < column->slice_count / 8; row++)
        paint_row(column, row);
    budget = BUDGET;
    for (ItemId item = top; item != NO_ITEM; item = next_down(column, item, &budget))
        seen += label_item(column, item);
    return moment_bin(stage->moment, column->bin)->height - seen;
}

static void draw_walls(const Stage *stage, int x, int rows, Style style)
{
    bool is_fine = stage->canvas->glyphs == GLYPHS_FULL;
    bool is_lit = style.attributes & BOLD;
    if (stage->pitch > 2) {
        canvas_fill(stage->canvas, (Rect){x - 1, stage->floor - rows, 1, rows},
                    !is_fine ? "│"
                    : is_lit ? "▐"
                             : "▕",
                    style);
        canvas_fill(stage->canvas, (Rect){x + stage->width, stage->floor - rows, 1, rows},
                    !is_fine ? "│"
                    : is_lit ? "▌"
                             : "▏",
                    style);
    }
    canvas_fill(stage->canvas, (Rect){x, stage->floor, stage->width, 1}, is_fine ? "▔" : "─",
                style);
    if (!is_fine && stage->pitch > 2) {
        canvas_symbol(stage->canvas, x - 1, stage->floor, "└", style);
        canvas_symbol(stage->canvas, x + stage->width, stage->floor, "┘", style);
    }
}

static void draw_count(const Stage *stage, int x, int y, size_t count)
{
    Rect rect = {x - (stage->pitch > 2), y, stage->pitch > 2 ? stage->width + 2 : 2, 1};
    size_t shortened = count;
    const char *unit = "";
    if (count > 999 && rect.width < 8) {
        shortened = count > 999999 ? count / 1000000 : count / 1000;
        unit = count > 999999 ? "M" : "k";
    }
    bool fits = snprintf(NULL, 0, "+%zu%s", shortened, unit) <= rect.width;
    canvas_print(stage->canvas, rect, CENTER, role_style(stage->canvas, ROLE_PLAIN),
                 fits ? "+%zu%s" : "+", shortened, unit);
}

/* Over the bin: that it got the latest item, or why it did not. Returns whether there is a mark. */
static bool draw_mark(const Column *column, int y)
{
    const Stage *stage = column->stage;
    const Record *latest = lane_latest(stage->lane);
    Rect rect = {column->x - (stage->pitch > 2), y, stage->width + 2 * (stage->pitch > 2), 1};
    if (app_is_holding(stage->app) || stage->app->mode == MODE_START)
        return false;
    if (latest->bin == column->bin)
        return stage->flight < 1 || canvas_print(stage->canvas, rect, CENTER,
                                                 role_style(stage->canvas, ROLE_KEY), "▼") > 0;
    Fit fit = moment_fit(stage->moment,
                         instance_item(stage->lane->history->instance, stage->moment->step - 1),
                         column->bin);
    if (fit == FITS || !move_considered(&stage->lane->player, latest, column->bin))
        return false;
    static const char *const marks[][3] = {{"c", "✗c", "✗ color"}, {"s", "✗s", "✗ size"}};
    canvas_print(stage->canvas, rect, CENTER, role_style(stage->canvas, ROLE_WARNING), "%s",
                 marks[fit == NO_ROOM][rect.width >= 9 ? 2 : rect.width >= 4]);
    return true;
}

void draw_column(const Stage *stage, size_t position)
{
    Column column = {.stage = stage,
                     .bin = lane_bin_at(stage->lane, position),
                     .x = stage_x(stage, position),
                     .slice_count = 8 * (stage->rows + 1)};
    ItemId top = stage->moment->top_of_bin[column.bin];
    const Record *record = moment_bin(stage->moment, column.bin);
    size_t places = (size_t)MAX(stage->rows / stage->cell, 2);
    column.folded = !stage->to_scale && record->height > places ? record->height - places + 1 : 0;
    column.slices = NEW(ItemId, (size_t)column.slice_count);
    for (int i = 0; i < column.slice_count; i++)
        column.slices[i] = NO_ITEM;

    int rows = stage->to_scale ? stage->rows : resting_span(&column, top).high / 8;
    /* A new bin rises from the floor while its first item is on the way. */
    bool is_opening = record->below == NO_ITEM && is_flying(stage, top) && drop_progress(stage) < 0;
    draw_walls(stage, column.x,
               is_opening ? (int)(stage->flight / TRAVEL_SHARE * (rows + 1)) : rows,
               role_style(stage->canvas, is_opening ? ROLE_KEY : bin_role(stage, column.bin)));
    size_t hidden = draw_items(&column);
    if (column.folded > 0)
        draw_count(stage, column.x, stage->floor - 1, hidden);
    bool is_marked = draw_mark(&column, stage->floor - 1 - rows);
    if (stage->to_scale && hidden > 0) {
        int above_level = stage->floor - 1 - (level_height(stage, top) + 7) / 8;
        if (above_level > stage->floor - 1 - rows || !is_marked)
            draw_count(stage, column.x, above_level, hidden);
    }
    free(column.slices);
}

void draw_ghost_column(const Stage *stage, size_t position)
{
    Style style = role_style(stage->canvas, bin_role(stage, (BinId)position));
    int x = stage_x(stage, position);
    draw_walls(stage, x, 0, style);
    canvas_print(stage->canvas, (Rect){x - 1, stage->floor - 1, stage->width + 2, 1}, CENTER, style,
                 stage->pitch > 3 ? "new" : "+");
}

void draw_airborne(const Stage *stage)
{
    const Instance *instance = stage->lane->history->instance;
    const Record *latest = lane_latest(stage->lane);
    Rect chip = {0, stage->area.y, stage->width, 1};
    if (latest && stage->flight < 1 && drop_progress(stage) < 0) {
        size_t position = CLAMP(lane_position_of(stage->lane, latest->bin), stage->first,
                                stage->first + stage->shown - 1);
        double part = stage->flight / TRAVEL_SHARE, eased = part * part * (3 - 2 * part);
        int from = stage->area.x + MIN(QUEUE_HEAD, stage->area.width - stage->width);
        chip.x = from + (int)(eased * (stage_x(stage, position) - from) + 0.5);
        canvas_chip(stage->canvas, chip, look_at(stage, (ItemId)stage->moment->step - 1));
    }
    size_t aimed = lane_position_of(stage->lane, stage->app->selected);
    if (stage->is_holding && aimed >= stage->first && aimed < stage->first + stage->shown) {
        chip.x = stage_x(stage, aimed);
        canvas_chip(stage->canvas, chip,
                    look_of(&stage->app->session.looks, instance->colors[stage->moment->step]));
        if (canvas_is_blank(stage->canvas, chip.x + (chip.width - 1) / 2, chip.y + 1))
            canvas_symbol(stage->canvas, chip.x + (chip.width - 1) / 2, chip.y + 1, "▼",
                          role_style(stage->canvas, ROLE_KEY));
    }
}
