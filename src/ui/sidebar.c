/* Stacks the panels that fit beside the bins. */
#include "chromabin/base/memory.h"
#include "ui/draw.h"

typedef struct {
    const Panel *panel;
    int turn, turn_inspecting; /* in which they get rows */
} Slot;

static const Slot slots[] = {
    {&colors_panel, 1, 0},
    {&invariants_panel, 0, 2},
    {&chart_panel, 2, 1},
    {&bin_panel, 3, 3},
};

enum { PANELS = COUNT_OF(slots) };

int sidebar_width(const Canvas *canvas)
{
    return canvas->width >= 130 ? 48 : canvas->glyphs == GLYPHS_FULL ? 38 : 46;
}

void draw_sidebar(App *app, Lane *lane, Rect area)
{
    int rows[PANELS] = {0}, spare = area.height;
    size_t last = 0;
    for (int turn = 0; turn < PANELS; turn++)
        for (size_t i = 0; i < PANELS; i++) {
            int wanted = slots[i].panel->wanted_rows(app, lane);
            if ((app->inspecting ? slots[i].turn_inspecting : slots[i].turn) != turn ||
                wanted == 0 || spare < slots[i].panel->least_rows)
                continue;
            /* The first leaves room for the second. */
            rows[i] = CLAMP(wanted, slots[i].panel->least_rows, turn == 0 ? spare - 7 : spare);
            spare -= rows[i];
            last = MAX(last, i);
        }
    rows[last] += spare;
    for (size_t i = 0; i < PANELS; i++)
        if (rows[i] > 0)
            slots[i].panel->draw(app, lane, take_top(&area, rows[i]));
}
