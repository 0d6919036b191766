#include "ui/views/bin.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

#include <stdlib.h>

/* The shade of a run where it shares a row, and the eighths that keep a full bin from its lid. */
enum { RUN_SHADE = 243, UNDER_LID = 2 };

/* One bin where it is drawn. */
typedef struct {
    Canvas *canvas;
    const Stage *stage;
    int x;
} Spot;

Look item_look(const Stage *stage, ItemId item)
{
    const History *history = stage->lane->history;
    return look_of_item(stage->picture->looks, history->instance->colors[item],
                        history->records[item].height);
}

static Column column_under(const Stage *stage, ItemId top)
{
    bool to_scale = stage->view->to_scale;
    Ruler ruler = {.full = 8 * stage->rows - (stage->lid > 0 && stage->has_eighths ? UNDER_LID : 0),
                   .row = 8 * stage->cell,
                   .thinnest = stage->has_eighths ? 1 : 8,
                   .has_grid = true,
                   .to_scale = to_scale,
                   .has_lid = stage->lid > 0 || instance_is_uncolored(stage->picture->instance)};
    return top == NO_ITEM ? (Column){0}
                          : column_of(stage->lane->history, stage->picture->looks, top, ruler);
}

static Rect row_of(Spot spot, int row)
{
    return (Rect){spot.x, spot.stage->floor - 1 - row, spot.stage->width, 1};
}

static Shade shade_of(const Stage *stage, const Band *band)
{
    return (Shade)(!band             ? SHADE_DEFAULT
                   : band->count > 1 ? RUN_SHADE
                                     : item_look(stage, band->item).shade);
}

static void fill_row(Spot spot, const Band *band, int row)
{
    Canvas *canvas = spot.canvas;
    Look look = item_look(spot.stage, band->item);
    if (band->count > 1)
        canvas_fill(canvas, row_of(spot, row),
                    band->high - band->low > 8 || spot.stage->view->to_scale ? "░" : " ",
                    role_style(canvas, ROLE_FAINT));
    else
        canvas_fill(canvas, row_of(spot, row), look_fill(canvas, look), look_style(canvas, look));
}

/* `slices` has the band at each eighth of the row, or NULL. */
static void paint_row(Spot spot, const Band *const slices[8], int row)
{
    const Stage *stage = spot.stage;
    int lower = 1;
    while (lower < 8 && slices[lower] == slices[0])
        lower++;
    if (lower == 8) {
        if (slices[0])
            fill_row(spot, slices[0], row);
        return;
    }
    /* There are blocks only for the lower part of a cell, so a gap below is drawn in reverse. */
    Shade above = shade_of(stage, slices[7] || slices[0] ? slices[7] : slices[lower]);
    Style style = slices[0] ? (Style){shade_of(stage, slices[0]), above, 0}
                            : (Style){above, SHADE_DEFAULT, REVERSE};
    Rect rect = row_of(spot, row);
    for (int x = rect.x; x < rect.x + rect.width; x++)
        canvas_bar(spot.canvas, x, rect.y, lower, style);
}

/* Its own name, its color's, or its letter; and its size where that fits: on a row of its own, or
 * else beside it. */
static void write_on(Spot spot, ItemId item, int first_row, int rows)
{
    Canvas *canvas = spot.canvas;
    const Stage *stage = spot.stage;
    const Instance *instance = stage->picture->instance;
    Look look = item_look(stage, item);
    Style style = look_style(canvas, look),
          light = {style.ink, style.paper, style.attributes & (uint8_t)~BOLD};
    const char *own = stage->width >= NAMED_WIDTH ? instance_item_name(instance, item) : NULL,
               *color = instance_color_name(instance, instance->colors[item]);
    Text name = {0}, size = {0};
    if (own && rows > 1)
        text_add(&size, "%c ", look.letter);
    size_t tag = size.length;
    if (stage->shows_sizes)
        instance_write_size(&size, instance, instance->sizes[item]);
    if (canvas_width_of(canvas, text_string(&size)) > stage->width || (own && rows == 1))
        size.length = tag;
    int beside = rows == 1 && size.length > 0 ? canvas_width_of(canvas, size.chars) + 1 : 0;
    if (own)
        text_add(&name, rows > 1 ? "%.0s%s" : "%.2s%s", (char[]){look.letter, ' ', '\0'}, own);
    else if (stage->shows_names && canvas_width_of(canvas, color) + beside <= stage->width)
        text_add(&name, "%s", color);
    else if (!instance_is_uncolored(instance) || (size.length == 0 && !stage->has_eighths))
        text_add(&name, "%c", look.letter);
    bool is_beside = name.length == 0 || (beside > 0 && beside < stage->width);
    if (is_beside)
        text_add(&name, "%s%.*s", name.length > 0 ? " " : "", (int)size.length, text_string(&size));
    Rect line = row_of(spot, first_row + rows / 2);
    canvas_print(canvas, line, CENTER, style, "%s", text_string(&name));
    if (rows > 1 && !is_beside)
        canvas_print(canvas, row_of(spot, first_row + rows / 2 - 1), CENTER, light, "%.*s",
                     (int)size.length, text_string(&size));
    text_free(&name);
    text_free(&size);
}

static Marks write_count(Spot spot, Band band, int row)
{
    Text count = {0};
    Marks marks = band_write_count(&count, band, (size_t)spot.stage->width);
    canvas_print(spot.canvas, row_of(spot, row), CENTER, role_style(spot.canvas, ROLE_PLAIN), "%s",
                 count.chars);
    text_free(&count);
    return marks;
}

static Marks label(Spot spot, const Band *band, const Band *below)
{
    const Stage *stage = spot.stage;
    const Picture *picture = stage->picture;
    int first_row = (band->low + 7) / 8, rows = band->high / 8 - first_row;
    if (band->count > 1) {
        bool is_counted = rows > 0 && (stage->shows_sizes || !stage->view->to_scale);
        return is_counted ? write_count(spot, *band, first_row + rows / 2) : marks_of(MARK_THIN);
    }
    if (rows > 0)
        write_on(spot, band->item, first_row, rows);
    /* With few colors, or very many, two may look alike; a line keeps them apart. */
    if (rows > 0 && (spot.canvas->colors < 16 || shade_of(stage, below) == shade_of(stage, band)))
        canvas_underline(spot.canvas, row_of(spot, first_row));
    if (stage->motion.item == NO_ITEM && band->item >= picture->interval.start &&
        band->item < picture->interval.end)
        canvas_symbol(spot.canvas, spot.x - 1, row_of(spot, (band->low + band->high - 1) / 16).y,
                      picture->instance->colors[band->item] == picture->interval.color ? "+" : "−",
                      role_style(spot.canvas, ROLE_KEY));
    return 0;
}

/* It is as high as it will be in the bin, but thick enough to be followed. */
static Band falling_band(const Stage *stage, int level, Drop drop)
{
    Column after = column_under(stage, drop.item);
    int height = stage->view->to_scale ? MAX(column_height(&after) - level, 4) : 8 * stage->cell,
        top = 8 * (stage->rows + stage->lid);
    free(after.bands);
    int low =
        top - (int)(drop.fallen * (1 + 2 * drop.fallen) / 3 * (top - MIN(level, top - height)));
    low = stage->has_eighths ? low : (low + 4) / 8 * 8;
    return (Band){drop.item, 1, low,
                  MIN(low + (stage->has_eighths ? height : MAX(height, 8)), top + 8)};
}

/* `falling` may be NULL. */
static Marks draw_items(Spot spot, const Column *column, const Band *falling)
{
    int rows = spot.stage->rows + spot.stage->lid + 1;
    const Band **slices = NEW(const Band *, 8 * (size_t)rows);
    for (size_t i = 0; i < column->count + (falling != NULL); i++) {
        const Band *band = i < column->count ? &column->bands[i] : falling;
        for (int height = MAX(band->low, 0); height < MIN(band->high, 8 * rows); height++)
            slices[height] = band;
    }
    for (int row = 0; row < rows && row_of(spot, row).y >= spot.stage->area.y; row++)
        paint_row(spot, slices + 8 * (size_t)row, row);
    free(slices);
    Marks marks = 0;
    for (size_t i = 0; i < column->count; i++)
        marks |= label(spot, &column->bands[i], i > 0 ? &column->bands[i - 1] : NULL);
    if (falling && stage_sky(spot.stage) >= spot.stage->area.y)
        label(spot, falling, NULL);
    return marks;
}

/* A knob on a brim that is wider than any item, so that it is never taken for one. */
static void draw_lid(Spot spot, Look look)
{
    Canvas *canvas = spot.canvas;
    const Stage *stage = spot.stage;
    Rect brim = row_of(spot, stage->rows), knob = rect_inset(brim, (brim.width - 1) / 2, 0);
    Style ink =
        stage->has_eighths ? (Style){look.shade, SHADE_DEFAULT, 0} : role_style(canvas, ROLE_PLAIN);
    canvas_fill(canvas, brim, stage->has_eighths ? "▄" : "─", ink);
    for (int side = 0; side < 2 && stage->pitch > 2; side++)
        canvas_symbol(canvas, side ? brim.x + brim.width : brim.x - 1, brim.y, side ? "▖" : "▗",
                      ink);
    if (stage->has_eighths)
        canvas_chip(canvas, rect_inset(brim, (brim.width - 1) / 4, 0), look);
    else
        canvas_set(canvas, knob.x, knob.y, (Rune)look.letter, role_style(canvas, ROLE_STRONG));
}

/* Bins that stand close share their walls. */
static void draw_walls(Spot spot, int rows, Role role)
{
    const Stage *stage = spot.stage;
    bool is_fine = spot.canvas->glyphs == GLYPHS_FULL && stage->pitch >= stage->width + 2;
    Style style = role_style(spot.canvas, role);
    Rect left = {spot.x - 1, stage->floor - rows, 1, rows}, right = left;
    right.x = spot.x + stage->width;
    canvas_fill(spot.canvas, left, is_fine ? "▕" : "│", style);
    canvas_fill(spot.canvas, right, is_fine ? "▏" : "│", style);
}

Marks draw_bin(Canvas *canvas, const Stage *stage, ItemId top, int x, Role role, Drop drop,
               int *height)
{
    Spot spot = {canvas, stage, x};
    Column column = column_under(stage, top);
    bool to_scale = stage->view->to_scale, is_falling = drop.item != NO_ITEM && drop.fallen >= 0;
    int level = column_height(&column);
    Band falling = is_falling ? falling_band(stage, level, drop) : (Band){0};
    *height = to_scale ? stage->rows + stage->lid : (level + 7) / 8;
    /* A column is solid, so it has walls only to show its free room, or that it is selected. */
    if (to_scale || role != ROLE_FAINT)
        draw_walls(spot, to_scale ? stage->rows : MAX(*height, 1), role);
    if (to_scale && level == 0)
        canvas_fill(canvas, row_of(spot, 0), "▁", role_style(canvas, role));
    Marks marks = draw_items(spot, &column, is_falling ? &falling : NULL);
    if (stage->lid > 0 && top != NO_ITEM && !is_falling) {
        draw_lid(spot, item_look(stage, top));
        marks |= stage->gutter == 0 ? marks_of(MARK_LID) : 0;
    }
    free(column.bands);
    return marks;
}
