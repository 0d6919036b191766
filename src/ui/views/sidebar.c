#include "ui/views/sidebar.h"

#include "chromabin/base/memory.h"

static const struct {
    const Panel *panel;
    int turn, turn_inspecting; /* in which they get rows */
} slots[] = {
    {&colors_panel, 1, 0},
    {&invariants_panel, 0, 2},
    {&chart_panel, 2, 1},
    {&bin_panel, 3, 3},
};

enum { PANELS = COUNT_OF(slots), LEAST_STAGE_WIDTH = 28 };

static int least_width(const Canvas *canvas)
{
    return canvas->glyphs == GLYPHS_FULL ? 38 : 46;
}

static void place(Sidebar *sidebar, const Panel *panel, Rect area)
{
    sidebar->places[sidebar->count].panel = panel;
    sidebar->places[sidebar->count++].area = area;
}

static Sidebar summary_below(Rect *area)
{
    return (Sidebar){.summary = take_bottom(area, area->height >= 12 ? 4 : area->height >= 9 ? 3 : 0)};
}

static Sidebar stack_panels(const Canvas *canvas, const Scene *scene, Rect area)
{
    int rows[PANELS] = {0}, spare = area.height;
    size_t last = 0;
    for (int turn = 0; turn < PANELS; turn++)
        for (size_t i = 0; i < PANELS; i++) {
            int wanted = slots[i].panel->wanted_rows(scene, canvas->height);
            if ((scene->viewpoint->inspecting ? slots[i].turn_inspecting : slots[i].turn) != turn ||
                wanted == 0 || spare < slots[i].panel->least_rows)
                continue;
            /* The first leaves room for the second. */
            rows[i] = CLAMP(wanted, slots[i].panel->least_rows, turn == 0 ? spare - 7 : spare);
            spare -= rows[i];
            last = MAX(last, i);
        }
    rows[last] += spare;
    Sidebar sidebar = {0};
    for (size_t i = 0; i < PANELS; i++)
        if (rows[i] > 0)
            place(&sidebar, slots[i].panel, take_top(&area, rows[i]));
    return sidebar;
}

Sidebar sidebar_beside(const Canvas *canvas, const Scene *scene, Rect *area)
{
    int width = canvas->width >= 130 ? 48 : least_width(canvas);
    if (area->width >= width + LEAST_STAGE_WIDTH && area->height >= 13)
        return stack_panels(canvas, scene, take_right(area, width));
    Sidebar sidebar = summary_below(area);
    sidebar.summary = rect_inset(sidebar.summary, 1, 0);
    return sidebar;
}

Sidebar sidebar_below(const Canvas *canvas, const Scene *scene, Rect *area)
{
    Sidebar sidebar = {0};
    int colors_rows = MIN(colors_panel.wanted_rows(scene, canvas->height), 9);
    if (area->height >= 26 && area->width >= 2 * least_width(canvas)) {
        Rect panels = take_bottom(area, MAX(colors_rows, invariants_panel.least_rows));
        place(&sidebar, &colors_panel, take_left(&panels, panels.width / 2));
        place(&sidebar, &invariants_panel, panels);
    } else if (area->height >= 32 && area->width >= least_width(canvas)) {
        place(&sidebar, &invariants_panel, take_bottom(area, invariants_panel.least_rows));
        place(&sidebar, &colors_panel, take_bottom(area, colors_rows));
    } else {
        sidebar = summary_below(area);
    }
    return sidebar;
}
