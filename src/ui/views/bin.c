/* This file draws one bin as a column of items. Heights are counted in eighths of a row. A band is
 * a slice of the column that holds one item, or several items that are too thin to draw singly. A
 * function that returns Marks returns the signs that the legend must explain. */
#include "ui/views/bin.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

#include <stdlib.h>

/* A band of several items has this shade where it shares a row with another band. */
enum { THIN_BAND_SHADE = 243 };

/* A BinPainter holds what is needed to draw one bin. `x` is the left edge of its items. */
typedef struct {
    Canvas *canvas;
    const BinLayout *bin_layout;
    int x;
} BinPainter;

Look item_look(const BinLayout *bin_layout, ItemId item)
{
    const History *history = bin_layout->run->history;
    return look_of_item(bin_layout->picture->looks, history->instance->colors[item],
                        history->records[item].height);
}

static Column column_under(const BinLayout *bin_layout, ItemId top)
{
    return column_of(bin_layout->run->history, bin_layout->picture->looks, top,
                     bin_layout->height_scale);
}

static Rect row_of(BinPainter painter, int row)
{
    return (Rect){painter.x, painter.bin_layout->floor - 1 - row, painter.bin_layout->width, 1};
}

static Shade shade_of(const BinLayout *bin_layout, const Band *band)
{
    if (!band)
        return SHADE_DEFAULT;
    if (band->count > 1)
        return THIN_BAND_SHADE;
    return (Shade)item_look(bin_layout, band->item).shade;
}

static void fill_row(BinPainter painter, const Band *band, int row)
{
    Canvas *canvas = painter.canvas;
    Look look = item_look(painter.bin_layout, band->item);
    if (band->count > 1)
        canvas_fill(canvas, row_of(painter, row),
                    band->high - band->low > ROW_EIGHTHS || band->is_thin ? "░" : " ",
                    role_style(canvas, ROLE_FAINT));
    else
        canvas_fill(canvas, row_of(painter, row), look_fill(canvas, look),
                    look_style(canvas, look));
}

/* `slices` has the band at each eighth of the row, or NULL. */
static void paint_row(BinPainter painter, const Band *const slices[ROW_EIGHTHS], int row)
{
    const BinLayout *bin_layout = painter.bin_layout;
    int lower = 1;
    while (lower < ROW_EIGHTHS && slices[lower] == slices[0])
        lower++;
    if (lower == ROW_EIGHTHS) {
        if (slices[0])
            fill_row(painter, slices[0], row);
        return;
    }
    /* There are blocks only for the lower part of a cell, so a gap below is drawn in reverse. */
    const Band *upper = slices[ROW_EIGHTHS - 1];
    if (!upper && !slices[0])
        upper = slices[lower];
    Shade above = shade_of(bin_layout, upper);
    Style style = slices[0] ? (Style){shade_of(bin_layout, slices[0]), above, 0}
                            : (Style){above, SHADE_DEFAULT, REVERSE};
    Rect rect = row_of(painter, row);
    for (int x = rect.x; x < rect.x + rect.width; x++)
        canvas_bar(painter.canvas, x, rect.y, lower, style);
}

/* Labels an item with its own name, its color's name or its color's letter. The size goes on a row
 * of its own or beside the name, if it fits. `own` is the name of the item itself, or NULL. */
static void label_item(BinPainter painter, ItemId item, int first_row, int rows)
{
    Canvas *canvas = painter.canvas;
    const BinLayout *bin_layout = painter.bin_layout;
    const Instance *instance = bin_layout->picture->instance;
    Look look = item_look(bin_layout, item);
    Style style = look_style(canvas, look);
    Style light = {style.ink, style.paper, style.attributes & (uint8_t)~BOLD};
    const char *own = bin_layout->width >= NAMED_WIDTH ? instance_item_name(instance, item) : NULL;
    const char *color = instance_color_name(instance, instance->colors[item]);

    /* An item with its own name has its color's letter before the size, if it has a second row. */
    Text size = {0};
    if (own && rows > 1)
        text_add(&size, "%c ", look.letter);
    size_t letter_length = size.length;
    if (bin_layout->shows_sizes)
        instance_write_size(&size, instance, instance->sizes[item]);
    if (canvas_width_of(canvas, text_string(&size)) > bin_layout->width || (own && rows == 1))
        size.length = letter_length;
    int beside_width = rows == 1 && size.length > 0 ? canvas_width_of(canvas, size.chars) + 1 : 0;

    Text name = {0};
    if (own && rows > 1)
        text_add(&name, "%s", own);
    else if (own)
        text_add(&name, "%.2s%s", (char[]){look.letter, ' ', '\0'}, own);
    else if (bin_layout->shows_names &&
             canvas_width_of(canvas, color) + beside_width <= bin_layout->width)
        text_add(&name, "%s", color);
    else if (!instance_is_uncolored(instance) || (size.length == 0 && !bin_layout->has_eighths))
        text_add(&name, "%c", look.letter);
    bool is_beside = name.length == 0 || (beside_width > 0 && beside_width < bin_layout->width);
    if (is_beside)
        text_add(&name, "%s%.*s", name.length > 0 ? " " : "", (int)size.length, text_string(&size));

    Rect line = row_of(painter, first_row + rows / 2);
    canvas_print(canvas, line, CENTER, style, "%s", text_string(&name));
    if (rows > 1 && !is_beside)
        canvas_print(canvas, row_of(painter, first_row + rows / 2 - 1), CENTER, light, "%.*s",
                     (int)size.length, text_string(&size));
    text_free(&name);
    text_free(&size);
}

static Marks write_count(BinPainter painter, Band band, int row)
{
    Text count = {0};
    Marks marks = band_write_count(&count, band, (size_t)painter.bin_layout->width);
    canvas_print(painter.canvas, row_of(painter, row), CENTER,
                 role_style(painter.canvas, ROLE_PLAIN), "%s", count.chars);
    text_free(&count);
    return marks;
}

static Marks label_band(BinPainter painter, const Band *band, const Band *below)
{
    const BinLayout *bin_layout = painter.bin_layout;
    const Picture *picture = bin_layout->picture;
    int first_row = (band->low + ROW_EIGHTHS - 1) / ROW_EIGHTHS;
    int rows = band->high / ROW_EIGHTHS - first_row;
    if (band->count > 1) {
        bool is_counted = rows > 0 && (bin_layout->shows_sizes || !band->is_thin);
        return is_counted ? write_count(painter, *band, first_row + rows / 2) : marks_of(MARK_THIN);
    }
    if (rows > 0)
        label_item(painter, band->item, first_row, rows);
    /* With few shades or very many colors, two items may look alike, so a line keeps them apart. */
    bool may_look_alike = painter.canvas->colors < BASIC_COLOR_COUNT ||
                          shade_of(bin_layout, below) == shade_of(bin_layout, band);
    if (rows > 0 && may_look_alike)
        canvas_underline(painter.canvas, row_of(painter, first_row));
    /* Each item of the highlighted interval gets the sign that it adds to the discrepancy. */
    Interval interval = picture->interval;
    if (bin_layout->motion.item == NO_ITEM && band->item >= interval.start &&
        band->item < interval.end) {
        int middle_row = (band->low + band->high - 1) / (2 * ROW_EIGHTHS);
        const char *sign = picture->instance->colors[band->item] == interval.color ? "+" : "−";
        canvas_symbol(painter.canvas, painter.x - 1, row_of(painter, middle_row).y, sign,
                      role_style(painter.canvas, ROLE_KEY));
    }
    return 0;
}

/* A falling item is as high as it will be in the bin, but thick enough for the eye to follow. */
static Band falling_band(const BinLayout *bin_layout, int level, FallingItem falling_item)
{
    Column after = column_under(bin_layout, falling_item.item);
    int height = MAX(column_height(&after) - level, bin_layout->least_falling);
    int top = ROW_EIGHTHS * (bin_layout->rows + bin_layout->lid);
    free(after.bands);
    /* The item speeds up as it falls. */
    double fraction = falling_item.fallen * (1 + 2 * falling_item.fallen) / 3;
    int distance = top - MIN(level, top - height);
    int low = top - (int)(fraction * distance);
    if (!bin_layout->has_eighths) {
        low = (low + ROW_EIGHTHS / 2) / ROW_EIGHTHS * ROW_EIGHTHS;
        height = MAX(height, ROW_EIGHTHS);
    }
    return (Band){falling_item.item, 1, .low = low, .high = MIN(low + height, top + ROW_EIGHTHS)};
}

/* `falling` may be NULL. */
static Marks draw_items(BinPainter painter, const Column *column, const Band *falling)
{
    int rows = painter.bin_layout->rows + painter.bin_layout->lid + 1;
    const Band **slices = NEW(const Band *, ROW_EIGHTHS *(size_t)rows);
    for (size_t i = 0; i < column->count + (falling != NULL); i++) {
        const Band *band = i < column->count ? &column->bands[i] : falling;
        for (int height = MAX(band->low, 0); height < MIN(band->high, ROW_EIGHTHS * rows); height++)
            slices[height] = band;
    }
    for (int row = 0; row < rows && row_of(painter, row).y >= painter.bin_layout->area.y; row++)
        paint_row(painter, slices + ROW_EIGHTHS * (size_t)row, row);
    free(slices);
    Marks marks = 0;
    for (size_t i = 0; i < column->count; i++)
        marks |= label_band(painter, &column->bands[i], i > 0 ? &column->bands[i - 1] : NULL);
    if (falling && bin_layout_headroom_y(painter.bin_layout) >= painter.bin_layout->area.y)
        label_band(painter, falling, NULL);
    return marks;
}

/* A lid shows the bin's top color. It is a knob on a brim that is wider than any item, so that it
 * is never taken for an item. */
static void draw_lid(BinPainter painter, Look look)
{
    Canvas *canvas = painter.canvas;
    const BinLayout *bin_layout = painter.bin_layout;
    Rect brim = row_of(painter, bin_layout->rows), knob = rect_inset(brim, (brim.width - 1) / 2, 0);
    Style ink = bin_layout->has_eighths ? (Style){look.shade, SHADE_DEFAULT, 0}
                                        : role_style(canvas, ROLE_PLAIN);
    canvas_fill(canvas, brim, bin_layout->has_eighths ? "▄" : "─", ink);
    if (bin_layout->pitch > 2) {
        canvas_symbol(canvas, brim.x - 1, brim.y, "▗", ink);
        canvas_symbol(canvas, brim.x + brim.width, brim.y, "▖", ink);
    }
    if (bin_layout->has_eighths)
        canvas_chip(canvas, rect_inset(brim, (brim.width - 1) / 4, 0), look);
    else
        canvas_set(canvas, knob.x, knob.y, (Rune)look.letter, role_style(canvas, ROLE_STRONG));
}

/* Bins that stand close share their walls. */
static void draw_walls(BinPainter painter, int rows, Role role)
{
    const BinLayout *bin_layout = painter.bin_layout;
    bool is_fine =
        painter.canvas->glyphs == GLYPHS_FULL && bin_layout->pitch >= bin_layout->width + 2;
    Style style = role_style(painter.canvas, role);
    Rect left = {painter.x - 1, bin_layout->floor - rows, 1, rows}, right = left;
    right.x = painter.x + bin_layout->width;
    canvas_fill(painter.canvas, left, is_fine ? "▕" : "│", style);
    canvas_fill(painter.canvas, right, is_fine ? "▏" : "│", style);
}

Marks draw_bin(Canvas *canvas, const BinLayout *bin_layout, ItemId top, int x, Role role,
               FallingItem falling_item, int *height)
{
    BinPainter painter = {canvas, bin_layout, x};
    Column column = column_under(bin_layout, top);
    bool is_falling = falling_item.item != NO_ITEM && falling_item.fallen >= 0;
    int level = column_height(&column);
    Band falling = is_falling ? falling_band(bin_layout, level, falling_item) : (Band){0};
    int rows = (column.outline + ROW_EIGHTHS - 1) / ROW_EIGHTHS;
    *height = rows + bin_layout->lid;
    /* A selected bin always gets walls. */
    if (column.has_walls || role != ROLE_FAINT)
        draw_walls(painter, MAX(rows, 1), role);
    if (column.has_walls && level == 0)
        canvas_fill(canvas, row_of(painter, 0), "▁", role_style(canvas, role));
    Marks marks = draw_items(painter, &column, is_falling ? &falling : NULL);
    if (bin_layout->lid > 0 && top != NO_ITEM && !is_falling) {
        draw_lid(painter, item_look(bin_layout, top));
        if (bin_layout->gutter == 0)
            marks |= marks_of(MARK_LID);
    }
    free(column.bands);
    return marks;
}
