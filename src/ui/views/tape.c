#include "ui/views/tape.h"

#include "chromabin/base/memory.h"
#include "ui/terminal/typeset.h"

/* Draws an item at the left of the line, if it fits. Returns its width either way. */
static int draw_item(Canvas *canvas, const Scene *scene, Rect line, size_t item, const char *suffix)
{
    Look look = look_of(&scene->runs->looks, scene->runs->instance->colors[item]);
    Rect chip = {line.x, line.y, 3 + canvas_width_of(canvas, suffix), line.height};
    if (chip.width <= line.width) {
        canvas_fill(canvas, chip, look_fill(canvas, look), look_style(canvas, look));
        canvas_print(canvas, rect_inset(chip, 1, 0), LEFT, look_style(canvas, look), "%c%s",
                     look.letter, suffix);
    }
    return chip.width;
}

/* The latest item is in brackets. Returns its x. */
static int draw_past(Canvas *canvas, const Scene *scene, Rect area)
{
    Style key = role_style(canvas, ROLE_KEY);
    size_t item = scene->runs->step;
    Rect latest = take_right(&area, 5);
    if (item == 0)
        return latest.x;
    canvas_print(canvas, latest, LEFT, key, "[   ]");
    draw_item(canvas, scene, (Rect){latest.x + 1, latest.y, 3, latest.height}, --item, "");
    for (; item > 0 && area.width >= 3; take_right(&area, 1))
        draw_item(canvas, scene, take_right(&area, 3), --item, "");
    return latest.x;
}

/* Puts as much of an item's name before its size as a chip of that width holds. */
static void add_name(Text *label, const Canvas *canvas, const char *name, int width)
{
    enum { LONGEST = 28, SHORTEST = 9 };
    if (!name)
        return;
    int room = width - 4 - canvas_width_of(canvas, text_string(label));
    if (room < SHORTEST) {
        room = width - 4;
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

static void draw_coming(Canvas *canvas, const Scene *scene, Rect area)
{
    const Instance *instance = scene->runs->instance;
    size_t item = scene->runs->step, end = scene->is_sending ? item
                                           : scene_shows(scene, PART_FUTURE)
                                               ? instance->count
                                               : item + scene->is_holding;
    canvas_print(canvas, take_left(&area, 6), LEFT, role_style(canvas, ROLE_FAINT), "%s",
                 item < instance->count ? " next"
                 : scene_is_live(scene) ? " wait"
                 : scene->is_watching   ? " end"
                                        : "");
    Text size = {0};
    for (bool fits = true; fits && item < end; item += fits) {
        text_clear(&size);
        if (instance_is_sized(instance) &&
            (item == scene->runs->step || area.width > 24 || canvas->width > 100)) {
            text_add(&size, " ");
            instance_write_size(&size, instance, instance->sizes[item]);
        }
        Rect line = {area.x, area.y, area.width - (item + 1 < instance->count ? 2 : 0),
                     area.height};
        add_name(&size, canvas, instance_item_name(instance, item), line.width);
        int width = draw_item(canvas, scene, line, item, text_string(&size));
        fits = width <= line.width;
        take_left(&area, fits ? width + 1 : 0);
    }
    if (item < instance->count)
        canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_FAINT), item < end ? "…" : "?");
    text_free(&size);
}

int draw_tape(Canvas *canvas, const Scene *scene, Rect area)
{
    int x = draw_past(canvas, scene, take_left(&area, MAX(area.width / 12, 2) * 4 + 1));
    draw_coming(canvas, scene, area);
    return x;
}

void draw_interval(Canvas *canvas, const Scene *scene, Rect area, Interval interval)
{
    enum { ITEM_WIDTH = 5 };
    if (interval.start == interval.end || area.height == 0)
        return;
    take_left(&area, canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_KEY),
                                  "items %zu–%zu ", interval.start + 1, interval.end));
    size_t room = (size_t)MAX(area.width - 12, 0) / ITEM_WIDTH;
    for (size_t item = interval.start; item < interval.end; item++) {
        if (item == interval.start + room / 2 && interval.end - interval.start > room) {
            take_left(&area,
                      canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_FAINT), "… "));
            item = interval.end - MAX(room - room / 2, 1);
        }
        take_left(&area,
                  draw_item(canvas, scene, area, item,
                            scene->runs->instance->colors[item] == interval.color ? "+" : "−") +
                      1);
    }
    canvas_print(canvas, area, LEFT, role_style(canvas, ROLE_KEY), "= %zu", interval.excess);
}
