/* The selected bin, or else the latest item's: its level, its free room, and its items. */
#include "chromabin/players/explain.h"
#include "ui/terminal/shapes.h"
#include "ui/terminal/typeset.h"
#include "ui/views/panel.h"

static void draw_item(Canvas *canvas, const Scene *scene, Rect line, ItemId item, size_t height)
{
    const Instance *instance = scene->runs->instance;
    Text size = {0};
    instance_write_size(&size, instance, instance->sizes[item]);
    canvas_chip(canvas, take_left(&line, 3),
                look_of_item(&scene->runs->looks, instance->colors[item], height));
    canvas_print(canvas, take_right(&line, snprintf(NULL, 0, "  item %zu", instance->count)), RIGHT,
                 role_style(canvas, ROLE_FAINT), "item %u", item + 1);
    take_right(&line, canvas_print(canvas, line, RIGHT, role_style(canvas, ROLE_PLAIN), " %s",
                                   text_string(&size)));
    const char *name = instance_item_name(instance, item);
    canvas_print(canvas, line, LEFT, role_style(canvas, ROLE_PLAIN), " %s",
                 name ? name : instance_color_name(instance, instance->colors[item]));
    text_free(&size);
}

static Marks draw(Canvas *canvas, const Scene *scene, const Lane *lane, Rect area)
{
    const Moment *moment = &lane->moment;
    BinId bin = scene->marked < moment->bin_count ? scene->marked
                : lane_latest(lane)               ? lane_latest(lane)->bin
                                                  : NO_BIN;
    Text text = {0};
    text_add(&text, bin == NO_BIN ? "Bin" : "Bin %u", bin + 1);
    Text level = {0};
    if (bin != NO_BIN)
        explain_level(&level, moment, bin);
    panel_heading(canvas, &area, text_string(&text), text_string(&level));
    text_free(&level);
    if (bin != NO_BIN) {
        size_t items = moment_bin(moment, bin)->height;
        if (items > (size_t)area.height) {
            Rect last = take_bottom(&area, 1);
            canvas_print(canvas, last, RIGHT, role_style(canvas, ROLE_FAINT), "and %zu below",
                         items - (size_t)area.height);
        }
        for (ItemId item = moment->top_of_bin[bin]; item != NO_ITEM && area.height > 0;
             item = lane->history->records[item].below)
            draw_item(canvas, scene, take_top(&area, 1), item, lane->history->records[item].height);
    }
    text_free(&text);
    return 0;
}

static Rows rows(const Canvas *canvas, const Scene *scene, int width)
{
    (void)scene;
    (void)width;
    return (Rows){4, canvas->height};
}

const Panel bin_panel = {PART_BIN, "the items of the selected bin, or the latest", rows, draw,
                         PANEL_TALL};
