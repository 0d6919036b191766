#include "ui/views/viewpoint.h"

#include "chromabin/base/memory.h"

Viewpoint viewpoint_new(void)
{
    return (Viewpoint){.selected = NO_BIN, .focus = NO_COLOR, .zoom = ZOOM_AUTO};
}

void viewpoint_settle(Viewpoint *viewpoint, const Runs *runs)
{
    size_t bins = runs_lane(runs)->moment.bin_count;
    bool are_new = viewpoint->generation != runs->generation;
    if (are_new || viewpoint->selected >= bins)
        viewpoint->selected = NO_BIN;
    if (viewpoint->aim > bins)
        viewpoint->aim = 0;
    if (viewpoint->focus >= instance_color_slots(runs->instance))
        viewpoint->focus = NO_COLOR;
    if (are_new || viewpoint->step != runs->step) {
        viewpoint->flight = (Flight){0};
        viewpoint->hinting = false;
        viewpoint->has_format = false;
    }
    for (size_t i = 0; i < LANE_LIMIT; i++)
        viewpoint->windows[i].first =
            i < runs->count ? MIN(viewpoint->windows[i].first, runs->lanes[i].moment.bin_count) : 0;
    viewpoint->generation = runs->generation;
    viewpoint->step = runs->step;
}

void viewpoint_select(Viewpoint *viewpoint, const Runs *runs, BinId bin)
{
    viewpoint_settle(viewpoint, runs);
    viewpoint->selected = bin;
}

void viewpoint_fly(Viewpoint *viewpoint, const Runs *runs, Flight flight)
{
    viewpoint_settle(viewpoint, runs);
    viewpoint->flight =
        (flight.route == BACK_TO_TAPE ? runs->step < runs_last_step(runs) : runs->step > 0)
            ? flight
            : (Flight){0};
}

double flight_progress(Flight flight, double now)
{
    return flight.duration > 0 ? CLAMP((now - flight.start) / flight.duration, 0, 1) : 1;
}
