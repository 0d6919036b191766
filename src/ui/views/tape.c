/* This file draws the tape, which shows the input as a line of chips. A chip is a small box in an
 * item's color. Under the tape may stand the walk, which plots a color's CD after each item. The
 * interval is a highlighted stretch of items, and its `excess` is the number of items of its color
 * minus the number of the others. A bin's share is its part of that excess. */
#include "ui/views/bars.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"
#include "ui/views/bin_layout.h"

#include <stdlib.h>

/* A word such as "next" stands in this many cells before the coming items. */
enum { WORD_WIDTH = 6 };
/* A chip without a suffix is this wide, and its pitch includes the gap to the next chip. */
enum { CHIP_WIDTH = 3, CHIP_PITCH = CHIP_WIDTH + 1 };
/* On a screen this wide, all coming items show their sizes. */
enum { WIDTH_FOR_SIZES = 101 };

/* Draws an item at the left of the line, if it fits. Returns its width either way. */
static int draw_item(Canvas *canvas, const Scene *scene, Rect line, size_t item, const char *suffix)
{
    Look look = look_of(&scene->runs->looks, scene->runs->instance->colors[item]);
    Rect chip = {line.x, line.y, CHIP_WIDTH + canvas_width_of(canvas, suffix), line.height};
    if (chip.width <= line.width) {
        canvas_fill(canvas, chip, look_fill(canvas, look), look_style(canvas, look));
        canvas_print(canvas, rect_inset(chip, 1, 0), LEFT, look_style(canvas, look), "%c%s",
                     look.letter, suffix);
    }
    return chip.width;
}

static void write_size(Text *suffix, const Instance *instance, size_t item)
{
    text_add(suffix, " ");
    instance_write_size(suffix, instance, instance->sizes[item]);
}

/* Returns the width of the first `count` items with their sizes, and a gap after each item. */
static int width_with_sizes(const Canvas *canvas, const Instance *instance, size_t count)
{
    Text sizes = {0};
    for (size_t item = 0; item < count; item++)
        write_size(&sizes, instance, item);
    int width = CHIP_PITCH * (int)count + canvas_width_of(canvas, text_string(&sizes));
    text_free(&sizes);
    return width;
}

/* On shelves few items have their sizes written on them, so a short input is given in full. Shelves
 * are the groups into which some views sort the bins. */
static bool has_room_for_all_sizes(const Canvas *canvas, const Scene *scene, Rect area)
{
    enum { MARGIN = 5 };
    const Instance *instance = scene->runs->instance;
    if (area.height != 1 || !scene->picture.view->has_shelves || scene->lesson ||
        scene->picture.is_open_ended)
        return false;
    if (!instance_is_sized(instance) || instance->names.count > 0 ||
        instance->count >= (size_t)area.width)
        return false;
    return width_with_sizes(canvas, instance, instance->count) + WORD_WIDTH + MARGIN <= area.width;
}

/* Draws an item at the right of the area, and takes its room. */
static Rect draw_past_item(Canvas *canvas, const Scene *scene, Rect *area, size_t item,
                           bool has_sizes)
{
    Text size = {0};
    if (has_sizes)
        write_size(&size, scene->runs->instance, item);
    Rect chip = take_right(area, CHIP_WIDTH + canvas_width_of(canvas, text_string(&size)));
    draw_item(canvas, scene, chip, item, text_string(&size));
    text_free(&size);
    return chip;
}

/* Draws the past items from right to left, with the latest in brackets. Returns the latest's x. */
static int draw_past(Canvas *canvas, const Scene *scene, Rect area, bool has_sizes)
{
    Style key = role_style(canvas, ROLE_KEY);
    size_t item = scene->runs->step;
    if (item == 0)
        return area.x;
    canvas_print(canvas, take_right(&area, 1), LEFT, key, "]");
    int x = draw_past_item(canvas, scene, &area, --item, has_sizes).x - 1;
    canvas_print(canvas, take_right(&area, 1), LEFT, key, "[");
    for (; item > 0 && area.width >= (item > 1 ? CHIP_PITCH : CHIP_WIDTH); take_right(&area, 1)) {
        /* The room of the last chip goes to an ellipsis if some items will not fit. */
        if (area.width < 2 * CHIP_PITCH && item > (size_t)(area.width + 1) / CHIP_PITCH)
            break;
        draw_past_item(canvas, scene, &area, --item, has_sizes);
    }
    if (item > 0)
        canvas_print(canvas, area, RIGHT, role_style(canvas, ROLE_FAINT), "…");
    return x;
}

/* Puts as much of an item's name before its size as a chip of that width holds. */
static void add_name(Text *label, const Canvas *canvas, const char *name, int width)
{
    enum { LONGEST = 28, SHORTEST = 9 };
    if (!name)
        return;
    int room = width - CHIP_PITCH - canvas_width_of(canvas, text_string(label));
    if (room < SHORTEST) {
        room = width - CHIP_PITCH;
        text_clear(label);
    }
    Text named = {0};
    text_add(&named, " ");
    text_add_fitted(&named, canvas, name, MIN(room, LONGEST));
    text_add(&named, "%s", text_string(label));
    if (room < SHORTEST / 2) {
        text_free(&named);
        return;
    }
    text_free(label);
    *label = named;
}

static const char *word_before_coming(const Scene *scene)
{
    if (scene->runs->step < scene->runs->instance->count)
        return " next";
    if (scene_is_live(scene))
        return " wait";
    return scene->is_watching ? " end" : "";
}

static void draw_coming(Canvas *canvas, const Scene *scene, Rect area, bool has_sizes)
{
    const Instance *instance = scene->runs->instance;
    size_t item = scene->runs->step, end = picture_visible_end(&scene->picture);
    canvas_print(canvas, take_left(&area, WORD_WIDTH), LEFT, role_style(canvas, ROLE_FAINT), "%s",
                 word_before_coming(scene));
    Text size = {0};
    for (; item < end; item++) {
        text_clear(&size);
        if (instance_is_sized(instance) && (item == scene->runs->step || has_sizes))
            write_size(&size, instance, item);
        Rect line = {area.x, area.y, area.width - (item + 1 < instance->count ? 2 : 0),
                     area.height};
        add_name(&size, canvas, instance_item_name(instance, item), line.width);
        int width = draw_item(canvas, scene, line, item, text_string(&size));
        if (width > line.width)
            break;
        take_left(&area, width + 1);
    }
    if (item < instance->count)
        canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_FAINT), item < end ? "…" : "?");
    text_free(&size);
}

/* Estimates the width that the coming items would take if they all had room. */
static int coming_width(const Canvas *canvas, const Scene *scene)
{
    enum { MORE = 2, FOR_SIZE = 8, FOR_NAME = 40, MOST_ITEMS = 1000 };
    const Instance *instance = scene->runs->instance;
    size_t count = MIN(picture_visible_end(&scene->picture) - scene->runs->step, MOST_ITEMS);
    int width = WORD_WIDTH + MORE + CHIP_PITCH * (int)count;
    if (instance->names.count > 0)
        return width + FOR_NAME * (int)count;
    if (!instance_is_sized(instance))
        return width;
    size_t with_sizes = canvas->width >= WIDTH_FOR_SIZES ? count : MIN(count, 1);
    return width + FOR_SIZE * (int)with_sizes;
}

/* Returns how many of `height` rows the tape takes, which is 0 if it is hidden. */
int tape_rows(const Scene *scene, int height)
{
    enum { ROWS_AROUND_BARS = 3, LEAST_BAR_ROWS = 2 };
    const History *history = runs_active(scene->runs)->history;
    if (scene->picture.presentation.overlay != OVERLAY_WALK && picture_has_shares(&scene->picture))
        return 2;
    if (scene->picture.presentation.overlay != OVERLAY_WALK)
        return scene_shows(scene, PART_TAPE) || scene->picture.may_ask ||
               scene->picture.presentation.is_bare;
    size_t most_bar_rows = (size_t)MAX(height / 5, LEAST_BAR_ROWS);
    int bar_rows = (int)CLAMP(history_d(history, history->count), LEAST_BAR_ROWS, most_bar_rows);
    return ROWS_AROUND_BARS + picture_has_shares(&scene->picture) + bar_rows;
}

/* Draws a bar as high as CD was after one item. The bar is blue, like the places that CD counts. */
static void draw_step(Canvas *canvas, Rect column, int32_t cd, size_t d)
{
    Rect number = take_bottom(&column, 1);
    int64_t top = MAX((int64_t)d, column.height);
    int64_t eighths = (ROW_EIGHTHS * (int64_t)column.height * cd + top - 1) / top;
    for (int row = 0; ROW_EIGHTHS * row < eighths; row++)
        for (int x = column.x; x < column.x + column.width; x++)
            canvas_bar(canvas, x, number.y - 1 - row, (int)eighths - ROW_EIGHTHS * row,
                       role_style(canvas, ROLE_BLUE_PLACE));
    if (snprintf(NULL, 0, "%d", cd) <= number.width)
        canvas_print(canvas, number, CENTER,
                     role_style(canvas, (size_t)cd == d ? ROLE_STRONG : ROLE_FAINT), "%d", cd);
}

/* `area` lies under the past items, and `labels` lies to the right of `area`. */
static void draw_walk(Canvas *canvas, const Scene *scene, Rect area, Rect labels)
{
    const Picture *picture = &scene->picture;
    const HistoryCursor *cursor = &picture_run(picture)->cursor;
    size_t d = cursor_d(cursor), room = (size_t)(area.width - 1) / CHIP_PITCH;
    size_t count = cursor->step <= room ? cursor->step : room - (room > 1);
    ColorStats *walk = NEW(ColorStats, count);
    cursor_recent_stats(cursor, picture->color, walk, count);
    take_top(&area, 1);
    int bars = area.height - 1, peak = area.y + bars - 1 - (int)MIN(d, (size_t)bars);
    if (picture_shows(picture, PART_D)) {
        canvas_fill(canvas, (Rect){area.x, peak, area.width, 1}, "_",
                    role_style(canvas, ROLE_FAINT));
        canvas_print(canvas, (Rect){labels.x + 1, peak, labels.width - 1, 1}, LEFT,
                     role_style(canvas, ROLE_STRONG), "d = %zu", d);
    }
    canvas_print(canvas, (Rect){labels.x + 1, area.y + bars, labels.width - 1, 1}, LEFT,
                 role_style(canvas, ROLE_PLAIN), "CD of %s",
                 instance_color_name(picture->instance, picture->color));
    for (size_t i = count; i-- > 0;) {
        take_right(&area, 1);
        draw_step(canvas, take_right(&area, CHIP_WIDTH), walk[i].cd, d);
    }
    free(walk);
}

/* Draws a bracket under the items of the interval, which ends with the latest item. The bracket is
 * left open where the tape is too short. `line` ends with the latest item, and the words go in
 * `beyond`. */
static void draw_interval_bracket(Canvas *canvas, const Picture *picture, Rect line, Rect beyond)
{
    Interval stretch = picture->interval;
    Style style = role_style(canvas, ROLE_KEY);
    size_t width = CHIP_PITCH * (stretch.end - stretch.start);
    if (width == 0)
        return;
    take_right(&line, 1);
    Rect bracket = take_right(&line, (int)MIN(width - 1, (size_t)line.width));
    canvas_fill(canvas, bracket, "─", style);
    canvas_symbol(canvas, bracket.x, bracket.y, (size_t)bracket.width + 1 < width ? "…" : "└",
                  style);
    canvas_symbol(canvas, bracket.x + bracket.width - 1, bracket.y, "┘", style);
    canvas_print(canvas, beyond, LEFT, style, "%s leads by %zu",
                 instance_color_name(picture->instance, stretch.color), stretch.excess);
}

/* Returns the width for the past items on a tape that fills `area`. */
static int past_width(const Canvas *canvas, const Scene *scene, Rect area, bool has_sizes)
{
    enum { WALK_LABELS = 18, LEAST_CHIPS = 2 };
    size_t step = scene->runs->step;
    if (has_sizes && step > 0)
        return 1 + width_with_sizes(canvas, scene->runs->instance, step);
    int chips = (area.width - WALK_LABELS) / CHIP_PITCH;
    if (area.height <= 1) {
        /* The past items get a third of the tape, or all that the coming items leave. */
        int third = MAX(area.width / 3 / CHIP_PITCH, LEAST_CHIPS);
        chips = MAX(third, (area.width - coming_width(canvas, scene) - 1) / CHIP_PITCH);
    }
    return 1 + CHIP_PITCH * (int)MIN((size_t)chips, MAX(step, 1));
}

int draw_tape(Canvas *canvas, const Scene *scene, Rect area)
{
    bool has_walk = area.height > 1, has_sizes = has_room_for_all_sizes(canvas, scene, area);
    Rect past = take_left(&area, past_width(canvas, scene, area, has_sizes));
    int x = draw_past(canvas, scene, take_top(&past, 1), has_sizes);
    draw_coming(canvas, scene, take_top(&area, 1), has_sizes || canvas->width >= WIDTH_FOR_SIZES);
    if (has_walk && picture_has_shares(&scene->picture))
        draw_interval_bracket(canvas, &scene->picture, take_top(&past, 1), take_top(&area, 1));
    if (scene->picture.presentation.overlay == OVERLAY_WALK && past.height > 1 &&
        scene->picture.color != NO_COLOR)
        draw_walk(canvas, scene, past, area);
    return x;
}

void draw_interval(Canvas *canvas, const Scene *scene, Rect area, Interval interval)
{
    enum { ITEM_WIDTH = 5, ELLIPSIS_AND_SUM = 12 };
    if (interval.start == interval.end || area.height == 0)
        return;
    take_left(&area, canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_KEY),
                                  "items %zu–%zu ", interval.start + 1, interval.end));
    size_t room = (size_t)MAX(area.width - ELLIPSIS_AND_SUM, 0) / ITEM_WIDTH;
    for (size_t item = interval.start; item < interval.end; item++) {
        if (item == interval.start + room / 2 && interval.end - interval.start > room) {
            take_left(&area,
                      canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_FAINT), "… "));
            item = interval.end - MAX(room - room / 2, 1);
        }
        const char *sign = scene->runs->instance->colors[item] == interval.color ? "+" : "−";
        take_left(&area, draw_item(canvas, scene, area, item, sign) + 1);
    }
    canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_KEY), "= %zu", interval.excess);
}
